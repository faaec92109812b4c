import { ts } from 'ts-morph'
import { isFunctionNode } from './syntax.js'

/** A declared name. Values and types are declared apart, so one name may have two bindings. */
export interface Binding {
  readonly name: string
  readonly declarations: ts.Declaration[]
  /** The block, function or file in which the name is visible. */
  readonly scope: ts.Node
  /** Filled in when the name is first looked up. */
  readonly references: ts.Identifier[]
  /** The evaluator's note of the references that assign it. */
  writes?: readonly ts.Node[]
}

interface Scope {
  readonly node: ts.Node
  readonly outer: Scope | undefined
  values?: Map<string, Binding>
  types?: Map<string, Binding>
}

type Meaning = 'values' | 'types'

const { SyntaxKind } = ts
const SCOPE_KINDS = new Set([
  SyntaxKind.Block,
  SyntaxKind.CaseBlock,
  SyntaxKind.CatchClause,
  SyntaxKind.ForStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.ForOfStatement,
  SyntaxKind.ModuleBlock,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.MappedType,
  SyntaxKind.ConditionalType,
])
const VALUE: readonly Meaning[] = ['values']
const TYPE: readonly Meaning[] = ['types']
const BOTH: readonly Meaning[] = ['values', 'types']
const MEANINGS = new Map([
  [SyntaxKind.VariableDeclaration, VALUE],
  [SyntaxKind.BindingElement, VALUE],
  [SyntaxKind.Parameter, VALUE],
  [SyntaxKind.FunctionDeclaration, VALUE],
  [SyntaxKind.FunctionExpression, VALUE],
  [SyntaxKind.EnumMember, VALUE],
  [SyntaxKind.InterfaceDeclaration, TYPE],
  [SyntaxKind.TypeAliasDeclaration, TYPE],
  [SyntaxKind.TypeParameter, TYPE],
  [SyntaxKind.ClassDeclaration, BOTH],
  [SyntaxKind.EnumDeclaration, BOTH],
  [SyntaxKind.ModuleDeclaration, BOTH],
  [SyntaxKind.ImportClause, BOTH],
  [SyntaxKind.ImportSpecifier, BOTH],
  [SyntaxKind.ImportEqualsDeclaration, BOTH],
  [SyntaxKind.NamespaceImport, BOTH],
])

/** `a` in `x.a`, `{ a: 1 }` and `<p a>` names no variable. */
function isReference(node: ts.Identifier): boolean {
  const parent: ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node } = node.parent
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && node === (parent.propertyName ?? parent.name)
  if (ts.isQualifiedName(parent)) return parent.left === node
  if (ts.isJsxOpeningLikeElement(parent)) return !/^[a-z]/.test(node.text)
  if (ts.isJsxClosingElement(parent)) return false
  return parent.name !== node && parent.propertyName !== node && parent.label !== node
}

function isHoisted(declaration: ts.Declaration): boolean {
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration
  return ts.isVariableDeclarationList(root.parent) && !(root.parent.flags & ts.NodeFlags.BlockScoped)
}

function lookUp(scope: Scope | undefined, meaning: Meaning, name: string): Binding | undefined {
  for (; scope; scope = scope.outer) {
    const binding = scope[meaning]?.get(name)
    if (binding) return binding
  }
  return undefined
}

/** Which declaration each identifier of a file means. One walk collects; each name is resolved on demand. */
export class Scopes {
  readonly #unresolved = new Map<string, [ts.Identifier, Scope][]>()
  readonly #scopeOf = new Map<ts.Identifier, Scope>()

  constructor(file: ts.SourceFile) {
    const pending: [ts.Node, Scope][] = [[file, { node: file, outer: undefined }]]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, outer] = next
      const scope = SCOPE_KINDS.has(node.kind) || ts.isFunctionLike(node) ? { node, outer } : outer
      if (ts.isIdentifier(node)) this.#note(node, scope)
      else ts.forEachChild(node, (child) => void pending.push([child, scope]))
    }
  }

  /** The binding of a reference, or of the name in a declaration. Nothing means a global. */
  valueOf(node: ts.Identifier): Binding | undefined {
    return lookUp(this.#resolve(node), 'values', node.text)
  }

  typeOf(node: ts.Identifier): Binding | undefined {
    return lookUp(this.#resolve(node), 'types', node.text)
  }

  #note(node: ts.Identifier, scope: Scope): void {
    const declaration = node.parent as ts.NamedDeclaration
    const meanings = declaration.name === node ? MEANINGS.get(declaration.kind) : undefined
    if (meanings) this.#declare(node, declaration, meanings, scope)
    else if (!isReference(node)) return
    const mentions = this.#unresolved.get(node.text)
    if (mentions) mentions.push([node, scope])
    else this.#unresolved.set(node.text, [[node, scope]])
  }

  #declare(
    { text }: ts.Identifier,
    declaration: ts.Declaration,
    meanings: readonly Meaning[],
    at: Scope,
  ): void {
    let scope = at
    // The name of a function or an interface belongs outside the scope that it opens.
    if (scope.node === declaration && !ts.isFunctionExpression(declaration)) scope = scope.outer ?? scope
    if (isHoisted(declaration)) while (scope.outer && !isFunctionNode(scope.node)) scope = scope.outer
    for (const meaning of meanings) {
      const bindings = (scope[meaning] ??= new Map())
      const binding = scope[meaning].get(text)
      // The walk runs backward, and declarations are kept in source order.
      if (binding) binding.declarations.unshift(declaration)
      else bindings.set(text, { name: text, declarations: [declaration], scope: scope.node, references: [] })
    }
  }

  #resolve(node: ts.Identifier): Scope | undefined {
    for (const [mention, scope] of this.#unresolved.get(node.text)?.reverse() ?? []) {
      this.#scopeOf.set(mention, scope)
      if (isReference(mention)) lookUp(scope, 'values', node.text)?.references.push(mention)
    }
    this.#unresolved.delete(node.text)
    return this.#scopeOf.get(node)
  }
}
