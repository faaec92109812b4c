// A family is one of tailwind-merge's own class groups, such as `font-size`.

import { getDefaultConfig } from 'tailwind-merge'
import { likeness } from './effect.js'
import { createGroupFinder, type GroupFinder } from './group-finder.js'
import type { Sample, Sampler } from './samples.js'

export interface Member extends Sample {
  readonly family: string
  /** Whether tailwind-merge finds the family without being told. */
  readonly guessed: boolean
  readonly origin: 'stock' | 'token'
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item])
  }
  return groups
}

/** The key with the most items; of equals, the first. */
export function commonest<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): string | undefined {
  return [...groupBy(items, keyOf)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0]
}

export function stockMembers(samples: readonly Sample[], findGroup: GroupFinder): Member[] {
  return samples.flatMap((sample) => {
    const guess = findGroup(sample.className)
    const family = sample.mergeGroup ?? guess
    return family === undefined ? [] : { ...sample, family, guessed: family === guess, origin: 'stock' }
  })
}

/** The family of the stock classes that set most nearly the same properties. */
function likeliestFamily(
  { effect }: Sample,
  guess: string | undefined,
  peers: readonly Member[],
): string | undefined {
  if (peers.length === 0) return guess
  const scores = peers.map((peer) => likeness(effect, peer.effect))
  const best = Math.max(...scores)
  const nearest = peers.filter((_, index) => best > 0 && scores[index] === best)
  // `divide-x-[#000]` has CSS too, and tailwind-merge takes it for a colour.
  const named = nearest.filter(({ className }) => !/[[(]/.test(className))
  const families = (named.length > 0 ? named : nearest).map(({ family }) => family)
  return families.find((family) => family === guess) ?? commonest(families, (family) => family)
}

/** Places the stock classes that tailwind-merge knows only by taking them for colours: `bg-gradient-to-r`. */
export function placeFalseColors(statics: readonly Sample[], findGroup: GroupFinder): Member[] {
  const findByDefault = createGroupFinder(getDefaultConfig())
  const peers = stockMembers(statics, findGroup)
  return statics.flatMap((sample) => {
    const guess = findGroup(sample.className) === undefined ? findByDefault(sample.className) : undefined
    if (guess === undefined) return []
    return {
      ...sample,
      family: likeliestFamily(sample, guess, peers) ?? guess,
      guessed: false,
      origin: 'stock',
    }
  })
}

/** Places each class of a project's tokens: `text-note` sets what `text-[1px]` sets, so it is a font size. */
export function placeTokens(
  sampler: Sampler,
  findGroup: GroupFinder,
): { members: Member[]; unplaced: Sample[] } {
  const members: Member[] = []
  const unplaced: Sample[] = []
  for (const root of sampler.roots()) {
    const tokens = sampler.tokens(root, findGroup)
    const peers = tokens.length > 0 ? stockMembers(sampler.stock(root), findGroup) : []
    for (const alike of groupBy(tokens, ({ effect }) => effect.key).values()) {
      const [first] = alike
      const family = first && (first.mergeGroup ?? likeliestFamily(first, findGroup(first.className), peers))
      const isUsual = peers.some(({ effect }) => effect.key === first?.effect.key)
      for (const token of alike) {
        if (family === undefined || (!isUsual && sampler.hasSeveralMeanings(token.className)))
          unplaced.push(token)
        else
          members.push({ ...token, family, guessed: findGroup(token.className) === family, origin: 'token' })
      }
    }
  }
  return { members, unplaced }
}
