const isDigit = (code: number): boolean => code >= 48 && code <= 57

function digitsEnd(text: string, start: number): number {
  let end = start
  while (isDigit(text.charCodeAt(end))) end++
  return end
}

/** Code-unit order, the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Code-unit order, except that runs of digits compare as numbers: `p-2` comes before `p-10`. */
export function compareNatural(a: string, b: string): number {
  const length = Math.min(a.length, b.length)
  for (let index = 0; index < length; index++) {
    const left = a.charCodeAt(index)
    const right = b.charCodeAt(index)
    if (isDigit(left) && isDigit(right)) {
      const leftRun = a.slice(index, digitsEnd(a, index))
      const rightRun = b.slice(index, digitsEnd(b, index))
      if (leftRun !== rightRun) return Number(leftRun) - Number(rightRun) || compareText(leftRun, rightRun)
      index += leftRun.length - 1
    } else if (left !== right) return left - right
  }
  return a.length - b.length
}
