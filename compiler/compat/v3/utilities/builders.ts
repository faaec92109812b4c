import { type CssNode, rule } from '../../../core/css/ast.js'
import type { Expand } from '../../../core/extension.js'
import { once } from '../../../core/once.js'
import { separateHoisted } from '../../../core/output/hoist.js'
import { declarations } from '../../../core/utilities/builders/body.js'
import { type Keywords, keywordUtilities, staticUtility } from '../../../core/utilities/builders/static.js'
import type { UtilityRegistry } from '../../../core/utilities/registry.js'
import type { StaticUtility } from '../../../core/utilities/utility.js'
import { listValues } from '../../plugins/matcher.js'
import type { ThemeReader } from '../../theme/resolve-theme.js'
import { cssTextOf, flattenColors, listOf, recordOf, type Values } from '../../theme/values.js'
import { plainColor, withOpacityVariable } from '../colors.js'
import type { Version3Matcher } from '../matching.js'
import { inPixels } from '../pixels.js'
import { LISTS, type Version3Settings } from '../settings.js'

export interface CorePluginContext {
  /** The name under which `corePlugins` knows the utilities. Their theme section has the same. */
  readonly name: string
  readonly settings: Version3Settings
  readonly expand: Expand
  /** The theme without any config. */
  readonly stockTheme: ThemeReader
  /** The core's utilities. */
  readonly standard: UtilityRegistry
}

/** Utilities that share one position in the cascade. */
export type UtilityGroup = StaticUtility | readonly Version3Matcher[]
export type GroupBuilder = (context: CorePluginContext) => readonly UtilityGroup[]

/** Utilities by the name of their core plugin, in cascade order. */
export type Table = Readonly<Record<string, GroupBuilder | readonly GroupBuilder[]>>

export type Declarations = Readonly<Record<string, string>>

/** Classes that mean what they mean in Tailwind 4. Their variables get defaults instead of `@property` rules. */
export function same(prefix: string, words: string, mergeGroup?: string): GroupBuilder {
  return ({ standard }) =>
    words.split(/\s+/).flatMap((word) => {
      const utilities = standard.statics.get([prefix, word].filter(Boolean).join('-')) ?? []
      return utilities.map((utility) => ({
        ...staticUtility(utility.name, (theme) => separateHoisted(utility.styles(theme) ?? []).body),
        mergeGroup,
      }))
    })
}

export function keywords(prefix: string, property: string, ...words: Keywords[]): GroupBuilder {
  return () => keywordUtilities(prefix, property, ...words)
}

export function fixed(name: string, styles: Declarations, mergeGroup?: string): GroupBuilder {
  return () => [{ ...staticUtility(name, styles), mergeGroup }]
}

/** Puts the styles of a part under a selector. */
export function nested(selector: string, part: GroupBuilder): GroupBuilder {
  const nest = (nodes: readonly CssNode[] | undefined): CssNode[] | undefined =>
    nodes?.length ? [rule(selector, nodes)] : undefined
  return (context) =>
    part(context).map((group) =>
      'kind' in group
        ? { ...group, styles: (theme) => nest(group.styles(theme)) }
        : group.map((matcher) => ({
            ...matcher,
            styles: (value, modifier) => nest(matcher.styles(value, modifier)),
          })),
    )
}

export interface ScaleOptions extends Partial<
  Pick<Version3Matcher, 'types' | 'negative' | 'accepts' | 'mergeGroup' | 'modifiers'>
> {
  /** The `DEFAULT` of the section is a setting, and makes no class. */
  readonly needsValue?: boolean
}

type Write = (value: unknown, modifier: string | null) => readonly CssNode[] | undefined

/** Roots that share a place, and take the values of their core plugin's section as the theme has them. */
export function matching(roots: Readonly<Record<string, Write>>, options: ScaleOptions = {}): GroupBuilder {
  const { types = ['any'], needsValue, ...rest } = options
  return ({ name: section, settings, stockTheme }) => {
    const valuesIn = (read: ThemeReader): Values => {
      const values = types.includes('color') ? flattenColors(read(section)) : recordOf(read(section))
      return needsValue
        ? Object.fromEntries(Object.entries(values).filter(([key]) => key !== 'DEFAULT'))
        : values
    }
    const values = valuesIn(settings.theme.read)
    const stock = once(() => new Set(listValues(valuesIn(stockTheme))))
    const isAdded = (key: string): boolean => !stock().has(key)
    return [
      Object.entries(roots).map(([name, styles]) => ({ ...rest, name, types, values, isAdded, styles })),
    ]
  }
}

