import { ts } from 'ts-morph'
import type { Insertion } from './steps.js'

export function parseScript(path: string, text: string, kind?: ts.ScriptKind): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true, kind)
}

/** Comments and trailing commas are allowed, as in VS Code's settings. */
export function parseJsonObject(text: string, path = 'file.json'): ts.ObjectLiteralExpression | undefined {
  // The parser recovers from so much that it would take YAML for an object.
  if (ts.parseConfigFileTextToJson('file.json', text).error) return undefined
  const [statement] = ts.createSourceFile(path, text, ts.ScriptTarget.JSON, true).statements
  const value = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined
  return value && ts.isObjectLiteralExpression(value) ? value : undefined
}

/** What stands after `export default` or `module.exports =`. */
function exportedValue(file: ts.SourceFile): ts.Expression | undefined {
  for (const statement of file.statements) {
    if (ts.isExportAssignment(statement)) return statement.expression
    const value = ts.isExpressionStatement(statement) ? statement.expression : undefined
    if (value && ts.isBinaryExpression(value) && value.left.getText() === 'module.exports') return value.right
  }
  return undefined
}

/** What a name stands for: the nearest variable that is declared before it, or a function. */
function valueOfName(name: ts.Identifier): ts.Node | undefined {
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    for (const statement of ts.isBlock(scope) || ts.isSourceFile(scope) ? scope.statements : []) {
      if (ts.isFunctionDeclaration(statement) && statement.name?.text === name.text) return statement
      const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : []
      const variable = variables.find((one) => one.name.getText() === name.text && one.end < name.pos)
      if (variable) return variable.initializer
    }
  }
  return undefined
}

function returnedIn(node: ts.Node): ts.Node[] {
  if (ts.isReturnStatement(node)) return node.expression ? [node.expression] : []
  return ts.isFunctionLike(node) ? [] : node.getChildren().flatMap(returnedIn)
}

/** One step from a value's wrapping towards its literals. There are several where the code branches. */
function unwrap(node: ts.Node): readonly (ts.Node | undefined)[] {
  // (config), config as UserConfig, config satisfies UserConfig
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return [node.expression]
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
  // ({ mode }) => config
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isFunctionDeclaration(node))
    return [node.body]
  // { const env = loadEnv(); return config }
  if (ts.isBlock(node)) return returnedIn(node)
  if (ts.isShorthandPropertyAssignment(node)) return [node.name]
  if (ts.isIdentifier(node)) return [valueOfName(node)]
  if (!ts.isCallExpression(node)) return []
  const { expression: callee, arguments: given } = node
  // [a, b].filter(Boolean)
  if (ts.isPropertyAccessExpression(callee) && ['filter', 'concat', 'flat'].includes(callee.name.text))
    return [callee.expression]
  // mergeConfig(base, config) joins two lists of plugins, so one that the file has can be added to.
  if (callee.getText() === 'mergeConfig')
    return given.slice(1, 2).filter((one) => /plugins/.test(one.getText()))
  // defineConfig(config), withSentry(config, options)
  if (/^(?:define|with)[A-Z]/.test(callee.getText())) return [given[0]]
  // createPlugins(mode), where the file declares that function
  return [ts.isIdentifier(callee) ? valueOfName(callee) : undefined]
}

/** The object or array that a value is, on each branch of the code. None if only running it would show them all. */
export function literalsOf(
  node: ts.Node | undefined,
  outer: readonly ts.Node[] = [],
): (ts.ObjectLiteralExpression | ts.ArrayLiteralExpression)[] {
  if (!node || outer.includes(node)) return []
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return [node]
  const branches = unwrap(node).map((inner) => literalsOf(inner, [...outer, node]))
  return branches.some((found) => found.length === 0) ? [] : [...new Set(branches.flat())]
}

/** The file's config: what it exports, or the function of `export default function`. */
export function configOf(file: ts.SourceFile): ts.Node | undefined {
  const isDefault = (node: ts.FunctionDeclaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) !== 0
  return exportedValue(file) ?? file.statements.filter(ts.isFunctionDeclaration).find(isDefault)
}

export function propertyOf(object: ts.ObjectLiteralExpression, key: string): ts.Node | undefined {
  const property = object.properties.find(({ name }) => name?.getText().replace(/["']/g, '') === key)
  return property && ts.isPropertyAssignment(property) ? property.initializer : property
}

/** A comment at the end of a line stays with what it follows. */
function afterComments(file: ts.SourceFile, at: number): number {
  return ts.getTrailingCommentRanges(file.text, at)?.at(-1)?.end ?? at
}

/** Adds items to the end of an array or an object, laid out like those that it has. */
export function appendItems(
  list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | ts.NamedImports,
  items: readonly string[],
): Insertion {
  const present = ts.isObjectLiteralExpression(list) ? list.properties : list.elements
  const last = present.at(-1)
  if (!last) return { at: list.getStart() + 1, text: items.join(', ') }
  const leading = last.getFullText().slice(0, last.getLeadingTriviaWidth())
  const separator = /\n[ \t]*$/.exec(leading)?.[0] ?? ' '
  if (present.hasTrailingComma && separator !== ' ') {
    const at = afterComments(list.getSourceFile(), present.end)
    return { at, text: items.map((item) => `${separator}${item},`).join('') }
  }
  return { at: last.end, text: items.map((item) => `,${separator}${item}`).join('') }
}

const sampleOf = (file: ts.SourceFile): string =>
  (file.statements.findLast(ts.isImportDeclaration) ?? file.statements[0])?.getText() ?? ''

/** Code that is written with single quotes, in the file's own. */
export const inStyleOf = (file: ts.SourceFile, code: string): string =>
  sampleOf(file).includes('"') ? code.replaceAll("'", '"') : code

/** The same for a statement, which also gets the file's semicolon. */
export const asStatementOf = (file: ts.SourceFile, code: string): string =>
  inStyleOf(file, code) + (sampleOf(file).endsWith(';') ? ';' : '')

/** Adds a statement after the imports. */
export function addImport(file: ts.SourceFile, statement: string): Insertion {
  const last = file.statements.findLast(ts.isImportDeclaration)
  const line = asStatementOf(file, statement)
  if (last) return { at: afterComments(file, last.end), text: `\n${line}` }
  // A directive such as 'use client' must stay first, and a JSDoc type must stay with its statement.
  const first = file.statements.find(
    (node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression),
  )
  return { at: first?.getStart(file, true) ?? file.end, text: `${line}\n\n` }
}
