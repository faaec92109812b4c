import type { ParsedVariant } from '../candidate/candidate.js'
import { splitLeniently } from '../candidate/syntax.js'
import type { ClassCompiler } from '../class-compiler.js'
import { type AtRule, type CssNode, isParent } from '../css/ast.js'
import { GROUPING } from '../css/at-rules.js'
import { markImportant } from '../css/important.js'
import { isOversized } from '../css/size.js'
import { transform } from '../css/walk.js'
import type { Problem, SourceSpan, Warn } from '../diagnostics/diagnostic.js'
import { at, WindlassError } from '../diagnostics/error.js'
import { spanOfWord } from '../diagnostics/locate.js'
import { closestWord } from '../diagnostics/suggest.js'
import type { CompiledRule } from '../output/layout.js'
import { splitTopLevel } from '../text/split.js'
import type { Definitions } from './definitions.js'
import { substituteFunctions } from './functions.js'
import { checkKeyframes } from './keyframes.js'
import type { LayerClass } from './layer-classes.js'
import { mistake } from './mistake.js'

export interface ExpanderOptions {
  readonly classes: ClassCompiler
  readonly definitions: Definitions
  readonly warn: Warn
  layerClasses(): ReadonlyMap<string, LayerClass>
  unknownClass(className: string): Problem
}

/** So that a source map leads from generated CSS to the `@apply` that asked for it. */
function placeAt(nodes: readonly CssNode[], source: SourceSpan | undefined): CssNode[] {
  return nodes.map((node) => ({
    ...node,
    source,
    ...(isParent(node) && { nodes: placeAt(node.nodes, source) }),
  }))
}

function withinLimits(nodes: readonly CssNode[], rule: AtRule): readonly CssNode[] {
  if (!isOversized(nodes)) return nodes
  const problem = { code: 'expansion-too-large', message: `This \`@${rule.name}\` grows into too much CSS.` }
  throw new WindlassError(problem, rule.source)
}

/** Turns `@apply`, `@variant` and theme functions into plain CSS. */
export class Expander {
  readonly #layerStyles = new Map<string, () => readonly CssNode[]>()

  constructor(private readonly options: ExpanderOptions) {}

  /** `inRule` says that the nodes will stand inside a style rule, as a utility's body does. */
  expand(nodes: readonly CssNode[], inRule: boolean): readonly CssNode[] {
    const { theme } = this.options.classes.dialect
    // A plugin's rules have no place of their own, so a mistake in one gets that of the rule around them.
    return nodes.flatMap((node) =>
      at(node.source, () => substituteFunctions(this.#expandRules([node], inRule), theme)),
    )
  }

  #expandRules(nodes: readonly CssNode[], inRule: boolean): readonly CssNode[] {
    return transform(nodes, (node) => {
      if (node.kind === 'rule' && !inRule) return [{ ...node, nodes: this.#expandRules(node.nodes, true) }]
      if (node.kind !== 'at-rule') return undefined
      if (node.name === 'variant')
        return withinLimits(this.#variant(node, this.#expandRules(node.nodes, inRule)), node)
      if (node.name === 'apply') return this.#apply(node, inRule)
      if (node.name === 'keyframes') checkKeyframes(node)
      // `@page` and its kin hold declarations, as a style rule does.
      const opensRule = !inRule && node.nodes.length > 0 && !GROUPING.has(node.name)
      return opensRule ? [{ ...node, nodes: this.#expandRules(node.nodes, true) }] : undefined
    })
  }

  /** `@variant hover:focus, md { … }`: a colon stacks variants, and a comma lists alternatives. */
  #variant(rule: AtRule, body: readonly CssNode[]): CssNode[] {
    const { classes } = this.options
    return splitTopLevel(rule.params, ',').flatMap((stack) => {
      const names = splitTopLevel(stack, ':').map((name) => name.trim())
      return names.reduceRight((styles, name) => {
        const variant = classes.dialect.variants.parse(name)
        const wrapped = variant && classes.wrap(styles, [variant])
        if (wrapped) return wrapped
        const closest = closestWord(name, classes.dialect.variants.listed())
        const hint = closest ? `Did you mean \`${closest}\`?` : 'Define it with `@custom-variant`.'
        const problem = { code: 'unknown-variant', message: `There is no variant \`${name}\`.`, hint }
        throw new WindlassError(problem, spanOfWord(rule.source, name))
      }, body)
    })
  }

  #apply(rule: AtRule, inRule: boolean): readonly CssNode[] {
    const words = rule.params.split(/\s+/).filter(Boolean)
    // `@apply --mixin` is CSS's own.
    if (words.length > 0 && words.every((word) => word.startsWith('--'))) return [rule]
    if (!inRule) {
      const problem = { code: 'invalid-apply', message: '`@apply` has no effect outside a style rule.' }
      this.options.warn(problem, rule.source)
      return []
    }
    if (rule.nodes.length > 0) throw mistake(rule, '`@apply` takes no block.', 'Is a `;` missing after it?')
    const important = words.at(-1) === '!important'
    const compiled: CompiledRule[] = []
    const layered = { components: [] as CssNode[][], utilities: [] as CssNode[][] }
    for (const className of new Set(important ? words.slice(0, -1) : words)) {
      const source = spanOfWord(rule.source, className)
      const rules = this.options.classes.compile(className)
      for (const found of rules) compiled.push({ ...found, styles: placeAt(found.styles, source) })
      if (rules.length > 0) continue
      const layerClass = this.#layerClass(className, source)
      if (!layerClass) throw new WindlassError(this.options.unknownClass(className), source)
      layered[layerClass.layer].push(layerClass.styles)
    }
    // The order of the layers, so that `@apply btn bg-blue-600` overrides the button's colour.
    const utilities = this.options.classes.dialect.layout.sort(compiled).map(({ styles }) => styles)
    const styles = withinLimits([...layered.components, ...utilities, ...layered.utilities].flat(), rule)
    return important ? markImportant(styles) : styles
  }

  #layerClass(className: string, source: SourceSpan | undefined): LayerClass | undefined {
    const { classes, definitions } = this.options
    const { syntax, variants } = classes.dialect
    const parts = splitLeniently(className, syntax)
    if (!parts) return undefined
    const { name, important } = parts
    const found = this.options.layerClasses().get(name)
    const parsed = parts.variants.map((text) => variants.parse(text))
    if (!found || !parsed.every((variant): variant is ParsedVariant => variant !== undefined))
      return undefined
    const expand = (): readonly CssNode[] => this.expand(found.styles, true)
    const expanded = this.#layerStyles.get(name) ?? definitions.lazy(`.${name}`, source, expand)
    this.#layerStyles.set(name, expanded)
    const styles = classes.wrap(important ? markImportant(expanded()) : expanded(), parsed)
    return styles && { layer: found.layer, styles: [...styles] }
  }
}
