import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bundle } from '../../../bench/runtime/bundle-size.mjs'
import { breakpointDeclarations, stylesModule } from '../../../compiler/merge-config/index.js'
import * as windlass from '../../../src/index.js'
import { repositoryRoot } from '../../support/project.js'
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

  it('has every export of windlass, and follows the theme', async () => {
    const module = await load(stylesModule(system))
    expect(Object.keys(module).sort()).toEqual(Object.keys(windlass).sort())
    expect(module.cn('flex text-black text-caption pile')).toBe('text-black text-caption pile')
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

  it('leaves tailwind-merge’s default config out of a bundle', async () => {
    const text = stylesModule(system, { classes: few })
    const { code, gzipped } = await bundle(
      text.replace("export * from 'windlass'", "import 'windlass'"),
      ALIASES,
    )
    expect(code).not.toContain('scroll-mx')
    expect(gzipped).toBeLessThan(6000)
  })
})
