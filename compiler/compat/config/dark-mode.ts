import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { guarded } from '../load/failure.js'
import { listOf, textOf } from '../theme/values.js'
import type { ConfigLayers } from './layers.js'
import { warningAt } from './origin.js'

export interface DarkVariant {
  readonly strategy: 'media' | 'class' | 'selector' | 'variant' | 'unknown'
  /** The second argument for `addVariant`. `undefined` keeps the built-in `dark:`. */
  readonly format?: unknown
}

export function readDarkMode(config: ConfigLayers): DarkVariant {
  const setting = config.setting('darkMode')
  // Tailwind 2 had `false`.
  const [strategy, argument] = listOf(setting?.value ? guarded(setting.value, setting.origin) : 'media')
  const darkSelector = textOf(argument) ?? '.dark'
  if (strategy === 'class') return { strategy, format: `&:is(${darkSelector} *)` }
  if (strategy === 'selector') return { strategy, format: `&:where(${darkSelector}, ${darkSelector} *)` }
  const isFormat = typeof argument === 'string' ? argument.includes('&') : Boolean(argument)
  if (strategy === 'variant' && isFormat) return { strategy, format: argument }
  return { strategy: strategy === 'media' ? strategy : 'unknown' }
}

export function checkDarkMode(config: ConfigLayers): Diagnostic[] {
  const setting = config.setting('darkMode')
  if (!setting || readDarkMode(config).strategy !== 'unknown') return []
  const problem = {
    code: 'invalid-config',
    message: `\`darkMode\` cannot be ${JSON.stringify(setting.value)}.`,
    hint: `Use 'media', 'class', 'selector', ['selector', '[data-theme="dark"]'] or ['variant', '.dark &'].`,
  }
  return [warningAt(setting.origin, 'darkMode', problem)]
}
