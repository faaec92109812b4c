import { ts } from 'ts-morph'
import { usesOfExport } from '../program/links.js'
import {
  calleeOf,
  hasModifier,
  isAccess,
  isFunctionNode,
  isOperation,
  lastName,
  nameText,
  passesValueOn,
  walk,
  wrapped,
  type FunctionNode,
} from '../program/syntax.js'
import { callbackArguments, VISITING_METHODS } from './arrays.js'
import type { Frame } from './frame.js'
import { itemsOfArrayFrom } from './globals.js'
import { evaluateList, evaluateProps, evaluateTag } from './objects.js'
import { is, listOf, only, tupleOf, type List, type Value } from './value.js'

export interface Callers {
  /** The arguments of each call. */
  readonly calls: readonly (() => List)[]
  /** False when the function also goes somewhere that cannot be followed. */
  readonly isComplete: boolean
}

/** The steps from a value to the function that is sought: property names, and `RESULT` for calling it. */
type Path = readonly string[]
const RESULT = '()'
const LONGEST_PATH = 6

/** These return a function that calls their first argument with its own arguments. */
const PASS_THROUGH = new Set(['memo', 'forwardRef', 'useCallback', 'freeze', 'assign', 'cache'])
const JSX_FACTORY = /^_?(?:jsx|jsxs|jsxDEV|createElement)\d*$/
const HARMLESS_MEMBERS = new Set(['displayName', 'propTypes', 'name', 'length'])
const { SyntaxKind } = ts

/** Follows a function forward, from where it is defined to wherever it is called. */
class CallFinder implements Callers {
  readonly calls: (() => List)[] = []
  isComplete = true
  readonly #seen = new Map<ts.Node, Set<string>>()
  readonly #pending: [ts.Node, Path, Frame][] = []

  search(node: FunctionNode | ts.Identifier, frame: Frame): Callers {
    if (ts.isIdentifier(node)) this.#followName(node, [], frame)
    else this.#followFunction(node, [], frame)
    for (const [next, path, where] of this.#pending) {
      if (path.length <= LONGEST_PATH && where.evaluator.spend(1))
        this.#visit(wrapped(next), path, where.around(next))
      else this.isComplete = false
    }
    return this
  }

