import { type CssNode, declaration } from '../../core/css/ast.js'
import { declarationsOf, transform } from '../../core/css/walk.js'
import { compareText } from '../../core/text/compare.js'
import { escapeIdentifier } from '../../core/text/escape.js'
import { splitTopLevel } from '../../core/text/split.js'
import { compareWidths, unitOf } from '../../core/theme/breakpoints.js'
import { quoteAttribute, supportsCondition } from '../../core/variants/functional.js'
import { feature, preferenceVariants } from '../../core/variants/media.js'
import type { CompareVariants, NamedVariant, VariantRegistry } from '../../core/variants/registry.js'
import {
  branches,
  type FunctionalVariant,
  type StaticVariant,
  staticVariant,
} from '../../core/variants/variant.js'
import type { DarkVariant } from '../config/dark-mode.js'
import { matchedVariant, templateOf, type VariantMatcher } from '../plugins/variants.js'
import { type Range, readScreens, type ParsedScreen } from '../theme/screens.js'
import { recordOf, type Values } from '../theme/values.js'
import { prefixClasses } from './prefix.js'
import type { Version3Settings } from './settings.js'

const named = (names: string): [string, string][] => names.split(/\s+/).map((name) => [name, `:${name}`])

const STATES: readonly (readonly [name: string, test: string])[] = [
  ['first', ':first-child'],
  ['last', ':last-child'],
  ['only', ':only-child'],
  ['odd', ':nth-child(odd)'],
  ['even', ':nth-child(even)'],
  ...named('first-of-type last-of-type only-of-type visited target'),
  ['open', '[open]'],
  ...named(`default checked indeterminate placeholder-shown autofill optional required valid invalid in-range
    out-of-range read-only empty focus-within hover focus focus-visible active enabled disabled`),
]

/** `::before` and `::after` exist only when they have content. */
function withContent(styles: readonly CssNode[]): readonly CssNode[] {
  if (declarationsOf(styles).some(({ property }) => property === 'content')) return styles
  const content = declaration('content', 'var(--tw-content)')
  const addTo = (nodes: readonly CssNode[]): readonly CssNode[] =>
    nodes.some((node) => node.kind === 'declaration')
      ? [content, ...nodes]
      : nodes.map((node) =>
          node.kind === 'rule' || node.kind === 'at-rule' ? { ...node, nodes: addTo(node.nodes) } : node,
        )
  return addTo(styles)
}

/** Browsers apply no custom property to a visited link, and few to `::marker`. */
function withoutOpacityVariables(styles: readonly CssNode[]): readonly CssNode[] {
  return transform(styles, (node) => {
    if (node.kind !== 'declaration') return undefined
    if (/^--tw-(?:text|border|bg)-opacity$/.test(node.property)) return []
    return [{ ...node, value: node.value.replace(/ \/ var\(--tw-(?:text|border|bg)-opacity, 1\)/, '') }]
  })
}

const PSEUDO_ELEMENTS: readonly StaticVariant[] = [
  staticVariant('*', '& > *'),
  staticVariant('first-letter', '&::first-letter'),
  staticVariant('first-line', '&::first-line'),
  { ...staticVariant('marker', '& *::marker', '&::marker'), adjust: withoutOpacityVariables },
  staticVariant('selection', '& *::selection', '&::selection'),
  staticVariant('file', '&::file-selector-button'),
  staticVariant('placeholder', '&::placeholder'),
  staticVariant('backdrop', '&::backdrop'),
  { ...staticVariant('before', '&::before'), adjust: withContent },
  { ...staticVariant('after', '&::after'), adjust: withContent },
]

/** `[&>svg]:` comes before `[&_svg]:`. */
export function compareAsWritten(a: string, b: string): number {
  const written = (selector: string): string => `[${selector.replaceAll(' ', '_')}]`
  return compareText(written(a), written(b))
}

function addMatched(variants: VariantRegistry, matcher: VariantMatcher): void {
  const { variant, compare } = matchedVariant(matcher)
  variants.add(variant, compare)
}

