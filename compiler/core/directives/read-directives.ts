import { type AtRule, atRule, type CssNode, isParent } from '../css/ast.js'
import { someNode } from '../css/walk.js'
import type { SourceSpan, Warn } from '../diagnostics/diagnostic.js'
import { splitTopLevel } from '../text/split.js'
import { Theme } from '../theme/theme.js'
import { isSlot } from '../variants/variant.js'
import { mistake } from './mistake.js'
import { type ClassSources, readDetection, readSourceRule } from './source-rule.js'
import { readThemeRule, setPrefix } from './theme-rule.js'

/** Where the theme's variables go: the place of the first `@theme`. */
export const THEME_PLACE: CssNode = atRule('theme', '')
/** Where the classes' rules go: the place of the first `@tailwind utilities`. */
export const UTILITIES_PLACE: CssNode = atRule('tailwind', 'utilities')

/** `@config` or `@plugin` */
export interface ModuleRule {
  readonly rule: AtRule
  /** The folder that its path starts from. */
  readonly directory: string
  /** It stands in a `@reference` file, so it adds no CSS of its own. */
  readonly reference: boolean
}

/** A stylesheet with its directives taken out. */
export interface Directives {
  /** What is left to print, with the two places marked and the other `@tailwind` lines left in. */
  nodes: readonly CssNode[]
  /** The CSS of `@reference` files. It is never printed, but `@apply` can use its classes. */
  readonly referenced: CssNode[]
  readonly theme: Theme
  readonly sources: ClassSources
  readonly utilityRules: AtRule[]
  readonly variantRules: AtRule[]
  readonly moduleRules: ModuleRule[]
  /** What the `@tailwind` lines name, those of `@reference` files included: `base`, `utilities`. */
  readonly tailwindParts: Set<string>
  important: boolean
  hasUtilitiesPlace: boolean
  hasThemePlace: boolean
  /** Where source maps lead the classes' rules. */
  utilitiesSource?: SourceSpan | undefined
}

/** What the enclosing rules and imports say about a directive. */
interface Enclosure {
  readonly nested: boolean
  readonly reference: boolean
  readonly themeOptions: readonly string[]
  readonly detection?: ClassSources['detection']
}

type DirectoryOf = (node: CssNode) => string

const argumentOf = (word: string, name: string): string | undefined =>
  word.startsWith(`${name}(`) && word.endsWith(')') ? word.slice(name.length + 1, -1) : undefined

/** At the top level, `@variant` with a selector or a `@slot` is the older spelling of `@custom-variant`. */
const definesVariant = (rule: AtRule): boolean => rule.nodes.length === 0 || someNode(rule.nodes, isSlot)

class DirectiveReader {
  readonly found: Directives = {
    nodes: [],
    referenced: [],
    theme: new Theme(),
    sources: { detection: 'project', entries: [], included: new Set(), excluded: new Set(), expansions: 0 },
    utilityRules: [],
    variantRules: [],
    moduleRules: [],
    tailwindParts: new Set(),
    important: false,
    hasUtilitiesPlace: false,
    hasThemePlace: false,
  }

  constructor(
    private readonly directoryOf: DirectoryOf,
    private readonly warn: Warn,
  ) {}

  read(nodes: readonly CssNode[], scope: Enclosure): CssNode[] {
    return nodes.flatMap((node) => {
      const replacement = node.kind === 'at-rule' ? this.#directive(node, scope) : undefined
      if (replacement) return replacement
      return isParent(node) ? { ...node, nodes: this.read(node.nodes, { ...scope, nested: true }) } : node
    })
  }

