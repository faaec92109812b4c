import { atRule, declaration, registeredProperty, type CssNode } from '../../css/ast.js'
import { integers } from '../builders/bare.js'
import { betweenChildren, declarations, sortAs, type Body } from '../builders/body.js'
import { colorUtility } from '../builders/color.js'
import { colorOverload, overloadedUtility, valueOverload } from '../builders/overloaded.js'
import { LINE_WIDTHS } from '../builders/scales.js'
import { withSides, type SidedName } from '../builders/sides.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { themeDefault, valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

const CORNERS = {
  s: ['start-start', 'end-start'],
  e: ['start-end', 'end-end'],
  t: ['top-left', 'top-right'],
  r: ['top-right', 'bottom-right'],
  b: ['bottom-right', 'bottom-left'],
  l: ['top-left', 'bottom-left'],
  ss: ['start-start'],
  se: ['start-end'],
  ee: ['end-end'],
  es: ['end-start'],
  tl: ['top-left'],
  tr: ['top-right'],
  br: ['bottom-right'],
  bl: ['bottom-left'],
}

const RADIUS = { namespaces: ['--radius'], keywords: { none: '0', full: 'calc(infinity * 1px)' } }

// A width also sets the style, so that `border` draws a line even without Preflight. It reads the style
// from a variable, so that `border-dashed md:border-2` stays dashed.
const BORDER_STYLE = '--tw-border-style'
const OUTLINE_STYLE = '--tw-outline-style'

function styledWidth(property: string, styleVariable: string): Body {
  return (width) => [
    registeredProperty(styleVariable, 'solid'),
    declaration(`${property}-style`, `var(${styleVariable})`),
    declaration(`${property}-width`, width),
  ]
}

const BORDER_WIDTH = {
  bare: integers('px'),
  listed: [0, 2, 4, 8],
  alone: themeDefault('--default-border-width', '1px'),
}

function border({ name, property }: SidedName): Utility {
  return overloadedUtility(name, [
    colorOverload({ sets: `${property}-color`, namespaces: ['--border-color'] }),
    valueOverload(['line-width', 'length'], {
      ...BORDER_WIDTH,
      sets: styledWidth(property, BORDER_STYLE),
      namespaces: ['--border-width'],
    }),
  ])
}

const DIVIDE_AXES = [
  { name: 'divide-x', styled: ['inline'], before: 'inline-start', after: 'inline-end' },
  { name: 'divide-y', styled: ['bottom', 'top'], before: 'top', after: 'bottom' },
]

/** `divide-y` draws a line after each child, and `divide-y-reverse` moves it before. */
function divide({ name, styled, before, after }: (typeof DIVIDE_AXES)[number]): Utility[] {
  const reverse = `--tw-${name}-reverse`
  return [
    ...valueUtilities(name, {
      ...BORDER_WIDTH,
      namespaces: ['--divide-width', '--border-width'],
      sets: (width) => [
        registeredProperty(reverse, '0'),
        registeredProperty(BORDER_STYLE, 'solid'),
        betweenChildren([
          sortAs(`${name}-width`),
          declaration(reverse, '0'),
          ...styled.map((side) => declaration(`border-${side}-style`, `var(${BORDER_STYLE})`)),
          declaration(`border-${before}-width`, `calc(${width} * var(${reverse}))`),
          declaration(`border-${after}-width`, `calc(${width} * calc(1 - var(${reverse})))`),
        ]),
      ],
    }),
    staticUtility(`${name}-reverse`, () => [
      registeredProperty(reverse, '0'),
      betweenChildren([declaration(reverse, '1')]),
    ]),
  ]
}

const divideStyle: Body = (style) => [
  betweenChildren([
    sortAs('divide-style'),
    ...declarations({ [BORDER_STYLE]: style, 'border-style': style }),
  ]),
]

/** No outline, except where forced colours would leave focus with no other sign. */
function hiddenOutline(): CssNode[] {
  return [
    ...declarations({ [OUTLINE_STYLE]: 'none', 'outline-style': 'none' }),
    atRule(
      'media',
      '(forced-colors: active)',
      declarations({ outline: '2px solid transparent', 'outline-offset': '2px' }),
    ),
  ]
}

const LINE_STYLES = 'solid dashed dotted double none'

export const borders: readonly Utility[] = [
  ...valueUtilities('rounded', { ...RADIUS, sets: 'border-radius' }),
  ...Object.entries(CORNERS).flatMap(([letters, corners]) =>
    valueUtilities(`rounded-${letters}`, {
      ...RADIUS,
      sets: corners.map((corner) => `border-${corner}-radius`),
    }),
  ),

  ...withSides('border', 'border', '-').map(border),
  ...keywordUtilities('border', [BORDER_STYLE, 'border-style'], LINE_STYLES, 'hidden'),

  ...DIVIDE_AXES.flatMap(divide),
  ...keywordUtilities('divide', divideStyle, LINE_STYLES),
  colorUtility('divide', {
    namespaces: ['--divide-color', '--border-color'],
    sets: (color) => [betweenChildren([sortAs('divide-color'), declaration('border-color', color)])],
  }),

  overloadedUtility('outline', [
    colorOverload({ sets: 'outline-color', namespaces: ['--outline-color'] }),
    valueOverload(['length', 'number', 'percentage'], {
      sets: styledWidth('outline', OUTLINE_STYLE),
      namespaces: ['--outline-width'],
      bare: integers('px'),
      listed: LINE_WIDTHS,
      alone: themeDefault('--default-outline-width', '1px'),
    }),
  ]),
  ...keywordUtilities('outline', [OUTLINE_STYLE, 'outline-style'], LINE_STYLES),
  staticUtility('outline-hidden', hiddenOutline),
  ...valueUtilities('outline-offset', {
    sets: 'outline-offset',
    namespaces: ['--outline-offset'],
    bare: integers('px'),
    listed: LINE_WIDTHS,
    negative: true,
  }),
]