/** The variants that come before those of plugins. */
export function addStateVariants(
  variants: VariantRegistry,
  { theme, prefix, hasFlag }: Version3Settings,
): void {
  const onDevice = (state: string, format: string): string =>
    state === 'hover' && hasFlag('hoverOnlyWhenSupported')
      ? `@media (hover: hover) and (pointer: fine) { ${format} }`
      : format
  const relatives = [
    { marker: 'group', combinator: ' ' },
    { marker: 'peer', combinator: ' ~ ' },
  ].map(({ marker, combinator }) => {
    const subjectOf = (modifier: string | null): string =>
      `:merge(.${escapeIdentifier(prefix + marker + (modifier === null ? '' : `/${modifier}`))})`
    /**
     * `test` applies to the `.group` or `.peer` element. Any `&` in it is the class's own element, as in
     * `group-has-[&]`.
     */
    const selector = (test: string, modifier: string | null): string =>
      `${subjectOf(modifier)}${test}${combinator}&`
    /** In `group-[.a_&]` the `&` is the `.group` element. In `group-[&_a]`, the `a` is below the class's own. */
    const arbitrarySelector = (test: string, modifier: string | null): string => {
      if (!test.includes('&')) return selector(test, modifier)
      const [tests = '', ...below] = splitTopLevel(test.slice(test.lastIndexOf('&')), ' ')
      const marked = (test.slice(0, test.lastIndexOf('&')) + tests).replaceAll('&', () => subjectOf(modifier))
      return [`${marked}${combinator}&`, ...below].join(' ')
    }
    return { marker, selector, arbitrarySelector }
  })
  const addWithRelatives = (name: string, values: Values, testOf: (value: string) => string): void => {
    addMatched(variants, { name, values, format: (value) => `&${testOf(value)}` })
    for (const { marker, selector } of relatives) {
      addMatched(variants, {
        name: `${marker}-${name}`,
        values,
        format: (value, { modifier }) => selector(testOf(value), modifier),
      })
    }
  }

  for (const variant of PSEUDO_ELEMENTS) variants.add(variant)
  for (const [name, test] of STATES) {
    const adjust = name === 'visited' && { adjust: withoutOpacityVariables }
    variants.add({ kind: 'static', name, template: () => templateOf(onDevice(name, `&${test}`)), ...adjust })
  }
  for (const { marker, selector, arbitrarySelector } of relatives) {
    for (const [state, test] of STATES) {
      variants.add({
        kind: 'functional',
        name: `${marker}-${state}`,
        listedValues: () => [''],
        template: ({ value, modifier }) =>
          value ? undefined : templateOf(onDevice(state, selector(test, modifier?.text ?? null))),
      })
    }
    addMatched(variants, {
      name: marker,
      values: {},
      format: (test, { modifier }) => arbitrarySelector(test, modifier),
    })
  }
  addWithRelatives('has', {}, (selector) => `:has(${selector})`)
  for (const name of ['aria', 'data'])
    addWithRelatives(name, recordOf(theme.read(name)), (test) => `[${name}-${quoteAttribute(test)}]`)
}

function rangeQuery({ min, max, raw }: Range): string {
  return raw ?? [min && `(min-width: ${min})`, max && `(max-width: ${max})`].filter(Boolean).join(' and ')
}

export const queryOfScreen = ({ ranges }: ParsedScreen): string => ranges.map(rangeQuery).join(', ')

/** `min-[…]:` and `max-*:` need screens that can be sorted: plain widths in one unit. Others stay as listed. */
function addScreens(variants: VariantRegistry, section: unknown): void {
  const screens = readScreens(section)
  const statics = screens.map((screen) => staticVariant(screen.name, `@media ${queryOfScreen(screen)}`))
  const widths = new Map(screens.map(({ name, from }) => [name, from ?? '']))
  const units = new Set([...widths.values()].map(unitOf))
  if (units.size > 1 || Object.values(recordOf(section)).some((screen) => typeof screen !== 'string')) {
    for (const variant of statics) variants.add(variant)
    return
  }
  const widthOf = (variant: NamedVariant): string => {
    const value = variant.kind === 'functional' ? variant.value : undefined
    return value?.kind === 'arbitrary' ? value.text : (widths.get(value?.text ?? variant.name) ?? '')
  }
  const byWidth =
    (direction: 1 | -1): CompareVariants =>
    (a, b) =>
      compareWidths(widthOf(a), widthOf(b), direction)
  const bound = (name: 'min' | 'max'): FunctionalVariant => ({
    kind: 'functional',
    name,
    listedValues: () => (name === 'max' ? [...widths.keys()] : []),
    template({ value }) {
      if (value?.kind === 'arbitrary') return branches(`@media (${name}-width: ${value.text})`)
      const width = name === 'max' && widths.get(value?.text ?? '')
      return width ? branches(`@media not all and (min-width: ${width})`) : undefined
    },
  })
  variants.add(bound('max'), byWidth(-1))
  variants.add([...statics, bound('min')], byWidth(1))
}

/** The variants that come after those of plugins. */
export function addMediaVariants(
  variants: VariantRegistry,
  { theme, prefix }: Version3Settings,
  darkMode: DarkVariant,
): void {
  const template = prefixClasses(templateOf(darkMode.format ?? '@media (prefers-color-scheme: dark)'), prefix)
  const dark: StaticVariant = { kind: 'static', name: 'dark', template: () => template }
  const direction = (name: string): StaticVariant =>
    staticVariant(name, `&:where([dir="${name}"], [dir="${name}"] *)`)

  const supports = recordOf(theme.read('supports'))
  addMatched(variants, {
    name: 'supports',
    values: supports,
    format: (test) => `@supports ${supportsCondition(test)}`,
  })
  for (const variant of preferenceVariants) variants.add(variant)
  // The older `class` strategy sorts before the screens.
  if (darkMode.strategy === 'class') variants.addLast(dark)
  addScreens(variants, theme.read('screens'))
  const last = [
    feature('portrait', 'orientation: portrait'),
    feature('landscape', 'orientation: landscape'),
    direction('ltr'),
    direction('rtl'),
    ...(darkMode.strategy === 'class' || darkMode.strategy === 'unknown' ? [] : [dark]),
    feature('forced-colors', 'forced-colors: active'),
    staticVariant('print', '@media print'),
  ]
  for (const variant of last) variants.addLast(variant)
}
