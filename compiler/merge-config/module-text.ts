import { GENERATED } from '../io/generated.js'
import type { StylesConfig } from '../../src/create-styles.js'
import { createRanges, DEFAULT_BREAKPOINTS, readRange } from '../../src/ranges.js'
import type { DesignSystem } from '../core/design-system.js'
import { compactNames } from './compact-names.js'
import { responsiveBreakpoints, stylesConfigOf } from './styles-config.js'
import { mergeTableOf } from './table.js'

export interface ModuleOptions {
  /** Adds the type `Breakpoint`. */
  readonly typescript?: boolean | undefined
  /**
   * Words that may be classes. With them the module knows only those that have CSS, and leaves
   * tailwind-merge out of a bundle.
   */
  readonly classes?: Iterable<string> | undefined
  /** Classes that have CSS from elsewhere, such as a hand-written rule. A pruned module knows them too. */
  readonly styledElsewhere?: readonly string[] | undefined
  /** The result of `stylesConfigOf`, for a caller that keeps it between builds. */
  readonly config?: StylesConfig | undefined
}

/** What a module imports the runtime's parts from, and what it takes its other exports from. */
export interface ModuleImports {
  readonly runtime: string
  readonly others: string
}

const PACKAGE_IMPORTS: ModuleImports = { runtime: 'windlass/runtime', others: 'windlass' }

const HEADER = `${GENERATED} from the project's stylesheet. Change that, and not this file.\n`

/** Data as source text, with a line for each list. Names stay inside strings, even in an inline script. */
function literal(value: unknown, indent = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(', ')}]`
  if (typeof value !== 'object' || value === null)
    return JSON.stringify(value).replace(
      /<(?=[/!])|[\u2028\u2029]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
  const lines = Object.entries(value).map(
    ([key, item]) => `${indent}  ${literal(key)}: ${literal(item, `${indent}  `)},\n`,
  )
  return lines.length > 0 ? `{\n${lines.join('')}${indent}}` : '{}'
}

function unionOf(names: readonly string[]): string {
  return names.map((name) => literal(name)).join(' | ') || 'never'
}

function breakpointType({ breakpoints = [] }: StylesConfig): string {
  return `\n// prettier-ignore\nexport type Breakpoint = ${unionOf(breakpoints)}\n`
}

function compacted(config: StylesConfig): StylesConfig {
  if (!config.classes) return config
  const classes = Object.entries(config.classes).map(
    ([group, names]) => [group, compactNames(names)] as const,
  )
  return { ...config, classes: Object.fromEntries(classes) }
}

/** The runtime's functions that make the merger, outermost first, and the innermost one's argument. */
function mergerCalls(
  system: DesignSystem,
  config: StylesConfig,
  { classes: words, styledElsewhere = [] }: ModuleOptions,
): [names: string[], data: object] {
  if (!words) return [['mergerFromRules'], compacted(config)]
  const classes = [...[...words].filter((word) => system.rulesFor(word).length > 0), ...styledElsewhere]
  const ranges = createRanges(config.breakpoints ?? [], config.prefix)
  const unmarked = classes.map((className) => readRange(ranges, className)[0])
  const hasMarkers = unmarked.some((className, index) => className !== classes[index])
  const table = mergeTableOf(config, unmarked, system.syntax)
  return [hasMarkers ? ['withRangeMarkers', 'mergerFromTable'] : ['mergerFromTable'], table]
}

/** `stylesModule` for a module that cannot import `windlass`, because it takes the place of its entry file. */
export function standInModule(system: DesignSystem, options: ModuleOptions, imports: ModuleImports): string {
  const { typescript, config = stylesConfigOf(system) } = options
  const [names, data] = mergerCalls(system, config, options)
  const merger = names.reduceRight((inner, name) => `/* @__PURE__ */ ${name}(${inner})`, literal(data))
  return `${HEADER}// Format 2

import { bindCn, bindRecipe, ${names.toSorted().join(', ')} } from '${imports.runtime}'

export * from '${imports.others}'
${typescript ? breakpointType(config) : ''}
// prettier-ignore
const merger = ${merger}

export const cn = /* @__PURE__ */ bindCn(merger)
export const recipe = /* @__PURE__ */ bindRecipe(merger)
`
}

/** The source of a module that stands in for `windlass`, with `cn` and `recipe` bound to a design system. */
export function stylesModule(system: DesignSystem, options: ModuleOptions = {}): string {
  return standInModule(system, options, PACKAGE_IMPORTS)
}

/** What release 0.1 wrote for this design system. Such a module still works, so it is not out of date. */
export function firstFormatModule(system: DesignSystem, { typescript }: ModuleOptions): string {
  const config = stylesConfigOf(system)
  return `${HEADER}
import { createStyles } from 'windlass'

export * from 'windlass'
${typescript ? breakpointType(config) : ''}
// prettier-ignore
export const { cn, recipe } = createStyles(${literal(config)})
`
}

/** A declaration file that gives plain imports of `windlass` the theme's breakpoints; nothing if they are the defaults. */
export function breakpointDeclarations(system: DesignSystem): string | undefined {
  const breakpoints = responsiveBreakpoints(system)
  if (breakpoints.join() === DEFAULT_BREAKPOINTS.join()) return undefined
  return `${HEADER}
import 'windlass'

declare module 'windlass' {
  interface Register {
    breakpoint: ${unionOf(breakpoints)}
  }
}
`
}
