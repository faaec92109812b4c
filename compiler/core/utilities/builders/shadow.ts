import type { ClassModifier, UtilityValue } from '../../candidate/candidate.js'
import { atRule, declaration, type CssNode } from '../../css/ast.js'
import type { Theme } from '../../theme/theme.js'
import { withAlpha } from '../../values/color.js'
import { isQuarterMultiple } from '../../values/number.js'
import { recolorShadow, replaceAlpha } from '../../values/shadow.js'
import type { FunctionalUtility, Styles } from '../utility.js'
import { colorMeaning } from './color.js'
import { overloadedUtility, type Overload } from './overloaded.js'

/** Where a shadow came from, for utilities that write a token differently from an arbitrary value. */
export interface ShadowOrigin {
  readonly value: UtilityValue | undefined
  readonly key: string | undefined
  readonly alpha: string | undefined
}

/**
 * A root that takes a shadow or a colour: `shadow-lg shadow-red-500`. The two classes meet in
 * `--tw-<name>-color`, which every layer of the shadow prefers to its own colour.
 */
export interface ShadowSpec {
  /** The property that receives the shadow. */
  readonly property: string
  readonly colorNamespace: string
  /**
   * What `none` sets the property to. With this, `none` and `inherit` are keywords: they take no
   * modifier, and outrank tokens.
   */
  readonly none?: string
  readonly formatLayer?: (layer: string, origin: ShadowOrigin) => string
  readonly separator?: string
  readonly register: () => readonly CssNode[]
  /** What follows a shadow, and what follows a colour. */
  readonly afterShadow?: (origin: ShadowOrigin, theme: Theme) => readonly CssNode[]
  readonly afterColor?: () => readonly CssNode[]
}

function isNamed(value: UtilityValue | undefined, name: string): boolean {
  return value?.kind === 'named' && value.text === name
}

function shadowAlpha({ kind, text }: ClassModifier): string | undefined {
  if (kind === 'arbitrary') return text
  return isQuarterMultiple(text) ? `${text}%` : undefined
}

function shadowDeclarations(name: string, spec: ShadowSpec, shadow: string, origin: ShadowOrigin): CssNode[] {
  const recolored = (adjust: (color: string) => string): CssNode => {
    const layers = recolorShadow(shadow, (color) => `var(--tw-${name}-color, ${adjust(color)})`)
    const formatted = layers.map((layer) => spec.formatLayer?.(layer, origin) ?? layer)
    return declaration(spec.property, formatted.join(spec.separator ?? ', '))
  }
  const { alpha } = origin
  if (alpha === undefined) return [recolored((color) => color)]

  let readsVariable = false
  const faded = recolored((color) => {
    if (!color.startsWith('current')) readsVariable ||= color.startsWith('var(') || alpha.startsWith('var(')
    return replaceAlpha(color, alpha)
  })
  // Needs `@supports`: inside a variable, an unsupported relative colour fails too late for a plain fallback
  // to apply.
  const guarded = readsVariable
    ? [recolored((color) => color), atRule('supports', '(color: lab(from red l a b))', [faded])]
    : [faded]
  return [declaration(`--tw-${name}-alpha`, alpha), ...guarded]
}

function shapeOverload(name: string, spec: ShadowSpec): Overload {
  const namespaces = [`--${name}`]
  return {
    types: [],
    catchAll: true,
    namespaces,
    listedValues: (theme) => [
      ...(theme.get(`--${name}`) === undefined ? [] : ['']),
      ...(spec.none ? ['none'] : []),
      ...theme.names(namespaces),
    ],
    styles({ value, modifier }, theme): Styles {
      if (spec.none && isNamed(value, 'inherit')) return undefined
      const alpha = modifier && shadowAlpha(modifier)
      if (modifier && alpha === undefined) return undefined
      const key = value?.kind === 'arbitrary' ? undefined : `--${name}${value ? `-${value.text}` : ''}`
      const origin = { value, key, alpha }
      const complete = (nodes: CssNode[]): Styles => [
        ...spec.register(),
        ...nodes,
        ...(spec.afterShadow?.(origin, theme) ?? []),
      ]
      if (spec.none && isNamed(value, 'none'))
        return modifier ? undefined : complete([declaration(spec.property, spec.none)])
      const shadow = key ? theme.get(key) : value?.text
      return shadow ? complete(shadowDeclarations(name, spec, shadow, origin)) : undefined
    },
  }
}

function tintOverload(name: string, spec: ShadowSpec): Overload {
  const meaning = colorMeaning({
    namespaces: [spec.colorNamespace],
    sets: (color) => [
      ...spec.register(),
      declaration(
        `--tw-${name}-color`,
        color === 'inherit' ? color : withAlpha(color, `var(--tw-${name}-alpha)`),
      ),
      ...(spec.afterColor?.() ?? []),
    ],
  })
  return {
    ...meaning,
    types: ['color'],
    styles: (args, theme) =>
      spec.none && args.modifier && isNamed(args.value, 'inherit') ? undefined : meaning.styles(args, theme),
  }
}

export function shadowUtility(name: string, spec: ShadowSpec): FunctionalUtility {
  return overloadedUtility(name, [shapeOverload(name, spec), tintOverload(name, spec)])
}