  #directive(rule: AtRule, scope: Enclosure): readonly CssNode[] | undefined {
    const { found } = this
    switch (rule.name) {
      case 'media':
        return this.#importOptions(rule, scope)
      case 'theme':
        return this.#theme(rule, scope)
      case 'tailwind':
        return this.#tailwind(rule, scope)
      case 'variant':
        if (scope.nested || !definesVariant(rule)) return undefined
        found.variantRules.push(rule)
        return []
      case 'custom-variant':
        found.variantRules.push(topLevel(rule, scope))
        return []
      case 'utility':
        found.utilityRules.push(topLevel(rule, scope))
        return []
      case 'source':
        readSourceRule(topLevel(rule, scope), this.directoryOf(rule), found.sources)
        return []
      case 'config':
      case 'plugin':
        found.moduleRules.push({
          rule: topLevel(rule, scope),
          directory: this.directoryOf(rule),
          reference: scope.reference,
        })
        return []
      default:
        return undefined
    }
  }

  #theme(rule: AtRule, scope: Enclosure): readonly CssNode[] {
    const options = readThemeRule(rule, this.found.theme, scope.themeOptions, this.warn)
    if (options.reference || this.found.hasThemePlace) return []
    this.found.hasThemePlace = true
    return [THEME_PLACE]
  }

  #tailwind(rule: AtRule, scope: Enclosure): readonly CssNode[] {
    const [part = '', option = ''] = splitTopLevel(rule.params, ' ')
    this.found.tailwindParts.add(part)
    if (scope.reference) return []
    if (part !== 'utilities') return [rule]
    if (this.found.hasUtilitiesPlace) return []
    const source = argumentOf(option, 'source')
    const own = source === undefined ? undefined : readDetection(source, rule, this.directoryOf(rule))
    this.found.sources.detection = scope.detection ?? own ?? 'project'
    this.found.hasUtilitiesPlace = true
    this.found.utilitiesSource = rule.source
    // Without its `;` the line swallows the next rule. Keep it, so that it gets a warning later.
    return option === '' || own ? [UTILITIES_PLACE] : [UTILITIES_PLACE, rule]
  }

  /** An import's options arrive as words of the `@media` rule around its contents. */
  #importOptions(rule: AtRule, outer: Enclosure): readonly CssNode[] | undefined {
    let scope = outer
    const words = splitTopLevel(rule.params, ' ')
    const query = words.filter((word) => {
      const [source, options, prefix] = ['source', 'theme', 'prefix'].map((name) => argumentOf(word, name))
      if (source !== undefined)
        scope = { ...scope, detection: readDetection(source, rule, this.directoryOf(rule)) }
      else if (prefix !== undefined) setPrefix(this.found.theme, prefix, rule)
      else if (word === 'important') this.found.important = true
      else if (word === 'reference') scope = { ...withThemeOptions(scope, word), reference: true }
      // `@media theme(--wide)` is a call of the `theme()` function.
      else if (options !== undefined && /^(?:[a-z]+(?:\(.*\))? ?)+$/.test(options))
        scope = withThemeOptions(scope, options)
      else return true
      return false
    })
    if (query.length === words.length) return undefined
    const inner = this.read(rule.nodes, { ...scope, nested: scope.nested || query.length > 0 })
    const nodes = query.length > 0 ? [{ ...rule, params: query.join(' '), nodes: inner }] : inner
    if (!scope.reference) return nodes
    for (const node of nodes) this.found.referenced.push(node)
    return []
  }
}

function withThemeOptions(scope: Enclosure, options: string): Enclosure {
  return { ...scope, themeOptions: [...scope.themeOptions, ...options.split(' ')] }
}

function topLevel(rule: AtRule, scope: Enclosure): AtRule {
  if (!scope.nested) return rule
  const hint = 'Move it out of any rule, and import its file without `layer(…)` or a media query.'
  throw mistake(rule, `\`@${rule.name}\` must be at the top level.`, hint)
}

export function readDirectives(nodes: readonly CssNode[], directoryOf: DirectoryOf, warn: Warn): Directives {
  const reader = new DirectiveReader(directoryOf, warn)
  reader.found.nodes = reader.read(nodes, { nested: false, reference: false, themeOptions: [] })
  return reader.found
}
