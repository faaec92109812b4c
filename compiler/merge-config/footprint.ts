import { asWritten } from '../core/candidate/syntax.js'
import type { CssNode, Declaration } from '../core/css/ast.js'
import type { DesignSystem } from '../core/design-system.js'
import { longhandsOf, physicalChoices } from './shorthands.js'

/** A longhand that a class sets, and where: `&:hover` and `@media` make places of their own. */
interface Setting {
  readonly place: string
  readonly property: string
  readonly important: boolean
}

/** What a class does, without the values. */
export interface Footprint {
  /** Equal for classes with the same footprint. */
  readonly key: string
  /** By place and property. */
  readonly settings: ReadonlyMap<string, Setting>
  /** The standard properties that it sets on its own element, as written. */
  readonly ownProperties: readonly string[]
  /** The variables through which it combines with other utilities, as `ring-2` keeps `--tw-shadow`. */
  readonly reads: ReadonlySet<string>
}

const settingKey = (place: string, property: string): string => `${place}{${property}`
const isPlumbing = ({ property }: Setting): boolean => property.startsWith('--tw-')

function* placedDeclarations(nodes: readonly CssNode[], place: string): Generator<[string, Declaration]> {
  for (const node of nodes) {
    if (node.kind === 'declaration') yield [place, node]
    else if (node.kind === 'rule')
      yield* placedDeclarations(node.nodes, node.selector === '&' ? place : `${place}{${node.selector}`)
    else if (node.kind === 'at-rule' && node.name !== 'keyframes')
      yield* placedDeclarations(node.nodes, `${place}{@${node.name} ${node.params}`)
  }
}

/** Takes an unprefixed class. Nothing when it has no CSS. */
export function footprintOf(name: string, system: DesignSystem): Footprint | undefined {
  const body = system
    .rulesFor(asWritten(name, system.syntax))
    .flatMap((rule) => (rule.kind === 'rule' ? rule.nodes : []))
  const settings = new Map<string, Setting>()
  const reads = new Set<string>()
  const ownProperties: string[] = []
  for (const [place, { property: written, value, important }] of placedDeclarations(body, '')) {
    // `border-2` only repeats the style that another class chose.
    if (value === 'var(--tw-border-style)') continue
    for (const property of longhandsOf(written))
      settings.set(settingKey(place, property), { place, property, important })
    if (place === '' && !written.startsWith('-')) ownProperties.push(written)
    for (const variable of value.match(/(?<=var\()--tw-[\w-]+/g) ?? []) reads.add(variable)
  }
  if (settings.size === 0) return undefined
  const parts = [...settings].map(([key, { important }]) => (important ? `${key}!` : key))
  return { key: [...parts.sort(), '', ...[...reads].sort()].join('\n'), settings, ownProperties, reads }
}

export function longhandsIn({ settings }: Footprint): string[] {
  return Array.from(settings.values(), ({ property }) => property)
}

export function sets(footprint: Footprint, property: string): boolean {
  return footprint.settings.has(settingKey('', property))
}

export function setsOnlyVariables(footprint: Footprint): boolean {
  return longhandsIn(footprint).every((property) => property.startsWith('--'))
}

function replaces(later: Footprint, { place, property, important }: Setting): boolean {
  const has = (name: string): boolean => {
    const found = later.settings.get(settingKey(place, name))
    return found !== undefined && (found.important || !important)
  }
  return has(property) || (/-start|-end/.test(property) && physicalChoices(property).every(has))
}

/** Whether nothing is left of `earlier` once `later` has set what it sets. */
export function overrides(later: Footprint, earlier: Footprint): boolean {
  let replacesProperty = false
  let leavesPlumbing = false
  for (const setting of earlier.settings.values()) {
    if (replaces(later, setting)) replacesProperty ||= !isPlumbing(setting)
    // `--tw-shadow` has no effect once `box-shadow` no longer reads it.
    else if (isPlumbing(setting) && !later.reads.has(setting.property)) leavesPlumbing = true
    // The line height of `text-lg` is a default that goes with its size.
    else if (!(setting.property === 'line-height' && isFontSize(earlier))) return false
  }
  return replacesProperty || !leavesPlumbing
}

function isFontSize(footprint: Footprint): boolean {
  return sets(footprint, 'font-size') && footprint.reads.has('--tw-leading')
}

/** From 0 for nothing in common to 1 for the same properties. */
export function likeness(a: Footprint, b: Footprint): number {
  const shared = [...a.settings.keys()].filter((key) => b.settings.has(key)).length
  return shared / (a.settings.size + b.settings.size - shared)
}
