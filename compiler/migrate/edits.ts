import { ts } from 'ts-morph'
import type { Insertion } from '../init/steps.js'

/** Replaces the text from `at` to `end`. Without `end` it is an insertion. */
export interface Edit extends Insertion {
  readonly end?: number
}

export const endOf = (edit: Edit): number => edit.end ?? edit.at

export const replace = (node: ts.Node, text: string): Edit => ({ at: node.getStart(), end: node.end, text })

/** Changes a string's content, and keeps its quotes. */
export const replaceString = (node: ts.StringLiteralLike, text: string): Edit => ({
  at: node.getStart() + 1,
  end: node.end - 1,
  text,
})

/** In order of place, without those that lie inside a replaced range. Removals that overlap become one. */
export function inOrder(edits: readonly Edit[]): Edit[] {
  const isInsertion = (edit: Edit): number => Number(endOf(edit) === edit.at)
  const sorted = edits.toSorted(
    (a, b) => a.at - b.at || isInsertion(b) - isInsertion(a) || endOf(b) - endOf(a),
  )
  const kept: Edit[] = []
  let reached = 0
  for (const edit of sorted) {
    if (edit.at >= reached) kept.push(edit)
    else if (endOf(edit) > reached) kept.push({ ...edit, at: reached })
    reached = Math.max(reached, endOf(edit))
  }
  return kept
}

/** New lines end as the file's own do. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n'
  return inOrder(edits).reduceRight(
    (result, edit) =>
      result.slice(0, edit.at) + edit.text.replace(/\r?\n/g, lineEnd) + result.slice(endOf(edit)),
    text,
  )
}

/** Removes a range, and its line too if nothing else stands there. */
function removeRange(text: string, at: number, end: number): Edit {
  const lineStart = text.lastIndexOf('\n', at - 1) + 1
  const [lineRest = '', lineBreak] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end)) ?? []
  const indent = /^\ufeff?([ \t]*)$/.exec(text.slice(lineStart, at))?.[1]
  if (lineBreak === undefined) return { at, end: end + lineRest.length, text: '' }
  if (indent !== undefined) return { at: at - indent.length, end: end + lineRest.length, text: '' }
  return { at: text.slice(0, at).trimEnd().length, end, text: '' }
}

/** Removes statements, and a blank line that would be left at the top of the file or beside another. */
export function removeStatements(file: ts.SourceFile, statements: readonly ts.Statement[]): Edit[] {
  const { text } = file
  const runs: Edit[] = []
  for (const statement of statements.toSorted((a, b) => a.pos - b.pos)) {
    const edit = removeRange(text, statement.getStart(), statement.end)
    const last = runs.at(-1)
    const follows = last !== undefined && text.slice(endOf(last), edit.at).trim() === ''
    if (follows) runs[runs.length - 1] = { ...edit, at: last.at }
    else runs.push(edit)
  }
  return runs.map((run) => {
    const followsBlank = /(?:^\ufeff?|\n\r?\n)$/.test(text.slice(0, run.at))
    const blank = followsBlank ? (/^\r?\n/.exec(text.slice(endOf(run)))?.[0] ?? '') : ''
    return { ...run, end: endOf(run) + blank.length }
  })
}

/** Removes items from a list with commas: elements, properties, arguments or imported names. */
export function removeItems(list: ts.NodeArray<ts.Node>, removed: readonly ts.Node[]): Edit[] {
  const lastKept = list.findLastIndex((item) => !removed.includes(item))
  return list.flatMap((item, index): Edit[] => {
    if (!removed.includes(item)) return []
    const { text } = item.getSourceFile()
    const withComma = list[index + 1]?.pos ?? list.end
    const kept = list[lastKept]
    if (index < lastKept || !kept || list.hasTrailingComma)
      return [removeRange(text, item.getStart(), withComma)]
    // The list ends without a comma, so the comma before the item goes.
    const comment = text.slice(item.pos, item.getStart()).trim()
    if (comment === '') return [{ at: item.pos - 1, end: item.end, text: '' }]
    return [{ at: item.pos - 1, end: item.pos, text: '' }, removeRange(text, item.getStart(), item.end)]
  })
}

export function visit(node: ts.Node, see: (node: ts.Node) => void): void {
  see(node)
  ts.forEachChild(node, (child) => visit(child, see))
}

export function findAll<Found extends ts.Node>(root: ts.Node, is: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = []
  visit(root, (node) => is(node) && found.push(node))
  return found
}
