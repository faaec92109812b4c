// Keeps the result of each merge of written classes: by editing them, or else by leaving the call on its library.

import { dirname } from 'node:path'
import { ts } from 'ts-morph'
import { applyClassEdits, editToMatch } from './class-edits.js'
import { choicesOf, combinationsOf, type Props } from './combinations.js'
import type { CodeContext } from './context.js'
import type { Merging } from './meanings.js'
import type { Merge } from './merging.js'
import { makeBefore, type RecipeFunction } from './recipe-comparison.js'
import { callOf, isTypeReference, mergeCallAround, readRecipe, type RecipeSource } from './recipe-source.js'
import { importedBy, isForwarding } from './scripts.js'
import { bare, classTextOf, isKnownRecord } from './values.js'

/** Past this, an edit is not checked against every combination of a call's conditions, and so is not made. */
const MOST_COMBINATIONS = 2048

/** The arguments of a call, with arrays and calls of `clsx` opened. */
function argumentsOf(nodes: readonly ts.Expression[], context: CodeContext): ts.Expression[] {
  return nodes.map(bare).flatMap((node) => {
    if (ts.isArrayLiteralExpression(node)) return argumentsOf(node.elements, context)
    const isJoin = ts.isCallExpression(node) && context.meanings.of(node.expression)?.role === 'join'
    return isJoin ? argumentsOf(node.arguments, context) : [node]
  })
}

/** What an argument may give: first with its conditions false, then with each of them true. */
function alternativesOf(expression: ts.Expression, context: CodeContext): string[] {
  const node = bare(expression)
  if (ts.isConditionalExpression(node))
    return [node.whenFalse, node.whenTrue].flatMap((branch) => alternativesOf(branch, context))
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
    return ['', ...alternativesOf(node.right, context)]
  const value = context.meanings.values.of(node)
  return isKnownRecord(value) ? ['', ...Object.keys(value)] : [classTextOf(value)]
}

/** For finding a difference. The conditions of a call often exclude each other. */
function oneConditionAtATime(all: readonly string[][]): string[] {
  const plain = all.map(([first = '']) => first)
  const varied = all.flatMap(([, ...others], index) => others.map((classes) => plain.with(index, classes)))
  return [plain, ...varied].map((list) => list.join(' '))
}

const everyCombination = (all: readonly string[][]): string[] =>
  all.reduce((lists, options) => lists.flatMap((list) => options.map((one) => `${list} ${one}`)), [''])

/** The function that a call merges with today, if Windlass takes its place. */
async function replacedMerge(call: ts.CallExpression, context: CodeContext): Promise<Merge | undefined> {
  const { role, merging } = (ts.isIdentifier(call.expression) && context.meanings.of(call.expression)) || {}
  if (role !== 'merge' || !merging || (await context.whyRulesAreNeeded(merging, call))) return undefined
  const merge = await context.installedMerge(merging, call)
  if (!merge && merging.module !== 'windlass')
    context.skip(`Calls of ${merging.module} were not compared, because it is not installed.`)
  return merge
}

/** Has a call merge with its library, also once the project's helper is Windlass's. Returns whether it can. */
function leaveOnLibrary(call: ts.CallExpression, { module, rules }: Merging, context: CodeContext): boolean {
  if (context.staying.has(call)) return true
  const callee = call.expression as ts.Identifier
  const file = call.getSourceFile()
  const declaration = context.scripts.declarationOf(callee)
  if (declaration?.getSourceFile() !== file || !importedBy(declaration)) {
    const hasPlainMerge = rules === undefined && ['tailwind-merge', 'cn'].includes(module)
    if (!hasPlainMerge || !context.mayImport(module, file)) return false
    const rewrite = context.rewriteOf(call)
    rewrite.rename(callee, 'cx')
    rewrite.edit(
      { at: call.getStart(), text: `${rewrite.importFromLibrary('twMerge', module)}(` },
      { at: call.end, text: ')' },
    )
  }
  context.staying.add(call)
  return true
}

function leaveOrReport(call: ts.CallExpression, change: string, context: CodeContext): boolean {
  const merging = context.meanings.of(call.expression)?.merging as Merging
  const stays = leaveOnLibrary(call, merging, context)
  const message = stays
    ? `This call stays on ${merging.module}: Windlass's \`cn\` follows the theme, and would ${change}.`
    : `\`${call.expression.getText()}\` follows the theme, and will ${change} here.`
  context.note(stays ? 'kept' : 'differs', call, message)
  return stays
}

