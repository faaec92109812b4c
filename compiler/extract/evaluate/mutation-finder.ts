import { once } from '../../core/once.js'
import { descend, spend } from '../budget.js'
import { boundNames } from '../program/export-table.js'
import { ts } from '../program/parser.js'
import type { Binding } from '../program/scopes.js'
import {
  calleeOf,
  isAccess,
  isAssignment,
  isFunctionNode,
  isIncrement,
  lastName,
  mayRepeat,
  nameText,
  passesValueOn,
  unwrap,
  walk,
  wrapped,
} from '../program/syntax.js'
import { VISITING_METHODS } from './arrays.js'
import { writeTo } from './assignments.js'
import { argumentRoute, KEEPS_ELEMENTS } from './flow-paths.js'
import { isFreshObject, ownsThis } from './flow-syntax.js'
import { Flow } from './flow.js'
import type { Frame } from './frame.js'
import { lazy } from './lazy.js'
import { allItems, lookUp } from './members.js'
import { isAtHand, isFrozen, isParameter, mayChangeArguments, storesRight } from './mutation-syntax.js'
import { evaluateList } from './objects.js'
import { anyOfType, giveUp, is, isUnknown, OPAQUE, OVER_BUDGET, type Lazy } from './value.js'

/** A change to an object, or to something that it holds. */
export interface Mutation {
  /** The keys that lead to what is changed. */
  readonly path: readonly Lazy[]
  /** `set` stores `value` at the path, and `escape` hands what is there to unknown code. The others change an array. */
  readonly kind: 'set' | 'escape' | 'push' | 'pushMany' | 'shuffle' | 'pass'
  readonly value: Lazy
  /** For `pass`: what the callee does to it. Finding out may open a script, so it waits until an object is read. */
  readonly inCallee?: () => Mutation[]
}

type Keys = readonly Lazy[]

const ADDS_ARGUMENTS = new Set(['unshift', 'splice', 'fill', 'add'])
const SHUFFLES = new Set([...ADDS_ARGUMENTS, 'sort', 'reverse', 'pop', 'shift', 'copyWithin'])
const RETURNS_ITSELF = new Set(['sort', 'reverse'])
const RETURNS_ELEMENT = new Set(['find', 'findLast', 'at', 'get'])
const LONGEST_PATH = 8
const ANYTHING: Lazy = () => OPAQUE
/** In a path, a new list around what went before it, as `[...rows]` makes. Only a change to its elements counts. */
const NEW_LIST: Lazy = () => []

const isInNewList = (path: Keys): boolean => path.at(-1) === NEW_LIST

const into = (path: Keys, key = ANYTHING): Keys => (isInNewList(path) ? path.slice(0, -1) : [...path, key])

const asValues = (path: Keys): Keys => [...into(path), NEW_LIST]
const asEntries = (path: Keys): Keys => [...asValues(path), NEW_LIST]

/** What holds an object first: a variable, or an expression that is exported as it is. */
export interface FirstHolder {
  /** The variable's name, or the expression. */
  readonly start: ts.Expression
  readonly initializer: ts.Expression | undefined
  readonly scope: ts.Node
}

/** Finds what is done to an object and to its parts, wherever they get to. */
class MutationFinder {
  readonly found: Mutation[] = []
  readonly #seen: Map<Frame, Set<Binding | ts.Node>>
  readonly #origin: FirstHolder

  constructor(origin: FirstHolder, seen: Iterable<[Frame, Set<Binding | ts.Node>]> = []) {
    this.#origin = origin
    this.#seen = new Map(Array.from(seen, ([frame, visited]) => [frame, new Set(visited)]))
  }

  search(frame: Frame): Mutation[] {
    const { start, initializer } = this.#origin
    if (ts.isIdentifier(start)) this.#followName(start, [], frame)
    const literal = initializer && unwrap(initializer)
    if (!literal || !isFreshObject(literal) || isFrozen(initializer)) return this.found
    for (const method of ts.isObjectLiteralExpression(literal) ? literal.properties.filter(ownsThis) : [])
      walk(method, (node) => {
        if (node.kind === ts.SyntaxKind.ThisKeyword) this.#follow(node, [], frame)
      })
    this.#followHolders(frame)
    return this.found
  }

