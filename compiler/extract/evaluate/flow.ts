import { spend, wasCutShort } from '../budget.js'
import { ts } from '../program/parser.js'
import {
  calleeOf,
  isAccess,
  isAssignment,
  isFunctionNode,
  isOperation,
  isWrapper,
  lastName,
  nameText,
  passesValueOn,
} from '../program/syntax.js'
import { isDeadAttribute } from '../shape/names.js'
import { ANY, argumentRoute, CONTEXT, KEY, methodRoute, RESULT, stepInto, type Path } from './flow-paths.js'
import { FlowQueue, type FlowListener, type Holder } from './flow-queue.js'
import { isDomElement, isOnlyNamed, isTested, stateSetBy, usesArguments } from './flow-syntax.js'
import { Frame } from './frame.js'
import { evaluateList, evaluateProps, evaluateTag } from './objects.js'
import { is, isUnknown, tupleOf, type Closure, type List } from './value.js'

const { SyntaxKind } = ts

/**
 * Follows a value forward from where it is made, to everywhere that it may get to. It finds the callers of a function,
 * the class positions that a string reaches and the holders of an object. Whatever it does not understand is an escape.
 */
export class Flow {
  readonly #listener: FlowListener
  /** A string stays itself in a longer one, and in what an unknown function returns. */
  readonly #isText: boolean
  readonly #queue: FlowQueue
  readonly #entered = new Map<Frame, Map<ts.Node, Frame[]>>()

  constructor(kind: 'text' | 'other', listener: FlowListener) {
    this.#isText = kind === 'text'
    this.#listener = listener
    this.#queue = new FlowQueue(listener, this.#isText)
  }

  /** `start` is an expression, a function, or the name that a declaration gives the value. */
  run(start: ts.Node, frame: Frame, isDone: () => boolean = () => false): void {
    const queue = this.#queue
    if (isFunctionNode(start)) queue.followDeclared(start, [], frame)
    else if (ts.isIdentifier(start)) queue.followName(start, [], frame)
    else queue.follow(start, [], frame)
    if (isAssignment(start)) queue.followStore(start.left, [], frame)
    for (let holder; !isDone() && spend(1) && (holder = queue.next());) this.#visit(holder)
    if (wasCutShort()) this.#listener.escape({ cause: 'budget' })
  }

