// The public types of a JS config and of the plugin API.

/** A value or a whole scale: only the caller knows which a path leads to. */
type ThemeValue = string & Readonly<Record<string, string>>

/** Reads the theme by path: `theme('colors.red.500')`, `theme('spacing[2.5]', '10px')`. */
export type ThemeFunction = <Value = ThemeValue>(path: string, fallback?: unknown) => Value

/** A colour that writes its own opacity. `opacityVariable` comes with `bg-opacity-*` and its kin. */
export type ColorFunction = (options: { opacityValue?: string; opacityVariable?: string }) => string

export interface ColorScale {
  readonly [name: string]: string | ColorFunction | ColorScale
}

export interface ThemeHelpers {
  readonly theme: ThemeFunction
  readonly colors: ColorScale
  /** `{ md: '768px' }` becomes `{ 'screen-md': '768px' }`. */
  readonly breakpoints: (screens: Readonly<Record<string, unknown>>) => Record<string, string>
}

/** A part of the theme, or a function that works it out from other parts. */
export type Section<Value> = Value | ((helpers: ThemeHelpers) => Value)
type Scale<Value = string> = Section<Readonly<Record<string, Value>>>

export type ScreenRange = { readonly min?: string; readonly max?: string } | { readonly raw: string }
export type Screen = string | ScreenRange | readonly ScreenRange[]

type FontSizeOptions = Partial<Record<'lineHeight' | 'letterSpacing' | 'fontWeight', string | number>>
type FontOptions = Partial<Record<'fontFeatureSettings' | 'fontVariationSettings', string>>

export interface ThemeConfig {
  readonly colors?: Section<ColorScale>
  readonly screens?: Scale<Screen>
  readonly spacing?: Scale
  readonly borderRadius?: Scale
  readonly boxShadow?: Scale<string | readonly string[]>
  readonly fontFamily?: Scale<string | readonly string[] | readonly [string | readonly string[], FontOptions]>
  readonly fontSize?: Scale<string | readonly string[] | readonly [string, FontSizeOptions]>
  readonly animation?: Scale
  readonly keyframes?: Scale<CssObject>
  readonly container?: Section<{
    readonly center?: boolean
    readonly padding?: string | Readonly<Record<string, string>>
    readonly screens?: Readonly<Record<string, Screen>> | readonly string[]
  }>
  /** Any other section, a plugin's included. */
  readonly [section: string]: Section<Readonly<Record<string, unknown>>> | undefined
}

export type ContentEntry = string | { readonly raw: string; readonly extension?: string }

export type DarkMode =
  | 'media'
  | 'class'
  | 'selector'
  | false
  | readonly ['class' | 'selector', string?]
  | readonly ['variant', VariantFormat]

export interface Config {
  readonly content?:
    | readonly ContentEntry[]
    | { readonly files: readonly ContentEntry[]; readonly relative?: boolean }
  readonly theme?: ThemeConfig & { readonly extend?: ThemeConfig }
  readonly presets?: readonly Config[]
  readonly plugins?: readonly (
    | PluginHandler
    | Plugin
    | Pick<PluginWithOptions<never>, '__isOptionsFunction'>
    | false
    | null
    | undefined
  )[]
  readonly darkMode?: DarkMode
  readonly prefix?: string
  readonly important?: boolean | string
  readonly safelist?: readonly (
    | string
    | { readonly pattern: RegExp; readonly variants?: readonly string[] }
  )[]
  readonly blocklist?: readonly string[]
  /** Tailwind 3 mode only. */
  readonly separator?: string
  /** Tailwind 3 mode only. */
  readonly corePlugins?: readonly string[] | Readonly<Record<string, boolean>>
  readonly future?: 'all' | Readonly<Record<string, boolean>>
  /** A plugin's own settings. */
  readonly [option: string]: unknown
}

/** Declarations and nested rules: `{ color: 'red', '&:hover': { color: 'blue' } }`. */
export interface CssObject {
  readonly [key: string]: string | number | null | undefined | CssObject | readonly (string | CssObject)[]
}

export type CssRules = CssObject | readonly CssObject[]

/** `'&:hover'`, `'@media print'`, `'@supports (gap: 0) { &:hover }'`, or several of them. */
export type VariantFormat = string | readonly string[] | CssObject

export interface RuleOptions {
  /** Tailwind 3 mode only. */
  readonly respectPrefix?: boolean
  /** Tailwind 3 mode only. */
  readonly respectImportant?: boolean
}

export interface MatchOptions<Value = string> extends RuleOptions {
  readonly values?: Readonly<Record<string, Value>>
  /** The arbitrary values to accept, such as `length` or `color`. */
  readonly type?: string | readonly string[]
  readonly modifiers?: 'any' | Readonly<Record<string, string>>
  readonly supportsNegativeValues?: boolean
}

export interface Extra {
  readonly modifier: string | null
}

export interface VariantChoice extends Extra {
  readonly value: string
}

export type Match = <Value = string>(
  utilities: Readonly<Record<string, (value: Value | string, extra: Extra) => CssRules | null | undefined>>,
  options?: MatchOptions<Value>,
) => void

export interface PluginApi {
  readonly addBase: (rules: CssRules) => void
  readonly addUtilities: (rules: CssRules, options?: RuleOptions) => void
  readonly addComponents: (rules: CssRules, options?: RuleOptions) => void
  readonly matchUtilities: Match
  readonly matchComponents: Match
  readonly addVariant: (name: string, format: VariantFormat | (() => VariantFormat)) => void
  readonly matchVariant: (
    name: string,
    format: (value: string, extra: Extra) => VariantFormat,
    options?: {
      readonly values?: Readonly<Record<string, string>>
      readonly sort?: (a: VariantChoice, b: VariantChoice) => number
    },
  ) => void
  readonly theme: ThemeFunction
  readonly config: <Value = unknown>(path?: string, fallback?: unknown) => Value
  /** Gives each class of a selector the configured prefix. */
  readonly prefix: (selector: string) => string
  /** Escapes a class name for use in a selector. */
  readonly e: (className: string) => string
  readonly corePlugins: (name: string) => boolean
}

export type PluginHandler = (api: PluginApi) => void

export interface Plugin {
  readonly handler: PluginHandler
  readonly config?: Config | undefined
}

/** Listed as it is, or called with options. */
export interface PluginWithOptions<Options> {
  (options?: Options): Plugin
  readonly __isOptionsFunction: true
}
