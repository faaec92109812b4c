import {
  type Config,
  type ConfigExtension,
  type ExperimentalParsedClassName as ParsedClass,
  getDefaultConfig,
  mergeConfigs,
} from 'tailwind-merge'
import { classShape, expandNames } from './class-shape.js'

export type MergeConfig = Config<string, string>

/** What `extendTailwindMerge` takes, and the classes that a theme adds or gives another meaning. */
export interface MergeRules extends Pick<ConfigExtension<string, string>, 'prefix' | 'extend' | 'override'> {
  /**
   * Classes by group, ahead of all that tailwind-merge assumes: `{ 'font-size': ['text-note'] }`.
   * An open value is written as its shape, such as `tilt-<integer>` or `tilt-[length]`. `[any]` stands for
   * every arbitrary value, and `tilt-{left,<integer>}` for two names.
   */
  readonly classes?: Readonly<Record<string, readonly string[]>>
  /** Every colour's name or shape: `['ink', 'red-<integer>']`. Without it, any name counts as a colour. */
  readonly colors?: readonly string[]
  /** Tailwind 3's `prefix`: the `tw-` of `hover:tw-flex`. */
  readonly utilityPrefix?: string
  /** Tailwind 3's `separator`, when it is not a colon. */
  readonly separator?: string
}

type Parse = (className: string) => ParsedClass

/** Changes how tailwind-merge reads a class. `parse` is the reading so far. */
function refineParser(config: MergeConfig, refine: (className: string, parse: Parse) => ParsedClass): void {
  const earlier = config.experimentalParseClassName?.bind(undefined)
  config.experimentalParseClassName = (request) =>
    refine(request.className, (className) =>
      earlier ? earlier({ ...request, className }) : request.parseClassName(className),
    )
}

/** Has the first `length` characters of a utility looked up as `name`. */
function renamed(parsed: ParsedClass, length: number, name: string): ParsedClass {
  const { baseClassName, maybePostfixModifierPosition: slash = 0 } = parsed
  return {
    ...parsed,
    baseClassName: name + baseClassName.slice(length),
    maybePostfixModifierPosition: slash >= length ? slash - length + name.length : undefined,
  }
}

/** Writes Tailwind 3's `separator` as a colon, except in arbitrary values. */
function withColons(className: string, separator: string): string {
  return className.replace(/\[.*?]|[^[]+/g, (part) =>
    part[0] === '[' ? part : part.replaceAll(separator, ':'),
  )
}

function acceptSeparator(config: MergeConfig, separator: string): void {
  refineParser(config, (className, parse) => parse(withColons(className, separator)))
}

/** A name that tailwind-merge finds in a group. The space keeps it apart from every real class. */
function standIn(group: string): string {
  return ` ${group}`
}

function listClasses(config: MergeConfig, classes: NonNullable<MergeRules['classes']>): void {
  const standIns = new Map<string, string>()
  for (const [group, names] of Object.entries(classes)) {
    config.classGroups[group] = [...(config.classGroups[group] ?? []), standIn(group)]
    for (const name of names.flatMap(expandNames)) standIns.set(name, standIn(group))
  }
  refineParser(config, (className, parse) => {
    const parsed = parse(className)
    for (const name of [
      parsed.baseClassName,
      parsed.baseClassName.slice(0, parsed.maybePostfixModifierPosition),
    ]) {
      const found = standIns.get(name) ?? standIns.get(classShape(name))
      if (found) return renamed(parsed, name.length, found)
    }
    return parsed
  })
}

const COLOR_KEYWORDS = ['current', 'inherit', 'initial', 'transparent']

function limitColors(config: MergeConfig, colors: ReadonlySet<string>): void {
  config.theme.color = [(name: string) => colors.has(name) || colors.has(classShape(name))]
}

/** Listed classes and arbitrary properties need no prefix. Any other class without it is foreign. */
function requireUtilityPrefix(config: MergeConfig, prefix: string): void {
  refineParser(config, (className, parse) => {
    const parsed = parse(className)
    const start = [prefix, `-${prefix}`].find((one) => parsed.baseClassName.startsWith(one))
    if (start) return renamed(parsed, start.length, '')
    return /^[ []/.test(parsed.baseClassName) ? parsed : { ...parsed, isExternal: true }
  })
}

/** tailwind-merge's default config with a theme's rules laid over it. */
export function createMergeConfig({
  classes,
  colors,
  separator,
  utilityPrefix,
  ...extension
}: MergeRules): MergeConfig {
  const config: MergeConfig = mergeConfigs(getDefaultConfig(), extension)
  if (colors) limitColors(config, new Set([...COLOR_KEYWORDS, ...colors]))
  if (separator) acceptSeparator(config, separator)
  if (classes) listClasses(config, classes)
  if (utilityPrefix) requireUtilityPrefix(config, utilityPrefix)
  return config
}
