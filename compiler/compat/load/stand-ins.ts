import { own } from '../../core/own.js'
import type { WinningPlugin } from '../config/layers.js'
import plugin from '../entries/plugin.js'
import { flattenColors, type Values } from '../theme/values.js'

/** A module that works as `require(…)`, as `require(…).default` and as a default import. */
export function withDefault<Exports extends object>(exports: Exports): Exports {
  return Object.defineProperty(exports, 'default', { value: exports, configurable: true })
}

/** Configs change what they import, as in `delete colors.sky`, so each load gets a copy. */
function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value
  if (typeof value !== 'object' || value === null) return value
  const descriptors = Object.getOwnPropertyDescriptors(value)
  for (const descriptor of Object.values(descriptors)) descriptor.value = copyOf<unknown>(descriptor.value)
  return Object.defineProperties({}, descriptors) as Value
}

/** What differs between the versions of Tailwind that a config may be written for. */
export interface Edition {
  readonly version: string
  readonly winningPlugin: WinningPlugin
  readonly colors: Values
  readonly defaultTheme: Values
  /** More modules, by their path in the package. */
  readonly modules?: Values
}

/** Answers imports of `tailwindcss/…` and `windlass/…`, so that Tailwind need not be installed. */
export function createStandIns({
  version,
  colors,
  defaultTheme,
  modules,
}: Edition): (specifier: string) => unknown {
  const theme = withDefault(copyOf(defaultTheme))
  const byPath = {
    plugin: withDefault(Object.assign(plugin.bind(undefined), { withOptions: plugin.withOptions })),
    colors: withDefault(copyOf(colors)),
    defaultTheme: theme,
    defaultConfig: withDefault({ theme }),
    'lib/util/flattenColorPalette': withDefault((palette: unknown) => flattenColors(palette)),
    ...modules,
  }
  return (specifier) => {
    // A config imports the package itself for its types only.
    if (specifier === 'tailwindcss' || specifier.startsWith('tailwindcss/types/')) return {}
    if (specifier === 'tailwindcss/package.json') return { name: 'tailwindcss', version }
    const [, path = ''] = /^(?:tailwindcss|windlass)\/(.+?)(?:\.[cm]?js)?$/.exec(specifier) ?? []
    return own(byPath, path.replace(/^src\//, 'lib/'))
  }
}
