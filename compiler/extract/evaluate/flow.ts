import { spend, wasCutShort } from '../budget.js'
import { linkOf } from '../program/export-table.js'
import { followLink, usesOfExport, type ImporterTest } from '../program/links.js'
import type { Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import {
  calleeOf,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionNode,
  isOperation,
  isWrapper,
  lastName,
  nameText,
  passesValueOn,
  unwrap,
  useStateCallOf,
  walk,
} from '../program/syntax.js'
import { isDeadAttribute } from '../shape/names.js'
import { ANY, argumentRoute, CONTEXT, KEY, methodRoute, RESULT, stepInto, type Path } from './flow-paths.js'
import { Frame } from './frame.js'
import { evaluateList, evaluateProps, evaluateTag } from './objects.js'
import { is, isUnknown, tupleOf, type Closure, type List, type Reason, type Unknown } from './value.js'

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
  readonly showsPromise?: ImporterTest
}

const LONGEST_PATH = 8
const { SyntaxKind } = ts

export const isDomElement = ({ tagName }: ts.JsxOpeningLikeElement): boolean =>
  ts.isIdentifier(tagName) && /^[a-z][a-zA-Z\d]*$/.test(tagName.text)

/**
 * Follows a value forward from where it is made, to everywhere that it may get to. It finds the callers of a function,
 * and the class positions that a string reaches. Whatever it does not understand counts as an escape.
 */
export class Flow {
  readonly #listener: FlowListener
  /** A string stays itself in a longer one, and in what an unknown function returns. */
  readonly #isText: boolean
  readonly #seen = new Map<Frame, Map<ts.Node, Set<string>>>()
  readonly #entered = new Map<Frame, Map<ts.Node, Frame[]>>()
  readonly #pending: Holder[] = []
  readonly #exports: Iterator<void>[] = []

  constructor(kind: 'text' | 'other', listener: FlowListener) {
    this.#isText = kind === 'text'
    this.#listener = listener
  }

  /** `start` is an expression, a function, or the name that a declaration gives the value. */
  run(start: ts.Node, frame: Frame, isDone: () => boolean = () => false): void {
    if (isFunctionNode(start)) this.#followDeclared(start, [], frame)
    else if (ts.isIdentifier(start)) this.#followName(start, [], frame)
    else this.#follow(start, [], frame)
    if (isAssignment(start)) this.#followStore(start.left, [], frame)
    // Importers are opened one at a time, so that a search that is cut short has got somewhere.
    while (!isDone() && spend(1)) {
      const holder = this.#pending.pop()
      if (holder) this.#visit(holder)
      else if (!this.#exports[0]) break
      else if (this.#exports[0].next().done) this.#exports.shift()
    }
    if (wasCutShort()) this.#listener.escape({ cause: 'budget' })
  }

  #escape(at: Place, receiver?: Unknown): void {
    this.#listener.escape({ cause: 'callers', at }, receiver)
  }

  #follow(node: ts.Node, path: Path, from: Frame): void {
    const frame = from.around(node)
    if (path.length > LONGEST_PATH) return this.#escape(frame.place(node))
    const byNode = this.#seen.get(frame) ?? new Map<ts.Node, Set<string>>()
    const paths = byNode.get(node) ?? new Set()
    const key = path.join('\n')
    if (paths.has(key)) return
    this.#seen.set(frame, byNode.set(node, paths.add(key)))
    this.#pending.push({ node, path, frame })
  }

