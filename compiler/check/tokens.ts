import type { DesignSystem } from '../core/design-system.js'

/** The keys of the theme's tokens that a class takes its value from. An inlined one leaves no trace in the CSS. */
export function tokensOf(className: string, system: DesignSystem): string[] {
  const readings = system.rulesFor(className).length > 0 ? (system.parse(className)?.readings ?? []) : []
  return readings.flatMap((reading) => {
    if (reading.kind !== 'functional' || reading.value?.kind === 'arbitrary') return []
    const utilities = system.utilities.functionals.get(reading.name) ?? []
    return utilities.flatMap(
      ({ namespaces = [] }) => system.theme.findKey(reading.value?.text, namespaces) ?? [],
    )
  })
}