  #follow(node: ts.Node, path: Path, frame: Frame): void {
    const paths = this.#seen.get(node) ?? new Set()
    if (paths.has(path.join('.'))) return
    this.#seen.set(node, paths.add(path.join('.')))
    this.#pending.push([node, path, frame])
  }

  #followFunction(node: FunctionNode, path: Path, frame: Frame): void {
    const name = nameText(node.name)
    if (ts.isMethodDeclaration(node)) return this.#followProperty(node, name, path, frame)
    if (node.name && ts.isIdentifier(node.name) && !ts.isAccessor(node))
      this.#followName(node.name, path, frame)
    if (ts.isExpression(node)) this.#follow(node, path, frame)
    else if (!ts.isFunctionDeclaration(node)) this.isComplete = false
    else if (!name && hasModifier(node, SyntaxKind.DefaultKeyword)) this.#followExport('default', path, frame)
  }

  #followProperty({ parent }: ts.Node, name: string | undefined, path: Path, frame: Frame): void {
    if (
      name === undefined ||
      !ts.isObjectLiteralExpression(parent) ||
      frame.module.text.includes(`this.${name}`)
    )
      this.isComplete = false
    else this.#follow(parent, [name, ...path], frame)
  }

  /** `name` is being declared. */
  #followName(name: ts.BindingName, path: Path, frame: Frame): void {
    if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) {
        const key = nameText(element.propertyName ?? element.name)
        if (element.dotDotDotToken) this.#followName(element.name, path, frame)
        else if (key === undefined || key === path[0]) this.#followName(element.name, path.slice(1), frame)
      }
      return
    }
    const binding = ts.isIdentifier(name) ? frame.module.scopes.valueOf(name) : undefined
    if (!binding) return void (this.isComplete = false)
    for (const reference of binding.references) this.#follow(reference, path, frame)
    if (binding.scope !== frame.module.ast) return
    for (const exported of [binding.name, 'default'])
      if (frame.module.exports.named.get(exported) === name) this.#followExport(exported, path, frame)
  }

  #followParameter(callee: Value, index: number, path: Path): void {
    for (const target of callee) {
      const parameter = is(target, 'function') && target.node.parameters[index]
      if (!parameter || parameter.dotDotDotToken) this.isComplete = false
      else this.#followName(parameter.name, path, target.frame)
    }
  }

  #followExport(name: string, path: Path, { evaluator, module }: Frame): void {
    if (evaluator.reach !== 'project') return void (this.isComplete = false)
    // A default export that no page imports is a framework's to use: a route, or the `meta` of a story.
    let isEntryPoint = name === 'default'
    for (const use of usesOfExport(evaluator.workspace, module, name)) {
      if (evaluator.isExhausted) return void (this.isComplete = false)
      this.isComplete &&= use !== undefined
      if (!use) continue
      isEntryPoint &&= !use.module.mayReachPage
      const frame = evaluator.frameOf(use.module)
      if (ts.isIdentifier(use.node)) this.#followName(use.node, [...use.path, ...path], frame)
      else this.#follow(use.node, [...use.path, ...path], frame)
    }
    this.isComplete &&= !isEntryPoint
  }

  /** `node` is an expression whose value leads to the function by `path`. */
  #visit(node: ts.Node, path: Path, frame: Frame): void {
    const { parent } = node
    if (ts.isCallExpression(parent)) {
      if (parent.expression !== node) this.#visitArgument(parent, node, path, frame)
      else if (path.length === 0) this.calls.push(() => evaluateList(parent.arguments, frame))
      else if (path[0] === RESULT) this.#follow(parent, path.slice(1), frame)
    } else if (ts.isJsxOpeningLikeElement(parent)) {
      if (path.length === 0) this.#visitElement(parent, frame)
    } else if (ts.isJsxExpression(parent) || ts.isJsxSpreadAttribute(parent))
      this.#visitProp(parent, path, frame)
    else if (isAccess(parent) && parent.expression === node) this.#visitMember(parent, path, frame)
    else if (ts.isVariableDeclaration(parent)) this.#followName(parent.name, path, frame)
    else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      this.#followProperty(parent, nameText(parent.name), path, frame)
    else if (ts.isExportSpecifier(parent)) this.#followExport(parent.name.text, path, frame)
    else if (ts.isExportAssignment(parent)) this.#followExport('default', path, frame)
    else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      const owner = ts.findAncestor(parent, isFunctionNode)
      if (owner) this.#followFunction(owner, [RESULT, ...path], frame)
    } else if (ts.isSpreadAssignment(parent)) this.#follow(parent.parent, path, frame)
    else if (passesValueOn(parent)) this.#follow(parent, path, frame)
    else if (!isHarmless(parent)) this.isComplete = false
  }

  /** The component around an element may add to its props with `cloneElement`. */
  #visitElement(element: ts.JsxOpeningLikeElement, frame: Frame): void {
    this.calls.push(() => tupleOf(() => evaluateProps(element, frame)))
    const host = hostOf(element)
    for (const { node, frame: where } of host ? only(evaluateTag(host, frame), 'function') : []) {
      if (!where.module.text.includes('cloneElement', node.pos)) continue
      walk(node, (call) => {
        if (ts.isCallExpression(call) && lastName(calleeOf(call)) === 'cloneElement')
          this.calls.push(() => evaluateList(call.arguments.slice(1, 2), where))
      })
    }
  }

  /** `<Picker onPick={setHue} {...handlers}>{render}</Picker>` */
  #visitProp(prop: ts.JsxExpression | ts.JsxSpreadAttribute, path: Path, frame: Frame): void {
    const { parent } = prop
    const give = (element: ts.JsxOpeningLikeElement, from: Path): void =>
      this.#followParameter(evaluateTag(element, frame), 0, from)
    if (ts.isJsxAttributes(parent)) give(parent.parent, path)
    else if (ts.isJsxAttribute(parent)) give(parent.parent.parent, [nameText(parent.name) ?? '', ...path])
    else if (ts.isJsxElement(parent)) give(parent.openingElement, ['children', ...path])
    else this.isComplete = false
  }

  #visitMember(access: ts.Expression, path: Path, frame: Frame): void {
    const name = lastName(access)
    const { parent } = access
    if (path.length === 0 && name === 'defaultProps' && isOperation(parent, SyntaxKind.EqualsToken))
      this.calls.push(() => evaluateList([parent.right], frame))
    else if (path.length === 0 || path[0] === RESULT) {
      // `Card.Header` is another component, while `call` and `bind` supply arguments.
      if (!HARMLESS_MEMBERS.has(name ?? '') && !/^[A-Z]/.test(name ?? '')) this.isComplete = false
    } else if (name === undefined || name === path[0]) this.#follow(access, path.slice(1), frame)
  }

  #visitArgument(call: ts.CallExpression, argument: ts.Node, path: Path, frame: Frame): void {
    const callee = calleeOf(call)
    const name = lastName(callee) ?? ''
    const index = call.arguments.indexOf(argument as ts.Expression)
    const isItself = path.length === 0
    if (isItself && index === 0 && VISITING_METHODS.has(name) && isAccess(callee))
      this.calls.push(() => callbackArguments(name, frame.evaluate(callee.expression)))
    else if (isItself && index === 1 && name === 'from')
      this.calls.push(() =>
        callbackArguments('map', [listOf(itemsOfArrayFrom(frame.evaluate(call.arguments[0] ?? call)))]),
      )
    else if (isItself && index === 0 && JSX_FACTORY.test(name))
      this.calls.push(() => evaluateList(call.arguments.slice(1, 2), frame))
    else if (index === 0 && name === 'useMemo' && path[0] === RESULT) this.#follow(call, path.slice(1), frame)
    else if ((index === 0 && PASS_THROUGH.has(name)) || name === 'assign') this.#follow(call, path, frame)
    else if (call.arguments.some(ts.isSpreadElement)) this.isComplete = false
    else this.#followParameter(frame.evaluate(callee), index, path)
  }
}

/** The element that another is a child or a prop of. */
function hostOf(element: ts.JsxOpeningLikeElement): ts.JsxOpeningLikeElement | undefined {
  const whole = ts.isJsxOpeningElement(element) ? element.parent : element
  const host = ts.findAncestor(
    whole.parent,
    (node) => ts.isJsxElement(node) || ts.isJsxOpeningLikeElement(node),
  )
  return host && ts.isJsxElement(host) ? host.openingElement : host
}

/** A mention in a type, in a statement of its own, or among the dependencies of a hook. */
function isHarmless(parent: ts.Node): boolean {
  if (ts.isTypeNode(parent) || ts.isQualifiedName(parent) || ts.isExpressionStatement(parent)) return true
  if (ts.isJsxClosingElement(parent)) return true
  const call = parent.parent
  const isList =
    ts.isArrayLiteralExpression(parent) && ts.isCallExpression(call) && call.arguments[1] === parent
  return isList && /^use[A-Z]/.test(lastName(calleeOf(call)) ?? '')
}

/** The calls of a function, or of the one that a declared name holds. */
export function findCallers(node: FunctionNode | ts.Identifier, frame: Frame): Callers {
  return new CallFinder().search(node, frame)
}
