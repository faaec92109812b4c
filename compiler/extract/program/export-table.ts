import { ts } from './parser.js'
import { hasModifier, isAccess, isOperation, lastName } from './syntax.js'

/** Stands for all the exports of a module, as in `import * as`. */
export const NAMESPACE = '*'

/** A name in another module. */
export interface Link {
  readonly specifier: string
  readonly name: string
}

export interface ExportTable {
  /** An identifier stands for its binding, which may be a value, a type or both. */
  readonly named: Map<string, ts.Expression | ts.FunctionDeclaration | Link>
  /** The specifiers of `export * from`. */
  readonly stars: string[]
}

export function specifierText(node: ts.Expression | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined
}

/** What an imported name stands for. */
export function linkOf(declaration: ts.Node): Link | undefined {
  const link = (clause: ts.ImportClause, name: string): Link => ({
    specifier: specifierText(clause.parent.moduleSpecifier) ?? '',
    name,
  })
  if (ts.isImportClause(declaration)) return link(declaration, 'default')
  if (ts.isNamespaceImport(declaration)) return link(declaration.parent, NAMESPACE)
  if (!ts.isImportSpecifier(declaration)) return undefined
  return link(declaration.parent.parent, (declaration.propertyName ?? declaration.name).text)
}

export function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name]
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) && element.name ? boundNames(element.name) : [],
  )
}

function addReexports({ exportClause, moduleSpecifier }: ts.ExportDeclaration, table: ExportTable): void {
  const specifier = specifierText(moduleSpecifier) ?? ''
  if (!exportClause) table.stars.push(specifier)
  else if (ts.isNamespaceExport(exportClause))
    table.named.set(exportClause.name.text, { specifier, name: NAMESPACE })
  else {
    for (const { name, propertyName = name } of exportClause.elements)
      table.named.set(name.text, moduleSpecifier ? { specifier, name: propertyName.text } : propertyName)
  }
}

/** `module.exports = …` and `exports.name = …`. The former is listed as the default export. */
function addCommonJs({ expression }: ts.ExpressionStatement, { named }: ExportTable): void {
  if (!isOperation(expression, ts.SyntaxKind.EqualsToken) || !isAccess(expression.left)) return
  const owner = lastName(expression.left.expression)
  const name = lastName(expression.left)
  if (owner === 'module' && name === 'exports') named.set('default', expression.right)
  else if (owner === 'exports' && name !== undefined) named.set(name, expression.right)
}

function addDeclaration(statement: ts.Statement, { named }: ExportTable): void {
  const { name } = statement as { name?: ts.Node }
  if (ts.isVariableStatement(statement)) {
    for (const declaration of statement.declarationList.declarations)
      for (const bound of boundNames(declaration.name)) named.set(bound.text, bound)
  } else if (name && ts.isIdentifier(name))
    named.set(hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : name.text, name)
  else if (ts.isFunctionDeclaration(statement)) named.set('default', statement)
}

export function listExports(file: ts.SourceFile): ExportTable {
  const table: ExportTable = { named: new Map(), stars: [] }
  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement)) addReexports(statement, table)
    else if (ts.isExportAssignment(statement)) table.named.set('default', statement.expression)
    else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) addDeclaration(statement, table)
    else if (!ts.isExpressionStatement(statement)) continue
    else if (file.fileName.endsWith('.json')) table.named.set('default', statement.expression)
    else addCommonJs(statement, table)
  }
  return table
}
