import type { ArbitraryValue } from '../../../core/candidate/candidate.js'
import type { CssNode } from '../../../core/css/ast.js'
import { splitTopLevel } from '../../../core/text/split.js'
import { declarations } from '../../../core/utilities/builders/body.js'
import { inferDataType } from '../../../core/values/data-type.js'
import { plainColor, withOpacity } from '../colors.js'
import {
  COLOR,
  color,
  colorOpacity,
  type Declarations,
  fadingColor,
  keywords,
  matching,
  type GroupBuilder,
  same,
  scale,
  sided,
  sides,
  type Table,
} from './builders.js'
import { spaced } from './flow.js'

const radii = (corners: Readonly<Record<string, string>>): GroupBuilder =>
  scale(
    Object.fromEntries(
      Object.entries(corners).map(([letters, names]) => [
        `rounded-${letters}`,
        names.replace(/\S+/g, 'border-$&-radius'),
      ]),
    ),
  )

/** A stop's colour, then its position. `clear` is the same colour with no opacity, which the gradient fades to. */
function stop(name: string, write: (stop: string, clear: string) => Declarations): GroupBuilder[] {
  const position = `--tw-gradient-${name}-position`
  const styles = (value: unknown): CssNode[] | undefined => {
    const text = plainColor(value)
    const clear = `${withOpacity(value, '0') ?? 'rgb(255 255 255 / 0)'} var(--tw-gradient-to-position)`
    return text === undefined ? undefined : declarations(write(`${text} var(${position})`, clear))
  }
  const positions = scale({ [name]: position }, { types: ['length', 'percentage'] })
  return [
    matching({ [name]: styles }, COLOR),
    (context) => positions({ ...context, name: 'gradientColorStopPositions' }),
  ]
}

/** `bg-[50%]` is a position. To be a size it needs a hint: `bg-[length:50%]`. */
const isNoPosition = ({ hint, text }: ArbitraryValue): boolean =>
  hint !== undefined || (text !== '0' && !inferDataType(text, ['position']))

const isOneWidth = ({ hint, text }: ArbitraryValue): boolean =>
  hint !== undefined || splitTopLevel(text, ' ').length === 1

export const surface: Table = {
  borderRadius: [
    scale({ rounded: 'border-radius' }),
    radii({
      s: 'start-start end-start',
      e: 'start-end end-end',
      t: 'top-left top-right',
      r: 'top-right bottom-right',
      b: 'bottom-right bottom-left',
      l: 'top-left bottom-left',
    }),
    radii({
      ss: 'start-start',
      se: 'start-end',
      ee: 'end-end',
      es: 'end-start',
      tl: 'top-left',
      tr: 'top-right',
      br: 'bottom-right',
      bl: 'bottom-left',
    }),
  ],
  borderWidth: sides('border', (side) => `border${side}-width`, '-').map((roots) =>
    scale(roots, { types: ['line-width', 'length'], accepts: isOneWidth }),
  ),
  borderStyle: keywords('border', 'border-style', 'solid dashed dotted double hidden none'),
  borderColor: sides('border', (side) => `border${side}-color`, '-').map((roots) =>
    fadingColor('border', roots),
  ),
  borderOpacity: colorOpacity('border'),
  backgroundColor: fadingColor('bg', { bg: 'background-color' }),
  backgroundOpacity: colorOpacity('bg'),
  backgroundImage: scale({ bg: 'background-image' }, { types: ['image', 'url'], mergeGroup: 'bg-image' }),
  gradientColorStops: [
    ...stop('from', (from, clear) => ({
      '--tw-gradient-from': from,
      '--tw-gradient-to': clear,
      '--tw-gradient-stops': 'var(--tw-gradient-from), var(--tw-gradient-to)',
    })),
    ...stop('via', (via, clear) => ({
      '--tw-gradient-to': clear,
      '--tw-gradient-stops': `var(--tw-gradient-from), ${via}, var(--tw-gradient-to)`,
    })),
    ...stop('to', (to) => ({ '--tw-gradient-to': to })),
  ],
  boxDecorationBreak: same(
    '',
    'decoration-slice decoration-clone box-decoration-slice box-decoration-clone',
    'box-decoration',
  ),
  backgroundSize: scale(
    { bg: 'background-size' },
    { types: ['bg-size', 'length', 'percentage', 'size'], accepts: isNoPosition },
  ),
  backgroundAttachment: same('bg', 'fixed local scroll'),
  backgroundClip: same('bg-clip', 'border padding content text'),
  backgroundPosition: scale({ bg: 'background-position' }, { types: ['position'] }),
  backgroundRepeat: same('bg', 'repeat no-repeat repeat-x repeat-y repeat-round repeat-space'),
  backgroundOrigin: same('bg-origin', 'border padding content'),
  fill: color({ fill: 'fill' }),
  stroke: color({ stroke: 'stroke' }),
  strokeWidth: scale({ stroke: 'stroke-width' }, { types: ['length', 'number', 'percentage'] }),
  objectFit: same('object', 'contain cover fill none scale-down'),
  objectPosition: scale({ object: spaced('object-position') }),
  padding: sided('p', 'padding'),
}
