import { ts } from 'ts-morph'
import type { TypeAnswer } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import type { Binding } from '../program/scopes.js'
import { isAccess, returnedExpressions, type FunctionNode } from '../program/syntax.js'
import type { Workspace } from '../program/workspace.js'
import { valueOfBinding } from './bindings.js'
import { findCallers, type Callers } from './callers.js'
import { evaluateExpression } from './expressions.js'
import { Frame } from './frame.js'
import { isGuarded } from './guards.js'
import { clean, type Holes } from './text.js'
import { boundBy } from './types.js'
import {
  isUnknown,
  OPAQUE,
  TOO_COMPLEX,
  union,
  type Atom,
  type Closure,
  type Unknown,
  type List,
  type Value,
} from './value.js'

export interface EvaluatorOptions {
  readonly workspace: Workspace
  readonly holes: Holes
  /** Which scripts it reads: one alone, those that it imports too, or also those that import it. */
  readonly reach: 'script' | 'imports' | 'project'
  /** The steps for all its questions together. After those, each question gets only a few. */
  readonly budget?: number
  readonly typeAt?: (place: Place) => TypeAnswer | undefined
  /** Hears of each string literal, template and object key that is evaluated. */
  readonly onLiteral?: ((place: Place) => void) | undefined
}

/** Keeps well clear of the end of the stack. */
const DEEPEST = 500
/** In steps of roughly one node or one string. */
const STEPS_PER_QUESTION = 100_000
const STEPS_PER_SCRIPT = 300_000
const STEPS_WHEN_SPENT = 200
const STEPS_PER_TYPE = 100
/** Reading another script costs a step for ten characters, up to this. One long script should not end a search. */
const MOST_STEPS_PER_IMPORT = 3000

const isNamed = (node: ts.Node): boolean => ts.isIdentifier(node) || isAccess(node)

/** An unknown that the type checker may yet bound. */
const isPending = (atom: Atom): atom is Unknown => isUnknown(atom) && !atom.isFinal

const isPlainType = (type: string | undefined): boolean => type === 'string' || type === 'number'

/** An `any` can carry a plain number into a variable whose type is finite. */
const isSurelyOpen = ({ isFinal, type }: Unknown): boolean => isFinal && isPlainType(type)

/** The checker widens templates and sums to `string`, and a callee's type bounds nothing. */
function hasUsefulType(node: ts.Node): boolean {
  if (ts.isCallExpression(node.parent) && node.parent.expression === node) return false
  return (
    isNamed(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node) || ts.isAssertionExpression(node)
  )
}

/**
 * Gives each expression the set of values that it may have, working backward from it on demand. It reads
 * code and never runs it. Whatever it cannot follow is unknown, and so is whatever exceeds its limits.
 */
export class Evaluator {
  readonly workspace: Workspace
  readonly holes: Holes
  readonly reach: EvaluatorOptions['reach']
  readonly onLiteral: EvaluatorOptions['onLiteral']
  /** Whether an answer so far rests on an object that another script could change. */
  hasReadSharedObject = false
  readonly #budget: number | undefined
  readonly #typeAt: EvaluatorOptions['typeAt']
  readonly #frames = new Map<Module, Frame>()
  readonly #returns = new Map<FunctionNode, ts.Expression[]>()
  #depth = 0
  #steps = 0
  #lastStep = STEPS_PER_QUESTION

  constructor(options: EvaluatorOptions) {
    this.workspace = options.workspace
    this.holes = options.holes
    this.reach = options.reach
    this.onLiteral = options.onLiteral
    this.#budget = options.budget
    this.#typeAt = options.typeAt
  }

  /** Runs one question about a script, with a fresh allowance of steps. */
  ask<Answer>(module: Module, question: (frame: Frame) => Answer, allowance = STEPS_PER_QUESTION): Answer {
    const frame = this.frameOf(module)
    const isSpent = this.#steps > (this.#budget ?? STEPS_PER_SCRIPT + module.text.length)
    this.#lastStep = this.#steps + (isSpent ? STEPS_WHEN_SPENT : allowance)
    this.#depth = 0
    return question(frame)
  }

