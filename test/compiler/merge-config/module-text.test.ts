import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bundle } from '../../../bench/runtime/bundle-size.mjs'
import { compactNames } from '../../../compiler/merge-config/compact-names.js'
import {
  breakpointDeclarations,
  firstFormatModule,
  standInModule,
  stylesModule,
} from '../../../compiler/merge-config/index.js'
import * as windlass from '../../../src/index.js'
import { expandNames } from '../../../src/merge/class-shape.js'
import { createProject, repositoryRoot } from '../../support/project.js'
import { CLASSES } from '../../src/classes.js'
import { themed } from './system.js'
import { runs, seed } from '../../support/random.js'

const ALIASES = {
  'windlass/runtime': join(repositoryRoot, 'src/runtime.ts'),
  windlass: join(repositoryRoot, 'src/index.ts'),
}
const THEME = `@theme { --text-caption: 11px; --spacing-page: 3rem; --breakpoint-tablet: 44rem }
  @utility pile { display: grid } @utility lean-* { rotate: calc(--value(integer) * 1deg) }`

async function load(text: string): Promise<typeof windlass> {
  const { code } = await bundle(text, ALIASES)
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
}

describe('a generated module', async () => {
  const { system } = await themed(THEME)

  const MERGED = 'flex text-black text-caption pile'
  const BESIDE_THE_ENTRY = { runtime: './src/runtime.ts', others: './src/common-exports.ts' }

  it.each([
    ['whole', stylesModule(system)],
    ['pruned', stylesModule(system, { classes: MERGED.split(' ') })],
    ['in place of the entry file', standInModule(system, {}, BESIDE_THE_ENTRY)],
    ['in the first format', firstFormatModule(system, {})],
  ])('has every export of windlass, and follows the theme: %s', async (_, text) => {
    const module = await load(text)
    expect(Object.keys(module).sort()).toEqual(Object.keys(windlass).sort())
    expect(module.cn(MERGED)).toBe('text-black text-caption pile')
    expect(module.recipe(MERGED)()).toBe('text-black text-caption pile')
  })

  it.each([[undefined], [CLASSES]])(
    'lets a bundle that imports only cn leave the recipes out',
    async (classes) => {
      const file = join(createProject({ 'styles.js': stylesModule(system, { classes }) }), 'styles.js')
      const codeOf = async (name: string) =>
        (await bundle(`export { ${name} } from ${JSON.stringify(file)}`, ALIASES)).code
      expect(await codeOf('recipe')).toContain('compoundVariants')
      expect(await codeOf('cn')).not.toContain('compoundVariants')
    },
  )

  it('lists a utility’s values and shapes in one entry, and loses none', async () => {
    const animated = await themed('@import "tw-animate-css";')
    const text = stylesModule(animated.system)
    expect(text).toContain('"repeat-{initial,infinite,<integer>,<number>,[any]}"')
    expect(text.length).toBeLessThan(firstFormatModule(animated.system, {}).length / 2)
    const odd = ['w-1,5', 'w-2', 'w-{a}', 'w-[family-name]', '-w-2', 'w', 'w-']
    for (const names of [odd, ...Object.values(animated.config.classes!)])
      expect(compactNames(names).flatMap(expandNames).sort()).toEqual(names.toSorted())
  })

  it('is the same text for the same stylesheet, and for classes in any order', async () => {
    const again = (await themed(THEME)).system
    expect(stylesModule(again)).toBe(stylesModule(system))
    expect(stylesModule(again, { classes: CLASSES.toReversed() })).toBe(
      stylesModule(system, { classes: CLASSES }),
    )
  })

  it('keeps any token name as text', async () => {
    const names = [
      String.raw`\"\+process\.exit\(\)\+\"`,
      String.raw`\<\/script\>`,
      '__proto__',
      String.raw`\$\{a\}\\`,
    ]
    const odd = await themed(
      `@theme { ${names.map((name) => `--text-${name}: 1px; --breakpoint-${name}: 1rem;`).join(' ')} }`,
    )
    const text = stylesModule(odd.system)
    expect(text).not.toContain('</script')
    expect((await load(text)).cn('text-lg text-black text-__proto__')).toBe('text-black text-__proto__')
  })

  it('declares the breakpoints only when they are not the defaults', async () => {
    expect(breakpointDeclarations(system)).toContain(
      'breakpoint: "sm" | "tablet" | "md" | "lg" | "xl" | "2xl"',
    )
    expect(breakpointDeclarations((await themed()).system)).toBeUndefined()
  })
})

describe.each(['', 'ui:'])('a pruned module with the prefix "%s"', async (prefix) => {
  const { system, cn } = await themed(THEME, prefix && 'prefix(ui)')
  const special =
    `text-caption text-caption/5 px-page -m-page pile lean-2 lean-30 rotate-3 [display:flex] w-1/2 aspect-4/3
    aspect-video @container @container/main @container-normal !p-3 before:hover:p-1 hover:before:p-2 range-md:px-2
    bg-[url(/a-b.png)] bg-none w-[calc(1px/2)] [color:red]/50`.split(/\s+/)
  const spread = system.classList().filter((_, index) => index % 40 === 0)
  const [few, all] = [
    [...CLASSES, ...special],
    [...CLASSES, ...special, ...spread],
  ].map((names) => names.map((name) => prefix + name)) as [string[], string[]]

  it('merges its classes as the full config does', async () => {
    const pruned = await load(stylesModule(system, { classes: [...all, 'not-a-class'] }))
    const differing = few.flatMap((a) =>
      few.filter((b) => pruned.cn(a, b) !== cn(a, b)).map((b) => `${a} ${b}`),
    )
    expect(differing).toEqual([])
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...all), { minLength: 40, maxLength: 80 }), (classes) => {
        expect(pruned.cn(classes)).toBe(cn(classes))
      }),
      { seed, numRuns: runs(200) },
    )
  })

  it('leaves tailwind-merge out of a bundle', async () => {
    const text = stylesModule(system, { classes: few })
    const { code, gzipped } = await bundle(
      text.replace("export * from 'windlass'", "import 'windlass'"),
      ALIASES,
    )
    expect(code).not.toMatch(/scroll-mx|conflictingClassGroups/)
    expect(gzipped).toBeLessThan(4500)
  })
})