async function keepCallResult(call: ts.CallExpression, context: CodeContext): Promise<void> {
  const before = await replacedMerge(call, context)
  if (!before) return
  const read = (): string[][] =>
    argumentsOf(call.arguments, context).map((one) => alternativesOf(one, context))
  const all = read()
  const change = context.mergeChange(before, oneConditionAtATime(all), call)
  if (!change) return
  const canCheck = all.reduce((count, { length }) => count * length, 1) <= MOST_COMBINATIONS
  const lists = async (): Promise<string[]> => everyCombination(read())
  if (!canCheck || !(await editToMatch({ call, lists, mayDelete: true }, before, context)))
    leaveOrReport(call, change, context)
}

/** A recipe that only joins classes, with those that it composes. */
interface Family {
  readonly source: RecipeSource
  readonly parents: readonly Family[]
}

function readFamily(
  node: ts.Node | undefined,
  context: CodeContext,
  outer: readonly ts.Node[] = [],
): Family | undefined {
  if (!node || !ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || outer.includes(node))
    return undefined
  const factory = context.meanings.of(node.expression)
  if ((factory?.role !== 'cva' && factory?.role !== 'compose') || factory.merging) return undefined
  const source = readRecipe(node, factory, context.scripts, context.meanings)
  const parents = source.parents.map((parent) => readFamily(parent, context, [...outer, node]))
  return source.config && parents.every((parent) => parent !== undefined) ? { source, parents } : undefined
}

const configsOf = ({ source, parents }: Family): Props[] => [
  ...parents.flatMap(configsOf),
  source.config ?? {},
]

async function makeRecipe({ source, parents }: Family): Promise<RecipeFunction | undefined> {
  const made = await Promise.all(parents.map(makeRecipe))
  const folder = dirname(source.call.getSourceFile().fileName)
  return made.every((parent) => parent !== undefined) ? makeBefore(source, made, folder) : undefined
}

/** A recipe's classes, for each combination of its variants. */
async function resultsOf(family: Family | undefined): Promise<string[]> {
  const recipe = family && (await makeRecipe(family))
  if (!recipe) return []
  const configs = configsOf(family)
  const choices = choicesOf(configs, family.source.form === 'base-first' ? [undefined, null] : [undefined])
  return combinationsOf(choices, configs).map((props) => recipe(props) as string)
}

/** cva only joins, so the conflicts between its classes are settled by the `cn` around its calls. */
async function keepRecipeResult(call: ts.CallExpression, context: CodeContext): Promise<void> {
  const { scripts, meanings } = context
  const { name, references = [], isExported } = readFamily(call, context)?.source ?? {}
  if (!name) return
  const uses = references.filter((one) => !isForwarding(one) && !isTypeReference(one))
  const callsByMerge = new Map<Merge | undefined, ts.CallExpression[]>()
  for (const use of uses) {
    const around = mergeCallAround(callOf(use) ?? use, meanings)
    const merge = around && (await replacedMerge(around, context))
    callsByMerge.set(merge, [...(callsByMerge.get(merge) ?? []), ...(around ? [around] : [])])
  }
  const mayDelete =
    callsByMerge.size === 1 && !(isExported && context.hasUnseenUsers(name)) && !scripts.isUsedOutside(name)
  // A config that throws is reported with the recipe.
  const lists = (): Promise<string[]> => resultsOf(readFamily(call, context)).catch(() => [])
  for (const [before, calls] of callsByMerge) {
    const change = before && context.mergeChange(before, await lists(), call)
    if (!change || (await editToMatch({ call, lists, mayDelete }, before, context))) continue
    // The recipe stays too, or a later run could not tell why these calls have to.
    for (const around of calls) if (leaveOrReport(around, change, context)) context.staying.add(call)
  }
}

export async function keepMergeResults(context: CodeContext): Promise<void> {
  for (const call of context.scripts.calls) {
    await keepRecipeResult(call, context)
    await keepCallResult(call, context)
  }
  applyClassEdits(context)
}
