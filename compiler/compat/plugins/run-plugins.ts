import postcss from 'postcss'
import type { CssNode } from '../../core/css/ast.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { escapeIdentifier } from '../../core/text/escape.js'
import { splitThemePath } from '../../core/theme/legacy-path.js'
import type { ConfigLayers } from '../config/layers.js'
import type { Origin } from '../config/origin.js'
import { guarded, runUserCode } from '../load/failure.js'
import { type ThemeReader, withFallback } from '../theme/resolve-theme.js'
import { listOf, recordOf, valueAt, type Values } from '../theme/values.js'
import type { Extra, Match, MatchOptions, PluginApi, RuleOptions } from '../types.js'
import { nodesOfObjects, type NumberFormat } from './css-objects.js'
import type { Matcher } from './matcher.js'
import { type MatchedVariant, matchedVariant, type PluginVariant, pluginVariant } from './variants.js'

export interface Placement extends RuleOptions {
  readonly layer: 'components' | 'utilities'
  readonly origin: Origin
}

/** Receives what plugins add. Tailwind 3 mode and Tailwind 4 each implement it. */
export interface PluginTarget {
  readonly theme: ThemeReader
  /** The config as plugins see it, beside the options that the layers set. */
  readonly defaults: Values
  readonly formatNumber?: NumberFormat
  prefix(selector: string): string
  hasCorePlugin(name: string): boolean
  addBase(nodes: readonly CssNode[], origin: Origin): void
  addRules(nodes: readonly CssNode[], placement: Placement): void
  addMatchers(matchers: readonly Matcher[], placement: Placement): void
  /** Turns what the function of the root `name` returned into plain CSS. */
  expandMatch(name: string, nodes: readonly CssNode[], placement: Placement): readonly CssNode[]
  addVariant(variant: PluginVariant): void
  addMatchedVariant(matched: MatchedVariant): void
}

type MatchFunction = (value: unknown, extra: Extra) => unknown

function checkVariantName(name: string): void {
  if (/^[^\s:[\]()!]+$/.test(name)) return
  throw new WindlassError({ code: 'invalid-plugin', message: `\`${name}\` cannot be the name of a variant.` })
}

/**
 * Any word of a source file can reach a plugin's function as an arbitrary value, so an error for one
 * only turns the class down. An error for a value of the plugin's own table is the plugin's mistake.
 */
function callWith<Result>(
  value: unknown,
  values: Values,
  origin: Origin,
  work: () => Result,
): Result | undefined {
  try {
    return runUserCode(origin, work)
  } catch (error) {
    if (Object.values(values).includes(value)) throw error
    return undefined
  }
}

function matchersOf(
  functions: Values,
  options: MatchOptions<unknown>,
  target: PluginTarget,
  placement: Placement,
): Matcher[] {
  const values = recordOf(options.values)
  // A type may come with options of its own: `['length', { preferOnConflict: true }]`.
  const types = listOf(options.type ?? 'any').map((type) => String(listOf(type)[0]))
  return Object.entries(functions).map(([name, match]) => ({
    name,
    values,
    types,
    modifiers: options.modifiers,
    negative: options.supportsNegativeValues,
    styles: (value, modifier) =>
      callWith(value, values, placement.origin, () => {
        const rules = (match as MatchFunction)(value, { modifier })
        return target.expandMatch(name, nodesOfObjects(rules, target.formatNumber), placement)
      }),
  }))
}

function createApi(target: PluginTarget, origin: Origin, config: PluginApi['config']): PluginApi {
  const toNodes = (rules: unknown): CssNode[] => nodesOfObjects(rules, target.formatNumber)
  const add =
    (layer: Placement['layer']): PluginApi['addUtilities'] =>
    (rules, options) =>
      target.addRules(toNodes(rules), { ...recordOf(options), layer, origin })
  const match =
    (layer: Placement['layer']): Match =>
    (functions, options = {}) => {
      const placement = { ...options, layer, origin }
      target.addMatchers(matchersOf(functions, options, target, placement), placement)
    }
  const api: PluginApi = {
    addBase: (rules) => target.addBase(toNodes(rules), origin),
    addUtilities: add('utilities'),
    addComponents: add('components'),
    matchUtilities: match('utilities'),
    matchComponents: match('components'),
    addVariant(name, format) {
      checkVariantName(name)
      const separator = config<string>('separator', ':')
      target.addVariant(pluginVariant(name, guarded(format, origin), separator))
    },
    matchVariant(name, formatOf, { values = {}, sort } = {}) {
      checkVariantName(name)
      const format = (value: string, extra: Extra): unknown =>
        callWith(value, values, origin, () => formatOf(value, extra))
      target.addMatchedVariant(matchedVariant({ name, values, format, sort: guarded(sort, origin) }))
    },
    theme: withFallback(target.theme),
    config,
    prefix: (selector) => target.prefix(selector),
    e: escapeIdentifier,
    corePlugins: (name) => target.hasCorePlugin(name),
  }
  // Plugins for older versions expect these too.
  return Object.assign(api, {
    postcss,
    variants: () => [],
    addDefaults: (_group: string, values: Values) =>
      target.addBase(toNodes({ '*, ::before, ::after, ::backdrop': values }), origin),
  })
}

/** Runs every plugin, and gives the names of the options that they read. */
export function runPlugins(config: ConfigLayers, target: PluginTarget): Set<string> {
  const read = new Set<string>()
  const merged: Values = Object.assign(
    {},
    ...config.layers.map((layer) => layer.config),
    target.defaults,
  ) as Values
  const watched = new Proxy(merged, {
    get: (options, name: string) => (read.add(name), options[name]),
  })
  const readConfig = <Value>(path = '', fallback?: unknown): Value =>
    (valueAt(watched, splitThemePath(path)) ?? fallback) as Value
  for (const { handler, origin } of config.plugins) {
    runUserCode(origin, () => handler(createApi(target, origin, readConfig)))
  }
  return read
}
