import type { DesignSystem } from '../core/design-system.js'
import type { ChosenClass } from './cascade/classes.js'
import type { ConvertedElement } from './cascade/element.js'
import { type ConversionNote, rulePosition } from './result.js'
import { printDeclaration } from './source/declarations.js'
import type { Piece } from './source/pieces.js'
import type { Statement } from './source/statements.js'
import { outcomesOf } from './utilities/effect.js'

function noteAt(
  { selector, declaration }: Statement,
  code: ConversionNote['code'],
  message: string,
): ConversionNote {
  return { ...rulePosition(selector.text, declaration.source), code, message }
}

/** What `nearest` did to get this class. */
function changesOf({ className, covers, extras, conditions, effect }: ChosenClass): ConversionNote[] {
  const [first] = covers
  if (!first) return []
  const values = covers.flatMap(({ statement, snappedFrom, property }) => {
    const value = outcomesOf(effect).find((outcome) => outcome.property === property)?.value
    const message = `\`${snappedFrom}\` in \`${printDeclaration(statement.declaration)}\` became \`${className}\` (${value}).`
    return snappedFrom === undefined ? [] : noteAt(statement, 'nearest', message)
  })
  const added = effect.declarations.filter(({ parts }) => parts.some((part) => extras.includes(part)))
  const additions = added.map(({ property }) => `\`${className}\` also sets \`${property}\`.`)
  const queries = conditions.flatMap(({ change }) => change ?? [])
  return [
    ...values,
    ...additions.map((message) => noteAt(first.statement, 'nearest', message)),
    ...queries.map((message) => ({
      ...noteAt(first.statement, 'nearest', message),
      ...rulePosition(first.statement.selector.text, first.statement.rule.source),
    })),
  ]
}

export function notesOf(
  statements: readonly Statement[],
  { classes, kept }: ConvertedElement,
  nearest: boolean,
): ConversionNote[] {
  // `select-none` writes `-webkit-user-select` itself.
  const prefixed = new Set(classes.flatMap(({ effect }) => effect.prefixed))
  const written = statements.flatMap((statement) =>
    statement.note && !kept.has(statement) && !prefixed.has(statement.property)
      ? noteAt(statement, statement.note.code, statement.note.message)
      : [],
  )
  return [...written, ...(nearest ? classes.flatMap(changesOf) : [])]
}

/** Said once, at the first `:hover`. */
export function hoverNote(classes: readonly ChosenClass[], system: DesignSystem): ConversionNote[] {
  const hovered = classes.find(({ conditions }) => conditions.some(({ variant }) => variant === 'hover'))
  const statement = hovered?.covers[0]?.statement
  if (!hovered || !statement || !system.cssFor(hovered.className)?.includes('(hover: hover)')) return []
  const message =
    '`hover:` applies only where the pointer can hover. For touch screens too, add `@custom-variant hover (&:hover);`.'
  return [noteAt(statement, 'hover', message)]
}

/** A build emits the theme's keyframes for any class that names them, and then two rules have one name. */
export function keyframesNotes(pieces: readonly Piece[], { theme }: DesignSystem): ConversionNote[] {
  const taken = new Set(theme.keyframes.map(({ params }) => params))
  return pieces.flatMap((piece) => {
    const node = piece.kind === 'foreign' ? piece.node : undefined
    if (node?.kind !== 'at-rule' || node.name !== 'keyframes' || !taken.has(node.params)) return []
    const message =
      'The theme has keyframes of this name, which may take the place of these. Rename them if they differ.'
    return { ...rulePosition(`@keyframes ${node.params}`, node.source), code: 'keyframes', message }
  })
}
