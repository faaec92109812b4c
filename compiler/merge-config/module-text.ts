import type { StylesConfig } from '../../src/create-styles.js'
import { DEFAULT_BREAKPOINTS } from '../../src/ranges.js'
import type { DesignSystem } from '../core/design-system.js'
import { pruneConfig } from './prune.js'
import { responsiveBreakpoints, stylesConfigOf } from './styles-config.js'

export interface ModuleOptions {
  /** Adds the type `Breakpoint`. */
  readonly typescript?: boolean | undefined
  /**
   * Words that may be classes. With them the module knows only those that have CSS, and leaves
   * tailwind-merge's default config out of a bundle.
   */
  readonly classes?: Iterable<string> | undefined
  /** Classes that have CSS from elsewhere, such as a hand-written rule. A pruned module knows them too. */
  readonly styledElsewhere?: readonly string[] | undefined
  /** The result of `stylesConfigOf`, for a caller that keeps it between builds. */
  readonly config?: StylesConfig | undefined
}

const HEADER = "// Written by Windlass from the project's stylesheet. Change that, and not this file.\n"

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

/** The import, and the call that gives `cn` and `recipe`. */
function binding(
  system: DesignSystem,
  config: StylesConfig,
  { classes: words, styledElsewhere = [] }: ModuleOptions,
): [string, string] {
  // A pruned config is plain data, which cannot teach tailwind-merge another separator.
  if (!words || config.separator)
    return ["import { createStyles } from 'windlass'", `createStyles(${literal(config)})`]
  const classes = [...[...words].filter((word) => system.rulesFor(word).length > 0), ...styledElsewhere]
  const lines = [
    `breakpoints: ${literal(config.breakpoints)}`,
    ...(config.prefix ? [`prefix: ${literal(config.prefix)}`] : []),
    `mergeConfig: () => (${literal(pruneConfig(config, classes, system.syntax), '  ')})`,
  ]
  return ["import { bindStyles } from 'windlass/runtime'", `bindStyles({\n  ${lines.join(',\n  ')},\n})`]
}

/** The source of a module that stands in for `windlass`, with `cn` and `recipe` bound to a design system. */
export function stylesModule(system: DesignSystem, options: ModuleOptions = {}): string {
  const { typescript, config = stylesConfigOf(system) } = options
  const { breakpoints = [] } = config
  const [imported, call] = binding(system, config, options)
  return `${HEADER}
${imported}

export * from 'windlass'
${typescript ? `\n// prettier-ignore\nexport type Breakpoint = ${unionOf(breakpoints)}\n` : ''}
// prettier-ignore
export const { cn, recipe } = ${call}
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
