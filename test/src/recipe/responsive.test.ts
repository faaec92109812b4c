import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { cn, createStyles, recipe } from '../../../src/index.js'
import { createRanges, DEFAULT_BREAKPOINTS, readRange } from '../../../src/ranges.js'
import { classList } from '../classes.js'
import { propsAt, responsiveConfig, responsiveProps } from './generated.js'
import { runs, seed } from '../../support/random.js'

const variants = { size: { sm: 'flex px-2', lg: 'flex px-6 text-lg' } }
const box = recipe({ base: 'text-sm', variants, defaultVariants: { size: 'sm' }, responsive: ['size'] })

afterEach(() => vi.restoreAllMocks())

describe('a responsive prop', () => {
  it('marks what differs, displaced base classes included, and leaves the rest', () => {
    expect(box({ size: { base: 'sm', md: 'lg' } })).toBe(
      'range-base--md:text-sm flex range-base--md:px-2 range-md:px-6 range-md:text-lg',
    )
  })

  it('starts from the default, whatever the order of its keys', () => {
    expect(box({ size: { xl: 'sm', md: 'lg' }, className: 'text-xs' })).toBe(
      'flex range-base--md:px-2 range-xl:px-2 range-md--lg:px-6 range-lg--xl:px-6 text-xs',
    )
  })

  it('is the plain result when nothing changes', () => {
    expect(box({ size: { base: 'lg', md: 'lg', xl: undefined } })).toBe(box({ size: 'lg' }))
  })

  it('can be a default', () => {
    const auto = recipe({
      variants,
      responsive: ['size'],
      defaultVariants: { size: { base: 'sm', md: 'lg' } },
    })
    expect(auto()).toBe('flex range-base--md:px-2 range-md:px-6 range-md:text-lg')
    expect(auto({ size: 'sm' })).toBe('flex px-2')
  })

  it('reaches slots and children, and is read when it is given', () => {
    const card = recipe({ extend: box, slots: { icon: '' }, variants: { size: { lg: { icon: 'size-6' } } } })
    const size: { md: 'sm' | 'lg' } = { md: 'lg' }
    const { icon } = card({ size })
    size.md = 'sm'
    expect([icon(), card({ size }).icon()]).toEqual(['range-md:size-6', ''])
  })

  it('follows the theme’s breakpoints and prefix', () => {
    const themed = createStyles({ prefix: 'ui', breakpoints: ['tablet', 'desk'] })
    const panel = themed.recipe({ variants: { open: { true: 'ui:flex' } }, responsive: ['open'] })
    expect(panel({ open: { tablet: true, desk: false } })).toBe('ui:range-tablet--desk:flex')
  })

  it.each([
    ['undeclared', undefined, 'md'],
    ['narrowed away', { size: ['lg'] }, 'md'],
    ['unknown', ['size'], 'tablet'],
  ])('ignores a breakpoint that is %s, since it has no CSS', (_, responsive, width) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const loose = recipe({ variants, responsive } as never) as (props: unknown) => string
    expect(loose({ size: { base: 'sm', [width]: 'lg' } })).toBe('flex px-2')
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(`"size" cannot change at "${width}"`))
  })

  it('yields to another responsive result given as className', () => {
    const inner = box({ size: { base: 'lg', xl: 'sm' } })
    expect(box({ size: { base: 'sm', md: 'lg' }, className: inner })).toBe(inner)
  })

  it('has at each width the classes of the plain call, also under an override', () => {
    const ranges = createRanges(DEFAULT_BREAKPOINTS)
    const widths = [...ranges.widths]
    const at = (classes: string, width: number) =>
      classes
        .split(' ')
        .map((className) => readRange(ranges, className))
        .filter(([className, from, to]) => className && from <= width && width < to)
        .map(([className]) => className)
        .sort()

    fc.assert(
      fc.property(responsiveConfig, responsiveProps(widths), classList, (config, props, className) => {
        const made = recipe(config as never) as (props: unknown) => string
        const overridden = (given: object, width: number) =>
          [made({ ...given, className }), cn(made(given), className)].map((classes) =>
            at(classes, width).join(' '),
          )
        expect(widths.map((_, width) => overridden(props, width))).toEqual(
          widths.map((_, width) => overridden(propsAt(props, widths, width), width)),
        )
      }),
      { seed, numRuns: runs(1000) },
    )
  })
})
