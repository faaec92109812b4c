import { spend } from '../budget.js'
import { linkOf } from '../program/export-table.js'
import { followLink, usesOfExport } from '../program/links.js'
import type { Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { hasModifier, isAccess, isAssignment, lastName, nameText, unwrap, walk } from '../program/syntax.js'
import type { TextTest } from '../program/workspace.js'
import { ANY, KEY, RESULT, stepInto, type Path } from './flow-paths.js'
import { isExportsAccess, isFreshObject, isOwnParent, ownsThis, restPath } from './flow-syntax.js'
import type { Frame } from './frame.js'
import type { Reason, Unknown } from './value.js'

/** An expression whose value leads by `path` to the value that is followed. */
export interface Holder {
  readonly node: ts.Node
  readonly path: Path
  readonly frame: Frame
}

export interface FlowListener {
  /** Hears of each expression that the value gets to. Returns true if it need not be followed from there. */
  arrive(holder: Holder): boolean
  /** The value goes where it cannot be followed. `receiver` is the unknown function that it is given to. */
  escape(reason: Reason, receiver?: Unknown): void
  /** The value is only compared, shown or used to look something up. */
  end?(): void
  readonly showsPromise?: TextTest
}

const LONGEST_PATH = 8
const { SyntaxKind } = ts

/** The expressions that a flow has yet to visit. It knows where a value is read once a name, a member or an export has it. */
export class FlowQueue {
  readonly #listener: FlowListener
  readonly #isText: boolean
  readonly #seen = new Map<Frame, Map<ts.Node, Set<string>>>()
  readonly #pending: Holder[] = []
  readonly #exports: Iterator<void>[] = []

  constructor(listener: FlowListener, isText: boolean) {
    this.#listener = listener
    this.#isText = isText
  }

  /** Importers are opened one at a time, so that a search that is cut short has got somewhere. */
  next(): Holder | undefined {
    while (this.#pending.length === 0 && this.#exports[0] && spend(1))
      if (this.#exports[0].next().done) this.#exports.shift()
    return this.#pending.pop()
  }

  #isNew(node: ts.Node, key: Path, frame: Frame): boolean {
    const byNode = this.#seen.get(frame) ?? new Map<ts.Node, Set<string>>()
    const keys = byNode.get(node) ?? new Set()
    const { size } = keys
    this.#seen.set(frame, byNode.set(node, keys.add(key.join('\n'))))
    return keys.size > size
  }

  escape(at: Place, receiver?: Unknown): void {
    this.#listener.escape({ cause: 'callers', at }, receiver)
  }

  follow(node: ts.Node, path: Path, from: Frame): void {
    const frame = from.around(node)
    if (path.length > LONGEST_PATH) return this.escape(frame.place(node))
    if (this.#isNew(node, path, frame)) this.#pending.push({ node, path, frame })
  }

  /** A function, a class, or a member of an object, a class or an enum. */
  followDeclared(node: ts.NamedDeclaration, given: Path, frame: Frame): void {
    const { parent, name } = node
    const path = ts.isGetAccessor(node) && given[0] === RESULT ? given.slice(1) : given
    const inner =
      path[0] === KEY && name && ts.isComputedPropertyName(name) ? path : [nameText(name) ?? ANY, ...path]
    if (ts.isObjectLiteralExpression(parent)) {
      this.follow(parent, inner, frame)
      // Vue hands the members of `computed` and `methods` to the template.
      if (name && frame.module.templateUses(nameText(name) ?? '')) this.escape(frame.place(name))
      this.#followThis(parent, inner, frame)
    } else if (ts.isConstructorDeclaration(node)) this.followDeclared(node.parent, path, frame)
    else if (ts.isClassLike(parent) && ts.isClassElement(node))
      this.#followMember(parent, inner, hasModifier(node, SyntaxKind.StaticKeyword), frame)
    else if (ts.isEnumDeclaration(parent)) this.followName(parent.name, inner, frame)
    else {
      if (name && ts.isIdentifier(name)) this.followName(name, path, frame)
      if (ts.isExpression(node)) this.follow(node, path, frame)
      else if (!name) this.followExport('default', path, frame.place(node), frame)
    }
  }

  #followMember(owner: ts.ClassLikeDeclaration, path: Path, isStatic: boolean, frame: Frame): void {
    this.#followThis(owner, path, frame)
    // A parent class may use it too.
    if (!this.#isText && owner.heritageClauses?.some(({ types }) => types.some(isOwnParent)))
      this.escape(frame.place(owner.name ?? owner))
    this.followDeclared(owner, isStatic ? path : [RESULT, ...path], frame)
  }

  #followThis(owner: ts.Node, path: Path, frame: Frame): void {
    if (!frame.module.text.includes('this')) return
    const members = ts.isObjectLiteralExpression(owner) ? owner.properties.filter(ownsThis) : [owner]
    for (const member of members)
      walk(member, (node) => {
        if (node.kind === SyntaxKind.ThisKeyword) this.follow(node, path, frame)
        return spend(1 / 8)
      })
  }

  /** `name` is a variable or a pattern that is given the value. */
  followName(name: ts.BindingName, path: Path, from: Frame): void {
    if (!ts.isIdentifier(name)) {
      for (const element of name.elements) {
        if (!ts.isBindingElement(element)) continue
        const key = ts.isObjectBindingPattern(name)
          ? nameText(element.propertyName ?? element.name)
          : undefined
        const rest = element.dotDotDotToken ? restPath(name, path) : stepInto(path, key)
        if (rest) this.followName(element.name, rest, from)
      }
      return
    }
    const { module } = from
    const binding = module.scopes.valueOf(name)
    if (!binding) return this.escape(from.place(name))
    const frame = from.around(binding.scope)
    for (const reference of binding.references) this.follow(reference, path, frame)
    if (binding.scope !== module.ast) return
    if (module.templateUses(binding.name)) this.escape(frame.place(name))
    for (const exported of [binding.name, 'default']) {
      const entry = module.exports.named.get(exported)
      const isDeclaredThere =
        entry && 'parent' in entry && binding.declarations.some((node) => node === entry.parent)
      if (isDeclaredThere) this.followExport(exported, path, frame.place(name), frame)
    }
  }

  followExport(name: string, path: Path, at: Place, frame: Frame): void {
    if (this.#isNew(at.module.ast, [name, ...path], frame))
      this.#exports.push(this.#visitImporters(name, path, at, frame))
  }

  *#visitImporters(name: string, path: Path, at: Place, { evaluator }: Frame): Generator<void> {
    if (!evaluator.followsExports) return this.escape(at)
    // What no page imports is a framework's to use: a route, the `meta` of a story, a map of MDX components.
    let isForFramework = name === 'default' || path.length > 0 || this.#isText
    for (const use of usesOfExport(evaluator.workspace, at.module, name, this.#listener.showsPromise)) {
      if (!use || use.isDoubtful) this.escape(use ?? at)
      if (!use) continue
      isForFramework &&= !use.module.mayReachPage
      const frame = evaluator.frameOf(use.module)
      if (ts.isIdentifier(use.node)) this.followName(use.node, [...use.path, ...path], frame)
      else this.follow(use.node, [...use.path, ...path], frame)
      yield
    }
    if (isForFramework) this.escape(at)
  }

  /** `target = …`, `target.a[b] = …`, `target.push(…)` */
  followStore(target: ts.Expression, path: Path, frame: Frame): void {
    const node = unwrap(target)
    const entries = isAccess(node) && isAssignment(node.parent) ? [...frame.module.exports.named] : []
    const exported = entries.find(([, entry]) => 'parent' in entry && entry.parent === node.parent)
    if (exported) {
      // The properties of `module.exports` are exports themselves.
      const [name = 'default', ...rest] = exported[0] === 'default' ? path : [exported[0], ...path]
      this.followExport(name, rest, frame.place(node), frame)
      // The script may call its own export.
      walk(frame.module.ast, (other) => {
        if (other !== node && isAccess(other) && isExportsAccess(other) && lastName(other) === name)
          this.follow(other, rest, frame)
      })
      if (name !== 'default') this.followExport('default', [name, ...rest], frame.place(node), frame)
    } else if (isAccess(node)) this.followStore(node.expression, [lastName(node) ?? ANY, ...path], frame)
    else if (ts.isIdentifier(node)) {
      this.followName(node, path, frame)
      if (path.length > 0 && path[0] !== RESULT) this.#followOriginal(node, path, frame)
    } else {
      const owner = node.kind === SyntaxKind.ThisKeyword ? ts.findAncestor(node, ts.isClassLike) : undefined
      if (owner) this.#followMember(owner, path, false, frame)
      else this.escape(frame.place(node))
    }
  }

  /** What is stored in an alias or an import is in the original too. A parameter is someone else's object. */
  #followOriginal(alias: ts.Identifier, path: Path, frame: Frame): void {
    const [declaration] = frame.module.scopes.valueOf(alias)?.declarations ?? []
    if (!declaration || ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration)) return
    const link = linkOf(declaration)
    const target = link && followLink(frame.evaluator.workspace, frame.module, link)
    if (target?.kind === 'node' && ts.isIdentifier(target.node))
      return this.followName(target.node, path, frame.evaluator.frameOf(target.module))
    const given = ts.isVariableDeclaration(declaration) && declaration.initializer
    const original = given && unwrap(given)
    if (original && (ts.isIdentifier(original) || isAccess(original))) {
      if (original.end < alias.pos) this.followStore(original, path, frame)
    } else if (!original || !isFreshObject(original)) this.escape(frame.place(alias))
  }
}
