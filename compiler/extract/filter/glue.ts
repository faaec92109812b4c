import { isIdentifierTemplate } from '../shape/names.js'
import { endsMidClass, HOLE, startsMidClass } from '../shape/shape.js'

/** A word that a script puts together, and where the string that holds it starts. */
export interface Glue {
  /** Nothing when the text is too tangled to read. */
  readonly word: string | undefined
  readonly offset: number
  /** It is most likely an id or a path, and counts only where a class is due. */
  readonly isDoubtful?: boolean
}

/** No look-around goes further, which keeps the filter linear. */
const REACH = 4000
const TEMPLATE_REACH = 300
const WORD_BEFORE_HOLE = /(?<=([^\s`]{0,4000}))/y
const WORD_AFTER_HOLE = /(?:[^\s`$]|\$(?!\{)){0,4000}/y
/** `${on ? ' underline' : ''}` adds words of its own and lengthens none. */
const SEPARATE_WORDS = /\$\{[^?{}`]{1,200}\?\s*(['"])(?:\s[^'"]*)?\1\s*:\s*(['"])(?:\s[^'"]*)?\2\s*\}/y

/** `${className}` between spaces, the commonest hole, is glued to nothing. */
const WHOLE_WORD_HOLE = /(?<=[\s`])\$\{[^{}]{0,200}\}[\s`]/y

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** The index after the brace that closes the hole at `start`, or -1. */
function holeEnd(text: string, start: number): number {
  let depth = 0
  for (let index = start + 1; index < Math.min(text.length, start + REACH); index++) {
    const char = text[index]
    if (char === '{') depth++
    else if (char === '}' && --depth === 0) return index + 1
    else if ((char === "'" || char === '"') && text[index + 2] === char) index += 2
  }
  return -1
}

/** Reads the word around the hole at `start`, and notes the later holes in it as `seen`. */
function templateWord(text: string, start: number, seen: Set<number>): Omit<Glue, 'offset'> {
  const head = matchAt(WORD_BEFORE_HOLE, text, start)?.[1] ?? ''
  if (head.length === REACH) return { word: undefined }
  const opensTemplate = text[start - head.length - 1] === '`'
  // The escape of a line break or a tab parts words too.
  let word = head.includes('\\') ? head.replace(/^.*\\[ntr]/, '') : head
  if (opensTemplate && startsMidClass(word + HOLE)) word = HOLE + word
  const holes: string[] = []
  let index = start
  while (text.startsWith('${', index)) {
    if (matchAt(SEPARATE_WORDS, text, index) && text[SEPARATE_WORDS.lastIndex] === '`') return { word }
    seen.add(index)
    const end = holeEnd(text, index)
    if (end < 0 || word.length > REACH) return { word: undefined }
    holes.push(text.slice(index + 2, end - 1))
    const tail = matchAt(WORD_AFTER_HOLE, text, end)?.[0] ?? ''
    word += HOLE + tail
    index = end + tail.length
  }
  const closesTemplate = text[index] === '`'
  return {
    word: (closesTemplate && endsMidClass(word) ? word + HOLE : word).replace(/\\[ntr]/g, ';'),
    isDoubtful: opensTemplate && closesTemplate && isIdentifierTemplate(word, holes),
  }
}

/** The words with holes in template literals: `gap-${n}`. */
export function* templateGlue(text: string): Generator<Glue> {
  const seen = new Set<number>()
  for (let start = text.indexOf('${'); start >= 0; start = text.indexOf('${', start + 2)) {
    if (seen.delete(start) || matchAt(WHOLE_WORD_HOLE, text, start)) continue
    const { word, isDoubtful = false } = templateWord(text, start, seen)
    if (word === HOLE) continue
    const from = Math.max(0, start - TEMPLATE_REACH)
    const backtick = text.slice(from, start).lastIndexOf('`')
    yield { word, offset: backtick < 0 ? start : from + backtick, isDoubtful }
  }
}

/** A quote beside a `+`, or one that cuts a class short. Each match is the quote alone. */
const CLOSING_QUOTE =
  /['"`](?:(?=\)?\s{0,80}\+[^+]|\.concat\()|(?<=(?:[\w\])][-:/]|-[[(]#?).)(?=[\s,;)\]}+:.|?>/]|$))/g
const OPENING_QUOTE = /['"`](?:(?<=\+=?\s{0,80}\(?.)(?!\s)|(?=-[a-z\d[(]|\/[\d[]|:[a-z])(?<=[\s=(,[{?:|>].))/g
const WORD_BEFORE_QUOTE: Readonly<Record<string, RegExp>> = {
  "'": /(?<=([^\s']{0,4000}))/y,
  '"': /(?<=([^\s"]{0,4000}))/y,
  '`': /(?<=([^\s`]{0,4000}))/y,
}
const WORD_AFTER_QUOTE = /(['"`])((?:(?!\1|\$\{)\S){0,4000})(\1\s{0,80}\+|\$\{)?/y
const ADDED_TO = /(?<=\+=?\s{0,80})/y
/** ` + (on ? ' underline' : '')` adds words of its own and lengthens none. */
const ADDS_SEPARATE_WORDS =
  /.\s*\+\s*(?:['"`]\s|\([^?()]{1,200}\?\s*(['"])(?:\s[^'"]*)?\1\s*:\s*(['"])(?:\s[^'"]*)?\2\s*\)(?!\s*\+))/y

/** The open ends of quoted strings: `'gap-' + n`, `hue + '-500'`, and a lone `'bg-'`. */
export function* literalGlue(text: string): Generator<Glue> {
  for (const { 0: quote, index } of text.matchAll(CLOSING_QUOTE)) {
    const word = matchAt(WORD_BEFORE_QUOTE[quote] ?? WORD_BEFORE_HOLE, text, index)?.[1] ?? ''
    if (word === '' || (quote === '`' && word.includes('}'))) continue
    if (!endsMidClass(word) && matchAt(ADDS_SEPARATE_WORDS, text, index)) continue
    const offset = index - word.length - 1
    const isWhole = text[offset] === quote
    // The loop below sees the whole of `a + '-' + b`.
    if (isWhole && matchAt(ADDED_TO, text, offset)) continue
    yield { word: word.replace(/^.*\\[ntr]/, '') + HOLE, offset }
  }
  for (const { index } of text.matchAll(OPENING_QUOTE)) {
    const [, , word = '', next] = matchAt(WORD_AFTER_QUOTE, text, index) ?? []
    const isOpen = next !== undefined || endsMidClass(word)
    if (word === '' || !(isOpen || startsMidClass(word) || matchAt(ADDED_TO, text, index))) continue
    yield { word: HOLE + word + (isOpen ? HOLE : ''), offset: index }
    if (isOpen) yield { word: word + HOLE, offset: index }
  }
}

const JOIN = /\.join\(\s*(?:(['"`])([-:/])\1|[\w$]+\s*\))/g
/** `const SEPARATOR = '-'`, `negative ? '-' : ''`. */
const LONE_SEPARATOR = /(['"])[-:!]\1(?:(?<=(?:[^=!<>]= ?|['"]{2} ?: ?)...)|(?= ?: ?['"]{2}))/g
/** `'bg-COLOR-500'.replace(…)`, `shade.replace('500', '600')`. */
const EDITED_CLASS = /\.replace(?:All)?\((?:(?<=-[^\s'"]{1,80}['"]\.\w+\()|[^()]{1,60}, ?['"]\d+['"])/g

/** Joins that show no class text at all: `parts.join('-')`. */
export function* separatorGlue(text: string): Generator<Glue> {
  for (const match of text.matchAll(JOIN))
    yield { word: HOLE + (match[2] ?? '-') + HOLE, offset: match.index, isDoubtful: match[2] === '/' }
  for (const pattern of [LONE_SEPARATOR, EDITED_CLASS])
    for (const { index } of text.matchAll(pattern)) yield { word: `${HOLE}-${HOLE}`, offset: index }
}

const BARE_OPERATION =
  /\+(?<=[\w)\]] ?\+)(?<!-\[[^\s\]]{0,200})=? ?[A-Za-z_$(]|\.(?:replace|replaceAll|toLowerCase|toUpperCase|slice|substring|concat|padStart|padEnd|repeat)\(|\.join\((['"])\1/g

/** Operations such as `a + b`. Nearly all are arithmetic or prose, so they count only where a class is due. */
export function* bareOperations(text: string): Generator<number> {
  for (const { index } of text.matchAll(BARE_OPERATION)) yield index
}
