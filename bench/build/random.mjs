/** A seeded source of choices, so that every run builds the same app. */
export function createRandom(seed) {
  let state = seed >>> 0
  const next = () => {
    state = (state + 0x9e3779b9) >>> 0
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32
  }
  const between = (low, high) => low + Math.floor(next() * (high - low + 1))
  return {
    between,
    chance: (probability) => next() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    /** Early items are common and late ones rare, as words and classes are (Zipf's law). */
    favor: (items) => items[Math.floor((items.length + 1) ** next()) - 1],
    times: (low, high, make) => Array.from({ length: between(low, high) }, (_, index) => make(index)),
  }
}
