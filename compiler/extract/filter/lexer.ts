/** Just enough of JavaScript's tokens to step over strings, comments and brackets. It builds no tree. */

/** No expression is read further, which keeps the filter linear. */
const REACH = 8000

const TOKEN = new RegExp(
  [
    String.raw`(\s+|\/\/.*|\/\*[^]{0,4000}?\*\/)`,
    String.raw`'(?:[^'\\\r\n]|\\[^]){0,4000}'|"(?:[^"\\\r\n]|\\[^]){0,4000}"`,
    // A slash that follows an operator opens a regular expression.
    String.raw`\/(?<=[(,=:?&|]\s{0,80}.)(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,200}\]){1,400}\/`,
    String.raw`[\w$]+|[=!<>]=+|&&|\?[?.]|\+[+=]|[^]`,
  ].join('|'),
  'y',
)
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{)){0,4000}/y
const STARTS_STATEMENT = /^(?:[,;]|const|let|var|return|export|if|for)$/

/** White space and comments, as they may stand between two tokens. */
export const GAP = String.raw`(?:\s|\/\*[^]{0,200}?\*\/|\/\/.{0,200}[\r\n]){0,80}`

export const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y')

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

export interface Lexeme {
  readonly text: string
  readonly offset: number
}

/**
 * Where the expression at `start` ends: at a comma, a new statement or a bracket that it did not open. `undefined` if
 * that is out of reach. Its tokens are added to `tokens`, with a template's text standing as `` ` `` or `}`.
 */
export function expressionEnd(text: string, start: number, tokens?: Lexeme[]): number | undefined {
  const limit = Math.min(text.length, start + REACH)
  const open: string[] = []
  for (let offset = start; offset < limit;) {
    const match = matchAt(TOKEN, text, offset)
    const token = match?.[0] ?? ' '
    const isClosing = token === ')' || token === ']' || token === '}'
    if (open.length === 0 && (isClosing || STARTS_STATEMENT.test(token))) return offset
    if (match?.[1] === undefined) tokens?.push({ text: token, offset })
    offset += token.length
    if (token === '(' || token === '[' || token === '{') open.push(token)
    else if (token === '`' || (isClosing && open.pop() === '${')) {
      TEMPLATE_TEXT.lastIndex = offset
      TEMPLATE_TEXT.test(text)
      offset = TEMPLATE_TEXT.lastIndex + 1
      if (text[offset - 1] === '$') open.push('${')
      if (text[offset - 1] === '$') offset++
    }
  }
  return limit === text.length ? limit : undefined
}
