import { Evaluator, type EvaluatorOptions } from '../evaluate/evaluator.js'
import type { Frame } from '../evaluate/frame.js'
import { hasHole, Holes, shapeOf, type Hole } from '../evaluate/text.js'
import type { Checker } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import type { Workspace } from '../program/workspace.js'
import { splitMarkup } from '../shape/shape.js'

/** A word that may be a class and has holes. */
export interface Gap {
  readonly word: string
  readonly holes: readonly Hole[]
}

export interface Answer {
  readonly words: readonly string[]
  /** Look further even if no word has a gap. */
  readonly wantsMore?: boolean
}

/**
 * Puts questions about one script to evaluators of rising cost, and stops at the first that leaves no
 * gap: syntax and imports; then call sites in other scripts; then the type checker.
 */
export class Inquiry {
  readonly module: Module
  readonly workspace: Workspace
  readonly holes = new Holes()
  readonly local: Evaluator
  readonly wide: Evaluator
  /** The scripts that the type checker would have been asked about, had there been one. */
  readonly untyped = new Set<string>()
  readonly #typed: Evaluator | undefined

  constructor(
    module: Module,
    workspace: Workspace,
    checker?: Checker,
    onLiteral?: EvaluatorOptions['onLiteral'],
  ) {
    this.module = module
    this.workspace = workspace
    const shared = { workspace, holes: this.holes, onLiteral }
    this.local = new Evaluator({ ...shared, seesImporters: false })
    this.wide = new Evaluator({ ...shared, seesImporters: true })
    const typeAt = (place: Place): ReturnType<Checker['typeAt']> => checker?.typeAt(place, this)
    this.#typed = checker && new Evaluator({ ...shared, seesImporters: true, typeAt })
  }

  ask<Result extends Answer>(question: (frame: Frame) => Result): Result & { readonly gaps: Gap[] } {
    const put = (evaluator: Evaluator): Result & { gaps: Gap[] } => {
      const answer = evaluator.ask(this.module, question)
      return { ...answer, gaps: this.gapsIn(answer.words) }
    }
    const near = put(this.local)
    if (near.gaps.length === 0 && !near.wantsMore) return near
    const wide = put(this.wide)
    const open = wide.gaps.flatMap((gap) => gap.holes).filter(({ cause }) => !cause.isFinal)
    if (open.length > 0 && this.#typed) return put(this.#typed)
    for (const { place } of open) this.untyped.add(place.module.path)
    return wide
  }

  gapsIn(words: readonly string[]): Gap[] {
    return words
      .filter(hasHole)
      .flatMap(splitMarkup)
      .filter((word) => hasHole(word) && this.workspace.facts.mayBeClass(shapeOf(word)))
      .map((word) => ({ word, holes: this.holes.in(word) }))
  }
}
