import { longhandsIn } from './footprint.js'
import { type Member, stockMembers } from './families.js'
import type { GroupFinder } from './group-finder.js'
import type { Sample, Sampler, Sketch } from './samples.js'
import { physicalLonghands } from './shorthands.js'

interface StockUtility {
  readonly sketches: readonly Sketch[]
  /** Nothing when it sets no property that a custom class sets, which is true of most. */
  readonly rivals: readonly Member[] | undefined
}

/**
 * Every stock class that a custom one might override or be overridden by. With them come a few others of
 * their families and of the families of `placed`, which must not be taken to behave as they do.
 */
export function stockRivals(
  custom: readonly Sample[],
  placed: readonly Member[],
  sampler: Sampler,
  findGroup: GroupFinder,
): Member[] {
  const footprints = custom.filter(({ component }) => !component).map(({ footprint }) => footprint)
  if (footprints.length === 0) return []
  const touched = new Set([...new Set(footprints.flatMap(longhandsIn))].flatMap(physicalLonghands))
  const isTouched = ({ properties }: Sketch): boolean =>
    properties.flatMap(physicalLonghands).some((longhand) => touched.has(longhand))

  const membersOf = (samples: readonly Sample[]): Member[] => stockMembers(samples, findGroup)
  const utility = (sketches: Sketch[], allSamples: () => Sample[]): StockUtility => ({
    sketches,
    rivals: sketches.some(isTouched) ? membersOf(allSamples()) : undefined,
  })
  const utilities = [
    ...sampler.statics().map((sketch) => utility([sketch], () => sampler.compile([sketch]))),
    ...sampler.roots().map((root) => utility(sampler.probes(root), () => sampler.stock(root))),
  ]
  const known = [...utilities.flatMap(({ rivals = [] }) => rivals), ...placed]
  const families = new Set<string | undefined>(known.map(({ family }) => family))
  const isRelative = ({ className }: Sketch): boolean => families.has(findGroup(className))
  const properties = new Set(footprints.flatMap(({ ownProperties }) => ownProperties))
  return [
    ...utilities.flatMap(
      ({ sketches, rivals }) => rivals ?? membersOf(sampler.compile(sketches.filter(isRelative))),
    ),
    ...membersOf([...properties].flatMap((property) => sampler.arbitraryProperty(property))),
  ]
}
