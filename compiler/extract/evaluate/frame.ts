import type { ts } from 'ts-morph'
import type { Module, Place } from '../program/module.js'
import { contains, type FunctionNode } from '../program/syntax.js'
import type { Evaluator } from './evaluator.js'
import { lazy, type Lazy, type List, type Value } from './value.js'

export interface Call {
  readonly node: FunctionNode
  readonly args: List
  /** The frame in which the function was defined. */
  readonly outer: Frame
  readonly caller: Frame
}

/**
 * Where an expression is evaluated: at the top of a script, or inside one call. A parameter of a function
 * that is not being called has the values of all its call sites.
 */
export class Frame {
  readonly evaluator: Evaluator
  readonly module: Module
  readonly call: Call | undefined
  readonly #memo = new Map<object, Lazy>()

  constructor(evaluator: Evaluator, module: Module, call?: Call) {
    this.evaluator = evaluator
    this.module = module
    this.call = call
  }

  evaluate(node: ts.Expression): Value {
    return this.evaluator.evaluate(node, this)
  }

  defer(node: ts.Expression): Lazy {
    return lazy(() => this.evaluate(node))
  }

  place(node: ts.Node): Place {
    return { module: this.module, node }
  }

  /** A result that the evaluator's limits cut short is not kept: the next question may get further. */
  remember(key: object, compute: () => Value): Value {
    return this.evaluator.descend(() => {
      let value = this.#memo.get(key)
      if (value) return value()
      this.#memo.set(key, (value = lazy(compute)))
      const result = value()
      if (this.evaluator.isExhausted) this.#memo.delete(key)
      return result
    })
  }

  /** The innermost frame, of this one and those around it, whose code holds the node. */
  around(node: ts.Node): Frame {
    return !this.call || contains(this.call.node, node) ? this : this.call.outer.around(node)
  }
}