/** Where a value goes: to properties, separated by spaces, or through a function. */
export type DeclarationTarget = string | ((value: string) => Declarations)
type Roots<Value> = Readonly<Record<string, Value>>

export const setting = (properties: string, value: string): Declarations =>
  Object.fromEntries(properties.split(' ').map((property) => [property, value]))

function mapRoots<From>(roots: Roots<From>, convert: (from: From) => Write): Roots<Write> {
  return Object.fromEntries(Object.entries(roots).map(([name, from]) => [name, convert(from)]))
}

function writer(target: DeclarationTarget, textOf: (value: unknown) => string | undefined): Write {
  return (value) => {
    const text = textOf(value)
    if (text === undefined) return undefined
    return declarations(typeof target === 'string' ? setting(target, text) : target(text)).map((node) =>
      typeof value === 'number' && node.value === text
        ? { ...node, value: inPixels(value, node.property) }
        : node,
    )
  }
}

/** `['100vh', '100dvh']` is a declaration for each, of which a browser takes the last that it knows. */
function withFallbacks(write: Write): Write {
  return (value, modifier) => listOf(value).flatMap((one) => write(one, modifier) ?? [])
}

export function scale(roots: Roots<DeclarationTarget>, options?: ScaleOptions): GroupBuilder {
  return (context) => {
    const isList = LISTS.test(context.name) && context.name !== 'transitionProperty'
    const write = (target: DeclarationTarget): Write =>
      isList ? writer(target, cssTextOf) : withFallbacks(writer(target, cssTextOf))
    return matching(mapRoots(roots, write), options)(context)
  }
}

export const COLOR: ScaleOptions = { types: ['color', 'any'], needsValue: true }

export function color(roots: Roots<DeclarationTarget>, options = COLOR): GroupBuilder {
  return matching(
    mapRoots(roots, (target) => writer(target, plainColor)),
    options,
  )
}

/** A colour that a class such as `bg-opacity-50` can fade. `kind` is the `bg` of that class. */
export function fadingColor(kind: string, roots: Roots<string>): GroupBuilder {
  return (context) => {
    if (!context.settings.corePlugins.includes(context.name.replace('Color', 'Opacity')))
      return color(roots)(context)
    const write =
      (properties: string): Write =>
      (value) =>
        declarations(withOpacityVariable(value, properties.split(' '), `--tw-${kind}-opacity`))
    return matching(mapRoots(roots, write), COLOR)(context)
  }
}

export function colorOpacity(kind: string): GroupBuilder {
  return scale(
    { [`${kind}-opacity`]: `--tw-${kind}-opacity` },
    { needsValue: true, mergeGroup: `${kind}-opacity` },
  )
}

/** The whole, then the axes, then the sides, so that the narrower overrides the wider. */
export function sides(root: string, propertyOf: (side: string) => string, separator = ''): Roots<string>[] {
  const of = (letter: string, ...names: string[]): Roots<string> => ({
    [root + separator + letter]: names.map((name) => propertyOf(`-${name}`)).join(' '),
  })
  return [
    { [root]: propertyOf('') },
    { ...of('x', 'left', 'right'), ...of('y', 'top', 'bottom') },
    {
      ...of('s', 'inline-start'),
      ...of('e', 'inline-end'),
      ...of('t', 'top'),
      ...of('r', 'right'),
      ...of('b', 'bottom'),
      ...of('l', 'left'),
    },
  ]
}

/** `m-4`, `mx-4`, `mt-4` */
export function sided(root: string, property: string, options?: ScaleOptions): GroupBuilder[] {
  return sides(root, (side) => property + side).map((roots) => scale(roots, options))
}

export const SIGNED: ScaleOptions = { negative: true }

/** `var(--tw-a) var(--tw-b)` */
export const variables = (names: readonly string[]): string =>
  names.map((name) => `var(--tw-${name})`).join(' ')
