const isDigit = (code: number): boolean => code >= 48 && code <= 57

function digitsEnd(text: string, start: number): number {
  let end = start
  while (end < text.length && isDigit(text.charCodeAt(end))) end++
  return end
}

/** Code-unit order, the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Code-unit order, except that runs of digits compare as numbers: `p-2` comes before `p-10`. */
export function compareNatural(a: string, b: string): number {
  const length = Math.min(a.length, b.length)
  let differsAt = 0
  while (differsAt < length && a.charCodeAt(differsAt) === b.charCodeAt(differsAt)) differsAt++
  let start = differsAt
  while (start > 0 && isDigit(a.charCodeAt(start - 1))) start--
  const left = a.slice(start, digitsEnd(a, start))
  const right = b.slice(start, digitsEnd(b, start))
  if (left && right && left !== right) return Number(left) - Number(right) || compareText(left, right)
  return differsAt < length ? a.charCodeAt(differsAt) - b.charCodeAt(differsAt) : a.length - b.length
}
