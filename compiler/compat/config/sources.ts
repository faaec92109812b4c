import { dirname } from 'node:path'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import type { ClassSources } from '../../core/directives/source-rule.js'
import { once } from '../../core/once.js'
import type { SourceEntry } from '../../core/source-entry.js'
import { LEGACY_SCALES } from '../../core/theme/legacy-scales.js'
import { isRecord } from '../../io/json.js'
import { listOf, recordOf } from '../theme/values.js'
import type { ConfigLayers, ConfigValue } from './layers.js'
import { spanOfKey, warningAt } from './origin.js'

export interface ContentOptions extends Pick<SourceEntry, 'entersIgnored'> {
  /** Where globs start, unless they are `relative`. By default, the folder of their config. */
  readonly base?: string | undefined
  /** Finds the classes in a `raw` entry. `path` tells its language. */
  readonly scanText: (text: string, path: string) => readonly string[]
}

/** Tailwind 2's `purge` is read as `content`. */
const contentSettings = (config: ConfigLayers): ConfigValue[] => [
  ...config.settings('purge'),
  ...config.settings('content'),
]

function entriesOf(content: unknown): readonly unknown[] {
  return listOf(isRecord(content) ? (content.files ?? content.content) : content).flat()
}

/** Adds `content` to the sources. `false` when the configs name nothing to scan. */
export function addContent(config: ConfigLayers, sources: ClassSources, options: ContentOptions): boolean {
  const entries = contentSettings(config).flatMap(({ value, origin }) => {
    const isRelative = recordOf(value).relative ?? config.hasFlag('relativeContentPathsByDefault')
    const base = (isRelative ? undefined : options.base) ?? dirname(origin.file.path)
    return entriesOf(value).map((entry) => ({ entry, base, origin }))
  })
  const globs = entries.flatMap(({ entry, base, origin }) => {
    if (typeof entry !== 'string') return []
    const start = origin.file.text.indexOf(entry)
    const span =
      start === -1 ? spanOfKey(origin, 'content') : { file: origin.file, start, end: start + entry.length }
    return {
      base,
      pattern: entry.replace(/^!/, ''),
      negated: entry.startsWith('!'),
      optional: true,
      entersIgnored: options.entersIgnored,
      span,
    }
  })
  // A negation in `content` counts wherever it stands in the list.
  sources.entries.unshift(...globs.toSorted((a, b) => Number(a.negated) - Number(b.negated)))
  const texts = entries.map(({ entry }) => recordOf(entry))
  for (const { raw, extension } of texts) {
    if (typeof raw !== 'string') continue
    const path = `raw.${typeof extension === 'string' ? extension : 'html'}`
    for (const className of options.scanText(raw, path)) sources.included.add(className)
  }
  return globs.length > 0 || texts.some(({ raw }) => typeof raw === 'string')
}

export interface SafelistOptions {
  /** Every listed class. */
  readonly classes: () => readonly string[]
  readonly withVariant: (variant: string, className: string) => string
}

function safelistEntries(config: ConfigLayers): ConfigValue[] {
  const inContent = contentSettings(config).map(({ value, origin }) => {
    const { safelist, options } = recordOf(value)
    const list = safelist ?? recordOf(options).safelist
    return { value: isRecord(list) ? list.standard : list, origin }
  })
  return [...config.settings('safelist'), ...inContent].flatMap(({ value, origin }) =>
    listOf(value)
      .flat()
      .filter(Boolean)
      .map((entry) => ({ value: entry, origin })),
  )
}

/** A pattern that spells out a slash can also match a class with an opacity. */
function matching(pattern: RegExp, classes: readonly string[]): string[] {
  const opacities = pattern.source.includes('/') ? Object.keys(LEGACY_SCALES.opacity) : []
  return classes
    .flatMap((name) => [name, ...opacities.map((opacity) => `${name}/${opacity}`)])
    .filter((name) => name.search(pattern) !== -1)
}

function addBlocklist(config: ConfigLayers, sources: ClassSources): Diagnostic[] {
  return config.settings('blocklist').flatMap(({ value, origin }) => {
    const names = listOf(value).filter((name) => typeof name === 'string')
    for (const name of names) sources.excluded.add(name)
    if (names.length === listOf(value).length) return []
    return warningAt(origin, 'blocklist', {
      code: 'invalid-config',
      message: 'An entry of `blocklist` is no string, and has no effect.',
      hint: 'List each whole class name.',
    })
  })
}

/** Adds `safelist` and `blocklist` to the sources, and gives the warnings. */
export function addClassLists(
  config: ConfigLayers,
  sources: ClassSources,
  options: SafelistOptions,
): Diagnostic[] {
  const classes = once(options.classes)
  const warnings = safelistEntries(config).flatMap(({ value, origin }) => {
    if (typeof value === 'string') {
      for (const className of value.split(/\s+/)) sources.included.add(className)
      return []
    }
    const { pattern, variants } = value instanceof RegExp ? { pattern: value, variants: [] } : recordOf(value)
    const matches = pattern instanceof RegExp ? matching(pattern, classes()) : []
    for (const className of matches) {
      sources.included.add(className)
      for (const variant of listOf(variants))
        sources.included.add(options.withVariant(String(variant), className))
    }
    if (matches.length > 0) return []
    return warningAt(origin, 'safelist', {
      code: 'empty-safelist-pattern',
      message: `The safelist pattern \`${String(pattern)}\` matches no class.`,
      hint: 'A pattern is a regular expression for the class alone. List its variants in `variants`.',
    })
  })
  return [...addBlocklist(config, sources), ...warnings]
}
