import { ts } from 'ts-morph'
import { isInPackage, isScript } from '../store/files.js'
import { NAMESPACE, specifierText, type Link } from './export-table.js'
import type { Module } from './module.js'
import { lastName, walk } from './syntax.js'
import type { Workspace } from './workspace.js'

/** Where an import leads, once re-exports are followed. */
export type Target =
  | { readonly kind: 'node'; readonly module: Module; readonly node: ts.Expression | ts.FunctionDeclaration }
  | { readonly kind: 'namespace'; readonly module: Module }
  /** A named import of JSON or of `module.exports`. */
  | { readonly kind: 'member'; readonly module: Module; readonly name: string }
  | ({ readonly kind: 'external' } & Link)

export function followLink(workspace: Workspace, from: Module, link: Link, seen = new Set<string>()): Target {
  const path = workspace.resolve(link.specifier, from)
  const module = path === undefined ? undefined : workspace.load(path)
  return (module && findExport(workspace, module, link.name, seen)) ?? { kind: 'external', ...link }
}

export function findExport(
  workspace: Workspace,
  module: Module,
  name: string,
  seen = new Set<string>(),
): Target | undefined {
  if (name === NAMESPACE) return { kind: 'namespace', module }
  const key = `${name} ${module.path}`
  if (seen.has(key)) return undefined
  seen.add(key)
  const { named, stars } = module.exports
  const entry = named.get(name)
  if (entry && 'specifier' in entry) return followLink(workspace, module, entry, seen)
  if (entry) return { kind: 'node', module, node: entry }

  for (const specifier of stars) {
    const path = workspace.resolve(specifier, module)
    // Reading is far cheaper than parsing, and a barrel may list hundreds of files.
    const text = path === undefined ? '' : (workspace.facts.readText(path) ?? '')
    if (path === undefined || !(text.includes(name) || /export\s*(?:type\s*)?\*/.test(text))) continue
    const inner = workspace.load(path)
    const target = inner && findExport(workspace, inner, name, seen)
    if (target) return target
  }
  return named.has('default') && !ts.isExternalModule(module.ast)
    ? { kind: 'member', module, name }
    : undefined
}

/** A place where another script gets hold of an export. */
export interface Use {
  readonly module: Module
  /** The name that an import declares, or a call of `require`. */
  readonly node: ts.Identifier | ts.CallExpression
  /** The properties that lead from there to the export, as after `import * as`. */
  readonly path: readonly string[]
}

export interface Uses {
  readonly uses: Use[]
  /** False if code that the evaluator cannot read may use it too: a template, or an `import()`. */
  isComplete: boolean
}

/** Everywhere that an export is imported, through any number of barrels. */
export function usesOfExport(workspace: Workspace, origin: Module, exportName: string): Uses {
  const found: Uses = { uses: [], isComplete: !isInPackage(origin.path) }
  const pending: [Module, string[]][] = [[origin, [exportName]]]
  const seen = new Set<string>()
  for (const [exporter, path] of pending) {
    const key = `${path[0]} ${exporter.path}`
    if (seen.has(key)) continue
    seen.add(key)
    for (const [from, specifier] of workspace.importersOf(exporter)) {
      if (!mayUse(workspace.facts.readText(from) ?? '', path[0] ?? '')) continue
      const module = isScript(from) ? workspace.load(from) : undefined
      if (!module || module.refusal) found.isComplete = false
      else for (const next of collectUses(module, specifier, path, found)) pending.push([module, next])
    }
  }
  return found
}

function mayUse(text: string, name: string): boolean {
  return name === 'default' || text.includes(name) || /\*\s*(?:as|from)\b|(?:require|import)\s*\(/.test(text)
}

/** Adds a module's imports of `path` to `found`, and returns the paths under which it exports it again. */
function collectUses(module: Module, specifier: string, path: string[], found: Uses): string[][] {
  const [name, ...rest] = path
  const use = (node: Use['node'], from: string[]): void => void found.uses.push({ module, node, path: from })
  for (const statement of module.ast.statements) {
    if (!ts.isImportDeclaration(statement) || specifierText(statement.moduleSpecifier) !== specifier) continue
    const { name: defaultName, namedBindings } = statement.importClause ?? {}
    if (defaultName && name === 'default') use(defaultName, rest)
    if (namedBindings && ts.isNamespaceImport(namedBindings)) use(namedBindings.name, path)
    else {
      for (const element of namedBindings?.elements ?? [])
        if ((element.propertyName ?? element.name).text === name) use(element.name, rest)
    }
  }
  if (/(?:require|import)\s*\(/.test(module.text)) {
    walk(module.ast, (node) => {
      if (!ts.isCallExpression(node) || specifierText(node.arguments[0]) !== specifier) return
      if (lastName(node.expression) === 'require') use(node, path)
      else if (node.expression.kind === ts.SyntaxKind.ImportKeyword) found.isComplete = false
    })
  }

  const { named, stars } = module.exports
  const reexports = stars.includes(specifier) && name !== 'default' ? [path] : []
  for (const [exported, entry] of named) {
    if (!('specifier' in entry) || entry.specifier !== specifier) continue
    if (entry.name === NAMESPACE) reexports.push([exported, ...path])
    else if (entry.name === name) reexports.push([exported, ...rest])
  }
  return reexports
}
