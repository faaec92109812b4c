import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findClues } from '../../../compiler/extract/filter/clues.js'
import { unescapedWords } from '../../../compiler/extract/scan/escapes.js'
import { runs, seed } from '../../support/random.js'
import { programs } from './programs.js'
import { extractFrom } from './support.js'

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

test.each([false, true])('a syntax error loses no literal class, with precise: %s', async (precise) => {
  const source = 'const a = <i className="p-1"></b> }} ) \'m-1 \n const b = `gap-${2}`; /* "z-10'
  expect((await extractFrom(source, { precise })).classes).toEqual(
    expect.arrayContaining(['p-1', 'm-1', 'z-10']),
  )
})

test('user code is never run', async () => {
  const source = 'const n = (() => { globalThis.wasRun = true; for (;;); return 1 })(); const c = `p-${n}`'
  expect((await extractFrom(source)).classes).toEqual(['p-1'])
  expect(globalThis).not.toHaveProperty('wasRun')
})

test('precise mode keeps theme variables, and drops attributes that cannot be classes', async () => {
  const source =
    '<input type="hidden" style={{ display: "flex", color: "var(--color-sky-500)" }} className={cn({ grow: on })} />'
  const { classes, candidates } = await extractFrom(source, { precise: true })
  expect(classes).toEqual(['grow'])
  expect(candidates).toContain('--color-sky-500')
})

test('precise mode keeps a class with a bracket in quotes', async () => {
  const { classes } = await extractFrom(`cn("before:content-['('] after:content-[')']")`, { precise: true })
  expect(classes).toEqual(["after:content-[')']", "before:content-['(']"])
})

test('computed classes survive UTF-16, CRLF and an upper-case extension', async () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')
  const files = {
    'é a.TSX': utf16("import { n } from './t'\r\nconst c = `p-${n}\r\nm-${n}`"),
    't.ts': utf16('export const n = 2'),
  }
  expect((await extractFrom(files)).classes).toEqual(['m-2', 'p-2'])
})

test.each([
  ['a cycle of constants', 'const a = b, b = a; cn(`p-${a}`)'],
  ['recursion', 'const f = (n: number): number => f(n + 1) + f(n); cn(`p-${f(1)}`)'],
  ['a cycle of types', 'type A = B; type B = A; export const f = (a: A) => cn(`p-${a}`)'],
  [
    'a long chain of constants',
    `const v0 = x\n${lines(3000, (i) => `const v${i + 1} = v${i}`)}\ncn(\`p-\${v3000}\`)`,
  ],
  [
    'calls that double',
    `const f0 = (n) => n\n${lines(40, (i) => `const f${i + 1} = (n) => f${i}(n) + f${i}(n)`)}\ncn(\`p-\${f40(1)}\`)`,
  ],
  [
    'strings that double',
    `const s0 = '1'\n${lines(40, (i) => `const s${i + 1} = s${i} + s${i}`)}\ncn(\`p-\${s40}\`)`,
  ],
  [
    'a long chain of typed accumulators',
    `const all = [${'0,'.repeat(3000)}].reduce((p: { n: number }) => ({ n: p.n }), { n: x }); cn(\`p-\${all.n}\`)`,
  ],
  ['a sum of 30,000 terms', `declare const a: string; cn('p-'${' + a'.repeat(30_000)})`],
  [
    'a regular expression that backtracks',
    "cn(`p-${'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab'.replace(/(a+)+$/, '')}`)",
  ],
])('%s ends in a warning', async (_, source) => {
  const { classes, diagnostics } = await extractFrom(`${source}; const ok = \`m-\${1}\``)
  expect(classes).toContain('m-1')
  expect(diagnostics).toMatchObject([{ code: 'unbounded-class' }])
})

test('a very long template loses no class', async () => {
  const { classes, warnings } = await extractFrom(
    `cn(\`${lines(9000, (i) => `p-\${${i}}`)} m-\${x as string}\`)`,
  )
  expect([classes.length, warnings.length]).toEqual([9000, 1])
})

test.each([
  ['too deep', `const a = ${'('.repeat(20_000)}1${')'.repeat(20_000)}`],
  ['too large', 'a(b);'.repeat(450_000)],
])('a script that is %s keeps its literal classes', async (_, source) => {
  for (const precise of [false, true]) {
    const { classes, diagnostics } = await extractFrom(`cn('m-1', \`p-\${1}\`); ${source}`, { precise })
    expect(classes).toEqual(['m-1'])
    expect(diagnostics).toMatchObject([{ code: 'unevaluated-script' }])
  }
})

test.each(['${', '`${a}', "'+", '\\', 'cn(', '-[', "a-'", 'className={'])(
  'the filter gets through a megabyte of %s',
  (piece) => {
    const text = piece.repeat(2 ** 20 / piece.length)
    expect(findClues(text)?.hasResponsive).toBeFalsy()
    expect(unescapedWords(text).length).toBeLessThanOrEqual(text.length)
  },
)

const SPLICES = [
  ...'(){}[]`\'"<>,.;=?:+*'.split(''),
  '${',
  '...',
  '=>',
  ' as ',
  'await ',
  'new ',
  'this',
  'class ',
  'type ',
  'import ',
  'export ',
  'enum ',
]

test('no damaged program crashes the evaluator', { timeout: runs(240_000) }, async () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...SPLICES)), {
    minLength: 1,
    maxLength: 4,
  })
  for (const [{ files }, cuts] of fc.sample(fc.noBias(fc.tuple(programs, damage)), {
    seed,
    numRuns: runs(25),
  })) {
    const broken = cuts.reduce((text, [at, length, splice]) => {
      const start = at % text.length
      return text.slice(0, start) + splice + text.slice(start + length)
    }, files['main.tsx'] ?? '')
    const extraction = extractFrom({ ...files, 'main.tsx': `'italic';${broken}` }, { precise: true })
    await expect(extraction, broken).resolves.toMatchObject({ classes: expect.arrayContaining(['italic']) })
  }
})
