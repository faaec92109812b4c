import { NAMED_COLORS } from './named-colors.js'

const SYSTEM_COLORS = `accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas
  canvastext field fieldtext graytext highlight highlighttext linktext mark marktext selecteditem
  selecteditemtext visitedtext`

const COLOR_KEYWORDS: ReadonlySet<string> = new Set([
  ...NAMED_COLORS.keys(),
  ...SYSTEM_COLORS.split(/\s+/),
  'currentcolor',
])

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|--alpha)\(/i

/** Whether a value starts like a colour: a hash, a colour function or a keyword. */
export function isColor(value: string): boolean {
  return value[0] === '#' || COLOR_FUNCTION.test(value) || COLOR_KEYWORDS.has(value.toLowerCase())
}
