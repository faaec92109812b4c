import type { Frame } from '../evaluate/frame.js'
import { clean, shapeOf } from '../evaluate/holes.js'
import { allItems } from '../evaluate/members.js'
import { concatAll, toTexts, type Texts } from '../evaluate/text.js'
import { anyOfType, is, isUnknown } from '../evaluate/value.js'
import type { Module } from '../program/module.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAccess, isOperation, lastName, operandsOf, unwrap } from '../program/syntax.js'
import { EDITING_METHODS } from '../shape/names.js'
import {
  ANY_JOIN,
  firstWord,
  HOLE,
  isUniqueValue,
  lastWord,
  replacementShapes,
  shapesOfWord,
  type BuiltShape,
  type WordPosition,
} from '../shape/shape.js'

/** A site is an expression that builds a string: a template, a chain of `+`, or a call such as `join` or `replace`. */

const { SyntaxKind } = ts

type Piece = string | ts.Expression

/** One word of a site, as it is written: `gap-${n}` in `flex gap-${n}`. */
export interface Word extends WordPosition {
  readonly pieces: readonly Piece[]
  readonly shapes: readonly BuiltShape[]
}

const methodOf = (node: ts.Node): string | undefined =>
  ts.isCallExpression(node) && isAccess(calleeOf(node)) ? lastName(calleeOf(node)) : undefined

const isText = (node: ts.Node): boolean => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)

/** The operands of `'p-'.concat(a).concat(b)`, which is how compilers write templates for old browsers. */
function concatOperands(call: ts.Expression): ts.Expression[] | undefined {
  const operands: ts.Expression[] = []
  let rest = call
  while (
    ts.isCallExpression(rest) &&
    ts.isPropertyAccessExpression(rest.expression) &&
    methodOf(rest) === 'concat'
  ) {
    operands.unshift(...rest.arguments)
    rest = rest.expression.expression
  }
  return rest !== call && isText(rest) && !operands.some(ts.isSpreadElement) ? [rest, ...operands] : undefined
}

/** `1 + 1 + 'xl'` starts with a sum, so what comes before the first string is one operand. */
function plusOperands(node: ts.BinaryExpression): ts.Expression[] {
  const operands = operandsOf(node, SyntaxKind.PlusToken)
  const first = operands.findIndex((operand) => isText(unwrap(operand)))
  if (first < 0) return [node]
  const sum = operands[first]?.parent
  return first > 1 && sum && ts.isBinaryExpression(sum) ? [sum.left, ...operands.slice(first)] : operands
}

function piecesOf(node: ts.Expression): Piece[] {
  if (ts.isStringLiteralLike(node)) return [clean(node.text)]
  if (ts.isTemplateExpression(node))
    return [
      clean(node.head.text),
      ...node.templateSpans.flatMap((span) => [span.expression, clean(span.literal.text)]),
    ]
  if (isOperation(node, SyntaxKind.PlusEqualsToken)) return [node.left, ...piecesOf(unwrap(node.right))]
  const operands = isOperation(node, SyntaxKind.PlusToken) ? plusOperands(node) : concatOperands(node)
  if (!operands || operands[0] === node) return [node]
  return operands.flatMap((operand) => (isText(unwrap(operand)) ? piecesOf(unwrap(operand)) : operand))
}

/** Whether a longer chain of `+` or `concat` has the node among its pieces. */
export function isPieceOfChain(node: ts.Node): boolean {
  let outer = node.parent
  while (ts.isParenthesizedExpression(outer)) outer = outer.parent
  if (isOperation(outer, SyntaxKind.PlusEqualsToken))
    return outer.left !== node && (isText(node) || isOperation(node, SyntaxKind.PlusToken))
  if (isOperation(outer, SyntaxKind.PlusToken))
    return isText(node) || (outer.left === node && isOperation(node, SyntaxKind.PlusToken))
  const call = isAccess(outer) ? outer.parent : outer
  return (
    methodOf(call) === 'concat' &&
    (isText(node) || isAccess(outer)) &&
    ts.isCallExpression(call) &&
    !!concatOperands(call)
  )
}

export function isSite(node: ts.Node): node is ts.Expression {
  const builds =
    ts.isTemplateExpression(node) ||
    isOperation(node, SyntaxKind.PlusToken) ||
    isOperation(node, SyntaxKind.PlusEqualsToken) ||
    EDITING_METHODS.has(methodOf(node) ?? '')
  return builds && !isPieceOfChain(node)
}

/** What `join` and `replace` may make, by what they put in. Of other calls nothing is known. */
function shapesOfCall(call: ts.CallExpression): string[] {
  const method = methodOf(call) ?? ''
  // A list is joined with one argument, and the parts of a path with several.
  const isPath = call.arguments.length > 1
  const given =
    method === 'join' && !isPath
      ? call.arguments[0]
      : method.startsWith('replace')
        ? call.arguments[1]
        : undefined
  if (!given || !ts.isStringLiteralLike(given)) return given ? [ANY_JOIN] : []
  if (method !== 'join') return replacementShapes(given.text)
  return /^[-:/]$/.test(given.text) ? [HOLE + given.text + HOLE] : []
}

