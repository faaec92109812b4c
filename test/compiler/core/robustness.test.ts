import fc from 'fast-check'
import { transform } from 'lightningcss'
import postcss from 'postcss'
import { describe, expect, it } from 'vitest'
import { createCompiler, WindlassError } from '../../../compiler/index.js'
import { BARE, errorOf, rulesOf } from '../../support/compile.js'
import { createProject } from '../../support/project.js'
import { runs, seed } from '../../support/random.js'

const soup = (pieces: readonly string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''))

const MARKS = [
  ...'[](){}"\'\\;:,/*&@!_-.%<>=#'.split(''),
  '/*',
  '*/',
  'url(',
  'var(',
  'calc(',
  '--x',
  'a',
  '1',
  '\n',
  '\0',
  'é',
  '\\75rl(',
]
const SHELLS = [
  'w-[§]',
  'bg-(§)',
  '[color:§]',
  '[§:red]',
  '[§]:flex',
  'data-[§]:flex',
  'aria-[a=§]:flex',
  'supports-[§]:flex',
  'min-[§]:flex',
  'bg-black/[§]',
  '@sm/[§]:flex',
  'group-hover/[§]:flex',
  'not-[§]:flex',
  'has-[§]:flex',
  'nth-[§]:flex',
  'shadow-[§]/50',
  'text-[§]/[§]',
  '[@media§]:flex',
  '[&§]:[&§]:flex',
  'group-[§]:before:flex',
  '[@media(a){§}]:flex',
  'from-[rgb(§)]/50',
  '§',
]

