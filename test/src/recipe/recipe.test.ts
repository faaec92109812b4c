import { afterEach, describe, expect, it, vi } from 'vitest'
import { createStyles, recipe } from '../../../src/index.js'

/** A recipe as untyped code sees it. */
const untyped = recipe as (...args: unknown[]) => ((props?: unknown) => never) & Record<string, never>

const button = recipe({
  base: 'inline-flex px-2',
  variants: {
    tone: { solid: 'bg-black', ghost: 'bg-transparent' },
    size: { sm: 'text-sm', lg: 'px-6 text-lg' },
    busy: { true: 'opacity-50' },
  },
  compoundVariants: [{ tone: 'solid', size: ['sm', 'lg'], busy: false, class: 'shadow' }],
  defaultVariants: { size: 'sm' },
  required: ['tone'],
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('variants', () => {
  it('merges base, values, compounds and the caller’s classes, in that order', () => {
    expect(button({ tone: 'solid' })).toBe('inline-flex px-2 bg-black text-sm shadow')
    expect(button({ tone: 'ghost', size: 'lg' })).toBe('inline-flex bg-transparent px-6 text-lg')
    expect(button({ tone: 'ghost', class: ['px-1', { block: true }], className: 'px-8' })).toBe(
      'bg-transparent text-sm block px-8',
    )
  })

  it('takes cva’s two arguments, and no config at all', () => {
    expect(recipe(['flex', 'p-1'], { variants: { big: { true: 'p-4' } } })({ big: true })).toBe('flex p-4')
    expect(recipe('flex')()).toBe('flex')
    expect(recipe()({ className: 'p-1' })).toBe('p-1')
  })

  it('turns a variant off with null, and its compounds with it', () => {
    expect(button({ tone: 'solid', size: null })).toBe('inline-flex px-2 bg-black')
  })

  it('counts an omitted boolean as false, and lets false undo a default', () => {
    const box = recipe({
      variants: { open: { true: 'block', false: 'hidden' }, ring: { true: 'ring' } },
      defaultVariants: { ring: true },
    })
    expect(box()).toBe('hidden ring')
    expect(box({ open: true, ring: false })).toBe('block')
  })

  it('takes 0 as a value and in a compound', () => {
    const stack = recipe({
      variants: { gap: { 0: 'gap-0', 2: 'gap-2' } },
      compoundVariants: [{ gap: 0, class: 'divide-y' }],
      defaultVariants: { gap: 2 },
    })
    expect([stack({ gap: 0 }), stack()]).toEqual(['gap-0 divide-y', 'gap-2'])
  })

  it('reads an object of classes as clsx does when there are no slots', () => {
    expect(recipe({ variants: { on: { true: { flex: true, grid: false } } } })({ on: true })).toBe('flex')
  })
})

describe('names', () => {
  const NAMES = [
    '__proto__',
    'constructor',
    'toString',
    'class',
    'className',
    'slots',
    'base',
    '',
    'a b',
    'null',
  ]

  it.each(NAMES)('takes %j as a variant, a value and a slot', (name) => {
    const plain = untyped({ base: 'x', variants: { [name]: { [name]: 'chosen', other: 'other' } } })
    expect([plain({}), plain({ [name]: name })]).toEqual(['x', 'x chosen'])
    expect(Object.keys(plain.schema)).toEqual([name])

    const slotted = untyped({
      slots: { [name]: 'x', other: 'y' },
      variants: { on: { true: { other: 'z' } } },
    })
    const slots: Record<string, () => string> = untyped({ extend: slotted })({ on: true })
    expect([slots[name]!(), slots.other!()]).toEqual(['x', 'y z'])
  })
})

describe('untyped callers', () => {
  const ODD = ['huge', 'constructor', 7, 1n, Symbol('s'), () => 1, [], [Object.create(null)], { base: {} }]

  it.each(ODD.map((value) => [value]))('ignores the value %o with one warning', (size) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const box = untyped({ base: 'flex', variants: { size: { sm: 'p-1' } } })
    expect([box({ size }), box({ size })]).toEqual(['flex', 'flex'])
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"size", which has: sm'))
  })

  it.each([
    ['twMergeConfig', [{ base: 'flex' }, { twMergeConfig: {} }]],
    ['composes', [{ base: 'flex', composes: [] }]],
    ['responsive', [{ base: 'flex', variants: { size: { sm: 'p-1' } }, responsive: true }]],
    ['twMerge', [{ base: 'flex', twMerge: false }]],
    ['defaultVariant', ['flex', { variants: {}, defaultVariant: {} }]],
  ])('says that it ignores the option %s', (option, args) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    expect(Reflect.apply(recipe, undefined, args)()).toBe('flex')
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`ignores the option \`${option}\``))
  })

  it('says nothing of options that it follows, or of classes that are given as an object', () => {
    const warn = vi.spyOn(console, 'warn')
    recipe({ base: 'flex' }, { twMerge: false })
    recipe('flex', { variants: {}, twMerge: false })
    Reflect.apply(recipe, undefined, [{ flex: true }, { variants: {}, composes: undefined }])
    expect(warn).not.toHaveBeenCalled()
  })

  it('does not warn in production', () => {
    const warn = vi.spyOn(console, 'warn')
    vi.stubEnv('NODE_ENV', 'production')
    expect(untyped({ composes: [], variants: { size: { sm: 'p-1' } } })({ size: 'huge' })).toBe('')
    expect(warn).not.toHaveBeenCalled()
  })

  it('takes null for props', () => {
    expect(untyped({ base: 'flex' })(null)).toBe('flex')
  })

  it('matches a compound on a prop that is no variant, as cva does', () => {
    const box = untyped({ variants: {}, compoundVariants: [{ open: true, class: 'block' }] })
    expect([box({ open: true }), box({})]).toEqual(['block', ''])
    expect(box.schema).toEqual({})
  })

  it('refuses a parent that is no recipe', () => {
    expect(() => untyped({ extend: [undefined] })).toThrow('`extend` takes recipes')
  })
})

