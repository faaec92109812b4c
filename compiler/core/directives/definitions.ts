import type { SourceSpan } from '../diagnostics/diagnostic.js'
import { at, WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'

/** Utilities, variants and layer classes may use each other in any order, so each is worked out on first use. */
export class Definitions {
  readonly #underWay: { readonly name: string }[] = []
  readonly #required: (() => unknown)[] = []

  /** `name` is how a cycle's message shows the definition. */
  lazy<Value>(name: string, span: SourceSpan | undefined, compute: () => Value): () => Value {
    const self = { name }
    let result: { readonly value: Value } | undefined
    return () => {
      if (result) return result.value
      this.#refuseCycle(self, span)
      this.#underWay.push(self)
      try {
        result = { value: at(span, compute) }
        return result.value
      } finally {
        this.#underWay.pop()
      }
    }
  }

  /** Like `lazy`, but `check` works it out even if nothing uses it, so that its mistakes are reported. */
  required<Value>(name: string, span: SourceSpan | undefined, compute: () => Value): () => Value {
    const get = this.lazy(name, span, compute)
    this.#required.push(get)
    return get
  }

  check(): void {
    for (const get of this.#required) get()
  }

  #refuseCycle(definition: { readonly name: string }, span: SourceSpan | undefined): void {
    const start = this.#underWay.indexOf(definition)
    if (start !== -1) {
      const names = [...this.#underWay.slice(start), definition].map(({ name }) => name).join(' → ')
      const hint = 'Move the shared styles into a definition of their own.'
      throw new WindlassError(
        { code: 'definition-cycle', message: `This definition uses itself: ${names}.`, hint },
        span,
      )
    }
    if (this.#underWay.length >= LIMITS.cssNesting) {
      const message = `Definitions use each other more than ${LIMITS.cssNesting} deep.`
      throw new WindlassError({ code: 'nesting-too-deep', message }, span)
    }
  }
}
