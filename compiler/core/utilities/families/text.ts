import { declaration, registeredProperty, rule } from '../../css/ast.js'
import { integers } from '../builders/bare.js'
import { declarations, sortAs, type Body } from '../builders/body.js'
import { colorUtility } from '../builders/color.js'
import { colorOverload, overloadedUtility, valueOverload } from '../builders/overloaded.js'
import { LINE_WIDTHS, range } from '../builders/scales.js'
import { spacingUtilities } from '../builders/spacing.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { needsValue, valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

const clampLines: Body = (lines) =>
  declarations({
    overflow: 'hidden',
    display: '-webkit-box',
    '-webkit-box-orient': 'vertical',
    '-webkit-line-clamp': lines,
  })

const UNCLAMPED = {
  overflow: 'visible',
  display: 'block',
  '-webkit-box-orient': 'horizontal',
  '-webkit-line-clamp': 'unset',
}

const flow: readonly Utility[] = [
  ...keywordUtilities('text', 'text-align', 'left center right justify start end'),
  ...keywordUtilities('align', 'vertical-align', 'baseline top middle bottom text-top text-bottom sub super'),
  ...valueUtilities('align', { sets: 'vertical-align' }),
  ...spacingUtilities('indent', {
    sets: 'text-indent',
    namespaces: ['--text-indent', '--spacing'],
    negative: true,
  }),
  ...valueUtilities('tab', { sets: 'tab-size', bare: integers(), listed: [2, 4, 8] }),
  ...keywordUtilities('', 'text-transform', 'uppercase lowercase capitalize', { 'normal-case': 'none' }),
]

const wrapping: readonly Utility[] = [
  ...keywordUtilities('whitespace', 'white-space', 'normal nowrap pre pre-line pre-wrap break-spaces'),
  ...keywordUtilities('text', 'text-wrap', 'wrap nowrap balance pretty'),
  ...keywordUtilities('wrap', 'overflow-wrap', 'normal anywhere break-word'),
  ...keywordUtilities('break', ['overflow-wrap', 'word-break'], 'normal'),
  ...keywordUtilities('break', 'word-break', { all: 'break-all', keep: 'keep-all' }),
  ...keywordUtilities('hyphens', ['-webkit-hyphens', 'hyphens'], 'none manual auto'),
  ...keywordUtilities('text', 'text-overflow', 'ellipsis clip'),
  staticUtility('truncate', { overflow: 'hidden', 'text-overflow': 'ellipsis', 'white-space': 'nowrap' }),
  ...valueUtilities('line-clamp', {
    sets: clampLines,
    namespaces: ['--line-clamp'],
    exceptions: { none: () => declarations(UNCLAMPED) },
    bare: integers(),
    listed: range(1, 6),
  }),
]

const decoration: readonly Utility[] = [
  ...keywordUtilities('', 'text-decoration-line', 'underline overline line-through', {
    'no-underline': 'none',
  }),
  ...keywordUtilities('decoration', 'text-decoration-style', 'solid double dotted dashed wavy'),
  ...keywordUtilities('decoration', 'text-decoration-thickness', 'auto from-font'),
  overloadedUtility('decoration', [
    valueOverload(['length', 'percentage'], {
      sets: 'text-decoration-thickness',
      namespaces: ['--text-decoration-thickness'],
      bare: integers('px'),
      listed: LINE_WIDTHS,
      alone: needsValue,
    }),
    colorOverload({ sets: 'text-decoration-color', namespaces: ['--text-decoration-color'] }),
  ]),
  ...valueUtilities('underline-offset', {
    sets: 'text-underline-offset',
    namespaces: ['--text-underline-offset'],
    keywords: 'auto',
    bare: integers('px'),
    listed: LINE_WIDTHS,
    negative: true,
  }),
]

/** Text that the page does not hold: list markers, placeholders, and `::before` and `::after`. */
const generated: readonly Utility[] = [
  ...keywordUtilities('list', 'list-style-position', 'inside outside'),
  ...valueUtilities('list', {
    sets: 'list-style-type',
    namespaces: ['--list-style-type'],
    keywords: 'none disc decimal',
  }),
  ...valueUtilities('list-image', {
    sets: 'list-style-image',
    namespaces: ['--list-style-image'],
    keywords: 'none',
  }),
  colorUtility('placeholder', {
    namespaces: ['--placeholder-color'],
    sets: (color) => [rule('&::placeholder', [sortAs('placeholder-color'), declaration('color', color)])],
  }),
  ...keywordUtilities('content', ['--tw-content', 'content'], 'none'),
  ...valueUtilities('content', {
    namespaces: ['--content'],
    sets: (content) => [
      registeredProperty('--tw-content', '""'),
      ...declarations({ '--tw-content': content, content: 'var(--tw-content)' }),
    ],
  }),
]

export const text: readonly Utility[] = [...flow, ...wrapping, ...decoration, ...generated]