  /** The object may be in another, be returned by a function, or be imported. */
  #followHolders(frame: Frame): void {
    const flow = new Flow('other', {
      arrive: ({ node, path, frame }) => {
        if (path.length === 0) this.#follow(node, [], frame)
        // `#noteArgument` looks into a callee when it has to, and a component does not change its props.
        const { parent } = node
        const isArgument =
          (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node
        return isArgument || ts.isJsxExpression(parent) || ts.isJsxSpreadAttribute(parent)
      },
      escape: ({ cause }) => {
        if (cause === 'budget') this.found.push({ path: [], kind: 'escape', value: () => OVER_BUDGET })
      },
    })
    flow.run(this.#origin.start, frame)
  }

  /** A function that hands the object to itself does other things to it in that call. */
  #isNew(holder: Binding | ts.Node, frame: Frame): boolean {
    const visited = this.#seen.get(frame) ?? new Set()
    const isNew = !visited.has(holder)
    this.#seen.set(frame, visited.add(holder))
    return isNew
  }

  #followBinding(binding: Binding | undefined, path: Keys, frame: Frame): void {
    if (!binding || !this.#isNew(binding, frame.around(binding.scope))) return
    const followAll = (): boolean => {
      for (const reference of binding.references) this.#follow(reference, path, frame.around(binding.scope))
      return spend(binding.references.length / 8)
    }
    if (!descend(followAll))
      this.found.push({
        path: path.filter((key) => key !== NEW_LIST),
        kind: 'escape',
        value: () => OVER_BUDGET,
      })
  }

