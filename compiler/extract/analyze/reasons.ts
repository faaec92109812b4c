import { relative } from 'node:path'
import type { Problem, SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { positionAt } from '../../core/diagnostics/locate.js'
import { toSlashes } from '../../io/files.js'
import type { Hole } from '../evaluate/holes.js'
import { MOST_STRINGS } from '../evaluate/text.js'
import { isLimit, type Reason } from '../evaluate/value.js'
import type { Place } from '../program/module.js'
import { HOLE } from '../shape/shape.js'
import type { OpenWord } from './question.js'

/** Puts in words why a word is open. */

const SAFELIST = 'Or list the classes in `@source inline(…)`.'

function shorten(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ')
  return line.length > 60 ? `${line.slice(0, 59)}…` : line
}

export const quote = ({ module, node }: Place): string => shorten(module.textOf(node))

export const locate = ({ file, start }: SourceSpan, root: string): string =>
  `${toSlashes(relative(root, file.path))}:${positionAt(file, start).line}`

/** The word as a template would write it: `text-${hue}-500`. */
export function spell({ shape, holes }: OpenWord): string {
  const fillings = holes
    .slice(0, 10)
    .map(
      ({ place, cause }) =>
        `\${${isLimit(cause.reason) || cause.reason?.cause === 'fragment' ? '…' : quote(place)}}`,
    )
  return shape
    .slice(0, 200)
    .split(HOLE)
    .map((text, index) => text + (fillings[index] ?? ''))
    .join('')
}

/** The hole to point at: one where a limit was hit, or else the first. */
export const holeToBlame = ({ holes }: OpenWord): Hole | undefined =>
  holes.find(({ cause }) => isLimit(cause.reason)) ?? holes[0]

/** Why evaluation stopped, as a sentence. */
export function explainReason(reason: Reason | undefined, root: string): string {
  const at =
    reason?.at && `\`${quote(reason.at)}\` at ${locate(reason.at.module.spanOf(reason.at.node), root)}`
  switch (reason?.cause) {
    case 'budget':
      return 'The search reached its limit of steps or scripts.'
    case 'size':
      return `It has more than ${MOST_STRINGS.toLocaleString('en')} values.`
    case 'recursion':
      return 'It is computed from its own earlier value.'
    case 'callers':
      return at
        ? `Code that cannot be read may pass other values, by way of ${at}.`
        : 'No caller in the project passes it.'
    case 'changed':
      return `${at} may change the object that it comes from.`
    case 'operation':
      return `${at ?? 'An operation on it'} cannot be worked out.`
    case 'fragment':
      return `It is given to ${at}, which cannot be read.`
    case 'external':
      return 'It comes from a package or a global.'
    case undefined:
      return 'Nothing narrows its type.'
  }
}

export function describeOpenWord(
  word: OpenWord,
  { place, cause }: Hole,
  root: string,
): Omit<Problem, 'code'> {
  const [expression, name] = [quote(place).replace(/^`|`$/g, ''), spell(word)]
  const { reason } = cause
  if (reason?.cause === 'size') {
    const message = `\`${expression}\` gives more than ${MOST_STRINGS.toLocaleString('en')} classes, so none of them gets CSS.`
    return { message, hint: `Narrow the values, or pass one through a CSS variable. ${SAFELIST}` }
  }
  if (reason?.cause === 'budget') {
    const message = `\`${expression}\` is too complex to evaluate, so \`${name}\` may get no CSS.`
    return { message, hint: `Give it a type that is a union of literals. ${SAFELIST}` }
  }
  if (reason?.cause === 'fragment') {
    const message = `\`${expression}\` is part of a class, so \`${name}\` may get no CSS.`
    return { message, hint: `${explainReason(reason, root)} Write whole class names. ${SAFELIST}` }
  }
  if (word.shape === HOLE)
    return {
      message: `\`${expression}\` cannot be worked out, so its classes may get no CSS.`,
      hint: `Write whole class names. ${SAFELIST}`,
    }
  const wayOut = /[[(][^\])]*\ufdd0/.test(word.shape)
    ? 'For a value that is known only at run time, set a CSS variable in `style` and use a class such as `w-(--width)`.'
    : `Give \`${expression}\` a type that is a union of literals, or look whole class names up in an object.`
  const why = reason?.at || reason?.cause === 'recursion' ? `${explainReason(reason, root)} ` : ''
  return {
    message: `\`${expression}\` has type \`${shorten(cause.type ?? 'any')}\`, so \`${name}\` cannot be bounded and may get no CSS.`,
    hint: `${why}${wayOut} ${SAFELIST}`,
  }
}
