import { describe, expect, it } from 'vitest'
import { classesOf, converted } from './support.js'

const TABLES: Record<string, Record<string, string>> = {
  'prefers a token, then the scale, then an arbitrary value, then an arbitrary property': {
    'max-width: 28rem': 'max-w-md',
    'max-width: 640px': 'max-w-160',
    'width: 256px': 'w-64',
    'padding: 1px': 'p-px',
    'padding: 13px': 'p-3.25',
    'padding: 1.5em': 'p-[1.5em]',
    'z-index: 999': 'z-999',
    'opacity: .33': 'opacity-33',
    'grid-template-columns: repeat(16, minmax(0, 1fr))': 'grid-cols-16',
    'grid-template-columns: repeat(3, 1fr)': 'grid-cols-[repeat(3,1fr)]',
    'clip-path: circle(40%)': '[clip-path:circle(40%)]',
    'font-weight: bold': 'font-bold',
    'letter-spacing: -.025em': 'tracking-tight',
    'DISPLAY: NONE': 'hidden',
  },
  'writes negatives, fractions, importance and custom properties': {
    'margin-top: -8px': '-mt-2',
    'margin-top: -1.5em': 'mt-[-1.5em]',
    'width: 33.333333%': 'w-1/3',
    'width: 33%': 'w-[33%]',
    'left: -50%': '-left-1/2',
    'aspect-ratio: 4 / 3': 'aspect-4/3',
    'display: flex !important': 'flex!',
    '--Gap: 1px, 2px': '[--Gap:1px,_2px]',
    '--on: ;': '[--on:_]',
    'color: var(--my_ink)': 'text-(--my_ink)',
    'font-size: var(--size)': 'text-(length:--size)',
    'color: var(--color-red-500)': 'text-red-500',
  },
  'knows a colour in any notation': {
    'color: #FFF': 'text-white',
    'color: White': 'text-white',
    'color: RGB(100%, 100%, 100%)': 'text-white',
    'color: hsl(120deg 0% 0%)': 'text-black',
    'color: hwb(0 100% 0%)': 'text-white',
    'color: oklch(0.637 0.237 25.331)': 'text-red-500',
    'color: rgba(0, 0, 0, .5)': 'text-black/50',
    'color: #0000': 'text-transparent',
    'color: currentColor': 'text-current',
    'color: #FB2C36': 'text-[#fb2c36]',
  },
  'takes shorthands apart and puts longhands together': {
    'padding: 8px 16px': 'px-4 py-2',
    'border-block-end: none': 'border-be-0',
    'margin: 0 0 16px': 'm-0 mb-4',
    'top: 0; right: 0; bottom: 0; left: 0': 'inset-0',
    'width: 1rem; height: 16px': 'size-4',
    'gap: 4px 8px': 'gap-x-2 gap-y-1',
    'border-radius: 8px 8px 0 0': 'rounded-t-lg rounded-b-none',
    'border-radius: 50% / 10%': 'rounded-[50%/10%]',
    'overflow: hidden; text-overflow: ellipsis; white-space: nowrap': 'truncate',
    'border: 1px solid #ccc': 'border border-[#ccc]',
    'border: 2px dashed': 'border-2 border-dashed border-current',
    'border: none': 'border-none',
    'border: 1px solid black; border-top: 0': 'border border-t-0 border-black',
    'border: solid black; border-width: 0 0 2px': 'border-0 border-b-2 border-black',
    'border: none; border-bottom: 1px solid black': 'border-0 border-b border-b-black',
    'background: white url(/a.png) no-repeat center / cover':
      'bg-white bg-[url(/a.png)] bg-cover bg-center bg-no-repeat',
    'transition: opacity .2s linear': 'transition-opacity duration-200 ease-linear',
    'font: 600 14px/20px Inter': 'font-[Inter] text-sm/5 font-semibold',
    'flex: 1 1 0%': 'flex-1',
    'flex: 0 0 auto': 'flex-none',
    'list-style: none; text-decoration: none': 'list-none no-underline',
    'padding-inline: 4px 8px': 'ps-1 pe-2',
  },
  'keeps a shorthand whole when a variable may hold several values': {
    'background: var(--elsewhere)': '[background:var(--elsewhere)]',
    ':root { --ink: red } .a { background: var(--ink) }': 'bg-(--ink)',
    ':root { --two: 1px 2px } .a { padding: var(--two) 0 }': 'p-[var(--two)_0]',
    '.card { --y: 1px } .a { padding: var(--y) 4px }': 'p-[var(--y)_4px]',
    'border: 1px solid var(--line)': 'border border-(--line)',
  },
  'sets nothing that was not asked for': {
    'font-size: 14px': 'text-[14px]',
    'border-width: 2px': '[border-width:2px]',
    '.a { border: 1px solid black } .a:focus { border-width: 2px }': 'border border-black focus:border-2',
    '.a { border-top: 0 } .a:focus { border-top-width: 4px }':
      'border-t-0 [border-top-style:none] focus:[border-top-width:4px]',
    'transition-property: opacity': '[transition-property:opacity]',
    'transform: translateX(4px)': 'transform-[translateX(4px)]',
    'border-radius: 9999px': 'rounded-[9999px]',
    'writing-mode: vertical-rl; padding: 0 4px': 'pt-0 pr-1 pb-0 pl-1 [writing-mode:vertical-rl]',
  },
  'lets a later declaration override an earlier one': {
    'color: black; color: white': 'text-white',
    'padding-top: 4px; padding: 8px': 'p-2',
    'padding: 8px; padding-top: 4px': 'p-2 pt-1',
    'inline-size: 8px; width: 4px': 'inline-2 [&]:w-1',
    '-webkit-text-stroke-width: 2px; -webkit-text-stroke: 1px': '[-webkit-text-stroke:1px]',
    '-webkit-text-stroke: 1px; -webkit-text-stroke-width: 2px':
      '[-webkit-text-stroke:1px] [&]:[-webkit-text-stroke-width:2px]',
    'color: black !important; color: white': 'text-black!',
    '.a { color: black; top: 0 } .b, .a { color: white }': 'top-0 text-white',
    '.a { color: black } @layer old { .a { color: white } }': 'text-black',
    'text-align: left; text-align: -webkit-match-parent':
      'text-left supports-[text-align:-webkit-match-parent]:[text-align:-webkit-match-parent]',
  },
  'keeps underscores, quotes and spaces': {
    'content: "a_b c"': String.raw`content-['a\_b_c']`,
    [`content: "it's"`]: `content-["it's"]`,
    'content: "$a @b"': "content-['$a_@b']",
    'background-image: url("/my_pic 2.png")': "bg-[url('/my_pic%202.png')]",
    'width: calc(100% - var(--side))': 'w-[calc(100%-var(--side))]',
    'width: calc(100% - var(--side_bar))': 'w-[calc(100%_-_var(--side_bar))]',
    'grid-template-areas: "a b" "c d"': "[grid-template-areas:'a_b'_'c_d']",
    'animation: Fade_In 1s': String.raw`animate-[Fade\_In_1s]`,
  },
  'keeps a prefixed property that browsers know by no other name': {
    '-webkit-line-clamp: 2; line-clamp: 2': '[-webkit-line-clamp:2] [line-clamp:2]',
    '-webkit-text-fill-color: red; text-fill-color: red':
      '[-webkit-text-fill-color:red] [text-fill-color:red]',
  },
  'prefers current names': {
    'overflow-wrap: break-word': 'wrap-break-word',
    'word-wrap: break-word': 'wrap-break-word',
    'flex-grow: 1; flex-shrink: 3': 'shrink-3 grow',
    'inset-inline-start: 16px': 'inset-s-4',
    'background-position: top left': 'bg-top-left',
  },
}

