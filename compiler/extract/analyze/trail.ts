import { ts } from 'ts-morph'
import type { Evaluator } from '../evaluate/evaluator.js'
import { only } from '../evaluate/value.js'
import { Surroundings } from '../filter/surroundings.js'
import { usesOfExport } from '../program/links.js'
import type { Module } from '../program/module.js'
import {
  calleeOf,
  contains,
  isAccess,
  isAssignment,
  isFunctionNode,
  isOperation,
  isWrapper,
  lastName,
  nameText,
  passesValueOn,
  unwrap,
  type FunctionNode,
} from '../program/syntax.js'
import { HOLE } from '../shape/shape.js'
import { classCallOf } from './class-calls.js'
import { calleesOf, frameAt, type CallNode, type Spot } from './spot.js'
import { classPositionAt, isSite } from './survey.js'

/**
 * The filter picks a script by its own text, and one that only receives `'bg-'` or `` `top-${x}` `` shows
 * nothing. So such a string is followed forward, to the places that may use it. The trail may name too
 * many, since the evaluator then reads each of them backward.
 */
export interface Trail {
  /** Where it is joined to other text. */
  readonly sites: Spot<ts.Expression>[]
  /** Calls of a function that returns it, which pass that function the start of a class: `space('gap', n)`. */
  readonly calls: Spot<ts.Expression>[]
  /** The class positions, and the calls of class functions, that it reaches. */
  readonly uses: Spot[]
}

/** `styling` importers are those whose text shows the imported name in a class position. */
export type Importers = 'all' | 'styling'

const readsAsClass = (text: string, name: string): boolean => new Surroundings(text).isReadAsClass(name)

/** The properties that lead from a value to the string, or to something that holds it. Arrays and functions add none. */
type Path = readonly string[]

const LONGEST_PATH = 4
const STORING_METHODS = new Set(['push', 'unshift', 'splice', 'add', 'set'])
/** Their result holds what they are given. */
const KEEPS_ARGUMENTS = new Set(
  `String Map Set from of concat join replace replaceAll map flatMap reduce fill structuredClone
  useMemo useCallback useState useDeferredValue memo forwardRef`.split(/\s+/),
)
const { SyntaxKind } = ts
const CONTAINERS = new Set([
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.SpreadElement,
  SyntaxKind.TemplateSpan,
  SyntaxKind.TemplateExpression,
  SyntaxKind.TaggedTemplateExpression,
  SyntaxKind.JsxExpression,
])

/** Whether the node's value becomes, or is part of, that of its parent. */
function flowsToParent(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent)) return parent.condition !== node
  if (isOperation(parent, SyntaxKind.AmpersandAmpersandToken)) return parent.right === node
  if (isOperation(parent, SyntaxKind.PlusToken) || isOperation(parent, SyntaxKind.PlusEqualsToken))
    return true
  return CONTAINERS.has(parent.kind) || isWrapper(parent) || passesValueOn(parent)
}

const inside = (name: string | undefined, path: Path): Path =>
  name === undefined ? [] : [name, ...path].slice(0, LONGEST_PATH)

