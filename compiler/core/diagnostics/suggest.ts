/** Edits between two words, counting a swap of neighbours (`felx`) as one. Gives up past `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity
  let beforePrevious: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let best = i
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (beforePrevious[j - 2] ?? limit) + 1 : Infinity
      const cost = Math.min(replaced, swapped, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1)
      row.push(cost)
      best = Math.min(best, cost)
    }
    if (best > limit) return Infinity
    beforePrevious = previous
    previous = row
  }
  return previous[b.length] ?? Infinity
}

/** The known word nearest to a typo, if one is near enough to be worth offering. */
export function closestWord(typo: string, known: Iterable<string>): string | undefined {
  let limit = typo.length <= 5 ? 1 : 2
  let closest: string | undefined
  for (const word of known) {
    const distance = editDistance(typo, word, limit)
    if (distance === 0 || distance > limit) continue
    if (distance === 1) return word
    closest = word
    limit = distance - 1
  }
  return closest
}