describe('converting declarations', () => {
  it.each(Object.entries(TABLES))('%s', (_, table) => {
    expect(classesOf(table)).toEqual(table)
  })

  it('measures rem as told, or as the stylesheet sets it', () => {
    const first = (css: string, rem?: number | false) => converted(css, { rem }).rules.at(-1)?.classes
    expect(first('.a { padding: 10px }', 10)).toEqual(['p-4'])
    expect(first('.a { padding: 16px; margin: 1rem }', false)).toEqual(['m-4', 'p-[16px]'])
    expect(first('html { font-size: 62.5% } .a { padding: 10px }')).toEqual(['p-4'])
    expect(first('html { font-size: 2vw } .a { padding: 16px }')).toEqual(['p-[16px]'])
  })

  it('avoids a token whose variable the stylesheet gives another value', () => {
    const { rules } = converted(':root { --radius-lg: 20px } .a { border-radius: 8px }')
    expect(rules).toEqual([{ selector: '.a', classes: ['rounded-[8px]'] }])
  })

  it('tells of each fallback, prefix and relative path that it does not carry over', () => {
    const { rules, notes } = converted(`.a {
      height: 100vh; height: 100dvh;
      -webkit-user-select: none; -moz-user-select: none; user-select: none;
      background-image: url(a.png) }`)
    expect(rules[0]?.classes).toEqual(['h-dvh', 'bg-[url(a.png)]', 'select-none'])
    expect(notes.map(({ code, line, message }) => [code, line, /`(.*?)`/.exec(message)?.[1]])).toEqual([
      ['fallback', 2, 'height: 100vh'],
      ['vendor-prefix', 3, '-moz-user-select: none'],
      ['relative-url', 4, 'background-image: url(a.png)'],
    ])
  })
})

describe('nearest', () => {
  it('snaps to what is close, and leaves what is not', () => {
    const table = {
      'padding: 15.5px': 'p-4',
      'font-size: 14px': 'text-sm',
      'color: #FB2C36': 'text-red-500',
      'background-color: rgb(251 44 54 / 50%)': 'bg-red-500/50',
      'border-radius: 9999px': 'rounded-full',
      'border-width: 2px': 'border-2',
      'transition: all 160ms ease-out': 'transition-all ease-out',
      'line-height: 1.2': 'leading-tight',
      'color: #333': 'text-neutral-700',
      'z-index: 11': 'z-11',
      'width: 5000px': 'w-1250',
      '@media screen and (max-width: 767px) { .a { top: 0 } }': 'max-md:top-0',
    }
    expect(classesOf(table, { nearest: true })).toEqual(table)
  })

  it('reports each change with its place', () => {
    const css =
      '.a { top: 0;\n  padding: 15.5px;\n  font-size: 14px }\n@media (min-width: 760px) {\n.a { top: 1px } }'
    expect(converted(css, { nearest: true }).notes.map(({ line, message }) => [line, message])).toEqual([
      [2, '`15.5px` in `padding: 15.5px` became `p-4` (16px).'],
      [3, '`text-sm` also sets `line-height`.'],
      [5, '`width >= 760px` became `md:` (width >= 48rem).'],
    ])
  })
})
