import { ts } from 'ts-morph'
import type { Evaluator } from '../evaluate/evaluator.js'
import { Frame } from '../evaluate/frame.js'
import { evaluateList, evaluateProps, evaluateTag } from '../evaluate/objects.js'
import { only, tupleOf, type Closure } from '../evaluate/value.js'
import type { Place } from '../program/module.js'
import { calleeOf, type FunctionNode } from '../program/syntax.js'

export type CallNode = ts.CallExpression | ts.JsxOpeningLikeElement

/** A place to ask about. With `entry`, it is read for that one call of the function around it. */
export interface Spot<Node extends ts.Node = ts.Node> extends Place<Node> {
  readonly entry?: Entry | undefined
}

export interface Entry {
  readonly call: Spot<CallNode>
  readonly callee: FunctionNode
}

/** The functions of the project that a call or an element may run. */
export function calleesOf(call: CallNode, frame: Frame): Closure[] {
  const callee = ts.isCallExpression(call) ? frame.evaluate(calleeOf(call)) : evaluateTag(call, frame)
  return only(callee, 'function')
}

export function frameAt({ module, entry }: Spot, evaluator: Evaluator): Frame {
  if (!entry) return evaluator.frameOf(module)
  const { node: call } = entry.call
  const caller = frameAt(entry.call, evaluator)
  const closure = calleesOf(call, caller).find(({ node }) => node === entry.callee)
  if (!closure) return evaluator.frameOf(module)
  const args = ts.isCallExpression(call)
    ? evaluateList(call.arguments, caller)
    : tupleOf(() => evaluateProps(call, caller))
  return new Frame(evaluator, module, { node: closure.node, args, outer: closure.frame, caller })
}
