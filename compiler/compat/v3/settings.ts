import { WindlassError } from '../../core/diagnostics/error.js'
import { splitThemePath } from '../../core/theme/legacy-path.js'
import { isRecord } from '../../io/json.js'
import type { ConfigLayers, ConfigLayer } from '../config/layers.js'
import { spanOfKey } from '../config/origin.js'
import { runUserCode } from '../load/failure.js'
import { tailwind3Theme } from '../theme/default-theme.js'
import { HEX_PALETTE } from '../theme/hex-palette.js'
import { createHelpers, ResolvedTheme, type ThemeReader } from '../theme/resolve-theme.js'
import { readScreens, type ParsedScreen } from '../theme/screens.js'
import {
  called,
  cssTextOf,
  listOf,
  readFontSize,
  splitOpacity,
  valueAt,
  type Values,
} from '../theme/values.js'
import { plainColor, withOpacity } from './colors.js'

export interface JsTheme {
  readonly read: ThemeReader
  /** Every section. */
  readonly sections: Values
  readonly spanOf: ResolvedTheme['spanOf']
}

/** What a config says, with Tailwind 3's defaults. */
export interface Version3Settings {
  readonly theme: JsTheme
  readonly screens: readonly ParsedScreen[]
  readonly prefix: string
  readonly separator: string
  readonly important: boolean | string
  /** As the config has it. */
  readonly darkMode: unknown
  readonly hasFlag: (flag: string) => boolean
  /** The names of those that are on. */
  readonly corePlugins: readonly string[]
}

export function resolveTheme(layers: readonly ConfigLayer[]): JsTheme {
  // A config without `presets` stands on the default theme, so `presets: []` does away with it.
  const own = layers.filter(({ kind }) => kind !== 'plugin')
  const hasDefaults = own.length === 0 || own.some(({ config }) => config.presets === undefined)
  const resolved = new ResolvedTheme(hasDefaults ? tailwind3Theme : {}, layers, () =>
    createHelpers(read, HEX_PALETTE),
  )
  const readPath: ThemeReader = (path) => {
    const [section = '', ...keys] = splitThemePath(path)
    return valueAt(resolved.section(section), keys)
  }
  const read: ThemeReader = (request) => {
    const whole = readPath(request)
    const split = whole === undefined ? splitOpacity(request) : undefined
    const color = split && readPath(split.path)
    return split && color !== undefined ? (withOpacity(color, split.alpha) ?? plainColor(color)) : whole
  }
  return { read, sections: resolved.toObject(), spanOf: (name) => resolved.spanOf(name) }
}

/** Sections in which an array is one value, with commas. */
export const LISTS =
  /^(?:fontFamily|boxShadow|transition(?:Property|Duration|Delay|TimingFunction)|background(?:Image|Size|Color)|cursor|animation)$/

/** For plugins: a font size without its line height, and a font family as one text. */
export function simplified(read: ThemeReader): ThemeReader {
  return (path) => {
    const value = read(path)
    const [section = '', ...keys] = splitThemePath(path)
    if (!Array.isArray(value) || keys.length !== 1) return value
    if (section === 'fontSize') return readFontSize(value).size
    return LISTS.test(section) ? cssTextOf(value) : value
  }
}

/** For `theme()` in CSS. */
export function themeText(read: ThemeReader, path: string): string | undefined {
  const value = simplified(read)(path)
  return Array.isArray(value) ? cssTextOf(value) : plainColor(value)
}

/** A list or a function names the only ones to keep, and an object turns single ones on or off. */
function enabledCorePlugins(config: ConfigLayers, all: readonly string[]): readonly string[] {
  const byDefault = config.hasFlag('disableColorOpacityUtilitiesByDefault')
    ? all.filter((name) => !/^(?:background|border|divide|placeholder|ring|text)Opacity$/.test(name))
    : all
  return config.settings('corePlugins').reduce((enabled, { value, origin }) => {
    const choice = runUserCode(origin, () => called(value, { corePlugins: [...enabled] }))
    return all.filter((name) => {
      if (isRecord(choice))
        return choice[name] === undefined ? enabled.includes(name) : choice[name] !== false
      return typeof choice === 'boolean' ? choice : listOf(choice).includes(name)
    })
  }, byDefault)
}

function textOption(config: ConfigLayers, name: string, shape: RegExp, hint: string): string | undefined {
  const setting = config.setting(name)
  if (!setting?.value) return undefined
  if (typeof setting.value === 'string' && shape.test(setting.value)) return setting.value
  const message = `This \`${name}\` cannot be part of a class name.`
  throw new WindlassError({ code: 'invalid-config', message, hint }, spanOfKey(setting.origin, name))
}

const PREFIX_HINT = `Use letters and a dash, as in 'tw-'. For \`tw:flex\`, replace the \`@tailwind\` lines with \`@import "windlass" prefix(tw);\`.`

export function readSettings(config: ConfigLayers, allCorePlugins: readonly string[]): Version3Settings {
  const theme = resolveTheme(config.layers)
  const important = config.setting('important')?.value
  return {
    theme,
    screens: readScreens(theme.read('screens')),
    prefix: textOption(config, 'prefix', /^[^\s:[\]()/!]+$/, PREFIX_HINT) ?? '',
    separator: textOption(config, 'separator', /^(?!-$)[^\s[\]()]+$/, "Use another, such as '_'.") ?? ':',
    important: typeof important === 'string' ? important : important === true,
    darkMode: config.setting('darkMode')?.value ?? 'media',
    hasFlag: (flag) => config.hasFlag(flag),
    corePlugins: enabledCorePlugins(config, allCorePlugins),
  }
}
