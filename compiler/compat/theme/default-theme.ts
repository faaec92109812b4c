import { LEGACY_PARENTS, LEGACY_SCALES } from '../../core/theme/legacy-scales.js'
import { ARIA_STATES } from '../../core/variants/functional.js'
import type { ThemeHelpers } from '../types.js'
import type { Values } from './values.js'

type Derived = (helpers: ThemeHelpers) => Values

const OWN_VALUES: ReadonlyMap<string, Values> = new Map(Object.entries(LEGACY_SCALES))

/** A section that takes its parent's values, as `padding` takes `spacing`, including what a config adds. */
function derived(section: string, more?: Derived): Derived {
  return (helpers) => ({
    ...helpers.theme<Values>(LEGACY_PARENTS.get(section) ?? section),
    ...OWN_VALUES.get(section),
    ...more?.(helpers),
  })
}

const KEYFRAMES = {
  spin: { to: { transform: 'rotate(360deg)' } },
  ping: { '75%, 100%': { transform: 'scale(2)', opacity: '0' } },
  pulse: { '50%': { opacity: '.5' } },
  bounce: {
    '0%, 100%': { transform: 'translateY(-25%)', animationTimingFunction: 'cubic-bezier(0.8,0,1,1)' },
    '50%': { transform: 'none', animationTimingFunction: 'cubic-bezier(0,0,0.2,1)' },
  },
}

type Plain = Omit<
  typeof LEGACY_SCALES,
  | 'margin'
  | 'inset'
  | 'size'
  | `${'' | 'min' | 'max'}${'Width' | 'Height'}`
  | 'width'
  | 'height'
  | 'flexBasis'
  | 'translate'
  | 'borderColor'
  | 'ringColor'
  | 'ringOpacity'
>

/** The plain sections are typed. The others are functions of the theme. */
export type DefaultTheme = Plain & { readonly keyframes: typeof KEYFRAMES } & Values

/** What both versions have in common. */
export const sharedTheme: DefaultTheme = {
  ...LEGACY_SCALES,
  ...Object.fromEntries(Array.from(LEGACY_PARENTS.keys(), (section) => [section, derived(section)])),
  colors: ({ colors }: ThemeHelpers) => ({ ...colors }),
  keyframes: KEYFRAMES,
  aria: Object.fromEntries(ARIA_STATES.map((state) => [state, `${state}="true"`])),
  container: {},
  data: {},
  supports: {},
}

const SYSTEM_FONTS = `-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", "Noto Sans", Arial,
  sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"`

const withOutline = (properties: string): string => properties.replace('border-color', '$&, outline-color')
const { fontFamily, transitionProperty } = LEGACY_SCALES

/** `windlass/defaultTheme` outside Tailwind 3 mode. */
export const standardTheme: DefaultTheme = {
  ...sharedTheme,
  screens: { sm: '40rem', md: '48rem', lg: '64rem', xl: '80rem', '2xl': '96rem' },
  fontFamily: { ...fontFamily, sans: SYSTEM_FONTS.split(/,\s+/) },
  transitionProperty: {
    ...transitionProperty,
    DEFAULT: withOutline(transitionProperty.DEFAULT),
    colors: withOutline(transitionProperty.colors),
  },
}

/** The same in Tailwind 3 mode. */
export const tailwind3Theme: DefaultTheme = {
  ...sharedTheme,
  accentColor: derived('accentColor', () => ({ auto: 'auto' })),
  fill: derived('fill', () => ({ none: 'none' })),
  stroke: derived('stroke', () => ({ none: 'none' })),
  borderColor: derived('borderColor', ({ theme }) => ({ DEFAULT: theme('colors.gray.200', 'currentColor') })),
  ringColor: derived('ringColor', ({ theme }) => ({
    DEFAULT: theme('colors.DEFAULT', theme('colors.blue.500', '#3b82f6')),
  })),
  maxWidth: derived('maxWidth', ({ theme, breakpoints }) => breakpoints(theme<Values>('screens'))),
}
