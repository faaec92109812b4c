// A family is one of tailwind-merge's own class groups, such as `font-size`.

import { getDefaultConfig } from 'tailwind-merge'
import { likeness } from './footprint.js'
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
  { footprint }: Sample,
  guess: string | undefined,
  peers: readonly Member[],
): string | undefined {
  if (peers.length === 0) return guess
  const scores = peers.map((peer) => likeness(footprint, peer.footprint))
  const best = Math.max(...scores)
  const nearest = peers.filter((_, index) => best > 0 && scores[index] === best)
  // `divide-x-[#000]` has CSS too, and tailwind-merge takes it for a colour.
  const named = nearest.filter(({ className }) => !/[[(]/.test(className))
  const families = (named.length > 0 ? named : nearest).map(({ family }) => family)
  return families.find((family) => family === guess) ?? commonest(families, (family) => family)
}

/** Places the stock classes that tailwind-merge knows only by taking them for colours: `bg-gradient-to-r`. */
export function placeFalseColors(sampler: Sampler, findGroup: GroupFinder): Member[] {
  const findByDefault = createGroupFinder(getDefaultConfig())
  const statics = sampler.statics()
  const lost = statics.filter(({ className }) => !findGroup(className) && findByDefault(className))
  const properties = new Set(lost.flatMap((sketch) => sketch.properties))
  const alike = statics.filter((sketch) => sketch.properties.some((property) => properties.has(property)))
  const peers = stockMembers(sampler.compile(alike), findGroup)
  return stockMembers(sampler.compile(lost), findByDefault).map((member) => ({
    ...member,
    family: likeliestFamily(member, member.family, peers) ?? member.family,
    guessed: false,
  }))
}

/** Places each class of a project's tokens: `text-note` sets what `text-[1px]` sets, so it is a font size. */
export function placeTokens(
  sampler: Sampler,
  findGroup: GroupFinder,
): { members: Member[]; unplaced: Sample[] } {
  const members: Member[] = []
  const unplaced: Sample[] = []
  for (const root of sampler.roots()) {
    for (const alike of groupBy(sampler.tokens(root, findGroup), ({ footprint }) => footprint.key).values()) {
      const [first] = alike
      if (!first) continue
      const guess = findGroup(first.className)
      const isTwin = ({ footprint }: Member): boolean => footprint.key === first.footprint.key
      // `p-1` is enough to confirm the guess for `p-page`, and spacing alone has over a hundred roots.
      const number = stockMembers(sampler.number(root), findGroup)
      const isConfirmed = number.some((peer) => isTwin(peer) && peer.family === guess)
      const peers = isConfirmed ? number : stockMembers(sampler.stock(root), findGroup)
      const family = first.mergeGroup ?? likeliestFamily(first, guess, peers)
      const isUsual = peers.some(isTwin)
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