class Tracker implements Trail {
  readonly sites: Spot<ts.Expression>[] = []
  readonly calls: Spot<ts.Expression>[] = []
  readonly uses: Spot[] = []
  readonly #evaluator: Evaluator
  readonly #seen = new Map<ts.Node, Set<string>>()
  readonly #pending: [Spot, Path][] = []
  readonly #exports: [Module, string, Path][] = []

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator
  }

  /** Importers are taken one at a time, so that a trail that is cut short has got somewhere. */
  track(origin: Spot, importers: Importers): Trail {
    const isWanted = importers === 'all' ? undefined : readsAsClass
    this.#follow(origin, origin.node, [])
    this.#drain()
    for (const [module, name, path] of this.#exports) {
      if (this.#evaluator.isExhausted) break
      for (const use of usesOfExport(this.#evaluator.workspace, module, name, isWanted)) {
        if (!use) continue
        this.#evaluator.frameOf(use.module)
        if (ts.isIdentifier(use.node)) this.#followName(use, use.node, [...use.path, ...path])
        else this.#follow(use, use.node, [...use.path, ...path])
        if (!this.#drain()) break
      }
    }
    return this
  }

  /** Returns false once the allowance is used up. */
  #drain(): boolean {
    for (let next = this.#pending.pop(); next && this.#evaluator.spend(1); next = this.#pending.pop())
      this.#visit(...next)
    return !this.#evaluator.isExhausted
  }

  /** Goes on to another node of the same script. */
  #follow({ module, entry: earlier }: Spot, node: ts.Node, path: Path): void {
    const entry = earlier && contains(earlier.callee, node) ? earlier : undefined
    const key = `${entry?.call.module.path} ${entry?.call.node.end} ${path.join('.')}`
    const keys = this.#seen.get(node) ?? new Set()
    if (keys.has(key)) return
    this.#seen.set(node, keys.add(key))
    this.#pending.push([{ module, node, entry }, path])
    for (const [name, exported] of module.exports.named) {
      if (exported !== node) continue
      // The properties of `module.exports` are exports themselves.
      const [key] = name === 'default' && !ts.isExternalModule(module.ast) ? path : []
      this.#exports.push(key === undefined ? [module, name, path] : [module, key, path.slice(1)])
    }
  }

  /** `name` is a variable, or a pattern that is given the value. */
  #followName(spot: Spot, name: ts.Node | undefined, path: Path): void {
    if (name && ts.isIdentifier(name)) {
      const { references = [], declarations = [] } = spot.module.scopes.valueOf(name) ?? {}
      for (const node of [
        ...references,
        ...declarations.flatMap((node) => ts.getNameOfDeclaration(node) ?? []),
      ])
        this.#follow(spot, node, path)
    } else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      for (const element of name.elements) {
        if (!ts.isBindingElement(element)) continue
        if (ts.isArrayBindingPattern(name) || element.dotDotDotToken)
          this.#followName(spot, element.name, path)
        else if (mayLead(nameText(element.propertyName ?? element.name), path))
          this.#followName(spot, element.name, path.slice(1))
      }
    }
  }

  /** `target = …`, `target.a[b] = …`, `target.push(…)` */
  #followStore(spot: Spot, target: ts.Expression, path: Path): void {
    const node = unwrap(target)
    if (isAccess(node)) this.#followStore(spot, node.expression, inside(lastName(node), path))
    else {
      this.#followName(spot, node, path)
      // After `const alias = object`, a change to the one is a change to the other.
      const original = path.length > 0 ? originalOf(node, spot) : undefined
      if (original) this.#followName(spot, original, path)
    }
  }

  /** A function that returns the string, or a member of an object, a class or an enum. */
  #followDeclaration(spot: Spot, node: ts.NamedDeclaration, path: Path): void {
    const { parent } = node
    if (ts.isObjectLiteralExpression(parent)) this.#follow(spot, parent, inside(nameText(node.name), path))
    else if (ts.isClassLike(parent) || ts.isEnumDeclaration(parent)) this.#followName(spot, parent.name, [])
    else {
      this.#followName(spot, node.name, path)
      this.#follow(spot, node, path)
    }
  }

  #visit(spot: Spot, path: Path): void {
    const { node } = spot
    const { parent } = node
    const isName = (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent)
    if (isName) return
    if (isSite(node)) this.sites.push({ ...spot, node })
    if (classPositionAt(parent)) this.uses.push({ ...spot, node: parent })

    if (isAssignment(parent) && parent.right === node) this.#followStore(spot, parent.left, path)
    if (ts.isJsxAttributeLike(parent)) this.#visitProp(spot, parent, path)
    else if (flowsToParent(node)) this.#follow(spot, parent, path)
    else if (isAccess(parent) && parent.expression === node) this.#visitMember(spot, parent, path)
    else if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) this.#visitCall(spot, parent, path)
    else if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      this.#followName(spot, parent.name, path)
    else if (
      (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) &&
      ts.isVariableDeclarationList(parent.initializer)
    )
      this.#followName(spot, parent.initializer.declarations[0]?.name, path)
    else if (ts.isSpreadAssignment(parent)) this.#follow(spot, parent.parent, path)
    else if (ts.isComputedPropertyName(parent)) this.#followDeclaration(spot, parent.parent, [])
    else if (ts.isObjectLiteralElement(parent) || ts.isPropertyDeclaration(parent) || ts.isEnumMember(parent))
      this.#followDeclaration(spot, parent, path)
    else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
      this.#visitResult(spot, ts.findAncestor(parent, isFunctionNode), path)
  }

  /** What came in through one call goes back to that call alone. */
  #visitResult(spot: Spot, owner: FunctionNode | undefined, path: Path): void {
    const { entry } = spot
    if (entry && entry.callee === owner) this.#follow(entry.call, entry.call.node, path)
    else if (owner) this.#followDeclaration(spot, owner, path)
  }

  #visitMember(spot: Spot, access: ts.Expression, path: Path): void {
    const name = lastName(access)
    const { parent } = access
    if (mayLead(name, path) && name !== 'length') this.#follow(spot, access, path.slice(1))
    if (name === undefined) this.#follow(spot, access, path)
    if (!ts.isCallExpression(parent) || parent.expression !== access) return
    // A method of an array hands on its elements, to a callback or as its result.
    this.#follow(spot, parent, path)
    const [first] = parent.arguments
    for (const { node, frame } of first
      ? only(frameAt(spot, this.#evaluator).evaluate(first), 'function')
      : []) {
      const where = frame.module === spot.module ? spot : frame.place(node)
      for (const parameter of node.parameters) this.#followName(where, parameter.name, path)
    }
  }

  #visitCall(spot: Spot, call: ts.CallExpression | ts.NewExpression, path: Path): void {
    const callee = calleeOf(call)
    const name = lastName(callee) ?? ''
    if (call.expression === spot.node || KEEPS_ARGUMENTS.has(name)) this.#follow(spot, call, path)
    if (!ts.isCallExpression(call)) return
    if (call.expression === spot.node) {
      if (path.length === 0 && call.arguments.some((argument) => this.#startsClass(argument)))
        this.calls.push({ ...spot, node: call })
      return
    }
    const owner = isAccess(callee) ? callee.expression : undefined
    if (classCallOf(call, frameAt(spot, this.#evaluator))) this.uses.push({ ...spot, node: call })
    else if (owner && lastName(owner) === 'Object') {
      this.#follow(spot, call, [])
      if (name === 'assign' && call.arguments[0]) this.#followStore(spot, call.arguments[0], [])
    } else {
      if (owner && STORING_METHODS.has(name)) this.#followStore(spot, owner, path)
      this.#followName(spot, stateSetBy(callee, spot), path)
      const index = call.arguments.indexOf(spot.node as ts.Expression)
      this.#enter({ ...spot, node: call }, call.arguments.some(ts.isSpreadElement) ? undefined : index, path)
    }
  }

  #startsClass(node: ts.Node): boolean {
    const { facts } = this.#evaluator.workspace
    return (
      ts.isStringLiteralLike(node) &&
      /^[a-z][\w:-]{0,60}$/.test(node.text) &&
      ['-', ':', '/'].some((separator) => facts.mayBeClass(node.text + separator + HOLE))
    )
  }

  /** `<Box look={look} {...rest} />` */
  #visitProp(spot: Spot, prop: ts.JsxAttributeLike, path: Path): void {
    const from = ts.isJsxAttribute(prop) ? inside(nameText(prop.name), path) : path
    this.#enter({ ...spot, node: prop.parent.parent }, 0, from)
  }

  /** With no `index`, any parameter may get the value. */
  #enter(call: Spot<CallNode>, index: number | undefined, path: Path): void {
    for (const { node, frame } of calleesOf(call.node, frameAt(call, this.#evaluator))) {
      const where = { ...frame.place(node), entry: { call, callee: node } }
      for (const [position, { name, dotDotDotToken }] of node.parameters.entries())
        if (index === undefined || index === position || dotDotDotToken) this.#followName(where, name, path)
    }
  }
}

/** Whether the property, which has no name if it is computed, may hold the string. */
function mayLead(name: string | undefined, [first]: Path): boolean {
  return name === undefined || first === undefined || name === first
}

function originalOf(alias: ts.Expression, { module }: Spot): ts.Node | undefined {
  const declaration = ts.isIdentifier(alias) ? module.scopes.valueOf(alias)?.declarations[0] : undefined
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined
}

/** `hue`, for `setHue` of `const [hue, setHue] = useState()`. */
function stateSetBy(setter: ts.Expression, { module }: Spot): ts.Node | undefined {
  const pattern = ts.isIdentifier(setter) ? module.scopes.valueOf(setter)?.declarations[0]?.parent : undefined
  const state = pattern && ts.isArrayBindingPattern(pattern) ? pattern.elements[0] : undefined
  return state && ts.isBindingElement(state) ? state.name : undefined
}

/** Stops where the evaluator's present allowance does. */
export function trailOf(origin: Spot, evaluator: Evaluator, importers: Importers): Trail {
  return new Tracker(evaluator).track(origin, importers)
}
