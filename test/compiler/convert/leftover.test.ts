import { describe, expect, it } from 'vitest'
import { converted } from './support.js'

describe('what cannot be converted', () => {
  it('is listed with its place and reason, and kept in its order and at-rules', () => {
    const { rules, skipped, leftover } = converted(
      [
        '@charset "utf-8"; /*! licence */',
        '@font-face { font-family: A }',
        '@media print { .a, .a > .b { top: 0 } }',
        '.c { *zoom: 1; top: 0; li { top: 0 } }',
        '@keyframes k { to { top: 0 } }',
      ].join('\r\n'),
    )
    expect(rules).toEqual([
      { selector: '.a', classes: ['print:top-0'] },
      { selector: '.c', classes: ['top-0'] },
    ])
    expect(skipped).toEqual([
      { selector: '@font-face', line: 2, column: 1, reason: 'No class can stand for `@font-face`.' },
      { selector: '.a > .b', line: 3, column: 16, reason: expect.stringContaining('other elements') },
      {
        selector: '.c',
        declaration: '*zoom: 1',
        line: 4,
        column: 6,
        reason: expect.stringContaining('hack'),
      },
      { selector: '.c li', line: 4, column: 24, reason: expect.stringContaining('other elements') },
      { selector: '@keyframes k', line: 5, column: 1, reason: 'No class can stand for `@keyframes`.' },
    ])
    expect(leftover.replace(/\s+/g, ' ')).toBe(
      '/*! licence */ @font-face { font-family: A; } @media print { .a > .b { top: 0; } } ' +
        '.c { *zoom: 1; } .c li { top: 0; } @keyframes k { to { top: 0; } } ',
    )
  })

  it('takes along the declarations that it would override from outside the layers', () => {
    const { rules, skipped } = converted('.a { width: calc(1px+2px); top: 0 } .a:hover { width: 0 }')
    expect(rules).toEqual([{ selector: '.a', classes: ['top-0'] }])
    expect(skipped.map(({ declaration }) => declaration)).toEqual(['width: calc(1px+2px)', 'width: 0'])
  })

  it.each([
    '.a { all: unset; top: 0 }',
    '.a::-moz-range-thumb, .b { top: 0 }',
    '@scope (.b) { .a { top: 0 } }',
    ':root { --a: 1 }',
    '.a + .a { top: 0 }',
    ".a { composes: b from './b.css' }",
    '.a { color: $ink; top: @gap }',
    `.a { content: "url( 'a b' )" }`,
    Array.from({ length: 100 }, (_, index) => `.a[data-n${index}] { top: ${index}px }`).join(''),
  ])('includes all of case %#', (css) => {
    const { rules, leftover } = converted(css)
    expect(rules).toEqual([])
    expect(leftover.replace(/[\s;]/g, '')).toBe(css.replace(/[\s;]/g, ''))
  })

  it('keeps the order of layers whose first rules became classes', () => {
    const leftoverOf = (css: string) => converted(css).leftover.replace(/\s+/g, ' ').trim()
    const [first, second] = ['@layer a { .a { top: 0 } }', '@layer a { * { top: 1px; } }']
    const other = '@layer b { * { top: 0; } }'
    expect(leftoverOf(first + other + second)).toBe(`@layer a; ${other} ${second}`)
    expect(leftoverOf(first + second + other)).toBe(`${second} ${other}`)
  })

  it('comes with a note when the theme has keyframes of the same name', () => {
    const { notes } = converted('@keyframes own { to { top: 0 } }\n@keyframes spin { to { top: 0 } }')
    expect(notes).toMatchObject([{ code: 'keyframes', selector: '@keyframes spin', line: 2 }])
  })

  it('is refused with its place when it is not CSS', () => {
    expect(() => converted('\n.a {', { from: 'old.css' })).toThrow(
      'old.css:2:1 error css-syntax: Unclosed block.',
    )
  })
})
