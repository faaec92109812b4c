import { describe, it } from 'vitest'
import { expectSameAsTailwind } from '../../../support/differential.js'
import { require } from '../../compat/support.js'
import { NAMESPACES } from '../utilities/arbitraries.js'

const same = (css: string, classes: string[] = []) =>
  expectSameAsTailwind({ css: `@tailwind utilities; ${css}`, classes })

const tokens = NAMESPACES.map((namespace) => `--${namespace}-probe: ${namespace};`).join(' ')

describe('a namespace whose name begins another, as in Tailwind', () => {
  const beginnings = new Set(
    NAMESPACES.flatMap((name) => Array.from(name.matchAll(/-/g), ({ index }) => name.slice(0, index))),
  )

  it('is cleared with the same tokens', async () => {
    for (const namespace of beginnings) await same(`@theme static { ${tokens} --${namespace}-*: initial }`)
  })

  it('gives a utility the same tokens', () => {
    const utilities = [...beginnings].map((name) => `@utility x-${name}-* { a: --value(--${name}-*) }`)
    const classes = NAMESPACES.map((namespace) => `x-${namespace}-probe`)
    return same(`@theme { ${tokens} } ${utilities.join(' ')}`, classes)
  })
})

describe('a JS config path, as in Tailwind', () => {
  const reading = (paths: string[]) =>
    paths.map((path, index) => `.a${index} { a: theme(${path}, none) }`).join('')

  it('reads the same namespace from every section', () => {
    // `container` holds the settings of that class, and `containers` the widths of container queries.
    const sections = Object.keys(require('tailwindcss3/defaultTheme')).map((name) =>
      name.replace(/^container$/, 'containers'),
    )
    return same(`@theme { ${tokens} } ${reading(sections.map((section) => `${section}.probe`))}`)
  })

  it('spells a key the same way', () => {
    const theme = `--blur: 1px; --spacing-2_5: 2px; --color-sea-1: blue; --color-1-a: green;
      --text-big: 3px; --text-big--line-height: 4px;`
    const paths = 'blur.DEFAULT spacing[2.5] colors.sea.1 colors.1.a fontSize.big[1].lineHeight'
    return same(`@theme { ${theme} } ${reading(paths.split(' '))}`)
  })
})
