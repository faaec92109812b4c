import { clsx } from 'clsx'
import fc from 'fast-check'
import { twMerge } from 'tailwind-merge'
import { describe, expect, it } from 'vitest'
import { cn, createStyles, cx } from '../../../src/index.js'
import { classList } from '../classes.js'
import { runs, seed } from '../../support/random.js'

describe('cn', () => {
  it('returns what twMerge(clsx(…)) returns, at first and from its cache', () => {
    const odd = fc.constantFrom(
      null,
      undefined,
      true,
      false,
      0,
      7,
      ' \n',
      'range-sm range-primary',
      'range-x:p-1',
      'mine mine',
    )
    const input = fc.oneof(classList, odd, fc.array(classList), fc.dictionary(classList, fc.boolean()))
    fc.assert(
      fc.property(fc.array(input, { maxLength: 5 }), (inputs) => {
        const expected = twMerge(clsx(...inputs))
        expect([cn(...inputs), cn(...inputs)]).toEqual([expected, expected])
      }),
      { seed, numRuns: runs(1000) },
    )
  })

  it('sees a change in an object that it was given before', () => {
    const state = { hidden: true }
    expect(cn('flex', state)).toBe('hidden')
    state.hidden = false
    expect(cn('flex', state)).toBe('flex')
  })
})

describe('cx', () => {
  it('joins without merging, as cva’s does', () => {
    expect(cx('p-1', ['p-2', { flex: true, grid: false }])).toBe('p-1 p-2 flex')
  })
})

describe('range markers', () => {
  it.each([
    ['range-base--md:px-2 range-md:px-4 px-8', 'px-8'],
    ['range-md:hover:px-4 hover:p-8', 'hover:p-8'],
    ['range-md:p-4 px-8 md:p-1', 'range-md:p-4 px-8 md:p-1'],
    ['px-1 range-base--md:px-2 range-md:p-4', 'range-base--md:px-2 range-md:p-4'],
    ['range-lg:px-2 range-md:px-4', 'range-md:px-4'],
    ['range-md:px-2 range-md--lg:px-4 range-lg:px-6', 'range-md--lg:px-4 range-lg:px-6'],
    ['px-1 range-md:px-4', 'px-1 range-md:px-4'],
  ])('merge %s to %s', (classes, expected) => {
    expect(cn(classes)).toBe(expected)
  })
})

describe('createStyles', () => {
  it('reads lists of values and [any] as the names that they stand for', () => {
    const { cn: themed } = createStyles({ classes: { rotate: ['lean-{left,<integer>,[any]}'] } })
    expect(themed('lean-left lean-3 lean-[2px] lean-(--a) lean-right rotate-1')).toBe('lean-right rotate-1')
  })

  it('keeps instances apart', () => {
    const themed = createStyles({ extend: { theme: { text: ['note'] } } })
    expect(themed.cn('text-note text-black')).toBe('text-note text-black')
    expect(createStyles().cn('text-note text-black')).toBe('text-black')
    expect(cn('text-note text-black')).toBe('text-black')
  })

  it('merges only prefixed classes, marked ones too', () => {
    const { cn: prefixed } = createStyles({ prefix: 'ui', breakpoints: ['tablet'] })
    expect(prefixed('m-1 m-2 ui:range-tablet:m-1 ui:m-2')).toBe('m-1 m-2 ui:m-2')
  })

  it('reads Tailwind 3’s prefix and separator', () => {
    const { cn: legacy } = createStyles({
      utilityPrefix: 'tw-',
      separator: '__',
      classes: { display: ['pile'] },
    })
    expect(legacy('m-1 m-2 -tw-mt-1 tw--mb-1 tw-m-2 tw-flex pile')).toBe('m-1 m-2 tw-m-2 pile')
    expect(legacy('md__tw-leading-4 md__tw-text-lg/5 [a:b__c] [a:d] tw-text-sm')).toBe(
      'md__tw-text-lg/5 [a:d] tw-text-sm',
    )
  })

  it('puts listed classes and shapes ahead of what tailwind-merge assumes', () => {
    const classes = { 'font-size': ['text-note'], stroke: ['text-<integer>', 'text-edge-[color]'] }
    const themed = createStyles({ classes })
    expect(themed.cn('leading-4 text-lg text-black text-note/5')).toBe('text-black text-note/5')
    expect(themed.cn('text-black text-1 text-edge-[#fff]')).toBe('text-black text-edge-[#fff]')
  })
})
