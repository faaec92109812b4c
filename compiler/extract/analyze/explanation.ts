import { positionAt } from '../../core/diagnostics/locate.js'
import type { Explanation } from '../analysis.js'
import type { Place } from '../program/module.js'
import type { OpenWord, Outcome } from './question.js'
import { explainReason, locate, quote, spell } from './reasons.js'
import type { Trace } from './trace.js'

export function explainPlace(place: Place, words: string[], remarks: string[]): Explanation {
  const { file, start, end } = place.module.spanOf(place.node)
  const lastLine = positionAt(file, end).line
  return { file: file.path, ...positionAt(file, start), lastLine, code: quote(place), words, remarks }
}

function describeTrace({ uses: [use], sites: [next], escapes: [escape] }: Trace, root: string): string {
  if (use) return `It is used as a class at ${locate(use.span, root)}.`
  if (next) return `It becomes part of the string at ${locate(next[1].module.spanOf(next[0]), root)}.`
  if (!escape) return 'It reaches no class position.'
  const { at } = escape
  if (!at) return 'The search for a class position reached its limit.'
  return `It could not be followed past \`${quote(at)}\` at ${locate(at.module.spanOf(at.node), root)}.`
}

/** `reported` are the open words that got a warning. */
export function explainOutcome(
  { site, words, open, trace }: Outcome,
  reported: readonly OpenWord[],
  root: string,
): Explanation {
  const remarks = open.flatMap((word) =>
    word.holes.map(({ place, cause }) => {
      const type = cause.type ? ` has type \`${cause.type}\`` : ' is unknown'
      return `\`${spell(word)}\` is open: \`${quote(place)}\`${type}. ${explainReason(cause.reason, root)}`
    }),
  )
  if (trace) remarks.push(describeTrace(trace, root))
  if (open.length > 0) remarks.push(reported.length > 0 ? 'It gets a warning.' : 'It gets no warning.')
  return explainPlace(site, words, [...new Set(remarks)])
}
