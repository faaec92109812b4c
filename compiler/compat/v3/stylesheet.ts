// The directives of Tailwind 3: `@layer`, `@screen` and `screen()`, and the places of `@tailwind`.

import { type AtRule, atRule, type CssNode } from '../../core/css/ast.js'
import { someNode, transform } from '../../core/css/walk.js'
import { at, WindlassError } from '../../core/diagnostics/error.js'
import { closestWord } from '../../core/diagnostics/suggest.js'
import type { Expand } from '../../core/extension.js'
import { rewriteCalls } from '../../core/text/calls.js'
import { unquote } from '../../core/text/split.js'
import type { ParsedScreen } from '../theme/screens.js'
import { queryOfScreen } from './variants.js'

export const LAYER_NAMES = ['base', 'components', 'utilities'] as const
export type LayeredRules = Record<(typeof LAYER_NAMES)[number], CssNode[]>

const isAtRule = (node: CssNode, ...names: string[]): node is AtRule =>
  node.kind === 'at-rule' && names.includes(node.name)

export const isPlace = (node: CssNode, part: string): boolean =>
  isAtRule(node, 'tailwind') && node.params === part

function queryOf(name: string, screens: readonly ParsedScreen[], { source }: AtRule): string {
  const screen = screens.find((one) => one.name === name)
  if (screen) return queryOfScreen(screen)
  const names = screens.map((one) => one.name)
  const closest = closestWord(name, names)
  const hint = closest ? `Did you mean \`${closest}\`?` : `The theme has: ${names.join(', ')}.`
  throw new WindlassError(
    { code: 'unknown-screen', message: `There is no screen \`${name}\`.`, hint },
    source,
  )
}

/** `@screen md` and `@media screen(md)` become plain queries. */
export function resolveScreens(
  nodes: readonly CssNode[],
  screens: readonly ParsedScreen[],
): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (!isAtRule(node, 'screen', 'media')) return undefined
    const params = rewriteCalls(
      node.name === 'screen' ? `screen(${node.params})` : node.params,
      (name, argument) =>
        name === 'screen' ? queryOf(unquote(argument.trim()) ?? argument.trim(), screens, node) : undefined,
    )
    return [{ ...node, name: 'media', params, nodes: resolveScreens(node.nodes, screens) }]
  })
}

/** `@apply` works in the frames of an animation too. */
export function applyInKeyframes(nodes: readonly CssNode[], expand: Expand): readonly CssNode[] {
  return transform(nodes, (keyframes) => {
    if (!isAtRule(keyframes, 'keyframes')) return undefined
    const frames = transform(keyframes.nodes, (node) =>
      isAtRule(node, 'apply')
        ? at(keyframes.source, expand(`@keyframes ${keyframes.params}`, [node], node.source))
        : undefined,
    )
    return [{ ...keyframes, nodes: frames }]
  })
}

/** Tailwind 2 wrapped a utility in `@variants` or `@responsive`. Now every utility takes every variant. */
function withoutVariantLists(nodes: readonly CssNode[]): readonly CssNode[] {
  return transform(nodes, (node) =>
    isAtRule(node, 'responsive', 'variants') ? withoutVariantLists(node.nodes) : undefined,
  )
}

function layerOf(node: CssNode): keyof LayeredRules | undefined {
  if (node.kind !== 'at-rule') return undefined
  if (node.name === 'responsive' || node.name === 'variants') return 'utilities'
  if (node.name !== 'layer' || someNode(node.nodes, (inner) => isAtRule(inner, 'tailwind'))) return undefined
  return LAYER_NAMES.find((name) => name === node.params)
}

/**
 * Takes the rules of `@layer base`, `components` and `utilities` out. A layer with no `@tailwind` line
 * to go to, as in a CSS module, stays where it is, as plain rules.
 */
export function takeLayers(stylesheet: readonly CssNode[]): {
  readonly rest: readonly CssNode[]
  readonly layers: LayeredRules
} {
  const layers: LayeredRules = { base: [], components: [], utilities: [] }
  const placed = LAYER_NAMES.filter((name) => someNode(stylesheet, (node) => isPlace(node, name)))
  const rest = transform(stylesheet, (node) => {
    const layer = layerOf(node)
    if (!layer || node.kind !== 'at-rule') return undefined
    const nodes = withoutVariantLists(node.nodes)
    if (!placed.includes(layer)) return nodes
    for (const inner of nodes) if (!isAtRule(inner, 'import')) layers[layer].push(inner)
    return nodes.filter((inner) => isAtRule(inner, 'import'))
  })
  return { rest, layers }
}

/** Keeps one `@tailwind` line for each part. Variants go to the end, unless `@tailwind variants` says otherwise. */
export function settlePlaces(stylesheet: readonly CssNode[]): CssNode[] {
  const seen = new Set<string>()
  const nodes = transform(stylesheet, (node) => {
    if (!isAtRule(node, 'tailwind')) return undefined
    const part = node.params === 'screens' ? 'variants' : node.params
    if (seen.has(part)) return []
    seen.add(part)
    return [{ ...node, params: part }]
  })
  const end = seen.has('variants') ? [] : [atRule('tailwind', 'variants')]
  // Bundlers move a web font's `@import` above the `@tailwind` lines, so projects rely on that.
  const imports = nodes.filter((node) => isAtRule(node, 'import'))
  return [...imports, ...nodes.filter((node) => !isAtRule(node, 'import')), ...end]
}
