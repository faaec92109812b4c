import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, it } from 'vitest'
import { recipe } from '../../../src/index.js'
import { VariantMatrix } from '../../../src/storybook/index.js'

const button = recipe({
  variants: {
    tone: { solid: 'bg-black', ghost: 'bg-transparent' },
    size: { sm: 'h-8', lg: 'h-12' },
    busy: { true: 'opacity-50' },
  },
  defaultVariants: { size: 'sm' },
  required: ['tone'],
})

/** The text of each cell, row by row. */
function cellsOf(element) {
  return [...renderToStaticMarkup(element).matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    [...row.matchAll(/<t[hd]\b[^>]*>(.*?)<\/t[hd]>/g)].map(([, cell]) =>
      cell.replaceAll('</div><div>', ', ').replace(/<[^>]+>/g, ''),
    ),
  )
}

describe('VariantMatrix', () => {
  it('draws every combination, with the first variant along the top', () => {
    expect(cellsOf(<VariantMatrix recipe={button} render={button} />)).toEqual([
      ['', 'tone: solid', 'tone: ghost'],
      ['size: sm, busy: false', 'bg-black h-8', 'bg-transparent h-8'],
      ['size: sm, busy: true', 'bg-black h-8 opacity-50', 'bg-transparent h-8 opacity-50'],
      ['size: lg, busy: false', 'bg-black h-12', 'bg-transparent h-12'],
      ['size: lg, busy: true', 'bg-black h-12 opacity-50', 'bg-transparent h-12 opacity-50'],
    ])
  })

  it('leaves variants on neither axis at their defaults', () => {
    expect(cellsOf(<VariantMatrix recipe={button} rows="tone" columns="busy" render={button} />)).toEqual([
      ['', 'busy: false', 'busy: true'],
      ['tone: solid', 'bg-black h-8', 'bg-black h-8 opacity-50'],
      ['tone: ghost', 'bg-transparent h-8', 'bg-transparent h-8 opacity-50'],
    ])
  })

  it('gives a required variant on neither axis its first value', () => {
    expect(cellsOf(<VariantMatrix recipe={button} rows="size" render={button} />)).toEqual([
      ['size: sm', 'bg-black h-8'],
      ['size: lg', 'bg-black h-12'],
    ])
  })

  it('draws a sample with the classes of the recipe, or of its base slot', () => {
    const card = recipe({ slots: { body: 'p-4' }, variants: { flat: { true: { base: 'border' } } } })
    expect(renderToStaticMarkup(<VariantMatrix recipe={button} />)).toContain('class="bg-transparent h-12"')
    expect(renderToStaticMarkup(<VariantMatrix recipe={card} />)).toContain('class="border"')
  })

  it('draws one cell for a recipe without variants', () => {
    expect(cellsOf(<VariantMatrix recipe={recipe('flex')} />)).toEqual([['Sample']])
  })

  it('stops at a thousand cells, and says so', () => {
    const variants = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`v${index}`, { true: '' }]))
    const html = renderToStaticMarkup(<VariantMatrix recipe={recipe({ variants })} render={() => <hr />} />)
    expect(html.match(/<hr/g)).toHaveLength(1000)
    expect(html).toContain(`The first 1000 of ${2 ** 30} combinations.`)
  })

  it('names the variants when an axis is not one of them', () => {
    expect(() => renderToStaticMarkup(<VariantMatrix recipe={button} rows={'colour' as never} />)).toThrow(
      'The recipe has no variant "colour". Its variants: tone, size, busy.',
    )
  })
})