describe('slots', () => {
  const card = recipe({
    base: 'rounded',
    slots: { header: 'p-2', body: 'p-2' },
    variants: { size: { sm: 'text-sm', lg: { header: 'p-6', body: 'p-4' } } },
    compoundVariants: [{ size: 'lg', class: { base: 'shadow' } }],
    compoundSlots: [{ slots: ['header', 'body'], size: 'sm', class: 'gap-1' }],
  })

  it('gives each slot its classes, and plain classes to base', () => {
    const [small, large] = [card({ size: 'sm' }), card({ size: 'lg' })]
    expect([small.base(), small.header(), small.body()]).toEqual([
      'rounded text-sm',
      'p-2 gap-1',
      'p-2 gap-1',
    ])
    expect([large.base(), large.header(), large.body()]).toEqual(['rounded shadow', 'p-6', 'p-4'])
  })

  it('lets one slot take its own classes and variants', () => {
    const { header } = card({ size: 'lg' })
    expect(header({ className: 'p-0' })).toBe('p-0')
    expect(header({ size: 'sm' })).toBe('p-2 gap-1')
    expect(header({ size: undefined })).toBe('p-6')
  })

  it('returns the same functions for equal props', () => {
    expect(card({ size: 'lg' })).toBe(card({ size: 'lg' }))
  })
})

describe('extend', () => {
  it('keeps every compound, default and requirement through a long chain', () => {
    let chain = button
    for (let depth = 0; depth < 20; depth++) chain = recipe({ extend: chain })
    expect(chain({ tone: 'solid' })).toBe(button({ tone: 'solid' }))
    expect(chain.schema).toEqual(button.schema)
  })

  it('adds to a parent’s values and replaces its defaults, leaving the parent alone', () => {
    const before = structuredClone(button.schema)
    const child = recipe({
      extend: button,
      base: 'flex',
      variants: { size: { lg: 'px-8', xl: 'text-xl' } },
      defaultVariants: { size: 'lg' },
    })
    expect(child({ tone: 'solid' })).toBe('flex text-lg px-8 bg-black shadow')
    expect(child.schema.size.values).toEqual(['sm', 'lg', 'xl'])
    expect(button.schema).toEqual(before)
    expect(button({ tone: 'ghost', size: 'lg' })).toBe('inline-flex bg-transparent px-6 text-lg')
  })

  it('applies an ancestor of two parents once, so neither parent is undone', () => {
    const surface = recipe({ base: 'p-1 m-1' })
    const parents = [
      recipe({ extend: surface, base: 'p-4' }),
      recipe({ extend: surface, base: 'm-4' }),
    ] as const
    expect(recipe({ extend: parents })()).toBe('p-4 m-4')
  })

  it('puts a parent without slots into base, even from another instance', () => {
    const card = createStyles().recipe({ extend: button, slots: { icon: 'size-4' } })
    expect(card({ tone: 'ghost' }).base()).toBe(button({ tone: 'ghost' }))
  })
})

describe('schema and splitProps', () => {
  it('describes each variant with values as a caller passes them', () => {
    expect(button.schema).toEqual({
      tone: { values: ['solid', 'ghost'], default: undefined, required: true, responsive: false },
      size: { values: ['sm', 'lg'], default: 'sm', required: false, responsive: false },
      busy: { values: [true, false], default: undefined, required: false, responsive: false },
    })
    const grid = recipe({ variants: { cols: { 1: '', '2xl': '' } }, responsive: { cols: ['md'] } })
    expect(grid.schema.cols).toMatchObject({ values: [1, '2xl'], responsive: true })
  })

  it('separates variant props from the rest', () => {
    expect(button.splitProps({ tone: 'solid', id: 'a', className: 'b' })).toStrictEqual([
      { tone: 'solid' },
      { id: 'a', className: 'b' },
    ])
  })
})

describe('code written for tailwind-variants', () => {
  it('reads the config from a recipe, inherited parts included', () => {
    const parent = recipe({
      slots: { icon: 'a' },
      variants: { size: { sm: 'b' } },
      defaultVariants: { size: 'sm' },
    })
    const child = recipe({
      extend: parent,
      slots: { label: 'c' },
      variants: { on: { true: 'd' }, size: { lg: 'e' } },
    })
    expect(child.variantKeys).toEqual(['on', 'size'])
    expect(child.variants).toEqual({ on: { true: 'd' }, size: { sm: 'b', lg: 'e' } })
    expect(child.defaultVariants).toEqual({ size: 'sm' })
    expect(child.slots).toEqual({ icon: 'a', label: 'c' })
  })

  it('makes a recipe from the variants of another', () => {
    const link = recipe({ variants: { size: button.variants.size }, defaultVariants: { size: 'lg' } })
    expect(link()).toBe('px-6 text-lg')
  })

  it('turns merging off for one recipe', () => {
    expect(recipe({ base: ' p-1  p-2' }, { twMerge: false })({ class: 'p-3' })).toBe('p-1 p-2 p-3')
    expect(recipe({ base: 'p-1 p-2' }, { twMerge: true })()).toBe('p-2')
  })
})
