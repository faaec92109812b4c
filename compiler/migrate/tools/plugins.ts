// Swaps Tailwind's Vite and PostCSS plugins where they are named, so the shape of a config does not matter.

import { basename } from 'node:path'
import { ts } from 'ts-morph'
import { findPostcssConfig } from '../../init/configs.js'
import { inStyleOf, parseJsonObject, parseScript, propertyOf } from '../../init/syntax.js'
import type { Draft } from '../draft.js'
import { type Edit, findAll, removeItems, removeStatements, replace, replaceString } from '../edits.js'
import { isScript, type Package } from '../project.js'

const POSTCSS_PLUGIN = 'windlass/postcss'
const NESTING = /^(?:tailwindcss\/nesting(?:\/index\.js)?|@tailwindcss\/nesting)$/
const PLUGINS = new Map([
  ['@tailwindcss/vite', 'windlass/vite'],
  ['@tailwindcss/postcss', POSTCSS_PLUGIN],
  ['@tailwindcss/postcss7-compat', POSTCSS_PLUGIN],
  ['tailwindcss', POSTCSS_PLUGIN],
])
/** Names that would mislead once they hold our plugin. */
const TAILWIND_NAME = /^(?:tailwind|tw)/i

const isPostcssConfig = (path: string): boolean => /postcss/.test(basename(path))

function isLoadedBy(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && /^(?:require|import|require\.resolve)$/.test(node.expression.getText())
}

/** `tailwindcss` is also the name of an ESLint plugin, so a bare name counts only among PostCSS's options. */
function namesPostcssPlugin(node: ts.Node): boolean {
  const { parent } = node
  const isEntry =
    ts.isArrayLiteralExpression(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isConditionalExpression(parent) ||
    (ts.isPropertyAssignment(parent) && parent.name === node)
  const isOption = (outer: ts.Node): boolean =>
    ts.isPropertyAssignment(outer) && /postcss/i.test(outer.name.getText())
  if (!isEntry || ts.isShorthandPropertyAssignment(parent)) return false
  return (
    isPostcssConfig(node.getSourceFile().fileName) || ts.findAncestor(parent.parent, isOption) !== undefined
  )
}

/** The name that an import or a `require` gives the whole module. */
function bindingOf(specifier: ts.Node): ts.Identifier | undefined {
  const { parent } = specifier
  if (ts.isImportDeclaration(parent))
    return parent.importClause?.isTypeOnly ? undefined : parent.importClause?.name
  const holder = parent.parent
  return ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name : undefined
}

function usesOf(binding: ts.Identifier): ts.Identifier[] {
  return findAll(binding.getSourceFile(), ts.isIdentifier).filter((node) => {
    const { parent } = node
    const isKey =
      (ts.isPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent)) && parent.name === node
    return node.text === binding.text && node !== binding && !isKey
  })
}

/** Whether the file takes the plugin from this module, and not types or Tailwind 4's compiler. */
function importsPlugin(specifier: ts.StringLiteralLike): boolean {
  const { parent } = specifier
  if (ts.isImportDeclaration(parent))
    return (
      bindingOf(specifier) !== undefined &&
      (specifier.text !== 'tailwindcss' || !parent.importClause?.namedBindings)
    )
  if (ts.isExportDeclaration(parent)) return specifier.text !== 'tailwindcss'
  return (
    isLoadedBy(parent) &&
    !(specifier.text === 'tailwindcss' && ts.isVariableDeclaration(parent.parent) && !bindingOf(specifier))
  )
}

function rename(binding: ts.Identifier | undefined, taken: Set<string>): Edit[] {
  if (!binding || !TAILWIND_NAME.test(binding.text) || taken.has('windlass')) return []
  const uses = usesOf(binding)
  if (uses.some(({ parent }) => ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)))
    return []
  taken.add('windlass')
  return [binding, ...uses].map((node) => replace(node, 'windlass'))
}

/** Removes the entry of a list of plugins that holds this node. */
function removeEntry(node: ts.Node): Edit[] {
  const entry = ts.findAncestor(node, ({ parent }) => {
    if (!parent || ts.isObjectLiteralExpression(parent)) return true
    // Not the pair in `[['tailwindcss/nesting', 'postcss-nesting']]`.
    return ts.isArrayLiteralExpression(parent) && !ts.isArrayLiteralExpression(parent.parent)
  })
  const list = entry?.parent
  if (!entry || !list) return []
  return removeItems(
    ts.isObjectLiteralExpression(list) ? list.properties : (list as ts.ArrayLiteralExpression).elements,
    [entry],
  )
}

