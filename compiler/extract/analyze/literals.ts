import { ts } from 'ts-morph'
import type { Mention } from '../analysis.js'
import { unescapedWords } from '../filter/escapes.js'
import type { Module, Place } from '../program/module.js'
import { nameText } from '../program/syntax.js'
import { splitMarkup, wordsOf } from '../shape/shape.js'
import { isInertAttributeValue } from './labels.js'

const VARIABLE = /--[\w-]+/g

/** Finds each word in the source, so that it has an offset. One written with escapes gets the last known one. */
function locate(words: readonly string[], { module, node }: Place): Mention[] {
  const { start, end } = module.spanOf(node)
  const source = module.text.slice(start, end)
  let from = 0
  let isLost = false
  return words.map((text) => {
    const index = isLost ? -1 : source.indexOf(text, from)
    // Searching a long literal again for each word that is not in it would take quadratic time.
    isLost ||= index < 0 && source.length > 4000
    const offset = start + (index < 0 ? from : index)
    if (index >= 0) from = index + text.length
    return { text, file: module.path, offset }
  })
}

/** The words of a literal, without those that touch a hole of its template. */
function wholeWords(node: ts.Node): string[] {
  const written = ts.isTemplateLiteralToken(node) ? node.text : (nameText(node) ?? '')
  const words = wordsOf(written).map((word) =>
    ts.isJsxAttribute(node.parent) && /&[\w#]+;/.test(word) ? unescapedWords(word) : word,
  )
  const followsHole = ts.isTemplateMiddleOrTemplateTail(node) && /^\S/.test(written)
  const precedesHole = (ts.isTemplateHead(node) || ts.isTemplateMiddle(node)) && /\S/.test(written.slice(-1))
  return words.slice(followsHole ? 1 : 0, precedesHole ? -1 : undefined)
}

/** The whole words of a string, of an object's key, or of all the fixed parts of a template. */
export function mentionsInLiteral({ module, node }: Place): Mention[] {
  const parts = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map((span) => span.literal)]
    : [node]
  return parts.flatMap((part) => locate(wholeWords(part), { module, node: part }))
}

/** What the text scan would find in a literal, were it the only text in the file. */
export function candidatesInLiteral(node: ts.LiteralLikeNode, module: Module): Mention[] {
  const words = isInertAttributeValue(node, module) ? [] : wholeWords(node).flatMap(splitMarkup)
  return [...locate(words, { module, node }), ...locate(node.text.match(VARIABLE) ?? [], { module, node })]
}