  /** A function, a class, or a member of an object, a class or an enum. */
  #followDeclared(node: ts.NamedDeclaration, given: Path, frame: Frame): void {
    const { parent, name } = node
    const path = ts.isGetAccessor(node) && given[0] === RESULT ? given.slice(1) : given
    const inner =
      path[0] === KEY && name && ts.isComputedPropertyName(name) ? path : [nameText(name) ?? ANY, ...path]
    if (ts.isObjectLiteralExpression(parent)) {
      this.#follow(parent, inner, frame)
      this.#followThis(parent, inner, frame)
    } else if (ts.isConstructorDeclaration(node)) this.#followDeclared(node.parent, path, frame)
    else if (ts.isClassLike(parent) && ts.isClassElement(node))
      this.#followMember(parent, inner, hasModifier(node, SyntaxKind.StaticKeyword), frame)
    else if (ts.isEnumDeclaration(parent)) this.#followName(parent.name, inner, frame)
    else {
      if (name && ts.isIdentifier(name)) this.#followName(name, path, frame)
      if (ts.isExpression(node)) this.#follow(node, path, frame)
      else if (!name) this.#followExport('default', path, frame.place(node), frame)
    }
  }

  #followMember(owner: ts.ClassLikeDeclaration, path: Path, isStatic: boolean, frame: Frame): void {
    this.#followThis(owner, path, frame)
    // A parent class may use it too.
    if (!this.#isText && owner.heritageClauses?.some(({ types }) => types.some(isOwnParent)))
      this.#escape(frame.place(owner.name ?? owner))
    this.#followDeclared(owner, isStatic ? path : [RESULT, ...path], frame)
  }

  #followThis(owner: ts.Node, path: Path, frame: Frame): void {
    if (!frame.module.text.includes('this')) return
    const members = ts.isObjectLiteralExpression(owner) ? owner.properties.filter(ownsThis) : [owner]
    for (const member of members)
      walk(member, (node) => {
        if (node.kind === SyntaxKind.ThisKeyword) this.#follow(node, path, frame)
        return spend(1 / 8)
      })
  }

  /** `name` is a variable or a pattern that is given the value. */
  #followName(name: ts.BindingName, path: Path, from: Frame): void {
    if (!ts.isIdentifier(name)) {
      for (const element of name.elements) {
        if (!ts.isBindingElement(element)) continue
        const key = ts.isObjectBindingPattern(name)
          ? nameText(element.propertyName ?? element.name)
          : undefined
        const rest = element.dotDotDotToken ? restPath(name, path) : stepInto(path, key)
        if (rest) this.#followName(element.name, rest, from)
      }
      return
    }
    const { module } = from
    const binding = module.scopes.valueOf(name)
    if (!binding) return this.#escape(from.place(name))
    const frame = from.around(binding.scope)
    for (const reference of binding.references) this.#follow(reference, path, frame)
    if (binding.scope !== module.ast) return
    if (module.templateUses(binding.name)) this.#escape(frame.place(name))
    for (const exported of [binding.name, 'default']) {
      const entry = module.exports.named.get(exported)
      const isDeclaredThere =
        entry && !('specifier' in entry) && binding.declarations.includes(entry.parent as ts.Declaration)
      if (isDeclaredThere) this.#followExport(exported, path, frame.place(name), frame)
    }
  }

  #followExport(name: string, path: Path, at: Place, frame: Frame): void {
    const byNode = this.#seen.get(frame) ?? new Map<ts.Node, Set<string>>()
    const keys = byNode.get(at.module.ast) ?? new Set()
    const key = [name, ...path].join('\n')
    if (keys.has(key)) return
    this.#seen.set(frame, byNode.set(at.module.ast, keys.add(key)))
    this.#exports.push(this.#visitImporters(name, path, at, frame))
  }

  *#visitImporters(name: string, path: Path, at: Place, { evaluator }: Frame): Generator<void> {
    // What no page imports is a framework's to use: a route, the `meta` of a story, a map of MDX components.
    let isForFramework = name === 'default' || path.length > 0 || this.#isText
    for (const use of usesOfExport(evaluator.workspace, at.module, name, this.#listener.showsPromise)) {
      if (!use || use.isDoubtful) this.#escape(use ?? at)
      if (!use) continue
      isForFramework &&= !use.module.mayReachPage
      const frame = evaluator.frameOf(use.module)
      if (ts.isIdentifier(use.node)) this.#followName(use.node, [...use.path, ...path], frame)
      else this.#follow(use.node, [...use.path, ...path], frame)
      yield
    }
    if (isForFramework) this.#escape(at)
  }

  /** `target = …`, `target.a[b] = …`, `target.push(…)` */
  #followStore(target: ts.Expression, path: Path, frame: Frame): void {
    const node = unwrap(target)
    const exported = [...frame.module.exports.named].find(
      ([, entry]) => 'parent' in entry && entry.parent === node.parent,
    )
    if (exported) {
      // The properties of `module.exports` are exports themselves.
      const [name = 'default', ...rest] = exported[0] === 'default' ? path : [exported[0], ...path]
      this.#followExport(name, rest, frame.place(node), frame)
      // The script may call its own export.
      walk(frame.module.ast, (other) => {
        if (other !== node && isAccess(other) && isExportsAccess(other) && lastName(other) === name)
          this.#follow(other, rest, frame)
      })
      if (name !== 'default') this.#followExport('default', [name, ...rest], frame.place(node), frame)
    } else if (isAccess(node)) this.#followStore(node.expression, [lastName(node) ?? ANY, ...path], frame)
    else if (ts.isIdentifier(node)) {
      this.#followName(node, path, frame)
      if (path.length > 0 && path[0] !== RESULT) this.#followOriginal(node, path, frame)
    } else {
      const owner = node.kind === SyntaxKind.ThisKeyword ? ts.findAncestor(node, ts.isClassLike) : undefined
      if (owner) this.#followMember(owner, path, false, frame)
      else this.#escape(frame.place(node))
    }
  }

  /** What is stored in an alias or an import is in the original too. A parameter is someone else's object. */
  #followOriginal(alias: ts.Identifier, path: Path, frame: Frame): void {
    const [declaration] = frame.module.scopes.valueOf(alias)?.declarations ?? []
    if (!declaration || ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration)) return
    const link = linkOf(declaration)
    const target = link && followLink(frame.evaluator.workspace, frame.module, link)
    if (target?.kind === 'node' && ts.isIdentifier(target.node))
      return this.#followName(target.node, path, frame.evaluator.frameOf(target.module))
    const given = ts.isVariableDeclaration(declaration) && declaration.initializer
    const original = given && unwrap(given)
    if (original && (ts.isIdentifier(original) || isAccess(original))) {
      if (original.end < alias.pos) this.#followStore(original, path, frame)
    } else if (!original || !isFreshObject(original)) this.#escape(frame.place(alias))
  }

  #visit(holder: Holder): void {
    if (this.#listener.arrive(holder)) return
    const { node, path, frame } = holder
    const { parent } = node
    const goOn = (to: ts.Node, next: Path | undefined = path): void => next && this.#follow(to, next, frame)
    if (isTested(node)) this.#listener.end?.()
    else if (isWrapper(parent) || passesValueOn(parent) || ts.isJsxExpression(parent)) goOn(parent)
    else if (isAssignment(parent)) this.#visitAssignment(parent, holder)
    else if (ts.isTemplateSpan(parent) || isOperation(parent, SyntaxKind.PlusToken))
      this.#visitJoin(ts.isTemplateSpan(parent) ? parent.parent : parent, holder)
    else if (isAccess(parent)) this.#visitAccess(parent, holder)
    else if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      if (parent.expression !== node) this.#visitArgument(parent, holder)
      else if (path[0] === RESULT) goOn(parent, path.slice(1))
    } else if (ts.isArrayLiteralExpression(parent)) goOn(parent, [ANY, ...path])
    else if (ts.isSpreadElement(parent)) {
      const element = stepInto(path)
      if (element) goOn(parent, element)
    } else if (ts.isSpreadAssignment(parent)) goOn(parent.parent)
    else if (ts.isComputedPropertyName(parent)) this.#followDeclared(parent.parent, [KEY], frame)
    else if (ts.isObjectLiteralElement(parent) && !ts.isJsxAttributeLike(parent))
      this.#followDeclared(parent, path, frame)
    else if (ts.isPropertyDeclaration(parent) || ts.isEnumMember(parent))
      this.#followDeclared(parent, path, frame)
    else if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      this.#followName(parent.name, path, frame)
    else if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) this.#visitLoop(parent, holder)
    else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) this.#visitResult(holder)
    else if (ts.isJsxAttribute(parent))
      this.#visitProp(parent.parent.parent, { ...holder, path: [nameText(parent.name) ?? ANY, ...path] })
    else if (ts.isJsxSpreadAttribute(parent)) this.#visitProp(parent.parent.parent, holder)
    else if (ts.isJsxElement(parent))
      this.#visitProp(parent.openingElement, { ...holder, path: ['children', ...path] }, true)
    else if (ts.isJsxFragment(parent)) this.#listener.end?.()
    else if (ts.isExportSpecifier(parent))
      this.#followExport(parent.name.text, path, frame.place(node), frame)
    else if (ts.isExportAssignment(parent)) this.#followExport('default', path, frame.place(node), frame)
    else if (ts.isTaggedTemplateExpression(parent) && parent.template === node) {
      this.#escape(frame.place(parent.tag))
      goOn(parent)
    } else if (!isOnlyNamed(parent)) this.#escape(frame.place(node))
  }

  #visitAssignment(assignment: ts.BinaryExpression, { node, path, frame }: Holder): void {
    if (assignment.right === node) this.#followStore(assignment.left, path, frame)
    else if (assignment.operatorToken.kind === SyntaxKind.EqualsToken) return
    this.#follow(assignment, path, frame)
  }

  #visitJoin(joined: ts.Node, { path, frame }: Holder): void {
    if (this.#isText && path.every((step) => step === ANY)) this.#follow(joined, [], frame)
  }

  #visitLoop(loop: ts.ForOfStatement | ts.ForInStatement, { path, frame }: Holder): void {
    const item = ts.isForOfStatement(loop) ? stepInto(path) : path[0] === KEY ? [] : undefined
    const { initializer } = loop
    if (!item) return
    if (!ts.isVariableDeclarationList(initializer)) this.#followStore(initializer, item, frame)
    else for (const { name } of initializer.declarations) this.#followName(name, item, frame)
  }

  /** What came in through one call goes back to that call alone. */
  #visitResult({ node, path, frame }: Holder): void {
    const owner = ts.findAncestor(node.parent, isFunctionNode)
    const { call } = frame
    if (!owner) this.#escape(frame.place(node))
    else if (call?.site && call.node === owner) {
      if (!ts.isJsxOpeningLikeElement(call.site)) this.#follow(call.site, path, call.caller)
    } else this.#followDeclared(owner, [RESULT, ...path], frame)
  }

  #visitAccess(access: ts.PropertyAccessExpression | ts.ElementAccessExpression, holder: Holder): void {
    const { node, path, frame } = holder
    const { parent } = access
    if (access.expression !== node) {
      // A key that is stored may be for clsx.
      const isStored = isAssignment(parent) && parent.left === access
      return isStored && this.#isText
        ? this.#followStore(access.expression, [KEY], frame)
        : this.#listener.end?.()
    }
    const name = lastName(access)
    const isCalled = ts.isCallExpression(parent) && parent.expression === access
    const isFunction = path[0] === RESULT || (path.length === 0 && !this.#isText)
    if (isFunction && ['call', 'apply', 'bind'].includes(name ?? 'call'))
      return this.#escape(frame.place(access))
    const route = isCalled && name !== undefined && !isFunction ? methodRoute(name, path) : undefined
    if (route && isCalled) {
      const [callback] = parent.arguments
      if (route.result) this.#follow(parent, route.result, frame)
      if (route.element && callback) this.#giveToCallback(callback, route.element, frame)
      if (!route.result && !route.element) this.#listener.end?.()
      return
    }
    const inner = name === 'length' ? undefined : stepInto(path, name)
    if (inner) this.#follow(access, inner, frame)
  }

  /** `list.map(callback)`: any parameter may be the element, or the accumulator. */
  #giveToCallback(callback: ts.Expression, path: Path, frame: Frame): void {
    for (const atom of frame.evaluate(callback)) {
      if (is(atom, 'function'))
        for (const { name } of atom.node.parameters.slice(0, 2)) this.#followName(name, path, atom.frame)
      else if (isUnknown(atom) && atom.origin?.specifier !== '') this.#escape(frame.place(callback), atom)
    }
  }

  #visitArgument(call: ts.CallExpression | ts.NewExpression, { node, path, frame }: Holder): void {
    const args = call.arguments ?? []
    const position = args.findIndex((argument) => argument === node)
    const index = args.slice(0, position + 1).some(ts.isSpreadElement) ? undefined : position
    const callee = calleeOf(call)
    const state = stateSetBy(callee, frame)
    if (state) return this.#followName(state, path[0] === RESULT ? path.slice(1) : path, frame)

    const method = isAccess(callee) ? callee : undefined
    const route = argumentRoute(lastName(method?.expression ?? call), lastName(callee), index, path)
    // A method such as `add` or `get` may also be one of the project's own.
    const callees = route && !route.mayBeOwn ? [] : frame.evaluate(callee)
    const closures = callees.filter((atom) => is(atom, 'function'))
    for (const closure of closures)
      this.#enter(closure, call, () => evaluateList(args, frame), frame, index, path)
    if (closures.length > 0 && closures.length === callees.filter(Boolean).length) return
    if (route) {
      const target = route.storesIn === 'first' ? args[0] : method?.expression
      if (route.stored && target) this.#followStore(target, route.stored, frame)
      if (route.result) this.#follow(call, route.result, frame)
      if (!route.stored && !route.result) this.#listener.end?.()
      return
    }
    this.#escape(frame.place(callee), callees.find(isUnknown))
    if (this.#isText && path.every((step) => step === RESULT || step === ANY)) this.#follow(call, [], frame)
  }

  /** `<Box look={look} {...rest}>{child}</Box>`. The path starts at the props. */
  #visitProp(element: ts.JsxOpeningLikeElement, { node, path, frame }: Holder, isChild = false): void {
    const [name = ANY] = path
    const { tagName } = element
    const isDead = isChild
      ? isDomElement(element)
      : name !== ANY && isDeadAttribute(name, isDomElement(element))
    if (isDead && this.#isText && !path.includes(RESULT)) return this.#listener.end?.()
    if (isDomElement(element)) return this.#escape(frame.place(node))
    const components = evaluateTag(element, frame)
    const isContext = components.some((atom) => is(atom, 'object') && atom.fields.has(CONTEXT))
    if (name === 'value' && (isContext || lastName(tagName) === 'Provider'))
      return this.#followContext(isAccess(tagName) ? tagName.expression : tagName, path.slice(1), frame)
    for (const atom of components) {
      if (is(atom, 'function'))
        this.#enter(atom, element, () => tupleOf(() => evaluateProps(element, frame)), frame, 0, path)
      else if (atom != null) this.#escape(frame.place(tagName), isUnknown(atom) ? atom : undefined)
    }
  }

  /** The value of a provider gets to each `useContext` of its context. */
  #followContext(context: ts.Node, path: Path, frame: Frame): void {
    const atoms = ts.isExpression(context) ? frame.evaluate(context) : []
    if (atoms.length === 0) this.#escape(frame.place(context))
    for (const atom of atoms) {
      const made = is(atom, 'object') && atom.fields.has(CONTEXT) ? atom.place : undefined
      if (made) this.#follow(made.node, [CONTEXT, ...path], frame.evaluator.frameOf(made.module))
      else this.#escape(frame.place(context))
    }
  }

  /** With no `index`, any parameter may get the value. */
  #enter(
    { node, frame: outer }: Closure,
    site: ts.Node,
    args: () => List,
    caller: Frame,
    index: number | undefined,
    path: Path,
  ): void {
    const bySite = this.#entered.get(caller) ?? new Map<ts.Node, Frame[]>()
    const frames = bySite.get(site) ?? []
    let frame = caller.isInCallOf(node)
      ? outer
      : frames.find(({ call }) => call?.node === node && call.outer === outer)
    if (!frame) {
      frame = new Frame(outer.evaluator, outer.module, { node, args: args(), outer, caller, site })
      this.#entered.set(caller, bySite.set(site, [...frames, frame]))
    }
    if (!node.body || (!ts.isArrowFunction(node) && frame.module.textOf(node.body).includes('arguments')))
      this.#escape(frame.place(node.name ?? node))
    const parameters = node.parameters.filter(({ name }) => nameText(name) !== 'this')
    for (const [position, { name, dotDotDotToken }] of parameters.entries()) {
      if (dotDotDotToken && (index ?? position) >= position) this.#followName(name, [ANY, ...path], frame)
      else if ((index ?? position) === position) this.#followName(name, path, frame)
    }
  }
}

