import { ts } from 'ts-morph'
import { classFunctionNamed, classFunctionOf, type ClassFunction } from '../evaluate/class-values.js'
import type { Frame } from '../evaluate/frame.js'
import { is, isUnknown, type Closure } from '../evaluate/value.js'
import { linkOf } from '../program/export-table.js'
import type { Module } from '../program/module.js'
import {
  calleeOf,
  isAccess,
  isFunctionNode,
  lastName,
  returnedExpressions,
  unwrap,
  walk,
} from '../program/syntax.js'
import { CLASS_LIST_FUNCTIONS, RECIPE_FUNCTIONS } from '../shape/names.js'
import { wordsOf } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'

/** A `wrapper` is a function of the project that returns what a class function returns. */
export type ClassCall = ClassFunction | 'wrapper'

const DEEPEST_WRAPPER = 4

const CLASS_FUNCTION = new RegExp(
  `\\b(?:${[...CLASS_LIST_FUNCTIONS, ...RECIPE_FUNCTIONS, 'tailwind-merge'].join('|')})\\b`,
)

/** If not, `classCallByName` finds nothing in the script. */
export const namesClassFunction = ({ text }: Module): boolean => CLASS_FUNCTION.test(text)

/** Whether a class is written among the arguments, so that the callee may be a class function of another name. */
export function isGivenClasses(call: ts.CallExpression, facts: Facts): boolean {
  let found = false
  for (const argument of call.arguments) {
    walk(argument, (node) => {
      if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
        found ||= wordsOf(node.text.slice(0, 200)).some((word) => facts.mayBeClass(word))
      return !found && !isFunctionNode(node) && !ts.isCallLikeExpression(node) && !ts.isJsxElement(node)
    })
  }
  return found
}

/** Recognises `cn(…)` and `import { cva as v }` without looking at another file. */
export function classCallByName(call: ts.CallExpression, { module }: Frame): ClassFunction | undefined {
  const callee = calleeOf(call)
  const declaration = ts.isIdentifier(callee) ? module.scopes.valueOf(callee)?.declarations[0] : undefined
  const link = declaration && linkOf(declaration)
  const original = declaration && ts.isBindingElement(declaration) ? declaration.propertyName : undefined
  return (link && classFunctionOf(link)) ?? classFunctionNamed(lastName(original ?? callee))
}

function wrapsClassFunction({ node, frame }: Closure, depth: number): boolean {
  return returnedExpressions(node)
    .map(unwrap)
    .some(
      (returned) => ts.isCallExpression(returned) && classCallOf(returned, frame, depth + 1) !== undefined,
    )
}

/** Recognises class functions under any name, by following the callee to its definition. */
export function classCallOf(call: ts.CallExpression, frame: Frame, depth = 0): ClassCall | undefined {
  const named = classCallByName(call, frame)
  const callee = calleeOf(call)
  const isPlain = ts.isIdentifier(callee) || (isAccess(callee) && ts.isIdentifier(callee.expression))
  if (named || !isPlain || depth > DEEPEST_WRAPPER || call.arguments.length === 0) return named
  for (const atom of frame.evaluate(callee)) {
    const kind = isUnknown(atom) && atom.origin ? classFunctionOf(atom.origin) : undefined
    if (kind) return kind
    if (is(atom, 'function') && wrapsClassFunction(atom, depth)) return 'wrapper'
  }
  return undefined
}
