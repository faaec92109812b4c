/** A value of the generated module. A map is an object, whatever its keys are called. */
export type Literal = string | boolean | readonly Literal[] | ReadonlyMap<string, Literal>

const LONGEST_LINE = 60

/** Between whichever quotes need no escape, so that a text scan finds `content-['']` as it is. */
function quoted(text: string): string {
  const double = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  )
  return text.includes("'") ? double : `'${double.slice(1, -1).replaceAll('\\"', '"')}'`
}

function printKey(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return `[${quoted(key)}]`
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? key : quoted(key)
}

const isList = (value: Literal): value is readonly Literal[] => Array.isArray(value)

/** Objects of plain values share a line where they fit on one. */
export function printLiteral(value: Literal, indent = ''): string {
  if (typeof value !== 'object') return typeof value === 'string' ? quoted(value) : String(value)
  const inner = `${indent}  `
  const items = isList(value)
    ? value.map((item) => printLiteral(item, inner))
    : Array.from(value, ([key, item]) => `${printKey(key)}: ${printLiteral(item, inner)}`)
  const [open, close] = isList(value) ? '[]' : '{}'
  const line = `${open} ${items.join(', ')} ${close}`
  const isFlat =
    indent !== '' && !isList(value) && [...value.values()].every((item) => typeof item !== 'object')
  if (isFlat && line.length <= LONGEST_LINE) return line
  return [open, ...items.map((item) => `${inner}${item},`), indent + close].join('\n')
}
