/** The number that a text spells in its shortest form, so that `p-4` has no twins like `p-04` and `p-4.0`. */
function plainNumber(text: string): number {
  const number = Number(text)
  return number >= 0 && String(number) === text ? number : NaN
}

/** `0`, `1`, `2` and so on. */
export function isWholeNumber(text: string): boolean {
  return Number.isInteger(plainNumber(text))
}

/** `1`, `2` and so on, for counts where zero means nothing: `grid-cols-3`. */
export function isCount(text: string): boolean {
  return text !== '0' && isWholeNumber(text)
}

/** A step of the spacing and opacity scales: `0`, `2.5`, `0.75`. */
export function isQuarterMultiple(text: string): boolean {
  return plainNumber(text) % 0.25 === 0
}

/** A whole percentage: `50%`. */
export function isWholePercentage(text: string): boolean {
  return text.endsWith('%') && isWholeNumber(text.slice(0, -1))
}

/** Turns the sign of any CSS value, even one that only the browser can compute. */
export function negate(value: string): string {
  return `calc(${value} * -1)`
}
