import { WindlassError } from '../../core/diagnostics/error.js'
import { listOf, textOf } from '../theme/values.js'
import type { ConfigLayers } from './layers.js'
import { spanOfKey } from './origin.js'

export interface DarkMode {
  readonly strategy: 'media' | 'class' | 'selector' | 'variant'
  /** As `addVariant` takes it. */
  readonly format: unknown
}

/** Nothing when no config says. */
export function readDarkMode(config: ConfigLayers): DarkMode | undefined {
  const setting = config.setting('darkMode')
  if (!setting) return undefined
  const [strategy, argument] = listOf(setting.value)
  const marker = textOf(argument) ?? '.dark'
  if (strategy === 'class') return { strategy, format: `&:is(${marker} *)` }
  if (strategy === 'selector') return { strategy, format: `&:where(${marker}, ${marker} *)` }
  if (strategy === 'variant' && argument) return { strategy, format: argument }
  if (strategy === 'media' || typeof strategy !== 'string') return undefined
  const problem = {
    code: 'invalid-config',
    message: `\`darkMode\` cannot be ${JSON.stringify(setting.value)}.`,
    hint: `Use 'media', 'class', 'selector', ['selector', '[data-theme="dark"]'] or ['variant', '.dark &'].`,
  }
  throw new WindlassError(problem, spanOfKey(setting.origin, 'darkMode'))
}
