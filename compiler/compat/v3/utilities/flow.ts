import { splitTopLevel } from '../../../core/text/split.js'
import { BREAKS } from '../../../core/utilities/families/layout.js'
import {
  colorOpacity,
  type Declarations,
  fadingColor,
  fixed,
  keywords,
  nested,
  type GroupBuilder,
  same,
  scale,
  type ScaleOptions,
  SIGNED,
  type Table,
  type DeclarationTarget,
} from './builders.js'

/** Before underscores stood for spaces, commas did: `grid-cols-[1fr,2fr]`. */
export const spaced =
  (property: string): DeclarationTarget =>
  (value) => ({ [property]: splitTopLevel(value, ',').join(' ') })

const betweenChildren = (part: GroupBuilder): GroupBuilder =>
  nested('& > :not([hidden]) ~ :not([hidden])', part)

/** A margin or a border before each child but the first, or after it when the order is reversed. */
function separators(
  root: string,
  propertyOf: (side: string) => string,
  options: ScaleOptions,
): GroupBuilder[] {
  const along =
    (axis: string, before: string, after: string) =>
    (value: string): Declarations => {
      const reverse = `--tw-${root}-${axis}-reverse`
      const size = value === '0' ? '0px' : value
      return {
        [reverse]: '0',
        [propertyOf(before)]: `calc(${size} * calc(1 - var(${reverse})))`,
        [propertyOf(after)]: `calc(${size} * var(${reverse}))`,
      }
    }
  return [
    scale(
      { [`${root}-x`]: along('x', 'left', 'right'), [`${root}-y`]: along('y', 'top', 'bottom') },
      options,
    ),
    ...['y', 'x'].map((axis) => fixed(`${root}-${axis}-reverse`, { [`--tw-${root}-${axis}-reverse`]: '1' })),
  ].map(betweenChildren)
}

export const flow: Table = {
  listStylePosition: same('list', 'inside outside'),
  listStyleType: scale({ list: 'list-style-type' }),
  listStyleImage: scale({ 'list-image': 'list-style-image' }),
  appearance: same('appearance', 'none auto'),
  columns: scale({ columns: 'columns' }),
  breakBefore: same('break-before', BREAKS),
  breakInside: same('break-inside', 'auto avoid avoid-page avoid-column'),
  breakAfter: same('break-after', BREAKS),
  gridAutoColumns: scale({ 'auto-cols': 'grid-auto-columns' }),
  gridAutoFlow: same('grid-flow', 'row col dense row-dense col-dense'),
  gridAutoRows: scale({ 'auto-rows': 'grid-auto-rows' }),
  gridTemplateColumns: scale({ 'grid-cols': spaced('grid-template-columns') }),
  gridTemplateRows: scale({ 'grid-rows': spaced('grid-template-rows') }),
  flexDirection: same('flex', 'row row-reverse col col-reverse'),
  flexWrap: same('flex', 'wrap wrap-reverse nowrap'),
  placeContent: same('place-content', 'center start end between around evenly baseline stretch'),
  placeItems: same('place-items', 'start end center baseline stretch'),
  alignContent: same('content', 'normal center start end between around evenly baseline stretch'),
  alignItems: same('items', 'start end center baseline stretch'),
  justifyContent: same('justify', 'normal start end center between around evenly stretch'),
  justifyItems: same('justify-items', 'start end center stretch'),
  gap: [scale({ gap: 'gap' }), scale({ 'gap-x': 'column-gap', 'gap-y': 'row-gap' })],
  space: separators('space', (side) => `margin-${side}`, SIGNED),
  divideWidth: separators('divide', (side) => `border-${side}-width`, {
    types: ['line-width', 'length', 'any'],
  }),
  divideStyle: betweenChildren(keywords('divide', 'border-style', 'solid dashed dotted double none')),
  divideColor: betweenChildren(fadingColor('divide', { divide: 'border-color' })),
  divideOpacity: betweenChildren(colorOpacity('divide')),
  placeSelf: same('place-self', 'auto start end center stretch'),
  alignSelf: same('self', 'auto start end center stretch baseline'),
  justifySelf: keywords('justify-self', 'justify-self', 'auto start end center stretch'),
  overflow: [
    same('overflow', 'auto hidden clip visible scroll'),
    same('overflow', 'x-auto y-auto x-hidden y-hidden x-clip y-clip x-visible y-visible x-scroll y-scroll'),
  ],
  overscrollBehavior: same('overscroll', 'auto contain none y-auto y-contain y-none x-auto x-contain x-none'),
  scrollBehavior: same('scroll', 'auto smooth'),
  textOverflow: same('', 'truncate overflow-ellipsis text-ellipsis text-clip', 'text-overflow'),
  hyphens: same('hyphens', 'none manual auto'),
  whitespace: same('whitespace', 'normal nowrap pre pre-line pre-wrap break-spaces'),
  textWrap: same('text', 'wrap nowrap balance pretty'),
  wordBreak: same('break', 'normal words all keep'),
}