  #followName(name: ts.BindingName | undefined, path: Keys, frame: Frame): void {
    if (!name) return
    if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) {
        const key = element.dotDotDotToken ? undefined : nameText(element.propertyName ?? element.name)
        this.#followName(
          element.name,
          element.dotDotDotToken ? path : into(path, key === undefined ? ANYTHING : () => [key]),
          frame,
        )
      }
      return
    }
    const inner = ts.isIdentifier(name) ? path : into(path)
    for (const bound of boundNames(name))
      this.#followBinding(frame.module.scopes.valueOf(bound), inner, frame)
  }

  #follow(start: ts.Node, path: Keys, from: Frame): void {
    const node = wrapped(start)
    const { parent } = node
    const frame = from.around(node)
    if (path.length > LONGEST_PATH || (path.length === 0 && !this.#isNew(node, frame))) return
    if (isAccess(parent) && parent.expression === node) {
      const call = parent.parent
      if (ts.isCallExpression(call) && call.expression === parent) return this.#noteMethod(call, path, frame)
      const key = ts.isElementAccessExpression(parent)
        ? frame.defer(parent.argumentExpression)
        : () => [parent.name.text]
      if (!isInNewList(path) || !writeTo(parent)) this.#follow(parent, into(path, key), frame)
    } else if (isAssignment(parent) && parent.left === node) {
      if (isAccess(start))
        this.found.push({
          path,
          kind: 'set',
          value: frame.defer(storesRight(parent) ? parent.right : parent),
        })
      // `(groups[key] ??= []).push(item)`
      this.#follow(parent, path, frame)
    } else if (isIncrement(parent)) this.found.push({ path, kind: 'set', value: () => anyOfType('number') })
    else if (isAccess(start) && writeTo(start)) this.found.push({ path, kind: 'set', value: ANYTHING })
    else if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent))
      this.#follow(parent.parent, asValues(path), frame)
    else if (ts.isDeleteExpression(parent)) this.found.push({ path, kind: 'set', value: () => [undefined] })
    else if (isAssignment(parent) && ts.isIdentifier(parent.left)) this.#followName(parent.left, path, frame)
    else if (ts.isVariableDeclaration(parent)) this.#followName(parent.name, path, frame)
    else if (passesValueOn(parent)) this.#follow(parent, path, frame)
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      this.#followLoop(parent.initializer.declarations[0]?.name, path, frame)
    else if (ts.isCallExpression(parent) && parent.expression !== node)
      this.#noteArgument(parent, node, path, frame)
  }

  #followLoop(name: ts.BindingName | undefined, path: Keys, frame: Frame): void {
    const { initializer } = this.#origin
    const made = initializer && unwrap(initializer)
    const isMap =
      path.length === 0 && !!made && ts.isNewExpression(made) && lastName(made.expression) === 'Map'
    this.#followName(name, into(isMap ? asEntries(path) : path), frame)
  }

  #noteMethod(call: ts.CallExpression, path: Keys, frame: Frame): void {
    const name = lastName(call.expression) ?? ''
    const [first] = call.arguments
    if (!isInNewList(path)) this.#noteChange(name, call, path, frame)
    if (VISITING_METHODS.has(name) && first) {
      const index = name.startsWith('reduce') ? 1 : 0
      if (isFunctionNode(first)) this.#followName(first.parameters[index]?.name, into(path), frame)
      else this.#notePass(first, index, into(path), frame)
    }
    if (RETURNS_ELEMENT.has(name)) this.#follow(call, into(path), frame)
    else if (KEEPS_ELEMENTS.has(name))
      this.#follow(call, RETURNS_ITSELF.has(name) ? path : asValues(path), frame)
    else if (name === 'entries') this.#follow(call, asEntries(path), frame)
  }

  #noteChange(method: string, call: ts.CallExpression, path: Keys, frame: Frame): void {
    const given = lazy(() => allItems(evaluateList(call.arguments, frame)))
    const [first, second] = call.arguments
    if (method === 'push') {
      const isOnce =
        call.arguments.length === 1 &&
        !!first &&
        !ts.isSpreadElement(first) &&
        !mayRepeat(call, this.#origin.scope)
      this.found.push({ path, kind: isOnce ? 'push' : 'pushMany', value: given })
    } else if (SHUFFLES.has(method))
      this.found.push({ path, kind: 'shuffle', value: ADDS_ARGUMENTS.has(method) ? given : () => [] })
    else if (method === 'set' && first && second)
      this.found.push({ path: [...path, frame.defer(first)], kind: 'set', value: frame.defer(second) })
  }

  #noteArgument(call: ts.CallExpression, argument: ts.Node, path: Keys, frame: Frame): void {
    const index = call.arguments.findIndex((node) => node === argument)
    const callee = calleeOf(call)
    const ofObject =
      isAccess(callee) && lastName(callee.expression) === 'Object' ? lastName(callee) : undefined
    if (ofObject === 'values') this.#follow(call, asValues(path), frame)
    else if (ofObject === 'entries') this.#follow(call, asEntries(path), frame)
    else if (ofObject === 'assign' && index === 0 && !isInNewList(path)) {
      const sources = lazy(() => allItems(evaluateList(call.arguments.slice(1), frame)))
      this.found.push({ path: into(path), kind: 'set', value: lazy(() => lookUp(sources(), OPAQUE)) })
    } else if (!isAccess(callee) || argumentRoute(callee, index, []) === undefined)
      this.#notePass(callee, index, path, frame, call)
  }

  /** Without a `call`, the callee is a callback such as that of `map`, which changes nothing unless it is seen to. */
  #notePass(callee: ts.Expression, index: number, path: Keys, frame: Frame, call?: ts.Node): void {
    if (isInNewList(path) || isFrozen(this.#origin.initializer) || isParameter(callee, frame)) return
    const inCallee = once(() => {
      const inner = new MutationFinder(this.#origin, this.#seen)
      for (const target of frame.evaluate(callee)) {
        if (is(target, 'function') && target.node.body)
          inner.#followName(target.node.parameters[index]?.name, [], target.frame)
        else if (call && (is(target, 'function') || (isUnknown(target) && mayChangeArguments(target))))
          inner.found.push({ path: [], kind: 'escape', value: () => giveUp('changed', frame.place(call)) })
      }
      return inner.found
    })
    if (isAtHand(callee, frame) && inCallee().length === 0) return
    this.found.push({ path, kind: 'pass', value: () => [], inCallee })
  }
}

export const findMutations = (origin: FirstHolder, frame: Frame): Mutation[] =>
  new MutationFinder(origin).search(frame)
