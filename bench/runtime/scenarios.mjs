// A scenario takes a library and returns the operation to time, or nothing if the library lacks it.

export const buttonConfig = () => ({
  base: 'inline-flex items-center justify-center gap-2 rounded-md font-medium transition-colors focus-visible:outline-2 disabled:opacity-50',
  variants: {
    tone: {
      solid: 'bg-sky-600 text-white hover:bg-sky-700',
      outline: 'border border-slate-300 bg-white text-slate-900 hover:bg-slate-50',
      ghost: 'text-slate-700 hover:bg-slate-100',
      danger: 'bg-red-600 text-white hover:bg-red-700',
    },
    size: { sm: 'h-8 px-3 text-sm', md: 'h-10 px-4 text-sm', lg: 'h-12 px-6 text-base' },
    busy: { true: 'cursor-progress opacity-70' },
  },
  compoundVariants: [
    { tone: ['solid', 'danger'], size: 'lg', class: 'shadow-md' },
    { tone: 'ghost', busy: true, class: 'bg-slate-100' },
  ],
  defaultVariants: { tone: 'solid', size: 'md' },
})

const cardConfig = () => ({
  slots: { base: 'rounded-xl border bg-white', header: 'flex gap-2 font-semibold', body: 'text-slate-600' },
  variants: {
    size: {
      sm: { header: 'p-3 text-sm', body: 'p-3' },
      md: { header: 'p-4', body: 'p-4' },
      lg: { base: 'rounded-2xl', header: 'p-6 text-lg', body: 'p-6' },
    },
    raised: { true: { base: 'shadow-lg' } },
  },
  compoundVariants: [{ size: 'lg', raised: true, class: { base: 'shadow-xl' } }],
})

const TONES = ['solid', 'outline', 'ghost', 'danger']
const SIZES = ['sm', 'md', 'lg']
const OVERRIDES = ['px-8', 'mt-4 w-full', 'rounded-full']
const override = (n) => (n % 7 === 0 ? OVERRIDES[n % 3] : undefined)
const { base, variants } = buttonConfig()
const TONE_CLASSES = Object.values(variants.tone)

export const SCENARIOS = {
  'repeated recipe call': {
    count: 300_000,
    prepare: ({ define }) => {
      const button = define?.(buttonConfig())
      return (
        button &&
        ((n) => button({ tone: TONES[n % 4], size: SIZES[n % 3], busy: n % 5 === 0, className: override(n) }))
      )
    },
  },
  'three slots': {
    count: 100_000,
    prepare: ({ defineSlots }) => {
      const card = defineSlots?.(cardConfig())
      return (
        card &&
        ((n) => {
          const slots = card({ size: SIZES[n % 3], raised: n % 2 === 0 })
          slots.header()
          slots.body()
          return slots.base({ className: override(n) })
        })
      )
    },
  },
  definition: { count: 20_000, prepare: ({ define }) => define && (() => define(buttonConfig())) },
  'definition and first call': {
    count: 5_000,
    prepare: ({ define }) => define && ((n) => define(buttonConfig())({ tone: TONES[n % 4] })),
  },
  'first call in a process': {
    count: 1,
    prepare:
      ({ define, cn }) =>
      () =>
        define ? define(buttonConfig())({ className: 'px-8' }) : cn(base, 'px-8'),
  },
  'warm cn': {
    count: 2_000_000,
    prepare:
      ({ cn }) =>
      (n) =>
        cn(base, TONE_CLASSES[n % 4], n % 3 === 0 && 'px-8'),
  },
  'warm cn, one call repeated': {
    count: 2_000_000,
    prepare:
      ({ cn }) =>
      () =>
        cn(base, TONE_CLASSES[0], 'px-8'),
  },
  'warm cn, 2,000 calls in turn': {
    count: 100_000,
    prepare: ({ cn }) => {
      const widths = Array.from({ length: 2000 }, (_, n) => `p-2 w-[${n}px]`)
      return (n) => cn(widths[n % 2000], 'px-8')
    },
  },
  'cold cn': {
    count: 20_000,
    prepare:
      ({ cn }) =>
      (n) =>
        cn(base, TONE_CLASSES[n % 4], `w-[${n}px]`),
  },
}
