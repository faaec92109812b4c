import { spend, withBudget, type Budget } from '../budget.js'
import { Evaluator, type EvaluatorOptions } from '../evaluate/evaluator.js'
import type { Frame } from '../evaluate/frame.js'
import { hasHole, shapeOf, type Hole } from '../evaluate/holes.js'
import type { Unknown } from '../evaluate/value.js'
import type { Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { isAccess, wrapped } from '../program/syntax.js'
import {
  hasText,
  HOLE,
  isDistinctive,
  isFragment,
  shapesOfWord,
  splitMarkup,
  wordsOf,
} from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import { evaluateWord, wordsOfSite, type Word } from './sites.js'
import { traceString, type Trace } from './trace.js'

/** For a word that has text of a class, or is used as one. */
export const FULL_SEARCH: Budget = { steps: 300_000, scripts: 500 }
/** For one such as `${a}-${b}`. Nearly all are keys and paths, which would be traced through the whole project. */
export const SHORT_SEARCH: Budget = { steps: 2000, scripts: 2 }

/** A word that may be a class, and whose values cannot be listed. */
export interface OpenWord {
  readonly shape: string
  readonly holes: readonly Hole[]
  /** It stands in the `class="…"` of markup in a string. */
  readonly isInMarkupClass: boolean
  /** Some of its text is written at the site, and does not all come from values. */
  readonly hasOwnText: boolean
}

/** What one site gives, and where that goes. */
export interface Outcome {
  readonly site: Place<ts.Expression>
  /** Words and parts of words. Most are valid classes, if the site has text of one. */
  readonly words: string[]
  readonly open: OpenWord[]
  /** Only made for a string that is open or unfinished. */
  readonly trace: Trace | undefined
}

const IN_MARKUP_CLASS = /\bclass=(?:"[^"]*|'[^']*)$/
/** Steps, percentages and shades. A family of classes with numbers has one of these. */
const USUAL_NUMBERS = [...Array(101).keys(), 200, 300, 400, 500, 600, 700, 800, 900, 1000]

function openWordsIn(
  texts: readonly string[],
  { before, shapes }: Word,
  { holes, workspace: { facts } }: Evaluator,
): OpenWord[] {
  const hasOwnText = shapes.some(({ shape }) => hasText(shape))
  const fits = (word: string): boolean => facts.mayBeClass(shapeOf(word))
  // `table-row-${x}` can be `table-row-group`, but not if `x` is a number.
  const mayBeClass = (word: string): boolean =>
    shapeOf(word) === HOLE
      ? holes
          .in(word)
          .some(
            ({ cause: { reason }, place }) => reason?.cause === 'operation' && reason.at?.node === place.node,
          )
      : fits(word) &&
        (holes.fillNumbers(word, 0) === word ||
          USUAL_NUMBERS.some((number) => fits(holes.fillNumbers(word, number))))
  return texts.filter(hasHole).flatMap((text) =>
    splitMarkup(text)
      .filter((word) => hasHole(word) && mayBeClass(word))
      .map((word) => ({
        shape: shapeOf(word),
        holes: holes.in(word),
        isInMarkupClass: IN_MARKUP_CLASS.test(before + text.slice(0, text.indexOf(word))),
        hasOwnText,
      })),
  )
}

/** The text beside a hole counts too, since the hole may be empty or start with a space. */
export const closedWordsIn = (texts: readonly string[]): string[] =>
  texts.flatMap((text) => splitMarkup(shapeOf(text))).flatMap((word) => word.split(HOLE))

/** What a word that is cut off, such as `bg-`, may become. */
function completionsOf(word: string, facts: Facts): string[] {
  const shape = shapeOf(word)
  const whole = isFragment(shape) ? shapesOfWord(shape, { before: '', isFirst: true, isLast: true }) : []
  return whole.map((built) => built.shape).filter((completed) => facts.mayBeClass(completed))
}

/** Whether a word needs more text, or a change of case, to be a class. */
function isUnfinished(word: string, facts: Facts): boolean {
  if (/[A-Z]/.test(word)) return word.includes('-') && facts.mayBeClass(shapeOf(word).toLowerCase())
  return completionsOf(word, facts).length > 0
}

/** Code that cannot be read may finish a fragment in any way. */
function fragmentsHandedOver(
  words: readonly string[],
  place: Place,
  { handovers: [handover] }: Trace,
  facts: Facts,
): OpenWord[] {
  if (!handover) return []
  const cause: Unknown = { kind: 'unknown', isFinal: true, reason: { cause: 'fragment', at: handover.at } }
  const shapes = words.filter((word) => !hasHole(word)).flatMap((word) => completionsOf(word, facts))
  return shapes
    .filter(isDistinctive)
    .map((shape) => ({ shape, holes: [{ place, cause }], isInMarkupClass: false, hasOwnText: true }))
}

/**
 * Evaluates some words of a site. A result that is open or unfinished is followed forward, and each site that it gets
 * to is evaluated in turn.
 */
export function ask(
  start: Place<ts.Expression>,
  words: readonly Word[],
  budget: Budget,
  options: EvaluatorOptions,
): Outcome[] {
  const evaluator = new Evaluator(options)
  const outcomes: Outcome[] = []
  const pending: [ts.Expression, Frame, readonly Word[]][] = [
    [start.node, evaluator.frameOf(start.module), words],
  ]
  const { facts } = options.workspace
  const isHasty = budget !== FULL_SEARCH
  withBudget(budget, () => {
    for (const [site, frame, chosen] of pending) {
      const texts = chosen.map(
        (word) => [word, evaluateWord(word, site, frame, isHasty).flatMap(wordsOf)] as const,
      )
      const all = [...new Set(texts.flatMap(([, values]) => values))]
      const open = texts.flatMap(([word, values]) => openWordsIn([...new Set(values)], word, evaluator))
      const isSeparator =
        site === start.node && chosen.some(({ shapes }) => shapes.some((built) => built.isSeparator))
      const isEdited =
        isAccess(wrapped(site).parent) &&
        chosen.some(({ shapes }) => shapes.some(({ shape }) => hasText(shape)))
      const needsAll = isSeparator || isEdited || all.some((word) => isUnfinished(word, facts))
      // Looking for the values may have opened all the scripts that are allowed, so the way forward has its own.
      const trace =
        needsAll || open.length > 0
          ? withBudget(isSeparator ? { ...budget, scripts: 0 } : budget, () =>
              traceString(site, frame, needsAll),
            )
          : undefined
      const place = { module: frame.module, node: site }
      // `md:${cn()}` may give a bare `md:` too, which nothing is meant to finish.
      const fragments = texts.flatMap(([, values]) => (values.every(isFragment) ? values : []))
      if (trace) open.push(...fragmentsHandedOver(fragments, place, trace, facts))
      outcomes.push({ site: place, words: closedWordsIn(all), open, trace })
      for (const [next, where] of trace?.sites ?? []) {
        if (!spend(50) || pending.some(([node, frame]) => node === next && frame === where)) continue
        pending.push([
          next,
          where,
          wordsOfSite(next, where.module).filter(({ pieces }) => pieces.length > 1 || pieces[0] === next),
        ])
      }
    }
  })
  return outcomes
}
