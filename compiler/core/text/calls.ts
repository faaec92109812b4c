import { closingParen, stringEnd } from './split.js'

const NAME_CHARACTER = /[\w\u0080-\uffff-]/

interface OpenCall {
  readonly name: string
  /** The text of the enclosing level, up to this call's name. */
  readonly before: string
}

/**
 * Rewrites the function calls of a CSS value, innermost first, in one pass. `rewrite` gets a call's
 * name and its argument text, and returns the text to stand in its place, or `undefined` to keep it.
 */
export function rewriteCalls(
  value: string,
  rewrite: (name: string, args: string) => string | undefined,
): string {
  const open: OpenCall[] = []
  let text = ''
  let copied = 0
  for (let index = 0; index < value.length; index++) {
    const char = value[index]
    if (char === '\\') index++
    else if (char === '"' || char === "'") index = stringEnd(value, index)
    else if (char === '(') {
      let nameStart = index
      while (nameStart > copied && NAME_CHARACTER.test(value.charAt(nameStart - 1))) nameStart--
      open.push({ name: value.slice(nameStart, index), before: text + value.slice(copied, nameStart) })
      text = ''
      copied = index + 1
    } else if (char === ')') {
      const call = open.pop()
      if (!call) continue
      const args = text + value.slice(copied, index)
      text = call.before + (rewrite(call.name, args) ?? `${call.name}(${args})`)
      copied = index + 1
    }
  }
  return open.map((call) => `${call.before}${call.name}(`).join('') + text + value.slice(copied)
}

/** Replaces each call of one function that stands in no other call of it. `replace` gets the argument text. */
export function replaceOutermostCalls(
  value: string,
  name: string,
  replace: (args: string) => string,
): string {
  let result = ''
  let copied = 0
  for (let start = value.indexOf(`${name}(`); start !== -1; start = value.indexOf(`${name}(`, copied)) {
    const close = closingParen(value, start + name.length)
    if (close === -1) break
    result += value.slice(copied, start) + replace(value.slice(start + name.length + 1, close))
    copied = close + 1
  }
  return result + value.slice(copied)
}
