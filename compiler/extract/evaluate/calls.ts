import { descend, spend } from '../budget.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAccess, lastName, unwrap } from '../program/syntax.js'
import { callArrayMethod, type Invocation } from './arrays.js'
import { classFunctionOf, classListOf, productOf } from './class-values.js'
import type { Frame } from './frame.js'
import { callBuiltin, fromEntries, requireModule } from './globals.js'
import { hasHole } from './holes.js'
import { lazy } from './lazy.js'
import { allItems, elementsOf, itemAt, lookUp, member } from './members.js'
import { evaluateList } from './objects.js'
import { callPrimitiveMethod, concatenate, replaceInUnknown } from './string-methods.js'
import { anyOfWords, toTexts } from './text.js'
import {
  anyOfType,
  arrayOf,
  derive,
  each,
  external,
  giveUp,
  is,
  isUnknown,
  listOf,
  only,
  OPAQUE,
  OVER_BUDGET,
  tupleOf,
  union,
  type Atom,
  type Unknown,
  type Value,
} from './value.js'

/** Methods that an unknown receiver is taken to have as an array, because what they are given matters. */
const ARRAY_METHODS_OF_UNKNOWN = new Set(['map', 'flatMap', 'join', 'reduce'])
const NUMBER_METHODS = new Set(['indexOf', 'findIndex', 'getTime', 'charCodeAt'])
const MAY_BE_TEXT = new Set([
  ts.SyntaxKind.TemplateExpression,
  ts.SyntaxKind.BinaryExpression,
  ts.SyntaxKind.ConditionalExpression,
])

function invocationOf(node: ts.CallExpression | ts.NewExpression, frame: Frame): Invocation {
  const place = frame.place(node)
  const invocation: Invocation = {
    args: evaluateList(node.arguments ?? [], frame),
    place,
    frame,
    apply: (callee, args) =>
      descend(() => each(callee, (atom) => callAtom(atom, { ...invocation, args }))) ?? OVER_BUDGET,
  }
  return invocation
}

/** Code that cannot be read may hand back what it is given, so an unbounded class in it is not forgotten. */
function callUnknown(callee: Value, { args }: Invocation): Value {
  const given = allItems(listOf(args.items.filter(({ place }) => place && MAY_BE_TEXT.has(place.node.kind))))
  return [...derive(callee), ...given.filter((atom) => typeof atom === 'string' && hasHole(atom))]
}

/** `clsx('a', on && 'b')` */
function joinClasses({ args, place, frame }: Invocation): Value {
  const { words, unknowns } = classListOf([args], frame.evaluator)
  return anyOfWords([...words, ...(unknowns.length > 0 ? toTexts(unknowns, place, frame) : [])])
}

function callExternal(callee: Unknown, invocation: Invocation): Value {
  const { origin, returns } = callee
  const rendered = invocation.frame.evaluator.render?.callExternal(callee, invocation)
  if (rendered) return rendered
  if (returns) return returns()
  if (!origin) return callUnknown([callee], invocation)
  const kind = classFunctionOf(origin)
  if (kind === 'list') return joinClasses(invocation)
  if (kind === 'recipe') return [{ kind, args: invocation.args, place: invocation.place }]
  const product = productOf(origin)
  return product
    ? external(product, false)
    : (callBuiltin(origin, invocation) ?? callUnknown([callee], invocation))
}

function callAtom(callee: Atom, invocation: Invocation): Value {
  const { args, frame } = invocation
  if (callee == null) return [undefined]
  if (is(callee, 'function')) return frame.evaluator.invoke(callee, args, frame)
  if (is(callee, 'recipe'))
    return frame.evaluator.render?.callRecipe(callee, invocation) ?? anyOfType('string')
  return isUnknown(callee) ? callExternal(callee, invocation) : OPAQUE
}

function callMethodOfUnknown(receiver: Unknown, name: string, invocation: Invocation): Value | undefined {
  if (name.startsWith('replace')) return replaceInUnknown([receiver], invocation)
  if (NUMBER_METHODS.has(name)) return anyOfType('number')
  if (name === 'concat') return union([derive([receiver]), concatenate([receiver], invocation)])
  const isModule = receiver.origin?.name === '*' || receiver.origin?.name === 'default'
  if (isModule || !ARRAY_METHODS_OF_UNKNOWN.has(name)) return undefined
  return callArrayMethod(
    arrayOf(() => derive([receiver])),
    name,
    invocation,
  )
}

function callMethod(receiver: Atom, name: string, invocation: Invocation): Value {
  const { args, apply } = invocation
  let result: Value | undefined
  if (typeof receiver === 'string' || typeof receiver === 'number')
    result = callPrimitiveMethod(receiver, name, invocation)
  else if (is(receiver, 'array')) result = callArrayMethod(receiver, name, invocation)
  else if (isUnknown(receiver)) result = callMethodOfUnknown(receiver, name, invocation)
  else if (is(receiver, 'object') && receiver.isMap && /^(?:keys|values|entries)$/.test(name))
    result = callBuiltin(
      { specifier: '', name: `Object.${name}` },
      { ...invocation, args: tupleOf(() => [receiver]) },
    )
  // A `Map` is held as an object.
  else if (is(receiver, 'object') && !receiver.fields.has(name))
    result =
      name === 'get' && !receiver.isDeclared
        ? lookUp([receiver], itemAt(args, 0))
        : name in Object.prototype || (!receiver.isDeclared && !receiver.rest)
          ? callUnknown(giveUp('operation'), invocation)
          : undefined
  return result ?? apply(member([receiver], name), args)
}

export function evaluateCall(node: ts.CallExpression, frame: Frame): Value {
  const invocation = invocationOf(node, frame)
  const callee = unwrap(calleeOf(node))
  if (callee.kind === ts.SyntaxKind.ImportKeyword)
    return requireModule(itemAt(invocation.args, 0), invocation)
  const name = lastName(callee)
  if (!isAccess(callee) || name === undefined)
    return invocation.apply(frame.evaluate(callee), invocation.args)
  return each(frame.evaluate(callee.expression), (receiver) =>
    spend(1) ? callMethod(receiver, name, invocation) : OVER_BUDGET,
  )
}

/** `new Set(list)`, `new Map(pairs)`, `new Array(3)` */
export function evaluateNew(node: ts.NewExpression, frame: Frame): Value {
  const invocation = invocationOf(node, frame)
  const [callee] = frame.evaluate(node.expression)
  if (is(callee, 'object')) return callee.fields.get('prototype')?.() ?? OPAQUE
  const origin = isUnknown(callee) && callee.origin?.specifier === '' ? callee.origin : undefined
  if (origin?.name === 'Set') return [arrayOf(lazy(() => elementsOf(itemAt(invocation.args, 0))))]
  if (origin?.name === 'Map')
    return only(fromEntries(itemAt(invocation.args, 0)), 'object').map((map) => ({ ...map, isMap: true }))
  return (
    (origin?.name === 'Array' && callBuiltin(origin, invocation)) ||
    (isUnknown(callee) && !node.typeArguments ? derive([callee]) : OPAQUE)
  )
}
