import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { DesignSystem } from '../../../compiler/core/design-system.js'
import { createCompiler } from '../../../compiler/index.js'
import { stylesConfigOf, stylesModule } from '../../../compiler/merge-config/index.js'
import { BuildSession } from '../../../compiler/pipeline/session.js'
import { createStyles } from '../../../src/index.js'
import { bindCn, mergerFromTable, withRangeMarkers } from '../../../src/runtime.js'
import { CLASSES } from '../../src/classes.js'
import { createProject, manifest, read, repositoryRoot } from '../../support/project.js'
import { runs, seed } from '../../support/random.js'
import { themed } from './system.js'

/** The merger of development, and that of a production build with these classes. */
function mergers(system: DesignSystem, classes: string[]) {
  const config = stylesConfigOf(system)
  const [, code] = /const merger = (.*?)\n\n/s.exec(stylesModule(system, { config, classes }))!
  const merger = runInNewContext(code, { mergerFromTable, withRangeMarkers })
  return { dev: createStyles(config).cn, production: bindCn(merger), code }
}

/** Returns how many classes the merges dropped, so that a test can show that there were conflicts. */
function expectSameMerges(system: DesignSystem, words: readonly string[], numRuns: number) {
  const classes = words.filter((word) => system.rulesFor(word).length > 0)
  const { dev, production } = mergers(system, classes)
  const list = fc.array(fc.nat(classes.length - 1), { maxLength: 40, size: 'max' })
  let dropped = 0
  for (const indexes of fc.sample(fc.tuple(list, list, list), { seed, numRuns, unbiased: true })) {
    const lists = indexes.map((some) => some.map((index) => classes[index]).join(' '))
    const expected = dev(...lists)
    expect(production(...lists)).toBe(expected)
    dropped += indexes.flat().length - expected.split(' ').length
  }
  return dropped
}

const TOKENS = [
  ['color', 'red', 'text bg border'],
  ['text', '1px', 'text'],
  ['spacing', '1px', 'p px -m w size'],
  ['radius', '1px', 'rounded rounded-t'],
  ['font-weight', '450', 'font'],
  ['leading', '2', 'leading'],
] as const
const NAMES = ['a', 'b-c', 'xxl', '10xl', 'card', 'über']
const PROPERTIES = 'display padding padding-left width color font-size line-height rotate'.split(' ')
const ODD_CLASSES = String.raw`w-1/2 aspect-4/3 aspect-video @container @container/main @container-normal
  text-lg/7 text-[9px] bg-[url(/a:b.png)] w-[calc(1px/2)] [display:flex] [padding:1px] [color:red]/50 mt-1
  content-[':'] content-['\'):'] content-['!'] bg-(--a) bg-(color:--a)/50 border-0 bg-orange-500
  border content-['a|b'] [color-scheme:dark] [color-scheme:light] -z-1`.split(/\s+/)
const VARIANTS = [
  ...['hover', 'md', 'before', '*', 'thumb', 'group-hover/a', '[&:hover]', "data-[a=']:']"].map((one) => [
    one,
  ]),
  ['hover', 'md'],
  ['md', 'hover'],
  ['hover', 'before'],
  ['before', 'hover'],
  ['hover', 'thumb'],
  ['thumb', 'hover'],
  ['[&>a]', 'hover', 'md'],
  ['[&>a]', 'md', 'hover'],
  ['md', '[&>a]', 'hover'],
  ['range-md'],
  ['range-base--md'],
  ['range-md--lg', 'hover'],
]

/** Every class in a few forms, among which some mean the same and some only look alike. */
function formsOf(names: readonly string[], { syntax }: DesignSystem) {
  return names.flatMap((name) => [
    ...Array.from({ length: 4 }, () => syntax.join({ variants: [], name, important: false })),
    syntax.join({ variants: [], name, important: true }),
    ...VARIANTS.map((variants) => syntax.join({ variants, name, important: false })),
  ])
}

