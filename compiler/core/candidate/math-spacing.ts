const MATH_FUNCTIONS = new Set(
  'calc min max clamp mod rem round sin cos tan asin acos atan atan2 pow sqrt hypot log exp'.split(' '),
)

const isOperator = (char: string | undefined): boolean =>
  char === '+' || char === '-' || char === '*' || char === '/'
const isDigit = (char: string | undefined): boolean => char !== undefined && char >= '0' && char <= '9'

function nameBefore(value: string, paren: number): string {
  let start = paren
  while (/[a-z\d]/.test(value.charAt(start - 1))) start--
  return value.slice(start, paren)
}

function followsDimension(value: string, index: number): boolean {
  let start = index
  while (/[a-z%]/i.test(value.charAt(start - 1))) start--
  return isDigit(value[start - 1])
}

/** An operator with the spaces it needs. A sign (`*-1`), an exponent (`1e-3`) or a dash in a word gets none. */
function spacedOperator(value: string, index: number, previous: string): string {
  const operator = value.charAt(index)
  const next = value[index + 1]
  if (isOperator(previous) || previous === '(' || previous === ',') return operator
  if (/^\de$/i.test(value.slice(index - 2, index))) return operator
  if (value[index - 1] === ' ') return `${operator} `
  const betweenOperands =
    previous === ')' || followsDimension(value, index) || isDigit(next) || next === '(' || isOperator(next)
  return betweenOperands ? ` ${operator} ` : operator
}

/** CSS needs spaces around `+` and `-`, and a class has none: `calc(50%-var(--a))` → `calc(50% - var(--a))`. */
export function spaceMathOperators(value: string): string {
  const inMath: boolean[] = []
  const parts: string[] = []
  let previous = ''
  for (let index = 0; index < value.length; index++) {
    const char = value.charAt(index)
    let part = char
    if (char === '(') {
      const name = nameBefore(value, index)
      inMath.push(MATH_FUNCTIONS.has(name) || (name === '' && inMath.at(-1) === true))
    } else if (char === ')') inMath.pop()
    else if (inMath.at(-1)) {
      if (char === ' ' && parts.at(-1)?.endsWith(' ')) continue
      if (char === ',') part = ', '
      if (isOperator(char)) part = spacedOperator(value, index, previous)
    }
    parts.push(part)
    if (char !== ' ') previous = char
  }
  return parts.join('')
}
