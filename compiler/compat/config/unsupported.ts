import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { closestWord } from '../../core/diagnostics/suggest.js'
import { sharedTheme } from '../theme/default-theme.js'
import { recordOf } from '../theme/values.js'
import { checkDarkMode } from './dark-mode.js'
import type { ConfigLayers, ConfigLayer } from './layers.js'
import { warningAt } from './origin.js'

const COMMON_OPTIONS =
  'content purge safelist blocklist theme presets plugins darkMode prefix important future'
const TAILWIND_3_OPTIONS = ['separator', 'corePlugins']
const TAILWIND_2_OPTIONS = ['mode', 'variants', 'variantOrder']

/** The last three flags need no warning: they only shrink the CSS, or Windlass always works that way. */
const FLAGS = `hoverOnlyWhenSupported relativeContentPathsByDefault respectDefaultRingColorOpacity
  disableColorOpacityUtilitiesByDefault removeDeprecatedGapUtilities purgeLayersByDefault optimizeUniversalDefaults`

const isEmpty = (value: unknown): boolean =>
  value == null || (typeof value === 'object' && Object.keys(value).length === 0)

function hintFor(option: string, known: readonly string[]): string {
  if (TAILWIND_3_OPTIONS.includes(option)) return 'It works in Tailwind 3 mode only.'
  if (option === 'extend') return 'Move it into `theme`.'
  if (Object.hasOwn(sharedTheme, option)) return 'Move it into `theme.extend`.'
  const closest = closestWord(option, known)
  return closest ? `Did you mean \`${closest}\`?` : 'Remove it, unless a plugin needs it.'
}

function ignored({ origin }: ConfigLayer, path: string, hint: string): Diagnostic {
  const message = `The option \`${path}\` is not supported, and has no effect.`
  return warningAt(origin, path.split('.').at(-1) ?? path, { code: 'unsupported-option', message, hint })
}

function checkNested(layer: ConfigLayer): Diagnostic[] {
  const { content, future, experimental } = layer.config
  const scanners = ['extract', 'transform'].filter((name) => !isEmpty(recordOf(content)[name]))
  const flags = Object.entries({ future, experimental }).flatMap(([group, values]) =>
    Object.entries(recordOf(values))
      .filter(([flag, on]) => on && !FLAGS.split(/\s+/).includes(flag))
      .map(([flag]) => `${group}.${flag}`),
  )
  return [
    ...scanners.map((name) =>
      ignored(layer, `content.${name}`, 'Files are scanned as they are. Add what is missed to `safelist`.'),
    ),
    ...flags.map((path) => ignored(layer, path, 'Remove it.')),
  ]
}

function noteTailwind2(layers: readonly ConfigLayer[]): Diagnostic[] {
  const found = TAILWIND_2_OPTIONS.filter((name) => layers.some(({ config }) => name in config))
  const [first = ''] = found
  const origin = layers.find(({ config }) => first in config)?.origin
  if (!origin) return []
  return [
    warningAt(origin, first, {
      code: 'obsolete-option',
      message: `Tailwind 2's ${found.map((name) => `\`${name}\``).join(' and ')} can be removed: every variant works with every class.`,
    }),
  ]
}

/** Warns of each option that has no effect. `readByPlugins` are the options that plugins asked for. */
export function checkOptions(
  config: ConfigLayers,
  mode: 'standard' | 'tailwind-3',
  readByPlugins: ReadonlySet<string>,
): Diagnostic[] {
  const known = [
    ...COMMON_OPTIONS.split(' '),
    'experimental',
    ...(mode === 'tailwind-3' ? TAILWIND_3_OPTIONS : []),
  ]
  const isUsed = (name: string): boolean =>
    known.includes(name) ||
    TAILWIND_2_OPTIONS.includes(name) ||
    (readByPlugins.has(name) && !TAILWIND_3_OPTIONS.includes(name))
  const own = config.layers.filter(({ kind }) => kind !== 'plugin')
  return [
    ...config.warnings,
    ...checkDarkMode(config),
    ...own.flatMap((layer) => [
      ...Object.keys(layer.config)
        .filter((name) => !isUsed(name) && !isEmpty(layer.config[name]))
        .map((name) => ignored(layer, name, hintFor(name, known))),
      ...checkNested(layer),
    ]),
    ...noteTailwind2(own),
  ]
}
