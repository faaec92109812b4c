import { asWritten } from '../../core/candidate/syntax.js'
import type { CssNode } from '../../core/css/ast.js'
import { declarationsOf } from '../../core/css/walk.js'
import type { DesignSystem } from '../../core/design-system.js'
import { specificityOf } from '../source/selectors.js'
import { canonicalValue, type RemSize, withoutLayout } from '../values/canonical.js'
import { bracketed } from '../values/spell.js'

const PROBE = '[--probe:0]'

/** The heads around the probe, for each place where a variant puts it. */
function branchesOf(nodes: readonly CssNode[]): string[][] {
  return nodes.flatMap((node): string[][] => {
    if (node.kind === 'declaration') return node.property === '--probe' ? [[]] : []
    if (node.kind !== 'rule' && node.kind !== 'at-rule') return []
    const head = node.kind === 'rule' ? node.selector : `@${node.name} ${node.params}`
    return branchesOf(node.nodes).map((heads) => (head === '&' ? heads : [head, ...heads]))
  })
}

/** Finds the variant that compiles to a selector or an at-rule, such as `&:first-child` or `@media print`. */
export class VariantFinder {
  readonly #branches = new Map<string, string[][]>()
  readonly #byHead = new Map<string, string>()

  constructor(
    readonly system: DesignSystem,
    readonly rem: RemSize,
  ) {
    for (const variant of system.variantList()) {
      const head = this.#onlyHead(variant)
      if (head !== undefined && !this.#byHead.has(head)) this.#byHead.set(head, variant)
    }
  }

  /** A listed variant that is this and nothing more. */
  listed(head: string): string | undefined {
    return this.#byHead.get(this.#canonical(head))
  }

  /** A listed variant, or else the first guess that is right, or else an arbitrary variant. */
  find(head: string, guesses: readonly string[] = []): string | undefined {
    const wanted = this.#canonical(head)
    const arbitrary = `[${bracketed(head[0] === '@' ? head.replace(/^(@[\w-]+) \(/, '$1(').replace(/ ?([:<>=]) ?/g, '$1') : head)}]`
    return this.listed(head) ?? [...guesses, arbitrary].find((guess) => this.#onlyHead(guess) === wanted)
  }

  /** Whether a variant's selectors contain some text. */
  mentions(variant: string, text: string): boolean {
    return this.#branchesOf(variant).some((heads) => heads.some((head) => head.includes(text)))
  }

  /** Whether the variant declares something itself, as `before:` does. */
  addsDeclarations(variant: string): boolean {
    return declarationsOf(this.#rulesUnder(variant)).some(({ property }) => property !== '--probe')
  }

  specificityOf(variant: string): number {
    const selectors = this.#branchesOf(variant)[0]?.filter((head) => head[0] !== '@') ?? []
    return selectors.reduce((sum, selector) => sum + specificityOf(selector), 0)
  }

  #rulesUnder(variant: string): readonly CssNode[] {
    return this.system.rulesFor(asWritten(PROBE, this.system.syntax, [variant]))
  }

  #branchesOf(variant: string): string[][] {
    let branches = this.#branches.get(variant)
    if (!branches) {
      const rules = this.#rulesUnder(variant)
      branches = branchesOf(rules.flatMap((rule) => (rule.kind === 'rule' ? rule.nodes : [])))
      this.#branches.set(variant, branches)
    }
    return branches
  }

  #onlyHead(variant: string): string | undefined {
    const [[head, inner] = [], other] = this.#branchesOf(variant)
    return head === undefined || inner !== undefined || other ? undefined : this.#canonical(head)
  }

  #canonical(head: string): string {
    if (head[0] !== '@') {
      const quoted = head.replace(/\[\s*([\w-]+)\s*([~|^$*]?=)\s*([\w-]+)\s*\]/g, '[$1$2"$3"]')
      return withoutLayout(quoted)
        .replace(/ ?([>+~=]) ?/g, '$1')
        .replace(/^(&:\w+\():is\(([^()]*)\)\)$/, '$1$2)')
        .replace('(2n+1)', '(odd)')
        .replace('(2n)', '(even)')
    }
    // In a media query `em` and `rem` are the browser's own size, whatever the page sets.
    const isMedia = head.startsWith('@media')
    const sized = isMedia ? head.replace(/(?<=\d)em\b/g, 'rem') : head
    const spaced = sized.replace(/^(@[\w-]+) ?/, '$1 ').replace(/ ?([:<>=]) ?/g, '$1')
    return canonicalValue('container', spaced, this.rem && (isMedia ? 16 : this.rem))
      .replace(/^@media not all and \(min-width:([^()]*)\)$/, '@media (width<$1)')
      .replace(/\(min-(width|height):/g, '($1>=')
      .replace(/\(max-(width|height):/g, '($1<=')
      .replace('(prefers-reduced-motion)', '(prefers-reduced-motion:reduce)')
  }
}
