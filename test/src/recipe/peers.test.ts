import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { cva } from 'class-variance-authority'
import fc from 'fast-check'
import { twMerge } from 'tailwind-merge'
import { createTV } from 'tailwind-variants'
import { describe, expect, it } from 'vitest'
import { recipe } from '../../../src/index.js'
import { repositoryRoot } from '../../support/project.js'
import { classList } from '../classes.js'
import { runs, seed } from '../../support/random.js'

const RUNS = { seed, numRuns: runs(400) }
const VALUES = { tone: ['solid', 'ghost'], size: ['sm', 'md', 'lg'], gap: [0, 1], busy: [true, false] }
const SLOTS = ['base', 'icon', 'label']

const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
const byVariant = (make) =>
  Object.fromEntries(Object.entries(VALUES).map(([name, values]) => [name, make(values)]))
const byKey = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]))
const selection = some(byVariant((values) => fc.constantFrom(...values)))
const conditions = some(
  byVariant((values) => fc.oneof(fc.constantFrom(...values), fc.subarray(values, { minLength: 1 }))),
)
const compounds = (extra) =>
  fc.array(
    fc.tuple(conditions, fc.record(extra)).map(([when, adds]) => ({ ...when, ...adds })),
    { maxLength: 4 },
  )
const config = (classes, extra) =>
  fc.record({
    variants: some(byVariant((values) => fc.record(byKey(values, classes)))),
    compoundVariants: compounds({ class: classes }),
    defaultVariants: selection,
    ...extra,
  })
const calls = fc.array(fc.tuple(selection, some({ class: classList, className: classList })), {
  minLength: 4,
  maxLength: 4,
})

const plainConfig = config(classList, { base: classList })
const slotConfig = config(fc.oneof(classList, some(byKey(SLOTS, classList))), {
  slots: fc.record(byKey(SLOTS, classList)),
  compoundSlots: compounds({ class: classList, slots: fc.subarray(SLOTS) }),
})

// tailwind-variants has merge rules of its own, which lag behind tailwind-merge's (`p-1 sr-only`).
const tv = createTV({ twMerge: false })

/** Each config extends the one before it. */
const chain = (make, configs) => configs.reduce((extend, own) => make({ ...own, extend }), undefined)

/** `finish` also turns the `undefined` of an empty slot in tailwind-variants into a string. */
function classesBySlot(result, props?, finish = (classes) => classes) {
  if (typeof result === 'string') return finish(result)
  return Object.fromEntries(Object.keys(result).map((slot) => [slot, finish(result[slot](props))]))
}

describe('against cva with tailwind-merge', () => {
  it('gives the same string', () => {
    fc.assert(
      fc.property(plainConfig, calls, fc.constantFrom('', ...Object.keys(VALUES)), (all, props, off) => {
        // To cva an omitted boolean is not `false`, which is a documented difference.
        const { base, ...rest } = { ...all, defaultVariants: { busy: false, ...all.defaultVariants } }
        const [ours, theirs] = [recipe(base, rest), cva(base, rest)]
        for (const [variants, override] of props) {
          const given = { ...variants, ...override, [off]: null }
          expect(ours(given)).toBe(twMerge(theirs(given)))
        }
      }),
      RUNS,
    )
  })
})

describe('against tailwind-variants', () => {
  it('gives the same string, through extend', () => {
    fc.assert(
      fc.property(fc.array(plainConfig, { minLength: 1, maxLength: 3 }), calls, (configs, props) => {
        const [ours, theirs] = [chain(recipe, configs), chain(tv, configs)]
        for (const [variants, override] of props)
          expect(ours({ ...variants, ...override })).toBe(twMerge(theirs({ ...variants, ...override })))
      }),
      RUNS,
    )
  })

  it('gives the same string for each slot, through extend', () => {
    fc.assert(
      fc.property(
        fc.array(slotConfig, { minLength: 1, maxLength: 3 }),
        calls,
        selection,
        (configs, props, own) => {
          const [ours, theirs] = [chain(recipe, configs), chain(tv, configs)]
          for (const [variants, override] of props) {
            for (const slotProps of [undefined, override, { ...own, ...override }])
              expect(classesBySlot(ours(variants), slotProps)).toEqual(
                classesBySlot(theirs(variants), slotProps, twMerge),
              )
          }
        },
      ),
      { ...RUNS, numRuns: runs(150) },
    )
  })
})

describe('the recipes of @heroui/styles', () => {
  const folder = join(repositoryRoot, 'node_modules/@heroui/styles/dist/components')

  function combinations(schema) {
    return Object.entries<{ values: unknown[] }>(schema).reduce(
      (all, [name, { values }]) =>
        all.flatMap((props) => [undefined, ...values].map((value) => ({ ...props, [name]: value }))),
      [{}],
    )
  }

  it('give the same classes for every combination of variants', async () => {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.styles.js'),
    )
    const modules = await Promise.all(files.map((name) => import(join(folder, name))))
    const recipes = modules.flatMap((module) => Object.values<ReturnType<typeof chain>>(module))
    expect(recipes.length).toBeGreaterThan(80)

    for (const theirs of recipes) {
      const { base, slots, variants, compoundVariants, compoundSlots, defaultVariants } = theirs
      const own = typeof theirs() === 'string' ? { base } : { slots }
      const ours = chain(recipe, [{ ...own, variants, compoundVariants, compoundSlots, defaultVariants }])
      for (const props of combinations(ours.schema))
        expect(classesBySlot(ours(props))).toEqual(classesBySlot(theirs(props), undefined, twMerge))
    }
  })
})
