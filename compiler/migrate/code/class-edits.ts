// Where Windlass would merge written classes differently, looks for edits that make it give the old result.
// `bg-red-500 bg-opacity-50` loses the `bg-red-500` that tailwind-merge always dropped, and `whitespace-pre truncate`
// becomes `truncate whitespace-pre`, of which Windlass keeps both.

import { ts } from 'ts-morph'
import { replaceString } from '../edits.js'
import type { CodeContext } from './context.js'
import { classesIn, type Merge } from './merging.js'
import { isExported } from './scripts.js'

/** A call of a merge function, or a recipe whose result goes to one. */
export interface MergedClasses {
  readonly call: ts.CallExpression
  /** Each list of classes that can reach the merge. It must read the syntax before its first `await`. */
  readonly lists: () => Promise<string[]>
  /** Whether the classes go nowhere else. */
  readonly mayDelete: boolean
}

type Texts = ReadonlyMap<ts.StringLiteralLike, string>

/** Whether a string is in the call, or in a constant that only the call uses. */
function belongsTo(call: ts.Node, node: ts.Node, context: CodeContext): boolean {
  if (ts.findAncestor(node, (outer) => outer === call)) return true
  const constant = ts.findAncestor(node, ts.isVariableDeclaration)
  if (!constant || !ts.isIdentifier(constant.name) || isExported(constant.parent.parent)) return false
  const [use, second] = context.scripts.referencesTo(constant.name)
  return use !== undefined && !second && use.pos >= constant.end && belongsTo(call, use, context)
}

function without(text: string, name: string): string {
  const parts = text.split(/(\s+)/)
  for (let at = parts.indexOf(name); at !== -1; at = parts.indexOf(name)) parts.splice(Math.max(at - 1, 0), 2)
  return parts.join('')
}

const movedToEnd = (text: string, name: string): string =>
  without(text, name).replace(/\s*$/, (space) => ` ${name}${space}`)

/** Makes the edits, and says so. Returns whether there are any that give the old result for every list. */
export async function editToMatch(
  { call, lists, mayDelete }: MergedClasses,
  before: Merge,
  context: CodeContext,
): Promise<boolean> {
  const { values } = context.meanings
  const { result, literals } = values.supposing(new Map(), lists)
  const wanted = (await result).map((classes) => before(classes))
  // A string with an escape cannot be written back from its value.
  const editable = literals.filter(
    (literal) => literal.getText().slice(1, -1) === literal.text && belongsTo(call, literal, context),
  )
  const changesWith = async (texts: Texts): Promise<{ name: string; isAdded: boolean }[]> =>
    (await values.supposing(texts, lists).result).flatMap((classes, index) =>
      context
        .mergedBothWays(wanted[index] ?? '', classes, call)
        .flatMap(({ old, now }) => [
          ...now.filter((name) => !old.includes(name)).map((name) => ({ name, isAdded: true })),
          ...old.filter((name) => !now.includes(name)).map((name) => ({ name, isAdded: false })),
        ]),
    )

  let texts: Texts = new Map()
  let changes = await changesWith(texts)
  const tried = new Map(changes.map(({ name, isAdded }) => [`${isAdded} ${name}`, { name, isAdded }]))
  const done = new Set<string>()
  // Deleting comes first: a class that Windlass adds may be what makes it drop another.
  for (const { name, isAdded } of [...tried.values()].sort((a, b) => Number(b.isAdded) - Number(a.isAdded))) {
    for (const literal of isAdded && !mayDelete ? [] : editable) {
      const text = texts.get(literal) ?? values.textOf(literal)
      if (!classesIn(text).includes(name)) continue
      const edited = new Map(texts).set(literal, (isAdded ? without : movedToEnd)(text, name))
      const left = await changesWith(edited)
      if (left.length >= changes.length) continue
      texts = edited
      changes = left
      done.add(
        isAdded
          ? `\`${name}\` is deleted: the old merge always dropped it, and Windlass would show it.`
          : `\`${name}\` is moved to the end of its string, so that Windlass keeps it as the old merge did.`,
      )
    }
  }
  if (changes.length > 0) return false
  for (const [literal, text] of texts) values.replacedTexts.set(literal, text)
  for (const message of done) context.note('kept', call, message)
  return true
}

/** Hands the edited strings to their files' rewrites. */
export function applyClassEdits(context: CodeContext): void {
  for (const [literal, text] of context.meanings.values.replacedTexts)
    context.rewriteOf(literal).edit(replaceString(literal, text))
}
