import { join } from 'node:path'
import { type CssNode, rule } from '../../core/css/ast.js'
import { parseCss } from '../../core/css/parse.js'
import { declarations } from '../../core/utilities/builders/body.js'
import { packageRoot } from '../../io/package-root.js'
import { readText } from '../../io/read-text.js'
import { textOf } from '../theme/values.js'
import { plainColor, withOpacity } from './colors.js'
import type { Version3Settings } from './settings.js'
import { BACKDROP_FILTERS, FILTERS, NO_SHADOW } from './utilities/effects.js'

const EMPTY = `pan-x pan-y pinch-zoom gradient-from-position gradient-via-position gradient-to-position ordinal
  slashed-zero numeric-figure numeric-spacing numeric-fraction ring-inset contain-size contain-layout
  contain-paint contain-style ${[...FILTERS, ...BACKDROP_FILTERS].join(' ')}`

function ringColor({ theme, hasFlag }: Version3Settings): string {
  const color = theme.read('ringColor.DEFAULT')
  const alpha = textOf(theme.read('ringOpacity.DEFAULT')) ?? '0.5'
  const written = hasFlag('respectDefaultRingColorOpacity') ? plainColor(color) : withOpacity(color, alpha)
  return written ?? `rgb(147 197 253 / ${alpha})`
}

/** Every element starts with its own value of each variable that utilities share, so that none inherits. */
function variableDefaults(settings: Version3Settings): CssNode[] {
  const { read } = settings.theme
  const each = (names: string, value: string): [string, string][] =>
    names.split(/\s+/).map((name) => [`--tw-${name}`, value])
  const nodes = declarations(
    Object.fromEntries([
      ...each('border-spacing-x border-spacing-y translate-x translate-y rotate skew-x skew-y', '0'),
      ...each('scale-x scale-y', '1'),
      ...each('scroll-snap-strictness', 'proximity'),
      ...each('ring-offset-width', textOf(read('ringOffsetWidth.DEFAULT')) ?? '0px'),
      ...each('ring-offset-color', plainColor(read('ringOffsetColor.DEFAULT')) ?? '#fff'),
      ...each('ring-color', ringColor(settings)),
      ...each('ring-offset-shadow ring-shadow shadow shadow-colored', NO_SHADOW),
      ...each(EMPTY, ' '),
    ]),
  )
  // A browser that does not know `::backdrop` would drop a rule that lists it.
  return [rule('*, ::before, ::after', nodes), rule('::backdrop', nodes)]
}

function preflight(): CssNode[] {
  const path = join(packageRoot(), 'compiler/css/tailwind-3/preflight.css')
  return parseCss({ path, text: readText(path) })
}

/** What `@tailwind base` stands for, before plugins and the stylesheet add to it. */
export function baseStyles(settings: Version3Settings): CssNode[] {
  return [...variableDefaults(settings), ...(settings.corePlugins.includes('preflight') ? preflight() : [])]
}
