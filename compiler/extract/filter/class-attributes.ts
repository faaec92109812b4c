import { EDITING_METHODS } from '../shape/names.js'
import { expressionEnd, type Token } from './lexer.js'

const CLASS_ATTRIBUTE = /lass(?:Names?|List)?(?<=[cC]lass\w*)(?:=\{|['"]?:|(?<=\.className) ?\+?=(?!=))/g
/** After a name: what it is given, or the rest of the function that it names. */
const DEFINITION = /\s*(?::[^=;(){}]{1,80})?\+?=(?![=>])|(?<=function\s+[\w$]+)(?=\s*[(<])/y
const NAME = /^[A-Za-z_$]/
const BEFORE_TESTED = /^(?:!|[=!<>]=*=|<)$/
const AFTER_TESTED = /^(?:\?|&&|[=!<>]=*=|[<>])$/
/** More expressions than anyone writes in one file. */
const MOST_EXPRESSIONS = 5000

export interface ClassReads {
  /** The names whose values they use. */
  readonly names: Set<string>
  /** Where they join or edit strings: `a + b`, `${a}${b}`, `name.toLowerCase()`. */
  readonly operations: number[]
}

function isOperation(text: string, tokens: readonly Token[], index: number): boolean {
  const [before = '', token = '', after = ''] = [-1, 0, 1].map((step) => tokens[index + step]?.text)
  if (token === '+' || token === '+=') return !/^\d|\s['"]$/.test(before) && !/^\d|^['"]\s/.test(after)
  if (token === '}') return text.startsWith('${', (tokens[index]?.offset ?? 0) + 1)
  const isSpaceJoin = token === 'join' && /^['"]\s+['"]$/.test(tokens[index + 2]?.text ?? '')
  return before.endsWith('.') && after === '(' && EDITING_METHODS.has(token) && !isSpaceJoin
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

/** Looks through a script's class attributes, and through the definitions of the names that those use. */
export function readClassAttributes(text: string): ClassReads {
  const reads: ClassReads = { names: new Set(), operations: [] }
  const starts = new Set(Array.from(text.matchAll(CLASS_ATTRIBUTE), (match) => match.index + match[0].length))
  let count = 0
  for (const start of starts) {
    if (++count > MOST_EXPRESSIONS) break
    const tokens: Token[] = []
    expressionEnd(text, start, tokens)
    for (const [index, { text: token, offset }] of tokens.entries()) {
      if (isOperation(text, tokens, index)) reads.operations.push(offset)
      const [before = '', after = ''] = [tokens[index - 1]?.text, tokens[index + 1]?.text]
      if (!NAME.test(token) || reads.names.has(token) || BEFORE_TESTED.test(before) || AFTER_TESTED.test(after)) continue
      reads.names.add(token)
      for (const definition of definitionsOf(token, text)) starts.add(definition)
    }
  }
  return reads
}
