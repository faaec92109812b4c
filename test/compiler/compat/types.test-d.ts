import { expectTypeOf, test } from 'vitest'
import colors from '../../../compiler/compat/entries/colors.js'
import defaultTheme, { fontFamily } from '../../../compiler/compat/entries/default-theme.js'
import plugin, { type Config } from '../../../compiler/compat/entries/plugin.js'

test('a typical config is a Config', () => {
  const tabs = plugin.withOptions<{ root: string }>((options) => ({ matchUtilities, addVariant, theme }) => {
    matchUtilities(
      { [options?.root ?? 'tab']: (value) => ({ tabSize: value }) },
      { values: theme('tabSize') },
    )
    addVariant('hocus', ['&:hover', '&:focus'])
  })
  const config = {
    darkMode: ['class'],
    content: ['./src/**/*.tsx', { raw: '<a>' }],
    safelist: ['flex', { pattern: /^p-/, variants: ['md'] }],
    theme: {
      screens: { ...defaultTheme.screens, paper: { raw: 'print' } },
      container: { center: true, padding: '2rem', screens: { '2xl': '1400px' } },
      extend: {
        colors: {
          brand: { ...colors.sky, DEFAULT: colors.coolGray[500] },
          ink: ({ opacityValue }) => `rgb(0 0 0 / ${opacityValue})`,
        },
        fontFamily: { sans: ['Inter', ...fontFamily.sans] },
        fontSize: { note: ['11px', { lineHeight: '1' }] },
        width: ({ theme }) => ({ gutter: theme('spacing.4') }),
        keyframes: { fade: { from: { opacity: 0 } } },
      },
    },
    plugins: [
      tabs,
      tabs({ root: 'indent' }),
      plugin(({ addBase }) => addBase({ a: { top: 0 } })),
      ({ e }) => void e('a'),
    ],
    daisyui: { logs: false },
  } satisfies Config
  expectTypeOf(config).toExtend<Config>()
})

test('a wrong value is an error', () => {
  expectTypeOf<{ darkMode: 'auto' }>().not.toExtend<Config>()
  expectTypeOf<{ plugins: ['daisyui'] }>().not.toExtend<Config>()
  expectTypeOf(colors.red).not.toHaveProperty('550')
})
