import { cva, type VariantProps as CvaVariantProps } from 'class-variance-authority'
import { describe, expectTypeOf, it } from 'vitest'
import {
  createStyles,
  recipe,
  type Responsive,
  type SlotNames,
  type VariantProps,
} from '../../../src/index.js'

const button = recipe({
  variants: {
    tone: { solid: 'a', ghost: ['b'] },
    size: { sm: 'c', lg: 'd' },
    busy: { true: 'e' },
    gap: { 0: 'f', 2: 'g' },
  },
  required: ['tone'],
  responsive: ['size'],
})
const variants = { size: { sm: 'a', lg: 'b' } }

describe('props', () => {
  it('are one flat object', () => {
    expectTypeOf<VariantProps<typeof button>>().toEqualTypeOf<{
      tone: 'solid' | 'ghost'
      size?: 'sm' | 'lg' | Responsive<'sm' | 'lg'> | null | undefined
      busy?: boolean | undefined
      gap?: 0 | 2 | null | undefined
    }>()
    expectTypeOf(button({ tone: 'solid', className: ['a', { b: true }] })).toBeString()
  })

  it('are inferred in cva’s form, and read by cva’s own helper', () => {
    const box = recipe(['a', 'b'], { variants })
    expectTypeOf<CvaVariantProps<typeof box>>().toEqualTypeOf<{ size?: 'sm' | 'lg' | null | undefined }>()
  })

  it('have null for a boolean in cva’s form alone, though any call takes it', () => {
    const [box, peer] = [recipe('a', { variants }), cva('a', { variants })]
    expectTypeOf<VariantProps<typeof box>>().toEqualTypeOf<{ size?: 'sm' | 'lg' | null | undefined }>()
    expectTypeOf<VariantProps<typeof peer>>().toEqualTypeOf<VariantProps<typeof box>>()
    interface Both extends Pick<{ busy?: boolean }, 'busy'>, VariantProps<typeof button> {}
    expectTypeOf<Both['busy']>().toEqualTypeOf<boolean | undefined>()
    button({ tone: 'solid', busy: null })
    // @ts-expect-error -- a required variant cannot be off
    button({ tone: null })
  })

  it('allow what code for tailwind-variants passes and reads', () => {
    const card = recipe({ slots: { icon: 'a' }, variants }, { twMerge: false })
    expectTypeOf(card({ className: 'a' }).icon({ size: null })).toBeString()
    expectTypeOf(card.variantKeys).toEqualTypeOf<'size'[]>()
    expectTypeOf<keyof typeof card.slots>().toEqualTypeOf<'base' | 'icon'>()
    expectTypeOf(card.defaultVariants.size).toEqualTypeOf<'sm' | 'lg' | null | undefined>()
    const { busy, gap, size } = button.variants
    const copy = recipe({ variants: { busy, gap, size } })
    expectTypeOf<VariantProps<typeof copy>>().toEqualTypeOf<{
      busy?: boolean | undefined
      gap?: 0 | 2 | null | undefined
      size?: 'sm' | 'lg' | null | undefined
    }>()
  })

  it('refuse a wrong value, an unknown name and a missing required variant', () => {
    // @ts-expect-error -- not a tone
    button({ tone: 'loud' })
    // @ts-expect-error -- not a variant
    button({ tone: 'solid', colour: 'red' })
    // @ts-expect-error -- tone is required
    button({ size: 'sm' })
    // @ts-expect-error -- tone is required
    button()
  })

  it('reach schema and splitProps', () => {
    expectTypeOf(button.schema.size.values).toEqualTypeOf<readonly ('sm' | 'lg')[]>()
    expectTypeOf(button.splitProps({ busy: true, id: 'a' })).toEqualTypeOf<
      [{ busy: boolean }, { id: string }]
    >()
  })
})

