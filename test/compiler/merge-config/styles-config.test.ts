import { twMerge } from 'tailwind-merge'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mergeCase, themed } from './system.js'
import { runs, seed } from '../../support/random.js'

function itMerges(styles: Awaited<ReturnType<typeof themed>>, lines: string[]) {
  it.each(lines)('%s', (line) => {
    const { given, expected } = mergeCase(line)
    expect(styles.cn(given)).toBe(expected)
  })
}

describe('the default theme', () => {
  it('adds nothing to tailwind-merge', async () => {
    expect((await themed()).config).toEqual({ breakpoints: ['sm', 'md', 'lg', 'xl', '2xl'] })
  })
})

describe('tokens', async () => {
  const styles = await themed(`@theme {
    --text-caption: 11px; --text-hero: 4rem; --text-hero--line-height: 1; --color-brand: #123; --color-base: #fff;
    --shadow-float: 0 2px 4px #000; --radius-panel: 1rem; --spacing-page: 3rem; --font-serious: Inter;
    --font-weight-heavy: 850; --ease-snap: ease; --z-index-modal: 9; --border-width-hair: 0.5px;
    --background-image-dots: url(a); --breakpoint-xs: 20rem; --grid-template-columns-page: 1fr;
  }`)
  itMerges(styles, [
    'text-caption text-brand',
    '‹text-lg› text-caption',
    '‹text-caption› text-hero',
    'leading-5 text-caption',
    '‹leading-5› text-caption/6',
    '‹leading-5› text-hero',
    'text-lg ‹text-black› text-base',
    '‹shadow-sm› shadow-float shadow-brand/50',
    '‹rounded-t-panel› rounded-lg',
    '‹px-page› p-4',
    'p-4 px-page',
    '‹hover:mt-1!› hover:-mt-page!',
    'font-serious ‹font-bold› font-heavy',
    '‹ease-snap› ease-in',
    '‹z-10› z-modal',
    'border-brand ‹border-t-2› border-hair',
    'divide-brand ‹divide-x-2› divide-x-hair',
    'bg-brand ‹bg-none› bg-dots',
    '‹grid-cols-2› grid-cols-page',
    'my-widget ‹p-1› p-2',
    'text-brand text-md bg-hero ‹bg-red-500› ‹bg-current› bg-brand/50',
    'bg-brand ‹bg-gradient-to-r› ‹bg-linear-to-t› bg-gradient-to-b',
    '‹accent-brand› accent-auto ‹via-brand› via-none',
  ])

  it('lists breakpoints narrowest first', () => {
    expect(styles.config.breakpoints).toEqual(['xs', 'sm', 'md', 'lg', 'xl', '2xl'])
  })
})

describe('tokens named like keywords and numbers', async () => {
  itMerges(await themed('@theme { --color-cover: red; --color-1: red; --color-transparent: #0000 }'), [
    'bg-cover bg-black',
    '‹bg-black› ‹bg-contain› bg-cover',
    'ring-2 ‹ring-black› ring-1',
    '‹bg-transparent› bg-black',
  ])
})

describe('a theme that replaces the default one', async () => {
  itMerges(
    await themed(
      '@theme { --*: initial; --text-a: 1px; --text-b: 2px; --color-c: red; --font-d: x; --font-weight-e: 9; --font-weight-f: 8 }',
    ),
    ['‹text-a› text-c text-b', 'font-d ‹font-e› font-f'],
  )
})

describe('custom utilities', async () => {
  const styles = await themed(`
    @theme { --edge-thin: 1px }
    @utility pile { display: grid }
    @utility panel { padding: 1rem; background: white }
    @utility airy { line-height: 2 }
    @utility glow { box-shadow: 0 0 4px gold }
    @utility text-fine { font-size: 10px }
    @utility grow-height { transition-property: height }
    @utility on-hover { &:hover { display: none } }
    @utility firm { display: flex !important }
    @utility enter { animation-name: enter; --fade: initial }
    @utility fade { --fade: 0 }
    @utility lean-* { rotate: calc(--value(integer) * 1deg); rotate: --value([angle]) }
    @utility text-edge-* { -webkit-text-stroke-width: --value(--edge-*, [length]); -webkit-text-stroke-color: --value(--color-*, [color]) }
    @custom-variant thumb (&::-webkit-slider-thumb);
    @custom-variant night (&:where(.night *));
  `)
  itMerges(styles, [
    '‹flex› pile',
    '‹pile› [display:flex]',
    'md:flex pile',
    '‹px-2› ‹bg-black› panel',
    'panel p-2',
    '‹shadow-sm› glow shadow-red-500',
    '‹airy› text-lg',
    'airy text-[9px]',
    'text-black ‹text-lg› text-fine',
    '‹transition-none› grow-height',
    'transition grow-height',
    '‹transition-none› transition',
    'on-hover flex',
    'firm flex',
    '‹flex› firm',
    'fade enter',
    '‹lean-3› ‹rotate-2› lean-[4deg]',
    'lean-x lean-3',
    'text-black ‹text-edge-thin› text-edge-[2px] ‹text-edge-white› text-edge-[#000]',
    'thumb:hover:p-1 hover:thumb:p-2',
    '‹night:hover:p-1› hover:night:p-2',
  ])

  it('leave the stock classes to merge as before', () => {
    const stock = styles.system
      .classList()
      .filter(
        (name) =>
          /^(transition|text-[^ef]|leading|shadow|p[xt]?-2$|flex|rotate-1$)/.test(name) &&
          !/\d\d$/.test(name),
      )
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...stock)), (classes) => {
        expect(styles.cn(classes)).toBe(twMerge(classes))
      }),
      { seed, numRuns: runs(500) },
    )
  })
})

describe('a utility that only some classes of a family override', async () => {
  itMerges(await themed('@utility fold { overflow-wrap: anywhere }'), [
    '‹fold› break-normal',
    'fold break-keep',
  ])
})

describe('plugins', async () => {
  itMerges(await themed('@plugin "@tailwindcss/typography"; @plugin "tailwindcss-animate";'), [
    'max-w-none prose',
    'prose-invert ‹prose-zinc› prose-slate',
    '‹fade-in-0› fade-in-50 animate-in',
    '‹duration-100› duration-[1s]',
  ])
})

describe('a prefix', async () => {
  itMerges(await themed('@theme { --text-caption: 11px } @utility pile { display: grid }', 'prefix(ui)'), [
    '‹ui:m-1› ui:m-3',
    'm-1 m-3 flex pile',
    '‹ui:flex› ui:pile',
    '‹ui:text-lg› ui:text-black ui:text-caption',
  ])
})
