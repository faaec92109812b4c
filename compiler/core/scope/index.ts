// The `scope` option: rewrites a finished stylesheet for a shadow root, or for one element of a shared page.

import { type AtRule, atRule, type CssNode } from '../css/ast.js'
import { isKeyframes } from '../css/at-rules.js'
import { checkFlattenedSize } from '../css/flattened-size.js'
import { joinNeighbours } from '../css/tidy.js'
import { flattenNesting } from '../css/unwrap.js'
import { declarationsOf, transform } from '../css/walk.js'
import type { Embed, EmbeddedBuild, EmbeddedStylesheet } from '../embedding.js'
import { registrationFallback } from '../output/registered-properties.js'
import type { Template } from '../variants/variant.js'
import { checkScoped, isPageWide } from './check.js'
import {
  initialValueRules,
  localInitialValueRules,
  registrationsIn,
  withInitialsSpelledOut,
} from './initial-values.js'
import { inlineBridges, isUtilityVariable, ownVariable, renameKeyframes, renameVariables } from './names.js'
import { rootVariablesOf } from './page-rules.js'
import { rootReset } from './reset.js'
import { idOf, LOWEST_LAYER, readScope, SHADOW_ROOT } from './scope.js'
import { ancestorsIn, forShadowRoot } from './shadow-root.js'
import { forSharedPage } from './shared-page.js'

export { isScope } from './scope.js'

const inLowestLayer = (nodes: readonly CssNode[]): CssNode[] =>
  nodes.length > 0 ? [atRule('layer', LOWEST_LAYER, nodes)] : []

/** What must stay at the top of a stylesheet. */
const isPrologue = (node: CssNode): boolean =>
  node.kind === 'comment' ||
  (node.kind === 'at-rule' && ['charset', 'import', 'namespace'].includes(node.name))

function withOwnVariables(
  nodes: readonly CssNode[],
  id: string,
  { dialect: { theme }, hasTheme }: EmbeddedStylesheet,
  { mentionedVariables }: EmbeddedBuild,
): readonly CssNode[] {
  const declared = new Set(declarationsOf(nodes).map(({ property }) => property))
  // With no theme to ask, a `--tw-` variable that is only read may be a token under `prefix(tw)`.
  const isRenamed = (name: string): boolean =>
    isUtilityVariable(name, theme) && (hasTheme || declared.has(name))
  const inline = mentionedVariables.filter((name) => /^[\w-]+$/.test(name) && isRenamed(name)).sort()
  return [...renameVariables(nodes, id, isRenamed), ...inlineBridges(inline, id)]
}

/** The variants of the classes, and those that `@variant` or `@apply` may have used. */
function templatesInUse(
  { dialect: { variants }, directives }: EmbeddedStylesheet,
  { rules }: EmbeddedBuild,
): Template[] {
  const defined = ['dark', ...directives.variantRules.map(({ params }) => params.split(/[\s(]/, 1).join(''))]
  const parsed = new Set([
    ...defined.flatMap((name) => variants.parse(name) ?? []),
    ...rules.flatMap(({ candidate }) => candidate.variants),
  ])
  return Array.from(parsed, (variant) => variants.template(variant) ?? [])
}

function inShadowRoot(flat: readonly CssNode[], sheet: EmbeddedStylesheet, build: EmbeddedBuild): CssNode[] {
  // A Tailwind 4 page's `@property` rules reach into a shadow root, and suit only Tailwind 4's values.
  const isTailwind4 = sheet.dialect.layout.hasPropertyFallbacks
  const named = isTailwind4 ? flat : withOwnVariables(flat, idOf(SHADOW_ROOT), sheet, build)
  const registrations = registrationsIn(named)
  const nodes = withInitialsSpelledOut(named, registrations)
  const initial = (sheet.isLocal ? localInitialValueRules : initialValueRules)(registrations, nodes)
  const all = [...inLowestLayer(initial), ...nodes]
  if (sheet.isLocal) return all
  const reset = sheet.directives.hasUtilitiesPlace ? [rootReset((tests) => `:host(${tests})`)] : []
  const ancestors = ancestorsIn(templatesInUse(sheet, build))
  return [...inLowestLayer(reset), ...forShadowRoot(all, ancestors, rootVariablesOf(nodes))]
}

function onSharedPage(
  flat: readonly CssNode[],
  scope: string,
  sheet: EmbeddedStylesheet,
  build: EmbeddedBuild,
): CssNode[] {
  const { dialect, directives, isLocal } = sheet
  const id = idOf(scope)
  const named = withOwnVariables(flat, id, sheet, build)
  // CSS modules, Vue and Svelte rename keyframes themselves.
  const nodes = isLocal ? named : renameKeyframes(named, id, dialect.theme)
  const sharesName = (node: AtRule): boolean => {
    if (isKeyframes(node)) return !isLocal && !node.params.includes(`-${id}`)
    if (node.name === 'property') return !node.params.startsWith(ownVariable('--tw-', id))
    return node.name === 'font-face' || node.name === 'counter-style'
  }
  // The page's `@property` rule for the same name wins over ours, so our initial values are set as styles.
  const registrations = isLocal ? [] : registrationsIn(nodes)
  const initial = [
    ...inLowestLayer(initialValueRules(registrations.filter(sharesName), nodes)),
    ...registrationFallback(registrations.filter((node) => !sharesName(node))),
  ]
  return forSharedPage([...initial, ...nodes], {
    scope,
    isMain: directives.hasUtilitiesPlace && !isLocal,
    isLocal,
    referenced: directives.referenced,
    rootVariables: rootVariablesOf(nodes),
    sharesName,
  })
}

/** Throws a `WindlassError` for a scope that is no selector. */
export function embedIn(option: string): Embed {
  const scope = readScope(option)
  return (sheet) => ({
    diagnostics: checkScoped(sheet.nodes, scope),
    finish(nodes, build) {
      checkFlattenedSize(nodes)
      const body = nodes.filter((node) => !isPrologue(node))
      const flat = flattenNesting(transform(body, (node) => (isPageWide(node) ? [] : undefined)))
      const embedded =
        scope === SHADOW_ROOT ? inShadowRoot(flat, sheet, build) : onSharedPage(flat, scope, sheet, build)
      return [...nodes.filter(isPrologue), ...joinNeighbours(embedded)]
    },
  })
}
