import type { Reading } from '../../core/candidate/candidate.js'
import { declarationsOf } from '../../core/css/walk.js'
import type { DesignSystem } from '../../core/design-system.js'
import type { Mention, Override } from '../../extract/analysis.js'
import { isColor } from '../../core/values/color-syntax.js'
import type { Finding } from '../finding.js'
import type { ClassKind, ComponentRules } from '../settings.js'
import { tokensOf } from '../tokens.js'

/** Rules for teams that keep to a design system. They are off unless the settings turn them on. */

const KIND_OF_PROPERTY: readonly (readonly [ClassKind, RegExp])[] = [
  ['color', /color$|^(?:fill|stroke|background)|^--tw-gradient/],
  [
    'typography',
    /^(?:font|line-height|letter-|text-(?!align|shadow)|-webkit-font|--tw-(?:leading|tracking|font))/,
  ],
  ['border', /^(?:border|outline|--tw-(?:border|ring|inset-ring|outline))/],
  ['spacing', /^(?:padding|gap|row-gap|column-gap)/],
  [
    'effects',
    /shadow|filter|^(?:opacity|transition|animation|mask|mix-blend|cursor|--tw-(?:blur|backdrop|duration|ease))/,
  ],
]

function kindOf(className: string, system: DesignSystem): ClassKind {
  const properties = declarationsOf(system.rulesFor(className)).map(({ property }) => property)
  return (
    KIND_OF_PROPERTY.find(([, pattern]) => properties.some((property) => pattern.test(property)))?.[0] ??
    'layout'
  )
}

/** The text in a class's brackets, unless it only reads a variable. */
function arbitraryValueOf(className: string, system: DesignSystem): string | undefined {
  const valueOf = (reading: Reading): string | undefined =>
    reading.kind === 'property'
      ? reading.value
      : reading.kind === 'functional' && reading.value?.kind === 'arbitrary'
        ? reading.value.text
        : undefined
  const value =
    system.rulesFor(className).length > 0
      ? system.parse(className)?.readings.map(valueOf).find(Boolean)
      : undefined
  return value === undefined || /^var\(--[\w-]+\)$/.test(value) ? undefined : value
}

export function findArbitraryValues(words: readonly Mention[], system: DesignSystem): Finding[] {
  return words.flatMap((at): Finding[] => {
    const value = arbitraryValueOf(at.text, system)
    const hint = 'Use a value of the theme, or add this one to it with `@theme`.'
    return value === undefined
      ? []
      : [
          {
            code: 'arbitrary-value',
            severity: 'warning',
            message: `\`${at.text}\` has the arbitrary value \`${value}\`.`,
            hint,
            at,
          },
        ]
  })
}

/** A colour of the default palette, or a literal one, in a theme that has colours of its own. */
export function findRawColors(words: readonly Mention[], system: DesignSystem): Finding[] {
  const { tokens } = system.theme
  const own = system.theme
    .names(['--color'])
    .filter((name) => !tokens.get(`--color-${name}`)?.options.default)
  const isRaw = (className: string): boolean =>
    isColor(arbitraryValueOf(className, system) ?? '') ||
    tokensOf(className, system).some((key) => key.startsWith('--color-') && tokens.get(key)?.options.default)
  const hint = `Use one of the theme's own, such as ${own
    .slice(0, 4)
    .map((name) => `\`${name}\``)
    .join(', ')}.`
  return (own.length > 0 ? words : [])
    .filter(({ text }) => isRaw(text))
    .map((at) => ({
      code: 'raw-color',
      severity: 'warning',
      message: `\`${at.text}\` uses a colour that is not one of the theme's own.`,
      hint,
      at,
    }))
}

/** A class of a kind that a component does not take from its callers. */
export function findRestyledComponents(
  overrides: readonly Override[],
  system: DesignSystem,
  rules: ComponentRules,
): Finding[] {
  return overrides.flatMap(({ component, words }) => {
    const allowed =
      component === null
        ? undefined
        : Object.hasOwn(rules, component)
          ? rules[component]
          : (rules['*'] ?? (Object.keys(rules).length === 0 ? ['layout' as const] : undefined))
    return words.flatMap((at): Finding[] => {
      const kind = kindOf(at.text, system)
      if (!allowed || allowed.includes(kind)) return []
      const message = `\`${at.text}\` is a ${kind} class, and \`${component}\` takes ${allowed.length > 0 ? `only ${allowed.join(', ')}` : 'no'} classes from its callers.`
      return [
        {
          code: 'restyled-component',
          severity: 'warning',
          message,
          hint: 'Use or add a variant of the component.',
          at,
        },
      ]
    })
  })
}
