// Help for untyped callers. A production bundle leaves all of it out.

import { type Config, isRecord, own, type Props } from './layers.js'
import { canChangeAt } from './selection.js'
import { keyOf, type Variant } from './variants.js'

function valueProblems(value: unknown, { name, classes }: Variant): string[] {
  const keys = Object.keys(classes)
  // Any variant may be left out or turned off, and a boolean one may list only one of its values.
  if (value == null || value === '' || value === false || (value === true && keys.includes('false')))
    return []
  const key = keyOf(value) ?? '[object]'
  return keys.includes(key) ? [] : [`"${key}" is not a value of "${name}", which has: ${keys.join(', ')}.`]
}

function responsiveProblems(byWidth: Props, variant: Variant, widths: readonly string[]): string[] {
  return Object.entries(byWidth).flatMap(([width, value]) =>
    widths.includes(width) && canChangeAt(variant, width)
      ? valueProblems(value, variant)
      : `"${variant.name}" cannot change at "${width}". Check \`responsive\` and the theme's breakpoints.`,
  )
}

export function warnOfProblems(
  variants: readonly Variant[],
  values: readonly unknown[],
  widths: readonly string[],
): void {
  variants.forEach((variant, index) => {
    if (Object.keys(variant.classes).length === 0) return
    const value = values[index] === undefined ? variant.default : values[index]
    const problems = isRecord(value)
      ? responsiveProblems(value, variant, widths)
      : valueProblems(value, variant)
    for (const problem of problems) console.warn(`[windlass] ${problem}`)
  })
}

const CONFIG_KEYS: readonly (keyof Config)[] = [
  'extend',
  'base',
  'slots',
  'variants',
  'compoundVariants',
  'compoundSlots',
  'defaultVariants',
  'required',
  'responsive',
]

/** For the options of cva and tailwind-variants. */
const WAYS_OUT: Readonly<Record<string, string>> = {
  twMergeConfig: 'Merging follows your stylesheet, through the plugin or `windlass generate`.',
  twMerge: 'Pass it after the config: `recipe(config, { twMerge: false })`.',
  responsive: "It takes the names of variants: `responsive: ['size']`.",
  composes: 'Use `extend`.',
  responsiveVariants: 'Use `responsive` in the config.',
}

function keysBesides(known: readonly string[], options: object | undefined): string[] {
  return Object.entries(options ?? {})
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => key)
}

/** `first` and `second` are the arguments of `recipe`, and `config` is what it made of them. */
export function warnOfIgnoredOptions(config: Config, first: unknown, second: object | undefined): void {
  const ignored =
    config === first
      ? [...keysBesides(CONFIG_KEYS, config), ...keysBesides(['twMerge'], second)]
      : keysBesides([...CONFIG_KEYS, 'twMerge'], second)
  if (config.responsive && typeof config.responsive !== 'object') ignored.push('responsive')
  for (const key of ignored)
    console.warn(
      `[windlass] \`recipe\` ignores the option \`${key}\`. ${own(WAYS_OUT, key) ?? 'Check its spelling and its place.'}`,
    )
}