describe('a config', () => {
  it('refuses unknown names and values wherever it refers to variants', () => {
    // @ts-expect-error -- not a variant
    recipe({ variants, compoundVariants: [{ tone: 'sm', class: 'a' }] })
    // @ts-expect-error -- not a size
    recipe({ variants, compoundVariants: [{ size: ['sm', 'xl'], class: 'a' }] })
    // @ts-expect-error -- not a variant
    recipe({ variants, defaultVariants: { tone: 'sm' } })
    // @ts-expect-error -- there are no variants
    recipe({ defaultVariants: { tone: 'sm' } })
    // @ts-expect-error -- not a size
    recipe('a', { variants, defaultVariants: { size: 'xl' } })
    // @ts-expect-error -- not a variant
    recipe({ variants, required: ['tone'] })
    // @ts-expect-error -- not a variant
    recipe({ variants, responsive: ['tone'] })
    // @ts-expect-error -- not a variant
    recipe({ variants, responsive: { size: true, tone: true } })
  })

  it('refuses unknown slots', () => {
    const slots = { icon: 'a' }
    // @ts-expect-error -- not a slot
    recipe({ slots, variants: { size: { sm: { label: 'a' } } } })
    // @ts-expect-error -- not a slot
    recipe({ slots, variants, compoundVariants: [{ size: 'sm', class: { label: 'a' } }] })
    // @ts-expect-error -- not a slot
    recipe({ slots, compoundSlots: [{ slots: ['label'], class: 'a' }] })
  })
})

describe('responsive props', () => {
  it('take only the theme’s breakpoints, on variants that are declared responsive', () => {
    button({ tone: 'solid', size: { base: 'sm', '2xl': 'lg', md: null } })
    // @ts-expect-error -- not a breakpoint
    button({ tone: 'solid', size: { tablet: 'sm' } })
    // @ts-expect-error -- not responsive
    button({ tone: { base: 'solid' } })

    const themed = createStyles({ breakpoints: ['tablet'] }).recipe({ variants, responsive: ['size'] })
    themed({ size: { tablet: 'lg' } })
    // @ts-expect-error -- not in this theme
    themed({ size: { md: 'lg' } })
  })

  it('can be narrowed', () => {
    const box = recipe({ variants, responsive: { size: ['md'] } })
    box({ size: { base: 'sm', md: 'lg' } })
    // @ts-expect-error -- narrowed to md
    box({ size: { lg: 'lg' } })
    // @ts-expect-error -- not a breakpoint
    recipe({ variants, responsive: { size: ['tablet'] } })
  })

  it('need a base when the variant is required', () => {
    const box = recipe({ variants, responsive: ['size'], required: ['size'] })
    box({ size: { base: 'sm', md: 'lg' } })
    // @ts-expect-error -- nothing is in force below md
    box({ size: { md: 'lg' } })
  })
})

describe('extend', () => {
  const card = recipe({ slots: { header: 'a' }, variants: { flat: { true: { header: 'b' } } } })
  const child = recipe({
    extend: [button, card],
    slots: { footer: 'a' },
    variants: { size: { xl: { header: 'a', footer: 'b' } } },
    compoundVariants: [{ tone: 'solid', size: ['sm', 'xl'], flat: true, class: { base: 'a' } }],
    defaultVariants: { gap: 0 },
  })

  it('joins the values and slots of all parents', () => {
    expectTypeOf<VariantProps<typeof child>>().toEqualTypeOf<{
      tone: 'solid' | 'ghost'
      size?: 'sm' | 'lg' | 'xl' | Responsive<'sm' | 'lg' | 'xl'> | null | undefined
      busy?: boolean | undefined
      gap?: 0 | 2 | null | undefined
      flat?: boolean | undefined
    }>()
    expectTypeOf<SlotNames<typeof child>>().toEqualTypeOf<'base' | 'header' | 'footer'>()
    expectTypeOf(child({ tone: 'solid' }).footer({ size: 'xl', class: 'a' })).toBeString()
  })

  it('loses nothing over many generations', () => {
    const third = recipe({ extend: recipe({ extend: recipe({ extend: child }) }) })
    const sixth = recipe({ extend: recipe({ extend: recipe({ extend: [third] }) }) })
    expectTypeOf(sixth).toEqualTypeOf(child)
  })
})
