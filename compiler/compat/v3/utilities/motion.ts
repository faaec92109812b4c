import { atRule, type CssNode, declaration, hoisted } from '../../../core/css/ast.js'
import { once } from '../../../core/once.js'
import { escapeIdentifier } from '../../../core/text/escape.js'
import { nodesOfObjects } from '../../plugins/css-objects.js'
import { cssTextOf, recordOf } from '../../theme/values.js'
import { inPixels } from '../pixels.js'
import { applyInKeyframes } from '../stylesheet.js'
import {
  fixed,
  matching,
  type GroupBuilder,
  same,
  scale,
  setting,
  sided,
  SIGNED,
  type Table,
  type DeclarationTarget,
} from './builders.js'

const AFTER_TRANSLATE = `rotate(var(--tw-rotate)) skewX(var(--tw-skew-x)) skewY(var(--tw-skew-y)) scaleX(var(--tw-scale-x)) scaleY(var(--tw-scale-y))`
const TRANSFORM = { transform: `translate(var(--tw-translate-x), var(--tw-translate-y)) ${AFTER_TRANSLATE}` }

const transforming =
  (...parts: string[]): DeclarationTarget =>
  (value) => ({ ...setting(parts.map((part) => `--tw-${part}`).join(' '), value), ...TRANSFORM })

const alongAxes = (name: string): GroupBuilder =>
  scale({ [`${name}-x`]: transforming(`${name}-x`), [`${name}-y`]: transforming(`${name}-y`) }, SIGNED)

/** An animation brings the theme's keyframes that it names, and the prefix applies to those names too. */
const animation: GroupBuilder = (context) => {
  const { theme, prefix } = context.settings
  const nameOf = (key: string): string => escapeIdentifier(prefix + key)
  const source = theme.spanOf('keyframes')
  const keyframes = new Map(
    Object.entries(recordOf(theme.read('keyframes'))).map(([key, frames]) => {
      const written = { ...atRule('keyframes', nameOf(key), nodesOfObjects(frames, inPixels)), source }
      return [key, once(() => applyInKeyframes([written], context.expand))]
    }),
  )
  const animate = (value: unknown): CssNode[] | undefined => {
    const used: CssNode[] = []
    const text = cssTextOf(value)?.replace(/[^\s,]+/g, (word) => {
      const frames = keyframes.get(word)
      if (frames) used.push(...frames())
      return frames ? nameOf(word) : word
    })
    return text === undefined ? undefined : [hoisted(used), declaration('animation', text)]
  }
  return matching({ animate })(context)
}

export const motion: Table = {
  transformOrigin: scale({ origin: 'transform-origin' }),
  translate: alongAxes('translate'),
  rotate: scale({ rotate: transforming('rotate') }, SIGNED),
  skew: alongAxes('skew'),
  scale: [scale({ scale: transforming('scale-x', 'scale-y') }, SIGNED), alongAxes('scale')],
  transform: [
    fixed('transform', TRANSFORM),
    fixed('transform-cpu', TRANSFORM),
    fixed('transform-gpu', {
      transform: `translate3d(var(--tw-translate-x), var(--tw-translate-y), 0) ${AFTER_TRANSLATE}`,
    }),
    fixed('transform-none', { transform: 'none' }),
  ],
  animation,
  cursor: scale({ cursor: 'cursor' }),
  touchAction: same(
    'touch',
    'auto none pan-x pan-left pan-right pan-y pan-up pan-down pinch-zoom manipulation',
  ),
  userSelect: same('select', 'none text all auto'),
  resize: same('', 'resize-none resize-y resize-x resize'),
  scrollSnapType: same('snap', 'none x y both mandatory proximity'),
  scrollSnapAlign: same('snap', 'start end center align-none'),
  scrollSnapStop: same('snap', 'normal always'),
  scrollMargin: sided('scroll-m', 'scroll-margin', SIGNED),
  scrollPadding: sided('scroll-p', 'scroll-padding'),
}