const isExportsAccess = ({ expression }: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean =>
  lastName(expression) === 'exports'

export const ownsThis = (member: ts.Node): boolean =>
  isFunctionNode(ts.isPropertyAssignment(member) ? member.initializer : member)

/** A parent other than React's. */
const isOwnParent = (parent: ts.ExpressionWithTypeArguments): boolean =>
  ts.isHeritageClause(parent.parent) &&
  parent.parent.token === SyntaxKind.ExtendsKeyword &&
  !/^(?:Pure)?Component$/.test(lastName(parent.expression) ?? '')

export const isFreshObject = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  isFunctionNode(node) ||
  (ts.isNewExpression(node) && ['Map', 'Set', 'Array'].includes(lastName(node.expression) ?? ''))

/** `rest` in `{ a, ...rest }` holds what `a` does not. */
function restPath(pattern: ts.BindingPattern, path: Path): Path | undefined {
  const isTaken = (element: ts.ArrayBindingElement): boolean =>
    ts.isBindingElement(element) &&
    !element.dotDotDotToken &&
    nameText(element.propertyName ?? element.name) === path[0]
  return ts.isObjectBindingPattern(pattern) && pattern.elements.some(isTaken) ? undefined : path
}

/** Whether only the truth of the node's value matters, or how it compares. */
function isTested(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  if (isOperation(parent, SyntaxKind.AmpersandAmpersandToken) || isOperation(parent, SyntaxKind.CommaToken))
    return parent.left === node
  if (ts.isBinaryExpression(parent))
    return !passesValueOn(parent) && !isAssignment(parent) && !isOperation(parent, SyntaxKind.PlusToken)
  return (
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isCaseClause(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isThrowStatement(parent)
  )
}

/** A mention in a type or a tag, or a value that is dropped. */
const isOnlyNamed = (parent: ts.Node): boolean =>
  (ts.isTypeNode(parent) && !ts.isExpressionWithTypeArguments(parent)) ||
  ts.isQualifiedName(parent) ||
  ts.isExpressionStatement(parent) ||
  ts.isVoidExpression(parent) ||
  ts.isDeleteExpression(parent) ||
  ts.isJsxOpeningLikeElement(parent) ||
  ts.isJsxClosingElement(parent)

/** `hue`, for `setHue` of `const [hue, setHue] = useState()`. */
function stateSetBy(setter: ts.Expression, { module }: Frame): ts.BindingName | undefined {
  const element = ts.isIdentifier(setter) ? module.scopes.valueOf(setter)?.declarations[0] : undefined
  const pattern = element?.parent
  if (!pattern || !ts.isArrayBindingPattern(pattern) || pattern.elements[1] !== element) return undefined
  const [state] = pattern.elements
  return useStateCallOf(pattern) && state && ts.isBindingElement(state) ? state.name : undefined
}
