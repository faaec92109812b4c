import { CLASS_LIST_FUNCTIONS, EDITING_METHODS } from '../shape/names.js'
import { expressionEnd, type Lexeme } from './lexer.js'

const CLASS_ATTRIBUTE = /lass(?:Names?|List)?(?<=[cC]lass\w*)(?:=\{|['"]?:|(?<=\.className) ?\+?=(?!=))/g
/** A call that is an attribute's whole value has been read with it. */
const CLASS_CALL = new RegExp(
  String.raw`\((?<=(?<!lassName=\{)\b(?:${CLASS_LIST_FUNCTIONS.join('|')}|classList\.add).)`,
  'g',
)
/** After a name: what it is given, or the rest of the function that it names. */
const DEFINITION = /\s*(?::[^=;(){}]{1,80})?\+?=(?![=>])|(?<=function\s+[\w$]+)(?=\s*[(<])/y
const NAME = /^[A-Za-z_$]/
const BEFORE_TESTED = /^(?:!|[=!<>]=*=|<)$/
const AFTER_TESTED = /^(?:\?|&&|[=!<>]=*=|[<>])$/
/** A number, or a string whose own text shows what it makes. */
const NO_WORD_PART = /^\d|^['"](?![a-z]+['"])/
/** More names than anyone uses in one file. Each takes a search of the text. */
const MOST_NAMES = 300

function isOperation(text: string, tokens: readonly Lexeme[], index: number): boolean {
  const token = tokens[index]?.text ?? ''
  if (token !== '+' && token !== '+=' && token !== '}' && !EDITING_METHODS.has(token)) return false
  const [before = '', after = ''] = [tokens[index - 1]?.text, tokens[index + 1]?.text]
  if (token === '+' || token === '+=') return !NO_WORD_PART.test(before) && !NO_WORD_PART.test(after)
  if (token === '}') return text.startsWith('${', (tokens[index]?.offset ?? 0) + 1)
  const isSpaceJoin = token === 'join' && /^['"],?\s+['"]$/.test(tokens[index + 2]?.text ?? '')
  return before.endsWith('.') && after === '(' && !isSpaceJoin
}

function definitionsOf(name: string, text: string): number[] {
  const starts: number[] = []
  for (let index = text.indexOf(name); index >= 0; index = text.indexOf(name, index + name.length)) {
    DEFINITION.lastIndex = index + name.length
    if (!/[\w$]/.test(text.charAt(index - 1)) && DEFINITION.test(text) && text[DEFINITION.lastIndex] !== '{')
      starts.push(DEFINITION.lastIndex)
  }
  return starts
}

function operationsIn(text: string, tokens: readonly Lexeme[]): number[] {
  return tokens.filter((_, index) => isOperation(text, tokens, index)).map(({ offset }) => offset)
}

function tokensAt(text: string, start: number): Lexeme[] {
  const tokens: Lexeme[] = []
  expressionEnd(text, start, tokens)
  return tokens
}

/** Whether the name's value is used, and not only its truth or a property of it. */
function isValue(tokens: readonly Lexeme[], index: number): boolean {
  const [twoBefore = '', before = '', after = ''] = [
    tokens[index - 2]?.text,
    tokens[index - 1]?.text,
    tokens[index + 1]?.text,
  ]
  // In clsx's `{ 'p-1': isOpen }` the value is a condition.
  const isCondition =
    before === ':' && /^['"]/.test(twoBefore) && /^[{,]$/.test(tokens[index - 3]?.text ?? '')
  return !after.endsWith('.') && !isCondition && !BEFORE_TESTED.test(before) && !AFTER_TESTED.test(after)
}

const attributesIn = (text: string): Lexeme[][] => [
  ...Array.from(text.matchAll(CLASS_ATTRIBUTE), (match) => tokensAt(text, match.index + match[0].length)),
  ...Array.from(text.matchAll(CLASS_CALL), (match) => tokensAt(text, match.index)),
]

const namesIn = (attributes: readonly Lexeme[][]): Set<string> =>
  new Set(
    attributes.flatMap((tokens) =>
      tokens.filter(({ text }, index) => NAME.test(text) && isValue(tokens, index)).map(({ text }) => text),
    ),
  )

/** A script's class attributes and class functions, and the definitions of the names that they use. */
function classExpressionsIn(text: string): Lexeme[][] {
  const attributes = attributesIn(text)
  const definitions = [...namesIn(attributes)]
    .slice(0, MOST_NAMES)
    .flatMap((name) => definitionsOf(name, text))
  return [...attributes, ...definitions.slice(0, 10 * MOST_NAMES).map((start) => tokensAt(text, start))]
}

/** The names whose values those use. */
export const namesUsedAsClass = (text: string): Set<string> => namesIn(classExpressionsIn(text))

/** Where those join or edit strings: `a + b`, `${a}${b}`, `name.toLowerCase()`. */
export const classOperationsIn = (text: string): number[] =>
  classExpressionsIn(text).flatMap((tokens) => operationsIn(text, tokens))
