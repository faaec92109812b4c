import { ts } from 'ts-morph'
import type { Insertion } from './steps.js'

export function parseScript(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)
}

/** Comments and trailing commas are allowed, as in VS Code's settings. */
export function parseJsonObject(text: string): ts.ObjectLiteralExpression | undefined {
  // The parser recovers from so much that it would take YAML for an object.
  if (ts.parseConfigFileTextToJson('file.json', text).error) return undefined
  const [statement] = ts.createSourceFile('file.json', text, ts.ScriptTarget.JSON, true).statements
  const value = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined
  return value && ts.isObjectLiteralExpression(value) ? value : undefined
}

/** What stands after `export default` or `module.exports =`. */
export function exportedValue(file: ts.SourceFile): ts.Expression | undefined {
  for (const statement of file.statements) {
    if (ts.isExportAssignment(statement)) return statement.expression
    const value = ts.isExpressionStatement(statement) ? statement.expression : undefined
    if (value && ts.isBinaryExpression(value) && value.left.getText() === 'module.exports') return value.right
  }
  return undefined
}

/** One step from a config's wrapping towards its object. */
function unwrap(node: ts.Node): ts.Node | undefined {
  // (config), config as UserConfig, config satisfies UserConfig
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return node.expression
  // defineConfig(config)
  if (ts.isCallExpression(node))
    return node.expression.getText() === 'defineConfig' ? node.arguments[0] : undefined
  // ({ mode }) => config
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return node.body
  // { const env = loadEnv(); return config }
  if (ts.isBlock(node)) return node.statements.find(ts.isReturnStatement)?.expression
  // const config = { … }
  if (!ts.isIdentifier(node)) return undefined
  return node
    .getSourceFile()
    .statements.filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .find(({ name, end }) => name.getText() === node.text && end < node.pos)?.initializer
}

/** Nothing when the config is put together in a way that only running it would show. */
export function configObject(file: ts.SourceFile): ts.ObjectLiteralExpression | undefined {
  let node: ts.Node | undefined = exportedValue(file)
  while (node && !ts.isObjectLiteralExpression(node)) node = unwrap(node)
  return node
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
  list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression,
  items: readonly string[],
): Insertion {
  const present = ts.isArrayLiteralExpression(list) ? list.elements : list.properties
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

/** Adds a statement after the imports, with the file's own quotes and semicolons. */
export function addImport(file: ts.SourceFile, statement: string): Insertion {
  const last = file.statements.findLast(ts.isImportDeclaration)
  const sample = (last ?? file.statements[0])?.getText() ?? ''
  const quoted = sample.includes('"') ? statement.replaceAll("'", '"') : statement
  const line = sample.endsWith(';') ? `${quoted};` : quoted
  if (last) return { at: afterComments(file, last.end), text: `\n${line}` }
  // A directive such as 'use client' must stay first, and a JSDoc type must stay with its statement.
  const first = file.statements.find(
    (node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression),
  )
  return { at: first?.getStart(file, true) ?? file.end, text: `${line}\n\n` }
}
