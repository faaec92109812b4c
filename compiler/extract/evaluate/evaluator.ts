import { descend, spend } from '../budget.js'
import type { Module, Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import type { Binding } from '../program/scopes.js'
import { isAccess, returnedExpressions, type FunctionNode } from '../program/syntax.js'
import type { TypeAnswer } from '../program/type-answer.js'
import type { Workspace } from '../program/workspace.js'
import type { Invocation } from './arrays.js'
import { valueOfBinding } from './bindings.js'
import { findCallers, type Callable } from './callers.js'
import { evaluateExpression } from './expressions.js'
import { Frame } from './frame.js'
import { narrow, type Assumption } from './guards.js'
import { clean, Holes } from './holes.js'
import { isPlainType } from './members.js'
import { withMutationsOf } from './mutations.js'
import { boundBy } from './types.js'
import {
  isUnknown,
  OPAQUE,
  OVER_BUDGET,
  union,
  type Atom,
  type Closure,
  type List,
  type Recipe,
  type Unknown,
  type Value,
} from './value.js'

/** What class functions return in one render. */
export interface RenderHooks {
  callExternal(callee: Unknown, invocation: Invocation): Value | undefined
  callRecipe(recipe: Recipe, invocation: Invocation): Value
}

export interface EvaluatorOptions {
  readonly workspace: Workspace
  /** With `false`, an export is not followed into the scripts that import it. */
  readonly followsExports?: boolean
  readonly typeAt?: ((place: Place) => TypeAnswer | undefined) | undefined
  /** Evaluates one render, and not all: a condition whose outcome is known then picks its branch. */
  readonly render?: RenderHooks
  /** Hears of each string literal, template and object key that is evaluated. */
  readonly onLiteral?: ((place: Place) => void) | undefined
}

const STEPS_PER_TYPE = 100

const isNamed = (node: ts.Node): boolean => ts.isIdentifier(node) || isAccess(node)

/** An unknown that the type checker may yet bound. */
const isPending = (atom: Atom): atom is Unknown => isUnknown(atom) && !atom.isFinal

/** The checker widens templates and sums to `string`, and a callee's type bounds nothing. */
function hasUsefulType(node: ts.Node): boolean {
  if (ts.isCallExpression(node.parent) && node.parent.expression === node) return false
  return (
    isNamed(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node) || ts.isAssertionExpression(node)
  )
}

/** Costly to evaluate again, or an object that must stay the same one. */
const isWorthRemembering = (node: ts.Node): boolean =>
  ts.isTemplateExpression(node) ||
  ts.isBinaryExpression(node) ||
  ts.isCallExpression(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node)

/**
 * Gives each expression the set of values that it may have, working backward from it on demand. It reads
 * code and never runs it. One evaluator answers one question, under one budget.
 */
export class Evaluator {
  readonly workspace: Workspace
  readonly holes = new Holes()
  readonly followsExports: boolean
  readonly onLiteral: EvaluatorOptions['onLiteral']
  readonly render: RenderHooks | undefined
  /** Set while `narrow` tries one value against a condition. */
  assumption: Assumption | undefined
  readonly #typeAt: EvaluatorOptions['typeAt']
  readonly #frames = new Map<Module, Frame>()
  readonly #returns = new Map<FunctionNode, ts.Expression[]>()

  constructor({ workspace, followsExports = true, typeAt, render, onLiteral }: EvaluatorOptions) {
    this.render = render
    this.workspace = workspace
    this.followsExports = followsExports
    this.onLiteral = onLiteral
    this.#typeAt = typeAt
  }

  /** Whether the outcome of a comparison is worth working out. */
  get comparesValues(): boolean {
    return this.render !== undefined || this.assumption !== undefined
  }

  frameOf(module: Module): Frame {
    let frame = this.#frames.get(module)
    if (!frame) this.#frames.set(module, (frame = new Frame(this, module)))
    return frame
  }

  evaluate(node: ts.Expression, frame: Frame): Value {
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) this.onLiteral?.(frame.place(node))
    const assumed = this.assumption?.valueAt(node, frame)
    if (assumed) return assumed
    const compute = (): Value => {
      const value = evaluateExpression(node, frame)
      return this.#consultTypes(isNamed(node) ? narrow(value, node, frame) : value, node, frame)
    }
    if (isWorthRemembering(node) && !this.assumption?.covers(node, frame))
      return frame.remember(node, compute)
    return descend(compute) ?? OVER_BUDGET
  }

  /** The result of calling a function. A recursive call may give whatever any call of it gives. */
  invoke({ node, frame: outer }: Closure, args: List, caller: Frame): Value {
    if (node.asteriskToken) return boundBy(OPAQUE, node.type, outer)
    const result = caller.isInCallOf(node)
      ? outer.remember(node, () => this.resultOf(node, outer), 'result')
      : this.resultOf(node, new Frame(this, outer.module, { node, args, outer, caller }))
    return boundBy(result, node.type, outer)
  }

  /** What a function returns: for one call, or for any if `frame` is not a call of it. */
  resultOf(node: FunctionNode, frame: Frame): Value {
    let returned = this.#returns.get(node)
    if (!returned) this.#returns.set(node, (returned = returnedExpressions(node)))
    const values = returned.map((expression) => frame.evaluate(expression))
    return union(mayReturnNothing(node) ? [...values, [undefined]] : values)
  }

  // Bindings, types and call sites all refer to one another. They do so through the evaluator.

  valueOf(binding: Binding, frame: Frame): Value {
    return valueOfBinding(binding, frame)
  }

  /** `export default { … }` */
  valueOfExported(node: ts.Expression, frame: Frame): Value {
    const origin = { start: node, initializer: node, scope: frame.module.ast }
    return withMutationsOf(origin, frame.evaluate(node), frame)
  }

  /** The argument list of each call of a function, and an unknown if there may be more calls. */
  callersOf(node: Callable, frame: Frame): Value {
    return frame.remember(node, () => findCallers(node, frame), 'callers')
  }

  #consultTypes(value: Value, node: ts.Expression, frame: Frame): Value {
    if (!this.#typeAt || !value.some(isPending) || !hasUsefulType(node)) return value
    const answer = this.#typeAt(frame.place(node))
    if (!answer) return value
    spend(STEPS_PER_TYPE)
    const literals = answer.literals.map((literal) =>
      typeof literal === 'string' ? clean(literal) : literal,
    )
    // An `any` can carry a plain number into a variable whose type is finite.
    const staysOpen = (atom: Unknown): boolean => isNamed(node) && atom.isFinal && isPlainType(atom.type)
    const rest = answer.isOpen
      ? value.map((atom) =>
          isPending(atom) ? { ...atom, type: answer.text, isFinal: isPlainType(answer.text) } : atom,
        )
      : value.filter((atom) => !isUnknown(atom) || staysOpen(atom))
    return union([rest, literals])
  }
}

/** Whether a call may run off the end of the body. A last `switch` or `if`…`else` is taken to cover every case. */
function mayReturnNothing({ body }: FunctionNode): boolean {
  if (!body) return true
  const last = ts.isBlock(body) ? body.statements.at(-1) : body
  if (!last) return true
  if (ts.isIfStatement(last)) return !last.elseStatement
  if (ts.isReturnStatement(last)) return !last.expression
  return (
    ts.isExpressionStatement(last) || ts.isVariableStatement(last) || ts.isIterationStatement(last, false)
  )
}
