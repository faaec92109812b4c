import { type CssNode, declaration } from '../../core/css/ast.js'
import { transform } from '../../core/css/walk.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import type { Expand } from '../../core/extension.js'
import { once } from '../../core/once.js'
import { builtInUtilities } from '../../core/utilities/index.js'
import { UtilityRegistry } from '../../core/utilities/registry.js'
import type { StaticUtility, Utility } from '../../core/utilities/utility.js'
import { type ClassRule, classRulesOf } from '../plugins/class-rules.js'
import type { Matcher } from '../plugins/matcher.js'
import { recordOf } from '../theme/values.js'
import { flatten } from './flatten.js'
import type { LayerName, OrderedLayout } from './layout.js'
import { type MatchSettings, utilitiesOf } from './matching.js'
import { resolveTheme, type Version3Settings } from './settings.js'
import { applyInKeyframes } from './stylesheet.js'
import type { Table } from './utilities/builders.js'
import { CORE_COMPONENTS, CORE_UTILITIES } from './utilities/index.js'

export interface LayerAssignment {
  readonly layer: LayerName
  readonly followsImportant: boolean
}

export interface WrittenRule extends Pick<ClassRule, 'standsAlone'> {
  readonly print: () => unknown
}

const matchSettings = ({ theme }: Version3Settings, prefix: string): MatchSettings => ({
  prefix,
  opacities: recordOf(theme.read('opacity')),
})

/**
 * Tailwind 3 overlooks a mistake in a rule that no page uses. So the class of such a rule still counts as
 * one, and the error is thrown when the layout prints it.
 */
function deferringErrors(styles: () => readonly CssNode[]): () => readonly CssNode[] {
  return () => {
    try {
      return styles()
    } catch (error) {
      if (error instanceof WindlassError) return [declaration('--tw-unfinished', '1')]
      throw error
    }
  }
}

/** `@apply` leaves a class's own `!important` behind. */
function withoutImportant(nodes: readonly CssNode[]): readonly CssNode[] {
  return transform(nodes, (node) =>
    node.kind === 'declaration' ? [{ ...node, important: false }] : undefined,
  )
}

/** Registers utilities, and gives them their places in the layout in the order in which they are added. */
export class LayeredUtilities {
  constructor(
    private readonly registry: UtilityRegistry,
    private readonly layout: OrderedLayout,
    private readonly settings: Version3Settings,
  ) {}

  /** Those that `corePlugins` leaves on. */
  addBuiltIn(expand: Expand): void {
    const { settings } = this
    const shared = {
      settings,
      expand,
      stockTheme: resolveTheme([]).read,
      standard: new UtilityRegistry(builtInUtilities),
    }
    const matching = matchSettings(settings, settings.prefix)
    const addTable = (layer: LayerName, table: Table): void => {
      const groups = Object.entries(table)
        .filter(([name]) => settings.corePlugins.includes(name))
        .flatMap(([name, parts]) => [parts].flat().flatMap((part) => part({ ...shared, name })))
      for (const group of groups) {
        const utilities: Utility[] =
          'kind' in group
            ? [{ ...group, name: settings.prefix + group.name }]
            : group.flatMap((matcher) => utilitiesOf(matcher, matching))
        for (const utility of utilities) this.registry.add(utility)
        this.layout.add(utilities, { layer, followsImportant: layer === 'utilities' })
      }
    }
    addTable('components', CORE_COMPONENTS)
    addTable('utilities', CORE_UTILITIES)
  }

  /** Rules that are printed when a class of theirs is used. Returns each rule with the function that prints it. */
  addRules(nodes: readonly CssNode[], assignment: LayerAssignment, expand: Expand): WrittenRule[] {
    return classRulesOf(flatten(nodes)).map((rule) => {
      const names = [...rule.bodies.keys()].join(', ')
      const written = once(() => expand(names, applyInKeyframes([rule.node], expand), rule.node.source)())
      const utilities = Array.from(rule.bodies, ([name, body]): StaticUtility => ({
        kind: 'static',
        name,
        onlyFor: 'markup',
        component: assignment.layer !== 'utilities',
        styles: deferringErrors(expand(`.${name}`, body, rule.node.source)),
      }))
      for (const utility of utilities) this.registry.addCustom(utility)
      this.layout.add(
        [...utilities, ...this.#addApplied(rule, expand)],
        { ...assignment, written },
        rule.standsAlone,
      )
      return { print: written, standsAlone: rule.standsAlone }
    })
  }

  /** Rules that are printed where they stand, and whose classes `@apply` can use. */
  addApplicable(nodes: readonly CssNode[], expand: Expand): void {
    for (const rule of classRulesOf(flatten(nodes))) {
      this.layout.add(this.#addApplied(rule, expand, true), { layer: 'unlayered', followsImportant: false })
    }
  }

  addMatchers(matchers: readonly Matcher[], assignment: LayerAssignment, prefix: string): void {
    const utilities = matchers
      .flatMap((matcher) => utilitiesOf(matcher, matchSettings(this.settings, prefix)))
      .map((utility) => ({ ...utility, component: assignment.layer !== 'utilities' }))
    for (const utility of utilities) this.registry.addCustom(utility)
    this.layout.add(utilities, assignment)
  }

  #addApplied({ node, bodies }: ClassRule, expand: Expand, prefersPlain = false): StaticUtility[] {
    return Array.from(bodies, ([name, body]) => {
      const styles = expand(`.${name}`, withoutImportant(body), node.source)
      const utility: StaticUtility = { kind: 'static', name, onlyFor: 'apply', prefersPlain, styles }
      this.registry.add(utility)
      return utility
    })
  }
}