/**
 * The words of a site or a literal, less those written out between spaces. A call or a sum whose text is not known is one
 * word.
 */
export function wordsOfSite(site: ts.Expression, module: Module): Word[] {
  const all = piecesOf(site)
  if (all[0] === site) {
    const shapes = (ts.isCallExpression(site) ? shapesOfCall(site) : []).map((shape) => ({
      shape,
      isSeparator: false,
    }))
    return [{ pieces: all, shapes, before: '', isFirst: true, isLast: true }]
  }
  const words: Word[] = []
  let [pieces, before, isFirst]: [Piece[], string, boolean] = [[], '', true]
  const endWord = (gap: string): void => {
    const spell = (piece: Piece): string =>
      typeof piece === 'string'
        ? piece
        : ts.isCallExpression(piece) && isUniqueValue(module.textOf(piece))
          ? '?'
          : HOLE
    const text = pieces.map(spell).join('')
    const position = { before, isFirst, isLast: gap === '' }
    if (text !== '') words.push({ ...position, pieces, shapes: shapesOfWord(text, position) })
    ;[pieces, before, isFirst] = [[], (before + text + gap).slice(-300).replace(/\s/g, ' '), false]
  }
  for (const piece of all) {
    if (typeof piece !== 'string' || !/\s/.test(piece)) {
      if (piece !== '') pieces.push(piece)
      continue
    }
    const [head, tail] = [firstWord(piece), lastWord(piece)]
    if (head !== '') pieces.push(head)
    endWord(piece.slice(head.length, piece.length - tail.length))
    if (tail !== '') pieces.push(tail)
  }
  endWord('')
  return words
}

/** The site that an expression is a direct part of, if the site lengthens or edits it. */
export function siteChanging(
  part: ts.Node,
  path: readonly string[],
  module: Module,
): ts.Expression | undefined {
  let site = ts.isTemplateSpan(part.parent) ? part.parent.parent : part.parent
  const isReceiver = isAccess(site) && site.expression === part
  if (isReceiver || ts.isSpreadElement(site)) site = site.parent
  while (site.parent && (ts.isParenthesizedExpression(site) || isPieceOfChain(site)))
    site = isAccess(site.parent) ? site.parent.parent : site.parent
  if (ts.isCallExpression(site) && methodOf(site) === 'reduce') return isReceiver ? undefined : site
  if (!isSite(site)) return undefined
  if (ts.isCallExpression(site) && !concatOperands(site)) {
    const [first] = site.arguments
    const keepsWords =
      /^(?:join|split)$/.test(methodOf(site) ?? '') &&
      !!first &&
      ts.isStringLiteralLike(first) &&
      /^\s+$/.test(first.text)
    // An array has `slice` and `concat` too, which only hand its elements on.
    const takesIt =
      methodOf(site) === 'join'
        ? path.length <= 1
        : path.length === 0 && (isReceiver || methodOf(site)?.startsWith('replace'))
    return takesIt && !keepsWords ? site : undefined
  }
  const standsAlone = ({ pieces }: Word): boolean => pieces.length === 1 && pieces[0] === part
  return path.length === 0 && !wordsOfSite(site, module).some(standsAlone) ? site : undefined
}

/**
 * The strings that a word may be. With `isHasty`, only what can start a class is kept, and the rest of the word is left
 * open once nothing known can: that already rules out CSS.
 */
export function evaluateWord(word: Word, site: ts.Expression, frame: Frame, isHasty: boolean): Texts {
  const { pieces } = word
  if (pieces[0] === site) {
    const value = frame.evaluate(site).flatMap((atom) => (is(atom, 'array') ? allItems(atom) : atom))
    const unmodelled = value.filter(
      (atom) => isUnknown(atom) && atom.reason?.cause === 'operation' && atom.reason.at?.node === site,
    )
    const texts = value.filter((atom) => typeof atom === 'string')
    return unmodelled.length > 0 ? [...texts, ...toTexts(unmodelled, frame.place(site), frame)] : texts
  }
  const { facts } = frame.evaluator.workspace
  const place = frame.place(site)
  const parts: Texts[] = []
  let isHopeless = false
  for (const [index, piece] of pieces.entries()) {
    const value =
      typeof piece === 'string' ? [piece] : isHopeless ? anyOfType('string') : frame.evaluate(piece)
    const texts = toTexts(value, typeof piece === 'string' ? place : frame.place(piece), frame)
    if (isHasty && index === 0 && typeof pieces[1] === 'string') {
      const rest = pieces
        .slice(1)
        .map((next) => (typeof next === 'string' ? next : HOLE))
        .join('')
      const mayStart = (text: string): boolean =>
        !/^\S+$/.test(text) ||
        shapesOfWord(shapeOf(text) + rest, word).some(({ shape }) => facts.mayBeClass(shape))
      const starts = typeof piece === 'string' || !rest.includes(HOLE) ? texts : texts.filter(mayStart)
      if (starts.length === 0) return []
      isHopeless = starts.every((text) => shapeOf(text) === HOLE)
      parts.push(starts)
    } else parts.push(texts)
  }
  return concatAll(parts, place, frame)
}
