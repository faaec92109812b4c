import type { ClassModifier } from '../../core/candidate/candidate.js'
import { own } from '../../core/own.js'
import type { Theme } from '../../core/theme/theme.js'
import type { VariantRegistry } from '../../core/variants/registry.js'
import { staticVariant, type VariantArguments } from '../../core/variants/variant.js'
import type { Range, ParsedScreen } from '../theme/screens.js'
import { recordOf, textOf } from '../theme/values.js'

function queryOf({ min, max, raw }: Range): string {
  return raw ?? `(${[max, 'width', min].filter(Boolean).join(' >= ')})`
}

/** A minimum width sorts among the other breakpoints. Any other screen comes after them, as listed. */
export function addScreens(variants: VariantRegistry, screens: readonly ParsedScreen[], theme: Theme): void {
  for (const { name, from } of screens) {
    const width = from && theme.get(`--breakpoint-${name}`)
    if (width) variants.addBeside('min', staticVariant(name, `@media (width >= ${width})`))
  }
  const others = screens.filter(
    ({ name, from }) => !from && theme.tokens.get(`--breakpoint-${name}`)?.options.default !== false,
  )
  variants.addAfter(
    'min',
    others.map(({ name, ranges }) => staticVariant(name, `@media ${ranges.map(queryOf).join(', ')}`)),
  )
}

/** `data: { on: 'state="on"' }` makes `data-on:` short for `data-[state="on"]:`. */
export function addShorthands(variants: VariantRegistry, name: string, section: unknown): void {
  const builtIn = variants.get(name)
  const names = Object.keys(recordOf(section))
  if (builtIn?.kind !== 'functional' || names.length === 0) return
  const spelledOut = (value: ClassModifier | undefined): ClassModifier | undefined => {
    const text = value?.kind === 'named' ? textOf(own(section, value.text)) : undefined
    return text === undefined ? value : { kind: 'arbitrary', text }
  }
  variants.add({
    ...builtIn,
    template: ({ value, modifier }: VariantArguments) =>
      builtIn.template({ value: spelledOut(value), modifier }),
    listedValues: () => [...new Set([...(builtIn.listedValues?.() ?? []), ...names])],
  })
}
