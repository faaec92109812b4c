import { type Declaration, declaration, type Rule, rule } from '../css/ast.js'

/** Elements that get more than a `display` from the browser, which `all: initial` would take away. */
const STYLED_BY_BROWSER =
  'a, button, details, dialog, fieldset, input, ol, select, svg, table, textarea, ul, [popover]'

/** Attributes that act as styles, and what they set. `revert` undoes them, and `revert-layer` does not. */
const STYLING_ATTRIBUTES = {
  '[width], [height]': 'width height aspect-ratio',
  '[hidden]': 'display content-visibility',
  '[lang]': '-webkit-locale',
  '[contenteditable], [draggable], [nowrap], [wrap]':
    '-webkit-user-modify -webkit-user-drag user-select white-space overflow-wrap line-break',
  '[align], [valign]': 'text-align vertical-align float',
  'ol[start], ol[reversed], li[value]': 'counter-reset counter-set',
  ':is(ol, ul, li)[type]': 'list-style-type',
  '[border], [border] :is(td, th), [frameborder]': 'border',
  '[cellpadding] :is(td, th)': 'padding',
  '[bgcolor], [cellspacing], font': 'background-color border-spacing color font',
  'svg, svg *, math, math *': 'all',
}

/** The parts of inputs that a page's Preflight styles. Every browser accepts a `::-webkit-` name. */
const INPUT_PARTS = [
  ...['', '-fields-wrapper'].map((part) => `datetime-edit${part}`),
  ...'year month day hour minute second millisecond'.split(' ').map((unit) => `datetime-edit-${unit}-field`),
  'date-and-time-value',
  'calendar-picker-indicator',
].map((name) => `::-webkit-${name}`)

const each = (properties: string, value: string): Declaration[] =>
  properties.split(' ').map((property) => declaration(property, value))

/** The root of a scope inherits no more than a page's does, except that the page can hide it. */
export function rootReset(selectorOf: (tests: string) => string): Rule {
  return rule(selectorOf(`:where(:not(${STYLED_BY_BROWSER}, [hidden], [contenteditable]))`), [
    ...each('all', 'initial'),
    ...each('display', 'revert'),
    ...each('visibility pointer-events', 'inherit'),
    ...each('-webkit-locale', 'revert-layer'),
  ])
}

/**
 * Undoes what the page's stylesheets do inside a scope. Outranking them is not enough: the page's `md:flex` may
 * start at another width, and Tailwind 3's `rotate-45` sets `transform` where ours sets `rotate`.
 */
export function pageReset(): Rule[] {
  return [
    rule(
      '*, ::before, ::after, ::backdrop, ::file-selector-button, ::marker, ::placeholder',
      each('all', 'revert'),
    ),
    rule(INPUT_PARTS.join(', '), each('display padding min-height line-height', 'revert')),
    // Chromium gives a cell its padding as if the table had `cellpadding="1"`.
    rule(':where(td, th)', each('padding', '1px')),
    ...Object.entries(STYLING_ATTRIBUTES).map(([selector, properties]) =>
      rule(`:where(${selector})`, each(properties, 'revert-layer')),
    ),
    // `revert-layer` lets a Tailwind 4 page's layers through. No attribute sets these.
    rule(':where(svg)', each('translate rotate scale margin padding position', 'revert')),
  ]
}
