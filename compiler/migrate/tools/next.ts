import { ts } from 'ts-morph'
import { addPostcssPlugin, findPostcssConfig, NEW_POSTCSS_CONFIG } from '../../init/configs.js'
import { parseScript } from '../../init/syntax.js'
import type { Draft } from '../draft.js'
import { type Edit, findAll, removeItems, removeStatements } from '../edits.js'
import type { Package } from '../project.js'

const LOADER = /^@tailwindcss\/(?:turbopack|webpack)$/
/** Keys that mean nothing in a rule once its loaders are gone. */
const RULE_SETTINGS = new Set(['as', 'type', 'condition', 'test', 'options', 'include', 'exclude'])

function itemsOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isArrayLiteralExpression(node)) return node.elements
  return ts.isObjectLiteralExpression(node) ? node.properties : undefined
}

/** Removes the loader, and with it the rule, `rules` and `turbopack` as far as nothing else is left in them. */
function removeLoader(node: ts.Node): Edit[] {
  const { parent } = node
  const items = itemsOf(parent)
  if (ts.isExpressionStatement(node)) return removeStatements(node.getSourceFile(), [node])
  if (!items)
    return ts.isExpression(parent) || ts.isPropertyAssignment(parent) || ts.isExpressionStatement(parent)
      ? removeLoader(parent)
      : []
  const isSetting = (item: ts.Node): boolean =>
    ts.isPropertyAssignment(item) && RULE_SETTINGS.has(item.name.getText())
  const isEmptied = items.every((item) => item === node || isSetting(item))
  const holder = parent.parent
  const isPushed = ts.isCallExpression(holder) && /\.(?:push|unshift)$/.test(holder.expression.getText())
  const isInner = ts.isPropertyAssignment(holder) || itemsOf(holder) !== undefined || isPushed
  return isEmptied && isInner ? removeLoader(parent) : removeItems(items, [node])
}

function addPostcssConfig(pack: Package, draft: Draft): void {
  const reason = 'build the CSS through PostCSS'
  const name = findPostcssConfig(pack)
  const path = pack.path(name ?? 'postcss.config.mjs')
  if (!name) return draft.create(path, reason, NEW_POSTCSS_CONFIG)
  if (draft.text(path).includes('windlass/postcss')) return
  const added = addPostcssPlugin(parseScript(path, draft.text(path)))
  if (added) draft.edit(path, reason, added)
  else draft.note('todo', 'Add `windlass/postcss` to the plugins. Until then the app has no CSS.', path)
}

/** Next.js runs Windlass through PostCSS, under Turbopack and webpack alike. */
export function swapNextLoader(pack: Package, draft: Draft): void {
  const name = pack.find(['next.config'])
  if (!name) return
  const path = pack.path(name)
  const edits = findAll(parseScript(path, draft.text(path)), ts.isStringLiteralLike)
    .filter(({ text }) => LOADER.test(text))
    .flatMap(removeLoader)
  if (edits.length === 0) return
  draft.edit(path, "remove Tailwind's loader", edits)
  addPostcssConfig(pack, draft)
}
