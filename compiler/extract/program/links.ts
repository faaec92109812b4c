import { ts } from './parser.js'
import { mayOpenScript } from '../budget.js'
import { hasScript, isInPackage } from '../store/files.js'
import { NAMESPACE, specifierText, type Link } from './export-table.js'
import type { Importer } from './importers.js'
import type { Module } from './module.js'
import { mentions } from './syntax.js'
import type { TextTest, Workspace } from './workspace.js'

/** Where an import leads, once re-exports are followed. */
export type Target =
  | { readonly kind: 'node'; readonly module: Module; readonly node: ts.Expression | ts.FunctionDeclaration }
  | { readonly kind: 'namespace'; readonly module: Module }
  /** A named import of JSON or of `module.exports`. */
  | { readonly kind: 'member'; readonly module: Module; readonly name: string }
  | ({ readonly kind: 'external'; readonly hasTypes: boolean } & Link)
  /** The budget allows no more scripts. */
  | { readonly kind: 'unopened' }

export function followLink(workspace: Workspace, from: Module, link: Link, seen = new Set<string>()): Target {
  const path = workspace.resolve(link.specifier, from)
  const module = path === undefined ? undefined : workspace.load(path)
  const target = module && findExport(workspace, module, link.name, seen)
  if (target) return target
  if (path !== undefined && !mayOpenScript()) return { kind: 'unopened' }
  return { kind: 'external', ...link, hasTypes: workspace.hasTypes(link.specifier, from) }
}

/** Whether a script's text has the name, or passes on all of another's exports. */
export const mayExport = (text: string, name: string): boolean =>
  mentions(text, name) || /export\s*(?:type\s*)?\*/.test(text)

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
    const text = path === undefined ? '' : workspace.readText(path)
    if (path === undefined || !mayExport(text, name)) continue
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
  /** The import cannot be resolved, and only may be of this export. */
  readonly isDoubtful: boolean
}

/** This many importers of the script in question cost nothing. A helper with more is seldom one for classes. */
const FREE_IMPORTERS = 16

/** What stands before a specifier that is imported whole, so that the names in it need not be written. */
const WHOLE_IMPORT = /(?:\*\s*(?:as\s+[\w$]+\s+)?from|(?:require|import)\s*\()\s*['"`]$/

/**
 * Everywhere that an export is imported, through any number of barrels. Each script is parsed only when its turn
 * comes. `undefined` stands for code that cannot be read: an MDX page, a glob, or a script beyond the budget.
 * An importer that `showsPromise` is opened first, and is not counted.
 */
export function* usesOfExport(
  workspace: Workspace,
  origin: Module,
  exportName: string,
  showsPromise?: TextTest,
): Generator<Use | undefined, void, void> {
  if (isInPackage(origin.path)) yield undefined
  let ownImporters = showsPromise && workspace.isInQuestion(origin) ? FREE_IMPORTERS : 0
  const pending: [Module, string[]][] = [[origin, [exportName]]]
  const seen = new Set<string>()
  for (const [exporter, path] of pending) {
    const [name = ''] = path
    if (!mayOpenScript(true)) {
      yield undefined
      return
    }
    if (seen.has(`${name} ${exporter.path}`)) continue
    seen.add(`${name} ${exporter.path}`)
    const importers = workspace
      .importersOf(exporter)
      .filter((importer) => mayImport(workspace, importer, name))
    const promising = new Set(
      showsPromise && importers.filter(({ from }) => workspace.passes(showsPromise, from, name)),
    )
    for (const importer of new Set([...promising, ...importers])) {
      const { from, specifier, kind } = importer
      const module =
        kind !== 'pattern' && hasScript(from)
          ? workspace.load(from, promising.has(importer) || ownImporters-- > 0)
          : undefined
      if (!module || module.refusal) yield undefined
      else {
        yield* usesIn(module, specifier, path, kind === 'doubtful')
        const reexports = reexportsIn(module, specifier, path)
        if (kind === 'doubtful' && reexports.length > 0) yield undefined
        for (const next of reexports) pending.push([module, next])
      }
    }
  }
}

/** Reading is far cheaper than parsing, and a barrel may have hundreds of importers. */
function mayImport(workspace: Workspace, { kind, from, specifier }: Importer, name: string): boolean {
  return (
    kind === 'pattern' ||
    name === 'default' ||
    workspace.passes(mentions, from, name) ||
    workspace.passes(importsWhole, from, specifier)
  )
}

function importsWhole(text: string, specifier: string): boolean {
  for (let index = text.indexOf(specifier); index >= 0; index = text.indexOf(specifier, index + 1))
    if (WHOLE_IMPORT.test(text.slice(Math.max(0, index - 100), index))) return true
  return false
}

/** A module's imports of `path`. */
function usesIn(module: Module, specifier: string, path: string[], isDoubtful: boolean): (Use | undefined)[] {
  const [name, ...rest] = path
  const uses: (Use | undefined)[] = []
  const use = (node: Use['node'], from: string[]): void =>
    void uses.push({ module, node, path: from, isDoubtful })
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
  // `module.exports` is listed as the default export, and is what `require` returns.
  for (const call of module.importCalls) {
    if (specifierText(call.arguments[0]) !== specifier) continue
    if (call.expression.kind === ts.SyntaxKind.ImportKeyword) uses.push(undefined)
    else for (const from of name === 'default' ? [path, rest] : [path]) use(call, from)
  }
  return uses
}

/** The paths under which a module exports `path` again. */
function reexportsIn(module: Module, specifier: string, path: string[]): string[][] {
  const [name, ...rest] = path
  const { named, stars } = module.exports
  const reexports = stars.includes(specifier) && name !== 'default' ? [path] : []
  for (const [exported, entry] of named) {
    if (!('specifier' in entry) || entry.specifier !== specifier) continue
    if (entry.name === NAMESPACE) reexports.push([exported, ...path])
    else if (entry.name === name) reexports.push([exported, ...rest])
  }
  return reexports
}
