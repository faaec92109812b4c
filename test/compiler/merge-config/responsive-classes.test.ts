import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { responsiveClasses } from '../../../compiler/merge-config/index.js'
import { cn, recipe } from '../../../src/index.js'
import { classList } from '../../src/classes.js'
import { recordOf, responsiveConfig, responsiveProps } from '../../src/recipe/generated.js'
import { themed } from './system.js'
import { runs, seed } from '../../support/random.js'

const stock = await themed()
const forMd = (varying: string[], steady: string[], { system } = stock) =>
  responsiveClasses([{ varying, steady, breakpoints: ['md'] }], system)

describe('responsiveClasses', () => {
  it('marks varying classes and the steady ones that they displace, but nothing without CSS', () => {
    expect(forMd(['p-4', 'my-widget'], ['px-2', 'flex'])).toEqual([
      'range-base--md:p-4',
      'range-md:p-4',
      'range-base--md:px-2',
      'range-md:px-2',
    ])
  })

  it('marks a class that returns when its displacer is displaced', () => {
    expect(forMd(['not-sr-only'], ['p-2', 'sr-only'])).toContain('range-md:p-2')
  })

  it('needs 14 forms of a class for five breakpoints', () => {
    expect(
      responsiveClasses([{ varying: ['flex'], steady: [], breakpoints: undefined }], stock.system),
    ).toHaveLength(14)
  })

  it('follows the prefix and custom utilities', async () => {
    const prefixed = await themed('@utility pile { display: grid }', 'prefix(ui)')
    expect(forMd(['ui:pile'], ['ui:flex'], prefixed)).toContain('ui:range-md:flex')
  })

  it('covers all that the runtime returns, whether or not it knows the theme', async () => {
    const custom = await themed('@theme { --breakpoint-tablet: 44rem; --breakpoint-2xl: initial }')
    const cases = [
      { make: custom.recipe, widths: ['sm', 'tablet', 'md', 'lg', 'xl'], narrowed: undefined },
      { make: custom.recipe, widths: ['sm', 'lg'], narrowed: ['sm', 'lg'] },
      { make: recipe, widths: ['sm', 'md', 'lg', 'xl'], narrowed: undefined },
    ]
    for (const { make, widths, narrowed } of cases) {
      fc.assert(
        fc.property(
          responsiveConfig,
          responsiveProps(['base', ...widths]),
          classList,
          (config, props, className) => {
            const responsive = narrowed ? { size: narrowed, wide: narrowed } : config.responsive
            const made = make({ ...config, responsive } as never) as (props: unknown) => string
            const emitted = new Set(
              responsiveClasses([recordOf(config, narrowed)], custom.system, custom.config),
            )
            const returned = `${made({ ...props, className })} ${cn(made(props), className)}`.split(' ')
            expect(returned.filter((name) => name.startsWith('range-') && !emitted.has(name))).toEqual([])
          },
        ),
        { seed, numRuns: runs(100) },
      )
    }
  })
})
