import * as bundled from 'tailwind-merge'
import { createStyles, type Styles } from '../../../src/index.js'
import { bindCn, bindRecipe, mergerFromTable } from '../../../src/runtime.js'
import type { DesignSystem } from '../../core/design-system.js'
import { stylesConfigOf } from '../../merge-config/index.js'
import { mergeTableOf } from '../../merge-config/table.js'
import { importInstalled } from '../project.js'
import type { Merging } from './meanings.js'
import { hasUnknown, isKnownRecord } from './values.js'

export type Merge = (classes: string) => string

/** What imports of `windlass` will do in an app. */
export interface Runtime {
  readonly styles: Styles<string>
  /** `undefined` where no plugin makes them follow the theme. */
  readonly system: DesignSystem | undefined
  /** The classes with CSS that the app's sources hold. */
  readonly classes: readonly string[]
}

export function createRuntime(system?: DesignSystem, classes: readonly string[] = []): Runtime {
  return { styles: createStyles(system && stylesConfigOf(system)), system, classes }
}

/** How one kind of build merges. */
export interface MergeMode {
  readonly styles: Pick<Styles<string>, 'cn' | 'recipe'>
  readonly hasCss: (name: string) => boolean
}

/**
 * Development, and production where it is pruned. There a class without CSS drops nothing, as Tailwind 3's
 * `bg-opacity-50` under Tailwind 4. `written` are the classes of hand-written rules.
 */
export function mergeModesOf(
  { styles, system, classes }: Runtime,
  written: ReadonlySet<string>,
): MergeMode[] {
  if (!system) return [{ styles, hasCss: () => true }]
  const known = new Set([...classes, ...written])
  const merger = mergerFromTable(mergeTableOf(stylesConfigOf(system), [...known], system.syntax))
  return [
    { styles, hasCss: (name) => written.has(name) || system.rulesFor(name).length > 0 },
    { styles: { cn: bindCn(merger), recipe: bindRecipe(merger) }, hasCss: (name) => known.has(name) },
  ]
}

export const classesIn = (text: string | undefined): string[] =>
  [...new Set(text?.split(/\s+/).filter(Boolean))].sort()

/** Says how two results differ, or `undefined` if they hold the same classes. */
export function describeChange(before: readonly string[], after: readonly string[]): string | undefined {
  const parts = Object.entries({
    add: after.filter((name) => !before.includes(name)),
    drop: before.filter((name) => !after.includes(name)),
  }).flatMap(([verb, names]) => (names.length > 0 ? `${verb} \`${names.join(' ')}\`` : []))
  return parts.length > 0 ? parts.join(' and ') : undefined
}

interface MergeLibrary {
  readonly twMerge?: Merge
  readonly extendTailwindMerge?: (rules: unknown) => Merge
  readonly tv?: (config: object, options: object) => (props: { class: string }) => string | undefined
}

/** The project's present merge function, made with its installed library. */
export async function installedMerge({ module, rules }: Merging, folder: string): Promise<Merge | undefined> {
  const { tv, twMerge, extendTailwindMerge } = (await importInstalled<MergeLibrary>(module, folder)) ?? {}
  if (tv) {
    const merge = tv({}, rules === undefined ? {} : { twMergeConfig: rules })
    return (classes) => merge({ class: classes }) ?? ''
  }
  return rules === undefined && twMerge ? twMerge : extendTailwindMerge?.(rules ?? {})
}

/** `[{ text: ['tiny', 'huge'] }]` names `text-tiny` and `text-huge`. */
function namesIn(definition: unknown): string[] {
  if (Array.isArray(definition)) return definition.flatMap(namesIn)
  if (!isKnownRecord(definition)) return [String(definition)]
  return Object.entries(definition).flatMap(([start, rest]) =>
    namesIn(rest).map((end) => (end ? `${start}-${end}` : start)),
  )
}

const valuesIn = (record: unknown): unknown[] => Object.values(isKnownRecord(record) ? record : {})

/** Why the theme cannot take the place of hand-written merge rules, or `undefined` if it can. */
export async function whyRulesAreNeeded(
  merging: Merging,
  runtime: Runtime,
  folder: string,
): Promise<string | undefined> {
  const { rules = {} } = merging
  if (!isKnownRecord(rules) || hasUnknown(rules)) return 'its merge rules cannot be read without running them'
  // tailwind-variants, like tailwind-merge 1, also takes the content of `extend` at the top.
  const { cacheSize: _, extend, prefix, separator, ...flat } = rules
  const extension = { ...flat, ...(extend as object | undefined) } as Record<string, unknown>
  const { theme, classGroups, conflictingClassGroups, ...rest } = extension
  const other = Object.keys(rest).find((key) => valuesIn(rest[key]).length > 0)
  if (other) return `its merge rules use \`${other}\``
  const { system } = runtime
  if ([theme, classGroups, conflictingClassGroups].flatMap(valuesIn).length === 0 && !prefix && !separator)
    return undefined
  if (!system) return 'no plugin here makes Windlass follow the theme (`windlass generate` can)'
  const { syntax } = system
  if (prefix && prefix !== (system.theme.prefix ?? syntax.utilityPrefix))
    return "its prefix is not the stylesheet's"
  if (separator && separator !== syntax.separator) return "its separator is not the stylesheet's"

  const token = namesIn(valuesIn(theme)).find(
    (name) => !system.classList().some((listed) => listed.endsWith(`-${name}`)),
  )
  if (token !== undefined)
    return `its merge rules name the token \`${token}\`, which the theme does not define`
  const named = namesIn(valuesIn(classGroups)).map((name) =>
    syntax.join({ variants: [], name: syntax.utilityPrefix + name, important: false }),
  )
  const unknown = named.find((name) => system.rulesFor(name).length === 0)
  if (unknown !== undefined) return `its merge rules name \`${unknown}\`, which the theme does not define`

  const before =
    (await installedMerge(merging, folder)) ??
    bundled.extendTailwindMerge({ prefix: system.theme.prefix, extend: extension })
  const partners = valuesIn(conflictingClassGroups).length > 0 ? [...named, ...runtime.classes] : named
  const pairs = named.flatMap((name) =>
    partners.flatMap((partner) => [`${name} ${partner}`, `${partner} ${name}`]),
  )
  const differing = pairs.find((pair) =>
    describeChange(classesIn(before(pair)), classesIn(runtime.styles.cn(pair))),
  )
  return differing && `its merge rules and the theme disagree on \`${differing}\``
}
