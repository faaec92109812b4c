import { expressionEnd, type Lexeme } from '../filter/lexer.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAccess, isOperation, lastName, walk, type FunctionNode } from '../program/syntax.js'
import { HOLE } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import { callbackArguments, VISITING_METHODS } from './arrays.js'
import type { Holder } from './flow-queue.js'
import { Flow } from './flow.js'
import type { Frame } from './frame.js'
import { itemsOfArrayFrom } from './globals.js'
import { lazy } from './lazy.js'
import { evaluateList, evaluateProps, evaluateTag } from './objects.js'
import { replacerArguments } from './string-methods.js'
import { arrayOf, giveUp, listOf, only, tupleOf, type Atom, type List, type Value } from './value.js'

/** A function, a name that is declared to hold one, or a `createContext` call, whose providers are its callers. */
export type Callable = FunctionNode | ts.Identifier | ts.CallExpression

const JSX_FACTORY = /^_?(?:jsx|jsxs|jsxDEV|createElement)\d*$/

/** The element that another is a child or a prop of. */
function hostOf(element: ts.JsxOpeningLikeElement): ts.JsxOpeningLikeElement | undefined {
  const whole = ts.isJsxOpeningElement(element) ? element.parent : element
  const host = ts.findAncestor(
    whole.parent,
    (node) => ts.isJsxElement(node) || ts.isJsxOpeningLikeElement(node),
  )
  return host && ts.isJsxElement(host) ? host.openingElement : host
}

/** Its own script, or the component around it, may add to an element's props with `cloneElement`. */
function clonedProps(element: ts.JsxOpeningLikeElement, frame: Frame): List[] {
  const host = hostOf(element)
  const calls: List[] = []
  if (frame.module.text.includes('cloneElement')) {
    const arrive = ({ node, path, frame }: Holder): boolean => {
      const call = node.parent
      const isCloned =
        path.length === 0 && ts.isCallExpression(call) && lastName(calleeOf(call)) === 'cloneElement'
      if (isCloned) calls.push(evaluateList(call.arguments.slice(1, 2), frame))
      return isCloned || ts.isReturnStatement(call) || ts.isArrowFunction(call) || ts.isJsxElement(call)
    }
    new Flow('other', { arrive, escape: () => {} }).run(
      ts.isJsxOpeningElement(element) ? element.parent : element,
      frame,
    )
  }
  for (const { node, frame: where } of host ? only(evaluateTag(host, frame), 'function') : []) {
    if (!where.module.text.includes('cloneElement', node.pos)) continue
    walk(node, (call) => {
      if (ts.isCallExpression(call) && lastName(calleeOf(call)) === 'cloneElement')
        calls.push(evaluateList(call.arguments.slice(1, 2), where))
    })
  }
  return calls
}

/** What a built-in or a JSX factory passes to the function that is its argument. */
function passedByBuiltin(call: ts.CallExpression, index: number, frame: Frame): List | undefined {
  const callee = calleeOf(call)
  const name = lastName(callee) ?? ''
  const [first = call] = call.arguments
  if (index === 0 && JSX_FACTORY.test(name)) return evaluateList(call.arguments.slice(1, 2), frame)
  if (!isAccess(callee)) return undefined
  const receiver = frame.defer(callee.expression)
  if (index === 0 && VISITING_METHODS.has(name)) return callbackArguments(name, receiver)
  if (index === 1 && name.startsWith('replace')) return replacerArguments(receiver, first, frame)
  if (index !== 1 || name !== 'from') return undefined
  return callbackArguments(
    'map',
    lazy(() => [listOf(itemsOfArrayFrom(frame.evaluate(first)))]),
  )
}

const QUOTED_WORD = /(?<=['"])[a-z][a-z\d-]{0,40}(?=['"])/g

/** Whether a word that can start a class is written just after the name, as in `space('gap', n)`. */
function passesClassStart(text: string, name: string, facts: Facts): boolean {
  const startsClass = (word: string): boolean =>
    ['-', ':', '/'].some((separator) => facts.mayBeClass(word + separator + HOLE))
  for (let index = text.indexOf(`${name}(`); index >= 0; index = text.indexOf(`${name}(`, index + 1)) {
    const tokens: Lexeme[] = []
    expressionEnd(text, index + name.length, tokens)
    if (tokens.some((token) => token.text.match(QUOTED_WORD)?.some(startsClass))) return true
  }
  return false
}

/** The calls that the function gets at this expression, if it gets any. */
function callsAt({ node, frame }: Holder): List[] | undefined {
  const { parent } = node
  if (ts.isJsxOpeningLikeElement(parent))
    return [tupleOf(lazy(() => evaluateProps(parent, frame))), ...clonedProps(parent, frame)]
  if (isAccess(parent) && lastName(parent) === 'Provider')
    return (
      callsAt({ node: parent, path: [], frame }) ??
      (ts.isJsxClosingElement(parent.parent) ? [] : [arrayOf(() => giveUp('callers', frame.place(parent)))])
    )
  if (isAccess(parent) && lastName(parent) === 'defaultProps')
    return isOperation(parent.parent, ts.SyntaxKind.EqualsToken)
      ? [evaluateList([parent.parent.right], frame)]
      : undefined
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined
  if (parent.expression === node) return [evaluateList(parent.arguments ?? [], frame)]
  const index = parent.arguments?.findIndex((argument) => argument === node) ?? -1
  const passed = ts.isCallExpression(parent) ? passedByBuiltin(parent, index, frame) : undefined
  return passed && [passed]
}

/**
 * The argument list of each call of a function, or of the one that a declared name holds. If it also goes where it
 * cannot be followed, an unknown stands for the calls there.
 */
export function findCallers(node: Callable, frame: Frame): Value {
  const found: Atom[] = []
  new Flow('other', {
    arrive(holder) {
      const calls = holder.path.length === 0 ? callsAt(holder) : undefined
      found.push(...(calls ?? []))
      return calls !== undefined
    },
    // The type of a package's function may bound the parameters of its callback.
    escape: (reason, receiver) =>
      void found.push({ kind: 'unknown', isFinal: receiver?.isFinal ?? true, reason }),
    showsPromise: passesClassStart,
  }).run(node, frame)
  return found
}