describe('a merger that is compiled for an app', () => {
  it('merges as development does, on generated themes', async () => {
    const theme = fc.record({
      tokens: fc.array(fc.constantFrom(...TOKENS), { minLength: 3, maxLength: NAMES.length }),
      utilities: fc.array(fc.subarray(PROPERTIES, { minLength: 1, maxLength: 3 }), {
        minLength: 2,
        maxLength: 5,
      }),
      prefix: fc.constantFrom('', 'prefix(ui)'),
      stock: fc.subarray([...CLASSES, ...ODD_CLASSES], { minLength: 30 }),
    })
    for (const { tokens, utilities, prefix, stock } of fc.sample(theme, { seed, numRuns: runs(10) })) {
      const css = [
        `@theme { ${tokens.map(([space, value], index) => `--${space}-${NAMES[index]}: ${value};`).join(' ')} }`,
        '@custom-variant thumb (&::-webkit-slider-thumb);',
        ...utilities.flatMap((properties, index) => [
          `@utility u${index} { ${properties.map((one) => `${one}: inherit;`).join(' ')} }`,
          `@utility text-u${index}-* { ${properties[0]}: --value(integer) }`,
        ]),
      ]
      const { system } = await themed(css.join('\n'), prefix)
      const own = [
        ...tokens.flatMap(([, , roots], index) =>
          roots.split(' ').flatMap((root) => [`${root}-${NAMES[index]}`, `${root}-${NAMES[index]}/5`]),
        ),
        ...utilities.flatMap((_, index) => [`u${index}`, `text-u${index}-7`]),
      ]
      expect(expectSameMerges(system, formsOf([...own, ...stock], system), 200)).toBeGreaterThan(200)
    }
  })

  it.each([
    ['', ':'],
    ['tw-', ':'],
    ['tw-', '__'],
    ['', '_'],
  ])('merges as development does in Tailwind 3 mode, with "%s" and "%s"', async (prefix, separator) => {
    const config = { prefix, separator, theme: { extend: { fontSize: { caption: '11px' } } } }
    const base = createProject({ 'tailwind.config.cjs': `module.exports = ${JSON.stringify(config)}` })
    const { designSystem } = await createCompiler('@tailwind utilities;', { base })
    const names = [...CLASSES, ...ODD_CLASSES, 'text-caption', 'bg-opacity-50', 'flex-grow', 'grow-0']
    const prefixed = names.map((name) => name.replace(/^-?(?=[a-z])/, `$&${prefix}`))
    expect(expectSameMerges(designSystem, formsOf(prefixed, designSystem), runs(300))).toBeGreaterThan(300)
  })

  it.each([
    [
      'flowbite-react/dist',
      '@import "windlass"; @theme { --color-primary-600: red; --color-primary-700: red }',
    ],
    [
      'fumadocs-ui/dist',
      '@import "windlass"; @import "fumadocs-ui/css/neutral.css"; @import "tw-animate-css";',
    ],
  ])('merges the classes of %s as development does', async (folder, css) => {
    const content = [join('node_modules', folder, '**/*.js')]
    const session = new BuildSession({ cwd: repositoryRoot, css, content, cache: false })
    const { designSystem, candidates } = await session.build()
    expect(expectSameMerges(designSystem, candidates, runs(2000))).toBeGreaterThan(2000)
  })

  it('passes through every utility that the build has not seen', async () => {
    const { production } = mergers((await themed()).system, [
      'p-2',
      'mt-1',
      'bg-black/50',
      'text-lg',
      '[top:0]',
    ])
    const unseen =
      'p-20 p-2.5 p- p -p-2 -mt-1 bg-black bg-black/5 text-lg/7 text-l [top:1px] constructor p-20'
    expect(production('p-2 mt-1 bg-black/50 text-lg [top:0]', unseen)).toBe(
      `p-2 mt-1 bg-black/50 text-lg [top:0] ${unseen}`,
    )
    expect(production(unseen, 'p-2 text-lg')).toBe(`${unseen} p-2 text-lg`)
  })

  it('merges only the classes that have the theme’s prefix', async () => {
    const { production } = mergers((await themed('', 'prefix(ui)')).system, ['ui:p-2', 'ui:p-4', 'm-1'])
    expect(production('p-2 p-4 md:ui:p-2 m-1 m-1 ui:p-2 ui:p-4')).toBe('p-2 p-4 md:ui:p-2 m-1 m-1 ui:p-4')
  })

  it('knows range markers only if one has CSS', async () => {
    const { system } = await themed()
    expect(mergers(system, ['p-2', 'bg-orange-500']).code).not.toContain('withRangeMarkers')
    expect(mergers(system, ['p-2', 'range-md:p-4']).production('range-md:p-4', 'p-2')).toBe('p-2')
  })

  it('stays right while it fills its memory and starts afresh', async () => {
    const { production } = mergers((await themed()).system, ['md:p-2', 'md:p-4'])
    for (let count = 0; count < 25_000; count++) {
      const [first, second] = [`nth-${count}:p-2`, `nth-${count}:p-4 md:p-4`]
      if (production('md:p-2', first, second) !== second) expect.unreachable(`wrong at ${count}`)
    }
  })

  it('reads a table of version 1, as generated modules keep it', () => {
    const merger = mergerFromTable({
      version: 1,
      breakpoints: ['md'],
      sameVariants: [['md:hover:*', 'hover:md:*']],
      overrides: [[1]],
      utilities: 'm|1|-1 mx-2| border||2 |flex|grid',
    })
    const cn = bindCn(withRangeMarkers(merger))
    expect(cn('mx-2 range-md:m-1 -m-1 mx-2')).toBe('-m-1 mx-2')
    expect(cn('border flex border-2 grid')).toBe('border-2 grid')
    expect(cn('md:before:m-1 before:md:m-1 md:hover:m-1 hover:md:m-1')).toBe(
      'md:before:m-1 before:md:m-1 hover:md:m-1',
    )
  })
})

// Group ids, `experimentalParseClassName` and the order of lookups in a config may change in any release.
it('depends on the one version of tailwind-merge that the tests run', () => {
  const { version } = JSON.parse(read(repositoryRoot, 'node_modules/tailwind-merge/package.json'))
  expect(manifest.dependencies['tailwind-merge']).toBe(version)
})
