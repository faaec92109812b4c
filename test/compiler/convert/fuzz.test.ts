import fc from 'fast-check'
import { parse } from 'postcss'
import { describe, expect, it } from 'vitest'
import { WindlassError } from '../../../compiler/index.js'
import { runs, seed } from '../../support/random.js'
import { runRecipes } from './run-recipes.js'
import { competingRules } from './stylesheets.js'
import { converted, designSystem } from './support.js'

const textOf = (pieces: string, maxLength: number) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(' ', ...pieces.split(/\s+/)), weight: 12 },
        fc.string({ unit: 'binary', maxLength: 1 }),
      ),
      { minLength: 1, maxLength },
    )
    .map((parts) => parts.join(''))

const selector = textOf(
  String.raw`.a .a .b--c .a__d .a--x &--y #e f * & > + , :hover :not(:focus) :not() :has(>a) :is(.a,.b) ::before ::x(a) :nth-child(2n) [data-a] [a="b_'c"] [aria-a=true] .\31 \: : . .constructor .__proto__ :constructor`,
  4,
)
const property = fc.constantFrom(
  ...'padding margin-inline border border-top outline background font transition color content width flex grid-area box-shadow filter list-style text-decoration all --x --tw-shadow --spacing -webkit-mask mask constructor writing-mode aspect-ratio'.split(
    ' ',
  ),
)
const value = textOf(
  String.raw`0 1px -2rem 50% 1e999px 1e-9s .5 / , red #fff #12 none solid inherit auto var(--x) var(--x,) var(--tw-a) var() calc(1px/0) calc(1px+2px) rgb(1,2) hsl(1turn,2%,3%) url(a_b) url("a'b") "a_b" '\'' "]" [a] (b) \_ \\ _ ! - theme(a) --spacing(1) constructor /**/ {a}`,
  4,
)
const query = fc
  .tuple(
    fc.constantFrom('media', 'container', 'supports', 'layer', 'scope'),
    textOf(
      'screen print not and or , a.b (min-width:1px) (max-width:40em) (1px<width<=2rem) (width>a) (a:b) (min-width:0) () selector(a)',
      4,
    ),
  )
  .map(([name, params]) => `@${name} ${params}`)

const { rule } = fc.letrec<{ rule: string }>((tie) => ({
  rule: fc
    .tuple(
      fc.oneof({ arbitrary: selector, weight: 3 }, query),
      fc.array(
        fc.tuple(property, value).map((pair) => `${pair.join(': ')};`),
        { maxLength: 4 },
      ),
      fc.option(tie('rule'), { nil: '', freq: 2, maxDepth: 3 }),
    )
    .map(([head, declarations, nested]) => `${head} { ${declarations.join(' ')} ${nested} }`),
}))

function isCss(text: string) {
  try {
    return Boolean(parse(`${text}\n.z{}`).last?.toString() === '.z{}')
  } catch {
    return false
  }
}

const stylesheet = fc
  .array(fc.oneof({ arbitrary: rule.filter(isCss), weight: 5 }, competingRules(['', '--a', '__b'])), {
    maxLength: 80,
    size: 'max',
  })
  .map((rules) => rules.join('\n'))

describe('any stylesheet', () => {
  it(
    'gives classes that have CSS, leftovers that parse and a module that runs',
    { timeout: runs(240_000) },
    () => {
      const options = fc.record({
        nearest: fc.boolean(),
        recipe: fc.boolean(),
        rem: fc.constantFrom(undefined, 10, false as const),
      })
      let checked = 0
      fc.assert(
        fc.property(stylesheet, options, (css, options) => {
          const { rules, leftover, recipe = '' } = converted(css, options)
          const classes = rules.flatMap((one) => one.classes)
          checked += classes.length
          expect(classes.filter((name) => /[ \t\n\f\r]/.test(name) || !designSystem.cssFor(name))).toEqual([])
          expect(() => parse(leftover)).not.toThrow()
          for (const made of Object.values(runRecipes(recipe))) expect(made.schema).toBeTypeOf('object')
        }),
        { seed, numRuns: runs(8), endOnFailure: true },
      )
      expect(checked).toBeGreaterThan(0)
    },
  )

  it('is converted or refused with a place, when it is cut short', () => {
    fc.assert(
      fc.property(rule, fc.nat(60), (css, length) => {
        try {
          converted(css.slice(0, length))
        } catch (error) {
          expect(error).toBeInstanceOf(WindlassError)
          expect((error as WindlassError).diagnostic.line).toBeGreaterThan(0)
        }
      }),
      { seed, numRuns: runs(30) },
    )
  })
})
