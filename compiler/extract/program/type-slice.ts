import { isInPackage } from '../store/files.js'
import { linkOf, NAMESPACE, type Link } from './export-table.js'
import type { Module, Place } from './module.js'
import { ts } from './parser.js'
import { mayExport } from './links.js'
import { isFunctionNode, returnedExpressions, walk } from './syntax.js'
import type { Round } from './workspace.js'

/** The parts of a declaration that its type is made from. */
function typeSourcesOf(node: ts.Node): (ts.Node | undefined)[] {
  if (ts.isBindingElement(node))
    return [node.initializer, node.propertyName, ...typeSourcesOf(node.parent.parent)]
  if (ts.isVariableDeclaration(node)) {
    const { parent: loop } = node.parent
    return [
      node.type ??
        (ts.isForOfStatement(loop) || ts.isForInStatement(loop) ? loop.expression : node.initializer),
    ]
  }
  if (ts.isParameter(node)) return node.type ? [node.type] : [node.initializer, ...contextOf(node.parent)]
  return [node]
}

/** What may give the parameters of a function their types: the callee, the component or the variable that gets it. */
function contextOf(owner: ts.Node): (ts.Node | undefined)[] {
  const holder = ts.findAncestor(
    owner.parent,
    (node) =>
      ts.isCallLikeExpression(node) ||
      ts.isJsxElement(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isStatement(node),
  )
  if (holder && ts.isJsxElement(holder)) return [holder.openingElement]
  return holder && ts.isVariableDeclaration(holder) ? [holder.type] : [holder]
}

/**
 * The files, and the imports in them, that the types of some expressions depend on. The rest of an app's import
 * graph is most of it, and the type checker would parse it all.
 */
export class TypeSlice {
  /** The specifiers to resolve in each script. A declaration file of a package keeps them all. */
  readonly imports = new Map<string, Set<string>>()
  readonly #round: Round
  readonly #modules = new Map<string, Module | undefined>()
  readonly #seen = new Set<ts.Node | string>()
  readonly #pending: Place[] = []

  constructor(round: Round) {
    this.#round = round
  }

  /** Returns whether the slice has grown. */
  add(places: readonly Place[]): boolean {
    const size = (): number => [...this.imports.values()].reduce((sum, { size }) => sum + size + 1, 0)
    const before = size()
    for (const { module, node } of places) this.#include(module, node)
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#visit(next)
    return size() > before
  }

  #include(module: Module, node: ts.Node | undefined): void {
    if (!this.imports.has(module.path)) this.imports.set(module.path, new Set())
    if (!node || this.#seen.has(node)) return
    this.#seen.add(node)
    this.#pending.push({ module, node })
  }

  #visit({ module, node: root }: Place): void {
    const include = (node: ts.Node | undefined): void => this.#include(module, node)
    walk(root, (node) => {
      if (ts.isIdentifier(node)) {
        for (const binding of [module.scopes.valueOf(node), module.scopes.typeOf(node)])
          for (const declaration of binding?.declarations ?? []) {
            const link = linkOf(declaration)
            if (link) this.#followLink(module, link)
            else typeSourcesOf(declaration).forEach(include)
          }
      } else if (node.kind === ts.SyntaxKind.ThisKeyword) include(ts.findAncestor(node, ts.isClassLike))
      else if (ts.isStringLiteral(node) && isInlineImport(node))
        this.#followLink(module, { specifier: node.text, name: NAMESPACE })
      else if (isFunctionNode(node)) {
        const results = node.type ? [node.type] : returnedExpressions(node)
        for (const part of [...(node.typeParameters ?? []), ...node.parameters, ...results]) include(part)
        return false
      }
      // The type of an element does not depend on what is in it.
      return (
        node === root ||
        !(ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
      )
    })
  }

  #followLink(from: Module, { specifier, name }: Link): void {
    const key = `${from.path}\n${specifier}\n${name}`
    if (this.#seen.has(key)) return
    this.#seen.add(key)
    const path = this.#round.resolver.resolve(specifier, from.path)?.types
    this.#include(from, undefined)
    this.imports.get(from.path)?.add(specifier)
    if (path === undefined || isInPackage(path)) return
    if (!this.#modules.has(path)) this.#modules.set(path, this.#round.modules.load(path))
    const module = this.#modules.get(path)
    if (!module) return
    const { named, stars } = module.exports
    const entries =
      name === NAMESPACE || !ts.isExternalModule(module.ast) ? [...named.values()] : [named.get(name)]
    this.#include(module, undefined)
    for (const entry of entries) {
      if (entry && 'specifier' in entry) this.#followLink(module, entry)
      else this.#include(module, entry)
    }
    if (named.has(name)) return
    for (const star of stars) {
      const inner = this.#round.resolver.resolve(star, path)?.types
      const text = inner === undefined ? '' : this.#round.readText(inner)
      if (name === NAMESPACE || mayExport(text, name)) this.#followLink(module, { specifier: star, name })
    }
  }
}

/** `import('./a')` as a type or a value, and `require('./a')`. */
function isInlineImport({ parent }: ts.StringLiteral): boolean {
  if (!ts.isCallExpression(parent)) return ts.isImportTypeNode(parent.parent)
  const callee = parent.expression
  return callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require')
}