  /** Returns false once the allowance is used up. */
  spend(steps: number): boolean {
    return (this.#steps += steps) <= this.#lastStep
  }

  /** Whether the last question ran out of steps. */
  get isExhausted(): boolean {
    return this.#steps > this.#lastStep
  }

  descend(compute: () => Value): Value {
    if (this.#depth >= DEEPEST || !this.spend(1)) return TOO_COMPLEX
    this.#depth++
    const value = compute()
    this.#depth--
    this.spend(value.length / 16)
    return value
  }

  frameOf(module: Module): Frame {
    let frame = this.#frames.get(module)
    if (!frame) {
      this.#frames.set(module, (frame = new Frame(this, module)))
      // Charged even if it was parsed before, so that no result depends on the order of analyses.
      this.spend(Math.min(module.text.length / 10, MOST_STEPS_PER_IMPORT))
    }
    return frame
  }

  evaluate(node: ts.Expression, frame: Frame): Value {
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) this.onLiteral?.(frame.place(node))
    const compute = (): Value => this.#consultTypes(evaluateExpression(node, frame), node, frame)
    const isCostly = ts.isTemplateExpression(node) || ts.isBinaryExpression(node) || ts.isCallExpression(node)
    return isCostly ? frame.remember(node, compute) : this.descend(compute)
  }

  /** The result of calling a function. A recursive call has only its declared type. */
  invoke({ node, frame: outer }: Closure, args: List, caller: Frame): Value {
    let isRecursive = false
    for (let call = caller.call; call; call = call.caller.call) isRecursive ||= call.node === node
    if (isRecursive || node.asteriskToken) return boundBy(OPAQUE, node.type, outer)
    const result = this.resultOf(node, new Frame(this, outer.module, { node, args, outer, caller }))
    return boundBy(result, node.type, outer)
  }

  /** What a function returns: for one call, or for any if `frame` is not a call of it. */
  resultOf(node: FunctionNode, frame: Frame): Value {
    let returned = this.#returns.get(node)
    if (!returned) this.#returns.set(node, (returned = returnedExpressions(node)))
    return returned.length > 0 ? union(returned.map((expression) => frame.evaluate(expression))) : [undefined]
  }

  // Bindings, types and call sites all refer to one another. They do so through the evaluator.

  valueOf(binding: Binding, frame: Frame): Value {
    return valueOfBinding(binding, frame)
  }

  callersOf(node: FunctionNode | ts.Identifier, frame: Frame): Callers {
    return findCallers(node, frame)
  }

  /** After `if (size === 'sm')` the checker knows more than the declared `string`. */
  #reopenIfGuarded(value: Value, node: ts.Expression, frame: Frame): Value {
    const isDeclared = (atom: Atom): atom is Unknown => isUnknown(atom) && atom.isFinal && !!atom.type
    if (!isNamed(node) || !value.some(isDeclared) || !this.spend(10) || !isGuarded(node, frame.module))
      return value
    return value.map((atom) => (isDeclared(atom) ? { ...atom, isFinal: false } : atom))
  }

  #consultTypes(given: Value, node: ts.Expression, frame: Frame): Value {
    if (this.reach !== 'project') return given
    const value = this.#reopenIfGuarded(given, node, frame)
    const isAsked = this.#typeAt && hasUsefulType(node) && value.some(isPending) && this.spend(STEPS_PER_TYPE)
    const answer = isAsked && this.#typeAt?.(frame.place(node))
    if (!answer) return value
    const literals = answer.literals.map((literal) =>
      typeof literal === 'string' ? clean(literal) : literal,
    )
    const rest = answer.isOpen
      ? value.map((atom) =>
          isPending(atom) ? { ...atom, type: answer.text, isFinal: isPlainType(answer.text) } : atom,
        )
      : value.filter((atom) => !isUnknown(atom) || (isNamed(node) && isSurelyOpen(atom)))
    return union([rest, literals])
  }
}
