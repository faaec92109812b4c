import { type StaticVariant, staticVariant } from './variant.js'

export const feature = (name: string, test: string): StaticVariant => staticVariant(name, `@media (${test})`)

const direction = (name: string): StaticVariant =>
  staticVariant(name, `&:where(:dir(${name}), [dir="${name}"], [dir="${name}"] *)`)

const pointers = (name: string): StaticVariant[] =>
  ['none', 'coarse', 'fine'].map((precision) => feature(`${name}-${precision}`, `${name}: ${precision}`))

/** These sort before the breakpoints. */
export const preferenceVariants: readonly StaticVariant[] = [
  feature('motion-safe', 'prefers-reduced-motion: no-preference'),
  feature('motion-reduce', 'prefers-reduced-motion: reduce'),
  feature('contrast-more', 'prefers-contrast: more'),
  feature('contrast-less', 'prefers-contrast: less'),
]

/** These sort after them. */
export const environmentVariants: readonly StaticVariant[] = [
  feature('portrait', 'orientation: portrait'),
  feature('landscape', 'orientation: landscape'),
  direction('ltr'),
  direction('rtl'),
  feature('dark', 'prefers-color-scheme: dark'),
  staticVariant('starting', '@starting-style'),
  staticVariant('print', '@media print'),
  feature('forced-colors', 'forced-colors: active'),
  feature('inverted-colors', 'inverted-colors: inverted'),
  ...pointers('pointer'),
  ...pointers('any-pointer'),
  feature('noscript', 'scripting: none'),
]
