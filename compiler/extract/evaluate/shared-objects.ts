import { ts } from 'ts-morph'
import { linkOf } from '../program/export-table.js'
import { followLink } from '../program/links.js'
import type { Module } from '../program/module.js'
import type { Binding } from '../program/scopes.js'
import { mentions, walk } from '../program/syntax.js'
import type { Frame } from './frame.js'

/** Whether another script can get hold of the variable's object and, as far as its type says, change it. */
export function isShared({ name, scope, declarations: [declaration] }: Binding, module: Module): boolean {
  if (scope !== module.ast || !declaration || !ts.isVariableDeclaration(declaration)) return false
  const { initializer } = declaration
  if (initializer && ts.isAsExpression(initializer) && ts.isConstTypeReference(initializer.type)) return false
  return [...module.exports.named.values()].some(
    (entry) => !('specifier' in entry) && ts.isIdentifier(entry) && entry.text === name,
  )
}

function importedAs(name: string, { ast, scopes }: Module): Binding | undefined {
  let binding: Binding | undefined
  for (const statement of ast.statements.filter(ts.isImportDeclaration)) {
    walk(statement, (node) => {
      if (ts.isIdentifier(node) && node.text === name) binding ??= scopes.valueOf(node)
    })
  }
  return binding
}

/** The imports of a variable in the scripts that change its object, as `theme.hue = 'sky'` does. */
export function changingImportsOf(
  binding: Binding,
  { evaluator, module: exporter }: Frame,
): [Binding, Frame][] {
  const { workspace } = evaluator
  // A default export may be imported under any name.
  const isDefault = exporter.exports.named.has('default')
  return workspace.facts.changedImports().flatMap(([path, name]): [Binding, Frame][] => {
    const module =
      isDefault || mentions(workspace.readText(path), binding.name) ? workspace.load(path) : undefined
    const imported = module && importedAs(name, module)
    const link = imported?.declarations[0] && linkOf(imported.declarations[0])
    if (!module || !link) return []
    const target = followLink(workspace, module, link)
    const isSame =
      target.kind === 'node' &&
      ts.isIdentifier(target.node) &&
      target.module.scopes.valueOf(target.node) === binding
    return isSame ? [[imported, evaluator.frameOf(module)]] : []
  })
}