/** The top-level class rules that a real CSS parser finds. */
function survivingClasses(css: string) {
  const { code } = transform({ filename: 'a.css', code: Buffer.from(css), errorRecovery: true })
  return Array.from(code.toString().matchAll(/^\.(before|after) \{$/gm), (match) => match[1])
}

describe('any text as a class', () => {
  it.each(['data-[url(/*)]:flex', 'data-[/*=*/]:flex', "[top:#url(a')]"])(
    'gives no CSS for %s, which would be left open once it is written out',
    async (className) => {
      expect(await rulesOf(BARE, className)).toEqual([])
    },
  )

  it.each(['[start:stop:step]', '[a::]', 'w-[1:2]', 'w-[[a:b]]', 'bg-[\\/*]', '[@]:flex', '[--x_&]:flex'])(
    'gives no CSS for %s, at which PostCSS would fail the build',
    async (className) => expect(await rulesOf(BARE, className)).toEqual([]),
  )

  it.each([
    '[--time:12:30]',
    '[filter:progid:A.b(c=1)]',
    'bg-[url(a:b)]',
    "[content:'a:b']",
    'w-[length:1px]',
  ])('keeps the colon of %s', async (className) => expect(await rulesOf(BARE, className)).toHaveLength(1))

  it.each([BARE, '@tailwind components; @tailwind utilities; @tailwind variants;'])(
    'gives CSS that PostCSS parses and that spares the rules around it, after %s',
    { timeout: runs(240_000) },
    async (start) => {
      const compiler = await createCompiler(`.before { top: 0 } ${start} .after { left: 0 }`)
      fc.assert(
        fc.property(fc.constantFrom(...SHELLS), soup(MARKS, 6), (shell, text) => {
          const css = compiler.build([shell.replaceAll('§', () => text)])
          expect(survivingClasses(css)).toEqual(['before', 'after'])
          expect(() => postcss.parse(css)).not.toThrow()
        }),
        { seed, numRuns: runs(6000) },
      )
    },
  )

  it.each([
    '__proto__',
    '[&/]:[&*]:flex',
    'constructor:flex',
    'toString-1',
    'bg-constructor',
    '[a:theme(constructor)]',
    '[a:theme(__proto__.a)]',
  ])('treats %s as a word', async (word) => {
    expect(await rulesOf(BARE, word)).toEqual([])
  })
})

it("keeps an escaped bracket in an at-rule's name escaped", async () => {
  expect((await createCompiler(BARE)).build(['[@a\\(]:flex'])).toContain('@a\\( {')
})

describe('any text as a stylesheet', () => {
  const statement = fc.constantFrom(
    ...[
      'theme',
      'theme inline',
      'utility a',
      'utility b-*',
      'custom-variant v',
      'variant v',
      'variant',
      'apply',
      'apply a',
      'apply v:b-1',
      'source',
      'source inline(',
      'slot',
      'layer components',
      'media',
      'media theme(',
      'keyframes k',
      'tailwind utilities',
      'import',
      'reference',
      'property --x',
    ].map((name) => `@${name} `),
    '.a',
    '&',
    '--a:',
    '--a-*:',
    'top:',
    '--value(',
    '--modifier(',
    '--default(',
    '--theme(--a',
    'theme(--a',
    '--spacing(',
    '--alpha(',
    'color-mix(',
    'integer',
    'initial',
    ' ',
  )
  const prelude = fc
    .array(
      fc.oneof({ weight: 4, arbitrary: statement }, { weight: 1, arbitrary: fc.constantFrom(...MARKS) }),
      { maxLength: 3 },
    )
    .map((parts) => {
      const text = parts.join('')
      return text + ')'.repeat(Math.max(0, text.split('(').length - text.split(')').length))
    })
  const { sheet } = fc.letrec<{ sheet: string; item: string }>((tie) => ({
    sheet: fc.array(tie('item'), { maxLength: 3 }).map((items) => items.join('\n')),
    item: fc.oneof(
      { maxDepth: 3 },
      prelude.map((text) => `${text};`),
      fc.tuple(prelude, tie('sheet')).map(([head, body]) => `${head}{${body}}`),
    ),
  }))

  it('builds, or is refused with a place', { timeout: runs(240_000) }, async () => {
    let built = 0
    await fc.assert(
      fc.asyncProperty(sheet, async (css) => {
        const outcome = await createCompiler(`${css} @tailwind utilities;`, { from: 'app.css' })
          .then((compiler) => {
            const output = compiler.build(['a', 'v:a', 'not-v:b-1', 'b-[1]/2', 'p-1'])
            if (css.includes('@')) built++
            return output
          })
          .catch((error) => (error instanceof WindlassError ? error.diagnostic.frame : Promise.reject(error)))
        expect(outcome).toBeTypeOf('string')
      }),
      { seed, numRuns: runs(2000) },
    )
    // Refusing every stylesheet would pass the property too.
    expect(built).toBeGreaterThan(runs(100))
  })
})

describe('limits', () => {
  const chain = (length: number, link: (index: number) => string) =>
    Array.from({ length }, (_, index) => link(index + 1)).join('\n')
  const nested = (depth: number) => `${'.a {'.repeat(depth)} top: 0 ${'}'.repeat(depth)}`

  it('allows 200 levels of nesting and no more', async () => {
    expect(await rulesOf(nested(200))).toHaveLength(1)
    expect((await errorOf(nested(201))).code).toBe('nesting-too-deep')
    expect((await errorOf(nested(50_000))).code).toBe('nesting-too-deep')
  })

  it('allows 100,000 brace expansions and no more', async () => {
    expect((await createCompiler('@source inline("z-{1..100000}");')).sources.included.size).toBe(100_000)
    expect((await errorOf('@source inline("z-{0..100000}");')).code).toBe('too-many-expansions')
    expect((await errorOf(`@source inline("${'{a,b}'.repeat(60)}");`)).code).toBe('too-many-expansions')
  })

  it('counts expansions over the whole stylesheet, and by their size', async () => {
    expect(await errorOf(chain(300, (n) => `@source inline("x${n}-{1..60000}");`))).toMatchObject({
      code: 'too-many-expansions',
      line: 2,
    })
    expect((await errorOf(`@source inline("${'a'.repeat(15_000)}{1..100000}");`)).code).toBe(
      'too-many-expansions',
    )
  })

  it.each(['.a { top: §calc(1) }', '§:is(a) { top: 0 }', '@media §(a) {}'])(
    'refuses brackets nested too deep in %s',
    async (css) => {
      const deep = css.replace(
        /§(.*?\()(.*?)\)/,
        (_, open, inner) => open.repeat(100_000) + inner + ')'.repeat(100_000),
      )
      expect((await errorOf(deep)).code).toBe('nesting-too-deep')
      expect(await rulesOf(`.a { content: "${'('.repeat(300)}" } /* ${'{'.repeat(300)} */`)).toHaveLength(1)
      expect(await rulesOf(BARE, `[top:${'calc('.repeat(300)}1${')'.repeat(300)}]`)).toEqual([])
    },
  )

  it.each(['.a { @apply § }', '@source inline("§");'])(
    'names a class that is too long in %s',
    async (css) => {
      const { code, message } = await errorOf(css.replace('§', `[top:${'a'.repeat(17_000)}]`))
      expect(code).toBe('class-too-long')
      expect(message.length).toBeLessThan(200)
    },
  )

  it('allows a class of 16 kB and no more', async () => {
    const ofLength = (length: number) => `[top:${'a'.repeat(length - 6)}]`
    expect(await rulesOf(BARE, ofLength(16_384))).toHaveLength(1)
    expect(await rulesOf(BARE, ofLength(16_385))).toEqual([])
  })

  it.each([
    [
      '@apply',
      `@utility u0 { top: 0 } ${chain(40, (n) => `@utility u${n} { @apply hover:u${n - 1} focus:u${n - 1} }`)}`,
      'expansion-too-large',
    ],
    ['@variant', `.a { ${'@variant marker {'.repeat(40)} top: 0 ${'}'.repeat(40)} }`, 'expansion-too-large'],
    ['a chain of utilities', chain(5000, (n) => `@utility u${n} { @apply u${n + 1} }`), 'nesting-too-deep'],
    ['a theme value', '@theme { --a: theme(--b); --b: theme(--a) }', 'theme-cycle'],
    [
      'theme values',
      `@theme { --t0: ${'a'.repeat(1000)}; ${chain(40, (n) => `--t${n}: theme(--t${n - 1}) theme(--t${n - 1});`)} }`,
      'expansion-too-large',
    ],
  ])('refuses %s that would grow without end', async (_, css, code) => {
    expect(await errorOf(css)).toMatchObject({ code, line: expect.any(Number) })
  })

  it('refuses imports that double at each step', async () => {
    const files = Array.from({ length: 40 }, (_, n) => [
      `${n}.css`,
      `@import "./${n + 1}.css"; @import "./${n + 1}.css";`,
    ])
    const base = createProject({ ...Object.fromEntries(files), '40.css': '.a { top: 0 }' })
    expect((await errorOf('@import "./0.css";', base)).code).toBe('expansion-too-large')
  })

  it('gives no CSS for variants that multiply without end', async () => {
    expect(
      await rulesOf(
        BARE,
        `${'marker:'.repeat(40)}flex ${'[&_&]:'.repeat(40)}flex ${'not-'.repeat(4000)}hover:flex ${'hover:'.repeat(2000)}flex`,
      ),
    ).toEqual([])
  })
})

it("places a mistake in a variant's shorthand at that variant", async () => {
  expect(await errorOf('\n@custom-variant v (@apply a);')).toMatchObject({ code: 'invalid-apply', line: 2 })
})
