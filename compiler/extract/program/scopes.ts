import { ts } from './parser.js'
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

const opensScope = (node: ts.Node): boolean =>
  SCOPE_KINDS.has(node.kind) || ts.isFunctionLike(node) || ts.isSourceFile(node)

/** The block, function or file in which a declared name is visible. */
function scopeOf(declaration: ts.Declaration): ts.Node {
  if (ts.isFunctionExpression(declaration)) return declaration
  const isScope = isHoisted(declaration)
    ? (node: ts.Node) => isFunctionNode(node) || ts.isSourceFile(node)
    : opensScope
  return ts.findAncestor(declaration.parent, isScope) ?? declaration
}

/** Which declaration each identifier of a file means. One walk collects them, and each name is resolved on demand. */
export class Scopes {
  readonly #unresolved = new Map<string, ts.Identifier[]>()
  readonly #scopes = new Map<ts.Node, Scope>()
  readonly #nearest = new Map<ts.Node, ts.Node>()
  readonly #values = new Map<ts.Identifier, Binding | undefined>()

  constructor(file: ts.SourceFile) {
    const pending: ts.Node[] = []
    let parent: ts.Node | undefined = file
    const adopt = (child: ts.Node): void => {
      ;(child as { parent: ts.Node | undefined }).parent = parent
      if (child.kind === SyntaxKind.Identifier) this.#note(child as ts.Identifier)
      else pending.push(child)
    }
    for (; parent; parent = pending.pop()) ts.forEachChild(parent, adopt)
  }

  /** The binding of a reference, or of the name in a declaration. `undefined` means a global. */
  valueOf(node: ts.Identifier): Binding | undefined {
    this.#resolve(node.text)
    return this.#values.get(node)
  }

  typeOf(node: ts.Identifier): Binding | undefined {
    this.#resolve(node.text)
    return this.#lookUp(node, 'types')
  }

  #note(node: ts.Identifier): void {
    const mentions = this.#unresolved.get(node.text)
    if (mentions) mentions.push(node)
    else this.#unresolved.set(node.text, [node])
  }

  #lookUp(node: ts.Identifier, meaning: Meaning): Binding | undefined {
    const declaration = node.parent as ts.NamedDeclaration
    const isDeclared = declaration.name === node && MEANINGS.has(declaration.kind)
    if (!isDeclared && !isReference(node)) return undefined
    // The name of a function belongs outside the scope that the function opens.
    for (
      let outer: ts.Node | undefined = isDeclared ? scopeOf(declaration) : this.#around(node);
      outer;
      outer = this.#around(outer)
    ) {
      const binding = this.#scopes.get(outer)?.[meaning]?.get(node.text)
      if (binding) return binding
    }
    return undefined
  }

  /** The nearest node that opens a scope. It is remembered, since a long sum nests thousands deep. */
  #around(node: ts.Node): ts.Node | undefined {
    const climbed: ts.Node[] = []
    let outer: ts.Node | undefined = node.parent
    for (; outer && !opensScope(outer); outer = this.#nearest.get(outer) ?? outer.parent) climbed.push(outer)
    if (outer) for (const inner of climbed) this.#nearest.set(inner, outer)
    return outer
  }

  #declare(name: string, declaration: ts.Declaration, meanings: readonly Meaning[]): void {
    const node = scopeOf(declaration)
    const scope = this.#scopes.get(node) ?? { node }
    this.#scopes.set(node, scope)
    for (const meaning of meanings) {
      const bindings = (scope[meaning] ??= new Map<string, Binding>())
      const binding = bindings.get(name)
      if (binding) binding.declarations.push(declaration)
      else bindings.set(name, { name, declarations: [declaration], scope: node, references: [] })
    }
  }

  #resolve(name: string): void {
    const mentions = this.#unresolved.get(name)?.sort((a, b) => a.pos - b.pos)
    if (!mentions) return
    this.#unresolved.delete(name)
    for (const mention of mentions) {
      const declaration = mention.parent as ts.NamedDeclaration
      const meanings = declaration.name === mention ? MEANINGS.get(declaration.kind) : undefined
      if (meanings) this.#declare(name, declaration, meanings)
    }
    for (const mention of mentions) {
      const binding = this.#lookUp(mention, 'values')
      this.#values.set(mention, binding)
      if (isReference(mention)) binding?.references.push(mention)
    }
  }
}
