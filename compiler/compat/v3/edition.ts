import { escapeIdentifier } from '../../core/text/escape.js'
import { ConfigLayers } from '../config/layers.js'
import { type Edition, withDefault } from '../load/stand-ins.js'
import { tailwind3Theme } from '../theme/default-theme.js'
import { HEX_PALETTE } from '../theme/hex-palette.js'
import { RENAMED_HUES } from '../theme/palette.js'
import { listOf, recordOf, type Values } from '../theme/values.js'
import { formatColor, parseColor, plainColor, withOpacity, withOpacityVariable } from './colors.js'
import { resolveTheme } from './settings.js'

function resolveConfig(...configs: unknown[]): Values {
  const config = new ConfigLayers('first')
  for (const one of configs.toReversed())
    config.addConfig(one, { file: { path: '<config>', text: '' }, reference: false })
  return { ...recordOf(configs[0]), theme: { ...resolveTheme(config.layers).sections } }
}

const flagEnabled = ({ future, experimental }: Values, flag: string): boolean =>
  [future, experimental].some((flags) => flags === 'all' || Boolean(recordOf(flags)[flag]))

const withAlphaVariable = ({ color, property, variable }: Values): Values =>
  withOpacityVariable(color, listOf(property).map(String), String(variable))

const withAlphaValue = (color: unknown, alpha: unknown, fallback?: string): string | undefined =>
  withOpacity(color, String(alpha)) ?? fallback

/** What `tailwindcss/…` means to a config in Tailwind 3 mode, the inner modules that plugins lean on included. */
export function createEdition(): Edition {
  const oldNames = Object.entries(RENAMED_HUES).map(
    ([name, successor]) => [name, HEX_PALETTE[successor]] as const,
  )
  return {
    version: '3.4.19',
    winningPlugin: 'first',
    colors: { ...HEX_PALETTE, ...Object.fromEntries(oldNames) },
    defaultTheme: tailwind3Theme,
    modules: {
      resolveConfig: withDefault(resolveConfig.bind(undefined)),
      'lib/featureFlags': { flagEnabled },
      'lib/util/escapeClassName': withDefault(escapeIdentifier.bind(undefined)),
      'lib/util/color': {
        formatColor,
        parseColor: (...args: Parameters<typeof parseColor>) => parseColor(...args) ?? null,
      },
      'lib/util/toColorValue': withDefault(plainColor.bind(undefined)),
      'lib/util/withAlphaVariable': withDefault(
        Object.assign(withAlphaVariable.bind(undefined), { withAlphaValue }),
      ),
    },
  }
}
