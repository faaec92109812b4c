import { HOLE } from '../shape/shape.js'
import { type Glue, matchAt, matchesAt } from './glue.js'
import { glueAtEnd } from './strings.js'

/** Each of these is tried at the dot of a call. */
const JOIN = /\.join\(\s*(?:(['"`])([-:/])\1|(?<!(?:path|posix)\.join\(\s*)[\w$]+\s*\))/y
/** `'bg-COLOR-500'.replace(…)`, `shade.replace('500', '600')`. */
const EDITED_CLASS = /\.replace(?:All)?\((?:(?<=-[^\s'"]{1,80}['"]\.\w+\()|[^()]{1,60}, ?['"]\d+['"])/y
const CONCAT_TO_STRING = /(?<=['"`])\.concat\(/y

/** What a string method puts together, though it may show no class text at all: `parts.join('-')`. */
export function glueAtMethod(text: string, dot: number): Glue[] {
  const join = matchAt(JOIN, text, dot)
  if (join) return [{ word: HOLE + (join[2] ?? '-') + HOLE, offset: dot, isDoubtful: () => join[2] === '/' }]
  if (matchesAt(EDITED_CLASS, text, dot)) return [{ word: `${HOLE}-${HOLE}`, offset: dot }]
  return matchesAt(CONCAT_TO_STRING, text, dot) ? glueAtEnd(text, dot - 1) : []
}
