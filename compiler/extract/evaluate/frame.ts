import type { Module, Place } from '../program/module.js'
import type { ts } from '../program/parser.js'
import { contains, type FunctionNode } from '../program/syntax.js'
import type { Evaluator } from './evaluator.js'
import { lazy } from './lazy.js'
import type { Lazy, List, Value } from './value.js'

export interface Call {
  readonly node: FunctionNode
  readonly args: List
  /** The frame in which the function was defined. */
  readonly outer: Frame
  readonly caller: Frame
  /** Set when a value is followed into the function: the call or element that its result goes back to. */
  readonly site?: ts.Node
}

/** What a remembered value is about. */
type Topic = 'value' | 'callers' | 'result' | 'deferred'

/**
 * Where an expression is evaluated: at the top of a script, or inside one call. A parameter of a function
 * that is not being called has the values of all its call sites.
 */
export class Frame {
  readonly evaluator: Evaluator
  readonly module: Module
  readonly call: Call | undefined
  readonly #memos: Partial<Record<Topic, Map<object, Lazy>>> = {}

  constructor(evaluator: Evaluator, module: Module, call?: Call) {
    this.evaluator = evaluator
    this.module = module
    this.call = call
  }

  evaluate(node: ts.Expression): Value {
    return this.evaluator.evaluate(node, this)
  }

  /** An expression is deferred once, so that objects made from it in different rounds are seen to be the same. */
  defer(node: ts.Expression): Lazy {
    return this.lazily(node, () => this.evaluate(node))
  }

  lazily(key: object, compute: () => Value): Lazy {
    // What holds under an assumption holds nowhere else.
    return this.evaluator.assumption ? lazy(compute) : this.#memo(key, compute, 'deferred')
  }

  place(node: ts.Node): Place {
    return { module: this.module, node }
  }

  remember(key: object, compute: () => Value, topic: Topic = 'value'): Value {
    return this.#memo(key, compute, topic)()
  }

  #memo(key: object, compute: () => Value, topic: Topic): Lazy {
    const memo = (this.#memos[topic] ??= new Map<object, Lazy>())
    let value = memo.get(key)
    if (!value) memo.set(key, (value = lazy(compute)))
    return value
  }

  /** The innermost frame, of this one and those around it, whose code holds the node. */
  around(node: ts.Node): Frame {
    return !this.call || contains(this.call.node, node) ? this : this.call.outer.around(node)
  }

  /** Whether this frame is inside a call of the function, however indirectly. */
  isInCallOf(node: FunctionNode): boolean {
    for (let call = this.call; call; call = call.caller.call) if (call.node === node) return true
    return false
  }
}
