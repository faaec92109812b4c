import type { SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { isRecord } from '../../io/json.js'
import type { ConfigLayer } from '../config/layers.js'
import { spanOfKey } from '../config/origin.js'
import { guarded, runUserCode } from '../load/failure.js'
import type { ColorScale, ThemeFunction, ThemeHelpers } from '../types.js'
import { called, listOf, recordOf, type Values } from './values.js'

/** Reads a path such as `colors.red.500`. */
export type ThemeReader = (path: string) => unknown

export function withFallback(read: ThemeReader): ThemeFunction {
  return <Value>(path: string, fallback?: unknown) => (read([path].flat().join('.')) ?? fallback) as Value
}

/** What a section's function is called with. Older configs take it twice: `(theme, { negative }) => …`. */
export function createHelpers(read: ThemeReader, colors: ColorScale): ThemeHelpers {
  const plainEntries = (scale: unknown): [string, string][] =>
    Object.entries(recordOf(scale)).filter((entry): entry is [string, string] => typeof entry[1] === 'string')
  return Object.assign(withFallback(read), {
    theme: withFallback(read),
    colors,
    breakpoints: (screens: unknown) =>
      Object.fromEntries(plainEntries(screens).map(([name, width]) => [`screen-${name}`, width])),
    // Tailwind 2 listed negative values in the theme. Now every value has its negative.
    negative: () => ({}),
  })
}

const isRuleList = (value: unknown): boolean => Array.isArray(value) && isRecord(value[0])

/** Objects merge. A list replaces, unless it is a list of rules, such as the `css` of `typography`. */
function extended(base: unknown, extension: unknown): unknown {
  if (extension === undefined) return base
  if (isRecord(base) && isRecord(extension)) {
    const merged = Object.keys(extension).map((key) => [key, extended(base[key], extension[key])] as const)
    return { ...base, ...Object.fromEntries(merged) }
  }
  const appends = isRuleList(base) || (isRecord(base) && isRuleList(extension))
  return appends ? [...listOf(base), ...listOf(extension)] : extension
}

/** A slip such as `extend: { fontFamily: ['Inter'] }` must not cost the section its values. */
function extendedSection(section: unknown, extension: unknown): unknown {
  if (!isRecord(section) || isRecord(extension) || isRuleList(extension)) return extended(section, extension)
  return Array.isArray(extension)
    ? { ...section, ...Object.fromEntries(listOf(extension).entries()) }
    : section
}

const themeOf = ({ config }: ConfigLayer): Values => recordOf(config.theme)
const extensionsOf = (layer: ConfigLayer): Values => recordOf(themeOf(layer).extend)

/** The theme that some configs make together. Sections may read each other, so each is worked out on first use. */
export class ResolvedTheme {
  readonly #sections = new Map<string, unknown>()
  readonly #underWay: string[] = []

  constructor(
    private readonly defaults: Values,
    private readonly layers: readonly ConfigLayer[],
    private readonly helpers: () => ThemeHelpers,
  ) {}

  /** The sections that a config replaces. */
  replaced(): string[] {
    const names = this.layers.flatMap((layer) => Object.keys(themeOf(layer)))
    return [...new Set(names)].filter((name) => name !== 'extend')
  }

  names(): string[] {
    const extensions = this.layers.flatMap((layer) => Object.keys(extensionsOf(layer)))
    return [...new Set([...Object.keys(this.defaults), ...this.replaced(), ...extensions])]
  }

  /** Where the last config that sets a section sets it. */
  spanOf(name: string): SourceSpan | undefined {
    const layer = this.layers.findLast((one) => name in themeOf(one) || name in extensionsOf(one))
    return layer && spanOfKey(layer.origin, name)
  }

  /** Every section, each still worked out on first use. */
  toObject(): Values {
    const getters = this.names().map((name) => [name, { enumerable: true, get: () => this.section(name) }])
    return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap)
  }

  section(name: string): unknown {
    if (this.#sections.has(name)) return this.#sections.get(name)
    if (this.#underWay.includes(name)) {
      const cycle = [...this.#underWay.slice(this.#underWay.indexOf(name)), name].join(' → ')
      throw new WindlassError({ code: 'theme-cycle', message: `A theme section reads itself: ${cycle}.` })
    }
    this.#underWay.push(name)
    try {
      this.#sections.set(name, this.#resolve(name))
    } finally {
      this.#underWay.pop()
    }
    return this.#sections.get(name)
  }

  #resolve(name: string): unknown {
    const evaluate = (value: unknown): unknown => called(value, this.helpers(), this.helpers())
    const read = (layer: ConfigLayer, sections: Values): unknown =>
      runUserCode(layer.origin, () => guarded(evaluate(sections[name]), layer.origin))
    const replacing = this.layers.findLast((layer) => themeOf(layer)[name] !== undefined)
    const base = replacing ? read(replacing, themeOf(replacing)) : evaluate(this.defaults[name])
    return this.layers.reduce(
      (merged, layer) => extendedSection(merged, read(layer, extensionsOf(layer))),
      base,
    )
  }
}