  #visit(holder: Holder): void {
    if (this.#listener.arrive(holder)) return
    const { node, path, frame } = holder
    const { parent } = node
    const goOn = (to: ts.Node, next: Path | undefined = path): void =>
      next && this.#queue.follow(to, next, frame)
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
    else if (ts.isComputedPropertyName(parent)) this.#queue.followDeclared(parent.parent, [KEY], frame)
    else if (ts.isObjectLiteralElement(parent) && !ts.isJsxAttributeLike(parent))
      this.#queue.followDeclared(parent, path, frame)
    else if (ts.isPropertyDeclaration(parent) || ts.isEnumMember(parent))
      this.#queue.followDeclared(parent, path, frame)
    else if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      this.#queue.followName(parent.name, path, frame)
    else if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) this.#visitLoop(parent, holder)
    else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) this.#visitResult(holder)
    else if (ts.isJsxAttribute(parent))
      this.#visitProp(parent.parent.parent, { ...holder, path: [nameText(parent.name) ?? ANY, ...path] })
    else if (ts.isJsxSpreadAttribute(parent)) this.#visitProp(parent.parent.parent, holder)
    else if (ts.isJsxElement(parent))
      this.#visitProp(parent.openingElement, { ...holder, path: ['children', ...path] }, true)
    else if (ts.isJsxFragment(parent)) this.#listener.end?.()
    else if (ts.isExportSpecifier(parent))
      this.#queue.followExport(parent.name.text, path, frame.place(node), frame)
    else if (ts.isExportAssignment(parent))
      this.#queue.followExport('default', path, frame.place(node), frame)
    else if (ts.isTaggedTemplateExpression(parent) && parent.template === node) {
      this.#queue.escape(frame.place(parent.tag))
      goOn(parent)
    } else if (!isOnlyNamed(parent)) this.#queue.escape(frame.place(node))
  }

  #visitAssignment(assignment: ts.BinaryExpression, { node, path, frame }: Holder): void {
    if (assignment.right === node) this.#queue.followStore(assignment.left, path, frame)
    else if (assignment.operatorToken.kind === SyntaxKind.EqualsToken) return
    this.#queue.follow(assignment, path, frame)
  }

  #visitJoin(joined: ts.Node, { path, frame }: Holder): void {
    if (this.#isText && path.every((step) => step === ANY)) this.#queue.follow(joined, [], frame)
  }

  #visitLoop(loop: ts.ForOfStatement | ts.ForInStatement, { path, frame }: Holder): void {
    const item = ts.isForOfStatement(loop) ? stepInto(path) : path[0] === KEY ? [] : undefined
    const { initializer } = loop
    if (!item) return
    if (!ts.isVariableDeclarationList(initializer)) this.#queue.followStore(initializer, item, frame)
    else for (const { name } of initializer.declarations) this.#queue.followName(name, item, frame)
  }

  /** What came in through one call goes back to that call alone. */
  #visitResult({ node, path, frame }: Holder): void {
    const owner = ts.findAncestor(node.parent, isFunctionNode)
    const { call } = frame
    if (!owner) this.#queue.escape(frame.place(node))
    else if (call?.site && call.node === owner) {
      if (!ts.isJsxOpeningLikeElement(call.site)) this.#queue.follow(call.site, path, call.caller)
    } else this.#queue.followDeclared(owner, [RESULT, ...path], frame)
  }

  #visitAccess(access: ts.PropertyAccessExpression | ts.ElementAccessExpression, holder: Holder): void {
    const { node, path, frame } = holder
    const { parent } = access
    if (access.expression !== node) {
      // A key that is stored may be for clsx.
      const isStored = isAssignment(parent) && parent.left === access
      return isStored && this.#isText
        ? this.#queue.followStore(access.expression, [KEY], frame)
        : this.#listener.end?.()
    }
    const name = lastName(access)
    const isCalled = ts.isCallExpression(parent) && parent.expression === access
    const isFunction = path[0] === RESULT || (path.length === 0 && !this.#isText)
    if (isFunction && ['call', 'apply', 'bind'].includes(name ?? 'call'))
      return this.#queue.escape(frame.place(access))
    const route = isCalled && name !== undefined && !isFunction ? methodRoute(name, path) : undefined
    if (route && isCalled) {
      const [callback] = parent.arguments
      if (route.result) this.#queue.follow(parent, route.result, frame)
      if (route.element && callback) this.#giveToCallback(callback, route.element, frame)
      if (!route.result && !route.element) this.#listener.end?.()
      return
    }
    const inner = name === 'length' ? undefined : stepInto(path, name)
    if (inner) this.#queue.follow(access, inner, frame)
  }

  /** `list.map(callback)`: any parameter may be the element, or the accumulator. */
  #giveToCallback(callback: ts.Expression, path: Path, frame: Frame): void {
    for (const atom of frame.evaluate(callback)) {
      if (is(atom, 'function'))
        for (const { name } of atom.node.parameters.slice(0, 2))
          this.#queue.followName(name, path, atom.frame)
      else if (isUnknown(atom) && atom.origin?.specifier !== '')
        this.#queue.escape(frame.place(callback), atom)
    }
  }

  #visitArgument(call: ts.CallExpression | ts.NewExpression, { node, path, frame }: Holder): void {
    const args = call.arguments ?? []
    const position = args.findIndex((argument) => argument === node)
    const index = args.slice(0, position + 1).some(ts.isSpreadElement) ? undefined : position
    const callee = calleeOf(call)
    const state = stateSetBy(callee, frame)
    if (state) return this.#queue.followName(state, path[0] === RESULT ? path.slice(1) : path, frame)

    const method = isAccess(callee) ? callee : undefined
    const route = argumentRoute(callee, index, path)
    // A method such as `add` or `get` may also be one of the project's own.
    const callees = route && !route.mayBeOwn ? [] : frame.evaluate(callee)
    const closures = callees.filter((atom) => is(atom, 'function'))
    for (const closure of closures)
      this.#enter(closure, call, () => evaluateList(args, frame), frame, index, path)
    if (closures.length > 0 && closures.length === callees.filter(Boolean).length) return
    // `store.set(key, value)` of a package only looks like the method of a Map.
    const isStoredAway = route?.stored && callees.some((atom) => isUnknown(atom) && atom.origin?.specifier)
    if (route && !isStoredAway && (this.#isText || !route.isLookUp)) {
      const target = route.storesIn === 'first' ? args[0] : method?.expression
      if (route.stored && target) this.#queue.followStore(target, route.stored, frame)
      if (route.result) this.#queue.follow(call, route.result, frame)
      if (!route.stored && !route.result) this.#listener.end?.()
      return
    }
    this.#queue.escape(frame.place(callee), callees.find(isUnknown))
    if (this.#isText && path.every((step) => step === RESULT || step === ANY))
      this.#queue.follow(call, [], frame)
  }

  /** `<Box look={look} {...rest}>{child}</Box>`. The path starts at the props. */
  #visitProp(element: ts.JsxOpeningLikeElement, { node, path, frame }: Holder, isChild = false): void {
    const [name = ANY] = path
    const { tagName } = element
    const isDead = isChild
      ? isDomElement(element)
      : name !== ANY && isDeadAttribute(name, isDomElement(element))
    if (isDead && this.#isText && !path.includes(RESULT)) return this.#listener.end?.()
    if (isDomElement(element)) return this.#queue.escape(frame.place(node))
    const components = evaluateTag(element, frame)
    const isContext = components.some((atom) => is(atom, 'object') && atom.fields.has(CONTEXT))
    if (name === 'value' && (isContext || lastName(tagName) === 'Provider'))
      return this.#followContext(isAccess(tagName) ? tagName.expression : tagName, path.slice(1), frame)
    for (const atom of components) {
      if (is(atom, 'function'))
        this.#enter(atom, element, () => tupleOf(() => evaluateProps(element, frame)), frame, 0, path)
      else if (atom != null) this.#queue.escape(frame.place(tagName), isUnknown(atom) ? atom : undefined)
    }
  }

  /** The value of a provider gets to each `useContext` of its context. */
  #followContext(context: ts.Node, path: Path, frame: Frame): void {
    const atoms = ts.isExpression(context) ? frame.evaluate(context) : []
    if (atoms.length === 0) this.#queue.escape(frame.place(context))
    for (const atom of atoms) {
      const made = is(atom, 'object') && atom.fields.has(CONTEXT) ? atom.place : undefined
      if (made) this.#queue.follow(made.node, [CONTEXT, ...path], frame.evaluator.frameOf(made.module))
      else this.#queue.escape(frame.place(context))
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
    if (!node.body || (!ts.isArrowFunction(node) && usesArguments(node.body, frame)))
      this.#queue.escape(frame.place(node.name ?? node))
    const parameters = node.parameters.filter(({ name }) => nameText(name) !== 'this')
    for (const [position, { name, dotDotDotToken }] of parameters.entries()) {
      if (dotDotDotToken && (index ?? position) >= position)
        this.#queue.followName(name, [ANY, ...path], frame)
      else if ((index ?? position) === position) this.#queue.followName(name, path, frame)
    }
  }
}
