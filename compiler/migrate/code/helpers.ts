// Rewrites the functions that merge or join classes, the project's own helper among them, and the libraries' types.

import { ts } from 'ts-morph'
import { findAll } from '../edits.js'
import type { CodeContext } from './context.js'
import type { WindlassName } from './file-rewrite.js'
import { isLibrary, type Role } from './libraries.js'
import type { Meaning } from './meanings.js'
import { callOf } from './recipe-source.js'
import { importedBy } from './scripts.js'

const SUCCESSORS: Partial<Record<Role, WindlassName>> = {
  merge: 'cn',
  join: 'cx',
  VariantProps: 'VariantProps',
  ClassValue: 'ClassValue',
}

/** The name of a function or a constant that is a statement by itself. */
function declaredName(statement: ts.Statement): ts.Identifier | undefined {
  if (ts.isFunctionDeclaration(statement)) return statement.name
  const [first, second] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : []
  return first && !second && ts.isIdentifier(first.name) ? first.name : undefined
}

/** `function cn(...inputs) { return twMerge(clsx(inputs)) }` and `const twMerge = extendTailwindMerge(…)`. */
async function replaceHelper(statement: ts.Statement, context: CodeContext): Promise<void> {
  const local = declaredName(statement)
  const { role, merging } = (local && context.meanings.of(local.parent)) ?? {}
  if (!local || role !== 'merge' || !merging || merging.module === 'windlass') return
  const reason = await context.whyRulesAreNeeded(merging, statement)
  const isOverloaded = statement
    .getSourceFile()
    .statements.some((other) => other !== statement && declaredName(other)?.text === local.text)
  if (reason) context.note('kept', statement, `\`${local.text}\` stays on ${merging.module}: ${reason}.`)
  else if (!isOverloaded) context.rewriteOf(statement).replaceDeclaration(statement, [{ local, name: 'cn' }])
}

/** `cnMerge(classes)(options)` becomes `cn(classes)`. Returns whether this use has that form. */
async function replaceCurriedCall(use: ts.Identifier, context: CodeContext): Promise<boolean> {
  const inner = callOf(use)
  const outer = inner && callOf(inner)
  const meaning = outer && context.meanings.ofCurriedCall(outer)
  if (!inner || !outer || !meaning) return false
  const reason = meaning.merging && (await context.whyRulesAreNeeded(meaning.merging, use))
  if (reason) context.note('kept', use, `This call stays on ${meaning.module}: ${reason}.`)
  else {
    context.rewriteOf(use).rename(use, meaning.merging ? 'cn' : 'cx')
    context.rewriteOf(use).edit({ at: inner.end, end: outer.end, text: '' })
  }
  return true
}

/** Whether the steps for recipes and helpers have seen this use, and have either replaced it or said why not. */
function isHandledElsewhere(use: ts.Identifier, { role }: Meaning, context: CodeContext): boolean {
  const call = callOf(use)
  if (['cva', 'tv', 'compose'].includes(role))
    return call !== undefined || ts.isExportSpecifier(use.parent) || isTopLevelValue(use)
  if (!call || !isTopLevelValue(call)) return false
  const { name } = call.parent as ts.VariableDeclaration
  const made = ts.isObjectBindingPattern(name) ? name.elements[0] : call
  return context.meanings.of(made) !== undefined
}

const isTopLevelValue = ({ parent }: ts.Node): boolean =>
  ts.isVariableDeclaration(parent) && ts.isSourceFile(parent.parent.parent.parent)

async function replaceSpecifier(
  node: ts.ImportSpecifier | ts.ExportSpecifier,
  context: CodeContext,
): Promise<void> {
  const imported = importedBy(node)
  if (!imported || !isLibrary(imported.module)) return
  const meaning = context.meanings.of(node)
  const successor = meaning && SUCCESSORS[meaning.role]
  const keep = (place: ts.Node): void =>
    context.note(
      'kept',
      place,
      `This use of \`${imported.name}\` from ${imported.module} has no counterpart in Windlass.`,
    )
  if (ts.isExportSpecifier(node)) {
    if (successor) context.rewriteOf(node).reexport(node, successor)
    else if (!meaning || !['cva', 'tv', 'compose'].includes(meaning.role)) keep(node)
    return
  }
  if (!meaning) return keep(node)
  const rewrite = context.rewriteOf(node)
  const uses = context.scripts.localReferencesTo(node.name)
  const stays = (use: ts.Node): boolean => context.staying.has(callOf(use))
  if (context.scripts.isUsedOutside(node.name)) {
    if (!successor) keep(node)
    // Markup is not rewritten, so all its uses keep the name.
    else if (uses.some(stays)) return
    else rewrite.importAs(node.name, successor)
  }
  for (const use of uses.filter((one) => !stays(one))) {
    if (await replaceCurriedCall(use, context)) continue
    if (successor) rewrite.rename(use, successor)
    else if (!isHandledElsewhere(use, meaning, context)) keep(use)
  }
}

/** `import * as`, a default import, `export *`, `require` and `import()` give the module as a whole. */
function noteWholeModules(file: ts.SourceFile, context: CodeContext): void {
  for (const literal of findAll(file, ts.isStringLiteral).filter(({ text }) => isLibrary(text))) {
    const { parent } = literal
    const isWhole = ts.isCallExpression(parent)
      ? /^(?:require|import)$/.test(parent.expression.getText())
      : (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) &&
        !/^\w+\s*(?:type\s*)?\{/.test(parent.getText())
    if (isWhole)
      context.note('kept', parent, `${literal.text} is used as a whole or loaded late here, so this stays.`)
  }
}

export async function rewriteHelpers(file: ts.SourceFile, context: CodeContext): Promise<void> {
  for (const statement of file.statements) {
    await replaceHelper(statement, context)
    const isSpecifier = (node: ts.Node): node is ts.ImportSpecifier | ts.ExportSpecifier =>
      ts.isImportSpecifier(node) || ts.isExportSpecifier(node)
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
      for (const node of findAll(statement, isSpecifier)) await replaceSpecifier(node, context)
  }
  noteWholeModules(file, context)
}
