import { extname } from 'node:path'
import { diagnose } from '../core/diagnostics/locate.js'
import type { Warning } from './analysis.js'
import { isComponentFile, splitComponent } from './component-file.js'
import { detached } from './detached.js'
import { HOLE, isClassShaped } from './shape/shape.js'
import { isSilenced } from './silence.js'
import type { Facts } from './store/facts.js'

/** Markup is not evaluated. A class that it computes is found by its text, and reported. */

interface ComputedWord {
  readonly shape: string
  readonly start: number
  readonly end: number
  readonly isInClassAttribute: boolean
}

/** `${hue}`, Svelte's `{hue}`, `{{ hue }}`, `<%= hue %>`, `<?= $hue ?>`, and `' + hue + '`. */
const FILLING = [
  String.raw`\{\{[^{}]{1,200}\}\}`,
  String.raw`[$#]?\{(?![%{])[^{}\x60]{1,200}\}`,
  String.raw`<[%?]=[^<>]{1,200}[%?]>`,
  String.raw`['"] ?\+ ?(?:[\w$.?]{1,80}|\([^()]{1,120}\))(?: ?\+ ?['"])?`,
].join('|')
const TEXT = String.raw`[\w:/.%!@[\]()-]`
const FILLINGS = new RegExp(FILLING, 'g')
/** A filling counts only where it cuts a class short. Elsewhere it mostly adds whole words. */
const COMPUTED_WORD = new RegExp(
  String.raw`(?<=[\s'"\x60])(?:${TEXT}{1,80}(?:[-:/[(]|\[#)(?:${FILLING})|(?=[$<{])(?:${FILLING})[-:/])(?:${TEXT}|${FILLING}){0,80}`,
  'g',
)
const CLASS_ATTRIBUTE =
  /[\s:[][\w-]{0,40}[cC]lass(?:Name|:list)?\]?=(?:"[^"]{0,4000}"|'[^']{0,4000}'|`[^`]{0,4000}`|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,400}\}){0,2000}\}){0,4000}\})/g
/** Comments, styles, and code that is only shown. */
const NOT_RENDERED =
  /<!--[^]*?(?:-->|$)|<(style|pre|code)\b[^]*?(?:<\/\1>|$)|(?<=^|\n)[ \t]*(?:\/\/|\/?\*+ ).*|(```+|~~~+)[^]*?(?:\2|$)/g
const INLINE_CODE = /(?<=^|[\s(])(`{1,2})(?:(?!\1).){1,400}\1(?![}\]])/gm
const ADDED_VALUE = /['"] ?\+ ?(.*?)(?: ?\+ ?['"]|$)/g
const MAY_COMPUTE = /[-:/[](?:[$#]?\{|<[%?]|['"] ?\+)|[}>][-:]\w/

const blank = (text: string): string => ' '.repeat(text.length)

/** In `cn('p-' + n)` the last bracket is not the word's. */
function withoutLooseEnd(word: string): string {
  return /[[(]/.test(word.replace(FILLINGS, HOLE)) ? word : word.replace(/[\])]+$/, '')
}

function computedWords(source: string, path: string): ComputedWord[] {
  if (!MAY_COMPUTE.test(source)) return []
  let text = (isComponentFile(path) ? splitComponent(source, path).template : source).replace(
    NOT_RENDERED,
    blank,
  )
  if (path.endsWith('.mdx')) text = text.replace(INLINE_CODE, blank)
  const attributes = text.matchAll(CLASS_ATTRIBUTE)
  let attribute = attributes.next().value
  return Array.from(text.matchAll(COMPUTED_WORD), ({ 0: match, index: start }) => {
    while (attribute && attribute.index + attribute[0].length <= start) attribute = attributes.next().value
    const word = withoutLooseEnd(match)
    const isInClassAttribute = attribute !== undefined && attribute.index < start
    return { shape: word.replace(FILLINGS, HOLE), start, end: start + word.length, isInClassAttribute }
  }).filter(({ shape }) => /[a-z\d]/.test(shape) && isClassShaped(shape))
}

export const markupShapesIn = (text: string, path: string): string[] => [
  ...new Set(computedWords(text, path).map(({ shape }) => shape)),
]

/** Where a class attribute of the markup uses a name, if one does. */
export function classAttributeUsing(name: string, markup: string): number | undefined {
  const isUse = (word: string): boolean => word === name
  return [...markup.matchAll(CLASS_ATTRIBUTE)].find(([attribute]) =>
    attribute
      .split(/[^\w$]+/)
      .slice(2)
      .some(isUse),
  )?.index
}

export function warningsInMarkup(path: string, facts: Facts): Warning[] {
  const file = { path, text: facts.readText(path) ?? '' }
  const code = 'unbounded-class'
  const warn = ({ shape, start, end }: ComputedWord): Warning => {
    const word = file.text.slice(start, end).replace(/\s+/g, ' ').replace(ADDED_VALUE, '$${$1}')
    const message = `\`${word}\` is computed in the markup of a ${extname(path)} file, which is not evaluated, so it may get no CSS.`
    const hint =
      'Write whole class names, or build the class in a script. Or list the classes in `@source inline(…)`.'
    return { diagnostic: diagnose('warning', { code, message, hint }, { file, start, end }), shapes: [shape] }
  }
  const warnings = computedWords(file.text, path)
    .filter(({ shape, isInClassAttribute }) =>
      isInClassAttribute ? facts.mayBeClass(shape) : facts.mustBeClass(shape),
    )
    .filter(({ start }) => !isSilenced(file, start, code))
    .map(warn)
  return detached(warnings)
}