function removeNesting(specifier: ts.StringLiteralLike): Edit[] {
  const binding = bindingOf(specifier)
  const statement = binding && ts.findAncestor(binding, ts.isStatement)
  if (!binding || !statement) return removeEntry(specifier)
  const uses = usesOf(binding).map(removeEntry)
  if (uses.some((edits) => edits.length === 0)) return []
  return [...removeStatements(specifier.getSourceFile(), [statement]), ...uses.flat()]
}

function swapsIn(root: ts.Node, dropsNesting: boolean): Edit[] {
  const file = root.getSourceFile()
  const identifiers = findAll(root, ts.isIdentifier)
  const taken = new Set(identifiers.map(({ text }) => text))
  const strings = findAll(root, ts.isStringLiteralLike).flatMap((node) => {
    if (NESTING.test(node.text)) return dropsNesting ? removeNesting(node) : []
    const plugin = PLUGINS.get(node.text)
    // Away from PostCSS, `tailwindcss` is Tailwind 4's compiler, or a path to its files.
    if (
      plugin === undefined ||
      (node.text === 'tailwindcss' && !/postcss/i.test(basename(file.fileName) + file.text))
    )
      return []
    if (importsPlugin(node)) return [replaceString(node, plugin), ...rename(bindingOf(node), taken)]
    return namesPostcssPlugin(node) ? [replaceString(node, plugin)] : []
  })
  const quote = /["']/.exec(file.text)?.[0] ?? "'"
  const keys = identifiers
    .filter(
      (node) =>
        node.text === 'tailwindcss' && ts.isPropertyAssignment(node.parent) && namesPostcssPlugin(node),
    )
    .map((node) => replace(node, inStyleOf(file, quote + POSTCSS_PLUGIN + quote)))
  return [...strings, ...keys]
}

function swapsInYaml(text: string, dropsNesting: boolean): Edit[] {
  const names = text.matchAll(/(?<=^[ \t-]*["']?)(?:@tailwindcss\/postcss|tailwindcss)(?=["']?\s*(?::|$))/gm)
  const nesting = dropsNesting ? text.matchAll(/^[ \t-]*["']?tailwindcss\/nesting\b.*\r?\n/gm) : []
  return [
    ...Array.from(names, ({ 0: name, index }) => ({
      at: index,
      end: index + name.length,
      text: POSTCSS_PLUGIN,
    })),
    ...Array.from(nesting, ({ 0: line, index }) => ({ at: index, end: index + line.length, text: '' })),
  ]
}

function swapsInFile(path: string, text: string, dropsNesting: boolean): Edit[] {
  if (!text.includes('tailwindcss')) return []
  if (isScript(path)) return swapsIn(parseScript(path, text), dropsNesting)
  const json = parseJsonObject(text, path)
  if (!json) return swapsInYaml(text, dropsNesting)
  const config = basename(path) === 'package.json' ? propertyOf(json, 'postcss') : json
  return config ? swapsIn(config, dropsNesting) : []
}

/** Windlass flattens nesting only in a stylesheet that it compiles, which a plain one is not. */
function hasPlainNestedCss(pack: Package, draft: Draft): boolean {
  return pack.files
    .filter((path) => /\.p?css$/.test(path))
    .map((path) => draft.text(path).replace(/\/\*[^]*?\*\//g, ''))
    .some(
      (css) =>
        !/@(?:tailwind|apply|screen)\b/.test(css) && /(?:^|[{};])\s*[^@\s{};][^{};]*\{[^{}]*\{/.test(css),
    )
}

export function swapPlugins(pack: Package, draft: Draft): void {
  const postcssConfig = findPostcssConfig(pack)
  const paths = new Set([
    ...pack.files.filter(isScript),
    ...(postcssConfig ? [pack.path(postcssConfig)] : []),
  ])
  const dropsNesting = !hasPlainNestedCss(pack, draft)
  for (const path of paths) {
    draft.edit(path, "swap Tailwind's plugin", swapsInFile(path, draft.text(path), dropsNesting))
    const nesting = draft.text(path).search(/tailwindcss\/nesting/)
    if (nesting !== -1 && draft.text(path).includes(POSTCSS_PLUGIN))
      draft.note(
        'kept',
        '`tailwindcss/nesting` stays, for the nested rules of plain stylesheets.',
        path,
        nesting,
      )
  }
}
