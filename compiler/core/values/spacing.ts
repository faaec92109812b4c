import type { Theme } from '../theme/theme.js'

/** So many steps of the theme's `--spacing`. `undefined` when the theme has no spacing scale. */
export function spacingMultiple(steps: string, theme: Theme): string | undefined {
  const step = theme.use('--spacing')
  if (step === undefined) return undefined
  if (steps === '0' || steps === '-0') return '0px'
  return steps === '1' ? step : `calc(${step} * ${steps})`
}
