import fc from 'fast-check'
import postcss from 'postcss'
import { describe, expect, it } from 'vitest'
import { themed } from './system.js'
import { runs, seed } from '../../support/random.js'

/** A token's namespace, its value, and the roots that take it. */
const NAMESPACES = [
  ['color', 'red', 'text bg border'],
  ['text', '1px', 'text'],
  ['spacing', '1px', 'p px pl m gap w size'],
  ['radius', '1px', 'rounded rounded-t'],
  ['font', 'serif', 'font'],
  ['font-weight', '450', 'font'],
  ['border-width', '1px', 'border'],
  ['background-image', 'url(a)', 'bg'],
  ['z-index', '3', 'z'],
] as const
const STOCK =
  'flex p-1 px-1 pl-1 m-1 w-1 size-1 gap-1 text-[9px] text-black bg-black rounded-sm z-1 rotate-1'.split(' ')
const PROPERTIES =
  'display padding padding-inline padding-left width height color font-size rotate cursor'.split(' ')
const LONGHANDS = {
  padding: 'padding-left padding-right padding-top padding-bottom',
  'padding-inline': 'padding-left padding-right',
  'border-radius':
    'border-top-left-radius border-top-right-radius border-bottom-left-radius border-bottom-right-radius',
}

// Names that look like sizes, colours and keywords of other utilities. Each is used once in a theme.
const NAMES = ['a', 'b-c', 'xxl', 'big', 'dark-2', 'brand', '10xl', 'card', 'x1', 'über']
const tokens = fc.array(fc.constantFrom(...NAMESPACES), { minLength: 6, maxLength: NAMES.length })
const utilities = fc.array(
  fc.record({
    name: fc.constantFrom('u', 'text-u', 'bg-u', 'p-u'),
    properties: fc.subarray(PROPERTIES, { minLength: 1, maxLength: 3 }),
    takesValue: fc.boolean(),
  }),
  { minLength: 4, maxLength: 8 },
)

function longhandsIn(css: string) {
  const found: string[] = []
  postcss.parse(css).walkDecls(({ prop }) => void found.push(...(LONGHANDS[prop] ?? prop).split(' ')))
  // A border width repeats the style that another class chose.
  return found.filter((property) => !property.startsWith('--') && property !== 'border-style')
}

describe('on generated themes, with the compiler as oracle', () => {
  it('drops a custom class exactly when the later one sets all that it sets', async () => {
    const counts = { dropped: 0, kept: 0 }
    const property = fc.asyncProperty(tokens, utilities, async (chosenTokens, chosenUtilities) => {
      const theme = chosenTokens.map(
        ([namespace, value], index) => `--${namespace}-${NAMES[index]}: ${value};`,
      )
      const rules = chosenUtilities.map(({ name, properties, takesValue }, index) => {
        const body = properties.map((one) => `${one}: ${takesValue ? '--value(integer)' : 'inherit'};`)
        return `@utility ${name}${index}${takesValue ? '-*' : ''} { ${body.join(' ')} }`
      })
      const { system, cn } = await themed(`@theme { ${theme.join(' ')} } ${rules.join('\n')}`)
      const custom = [
        ...chosenTokens.flatMap(([, , roots], index) =>
          roots.split(' ').map((root) => `${root}-${NAMES[index]}`),
        ),
        ...chosenUtilities.map(({ name, takesValue }, index) => `${name}${index}${takesValue ? '-7' : ''}`),
      ].filter((className) => system.cssFor(className))
      const sets = new Map([...custom, ...STOCK].map((name) => [name, longhandsIn(system.cssFor(name)!)]))

      const pairs = custom.flatMap((own) =>
        [...sets.keys()].flatMap((other) => [
          [own, other],
          [other, own],
        ]),
      )
      const wrong = (pairs as [string, string][]).filter(([earlier, later]) => {
        const overridden = sets.get(earlier)!.every((longhand) => sets.get(later)!.includes(longhand))
        counts[overridden ? 'dropped' : 'kept']++
        return cn(earlier, later) !== (overridden ? later : `${earlier} ${later}`)
      })
      expect(wrong).toEqual([])
    })
    await fc.assert(property, { seed, numRuns: runs(20), endOnFailure: true })
    expect(Math.min(counts.dropped, counts.kept)).toBeGreaterThan(1000)
  })
})
