import { describe, expect, it } from 'vitest'
import { classesOf, converted } from './support.js'

/** From a selector's ending, or an at-rule, to its variants. */
function variantsOf(table: Record<string, string>) {
  const ruleFor = (head: string) => (head[0] === '@' ? `${head} { .a { top: 0 } }` : `.a${head} { top: 0 }`)
  const classes = classesOf(Object.fromEntries(Object.keys(table).map((head) => [ruleFor(head), ''])))
  return Object.fromEntries(
    Object.keys(table).map((head) => [head, classes[ruleFor(head)]?.replaceAll(':top-0', '')]),
  )
}

describe('variants', () => {
  it('come from pseudo-classes, pseudo-elements and attributes', () => {
    const table = {
      ':hover': 'hover',
      ':FOCUS-VISIBLE': 'focus-visible',
      ':first-child:hover': 'first:hover',
      ':nth-child(2n+1)': 'odd',
      ':nth-child(3)': 'nth-3',
      ':nth-last-child(3n + 1)': 'nth-last-[3n+1]',
      ':not(:disabled)': 'not-disabled',
      ':not(.b)': 'not-[.b]',
      ':has(:checked)': 'has-checked',
      ':has(> img)': 'has-[>img]',
      ':fullscreen': '[&:fullscreen]',
      '::placeholder': 'placeholder',
      '::selection': 'selection',
      '::file-selector-button:hover': 'file:hover',
      '::-webkit-scrollbar': '[&::-webkit-scrollbar]',
      '[aria-expanded=true]': 'aria-expanded',
      "[aria-sort='ascending']": 'aria-[sort=ascending]',
      '[data-active]': 'data-active',
      '[data-state="half open"]': 'data-[state=half_open]',
      '[type="text"]': "[&[type='text']]",
      '[open]': 'open',
      ' > *': '*',
    }
    expect(variantsOf(table)).toEqual(table)
  })

  it('come from queries, with their bounds kept as they are', () => {
    const table = {
      '@media (min-width: 768px)': 'md',
      '@media (width >= 48em)': 'md',
      '@media (min-width: 700px)': 'min-[700px]',
      '@media (width < 768px)': 'max-md',
      '@media (max-width: 767.98px)': 'max-md',
      '@media (max-width: 768px)': '[@media(max-width:768px)]',
      '@media (40rem <= width < 64rem)': 'sm:max-lg',
      '@media only screen and (min-width:768px)': 'not-print:md',
      '@media (orientation: portrait), print': 'portrait print',
      '@media (prefers-color-scheme: dark)': 'dark',
      '@media (prefers-reduced-motion)': 'motion-reduce',
      '@media (min-resolution: 2dppx)': '[@media(min-resolution:2dppx)]',
      '@container (min-width: 28rem)': '@md',
      '@container side (width < 448px)': '@max-md/side',
      '@container (min-width: 401px)': '@min-[401px]',
      '@supports (display: grid)': 'supports-[display:grid]',
      '@supports not (display: grid)': 'not-supports-[display:grid]',
      '@starting-style': 'starting',
    }
    expect(variantsOf(table)).toEqual(table)
  })

  it('come from nesting, and are gathered under their base', () => {
    const { rules } = converted(`
      .a, #b { top: 0; &:hover { top: 1px; @media print { top: 4px } } }
      h1.c { &.d { top: 0 } }
      .a:focus { left: 0 }`)
    expect(rules).toEqual([
      { selector: '.a', classes: ['top-0', 'hover:top-px', 'focus:left-0', 'print:hover:top-1'] },
      { selector: '#b', classes: ['top-0', 'hover:top-px', 'print:hover:top-1'] },
      { selector: 'h1.c.d', classes: ['top-0'] },
    ])
  })

  it('make a `::before` appear only where the stylesheet did', () => {
    const table = {
      '.a:before { content: "" } .a:hover::before { top: 0 }': "before:content-[''] hover:before:top-0",
      '.a::before { top: 0 }': '[&::before]:top-0',
      '.a::after { top: 0 } .a:hover::after { content: "" }':
        "[&::after]:top-0 hover:[&::after]:content-['']",
    }
    expect(classesOf(table)).toEqual(table)
  })

  it('say once that `hover:` leaves out touch screens', () => {
    const { notes } = converted('.a:hover { top: 0 }\n.b:hover { top: 0 }')
    expect(notes).toMatchObject([{ code: 'hover', selector: '.a:hover', line: 1 }])
  })
})

describe('the cascade', () => {
  it('keeps its winner where classes sort otherwise', () => {
    const table = {
      '@media (hover: hover) { .a:hover { top: 0 } }': 'hover:top-0',
      '.a:hover { top: 0 } .a:focus { top: 1px }': 'hover:top-0 focus:top-px',
      '.a:focus { top: 1px } .a:hover { top: 0 }': 'hover:top-0 focus:top-px hover:focus:top-0',
      '@media (min-width: 768px) { .a { top: 0 } } .a { top: 1px }': 'top-px',
      '@media print { .a { padding: 4px } } .a { padding-top: 0 }': 'pt-0 print:px-1 print:pb-1',
      '@media (max-width: 768px) { .a { top: 0 } } @media (max-width: 480px) { .a { top: 1px } }':
        'max-[768.02px]:top-0 max-[480.02px]:top-px',
      '@media (min-width: 768px) { .a { top: 0 } } @media (min-width: 900px) { .a { top: 1px } }':
        'md:top-0 min-[56.25rem]:top-px',
      'background: var(--x); background-color: black': '[background:var(--x)] [&]:bg-black',
    }
    expect(classesOf(table)).toEqual(table)
  })

  it('keeps utilities from combining where declarations replaced each other', () => {
    const table = {
      'filter: blur(8px)': 'blur-sm',
      '.a { filter: blur(8px) } .a:hover { filter: grayscale(1) }':
        'filter-[blur(8px)] hover:filter-[grayscale(1)]',
      '.a { outline: none } .a:focus { outline: 2px solid black }':
        'outline-none focus:outline-2 focus:outline-black focus:outline-solid',
    }
    expect(classesOf(table)).toEqual(table)
  })

  it('undoes what a shorthand reset, also in the selector that a modifier refines', () => {
    const { rules } = converted(`
      .a { border: none; background-image: url(/a.png) }
      .a--b { border: 1px solid black; background: white }`)
    expect(rules[1]?.classes.join(' ')).toBe('border border-solid border-black bg-white bg-none')
  })
})
