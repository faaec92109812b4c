import { Evaluator, type EvaluatorOptions } from '../evaluate/evaluator.js'
import type { Frame } from '../evaluate/frame.js'
import { hasHole, Holes, shapeOf, type Hole } from '../evaluate/text.js'
import type { Checker } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import type { Workspace } from '../program/workspace.js'
import { splitMarkup } from '../shape/shape.js'
import { isInPackage } from '../store/files.js'
import { frameAt, type Spot } from './spot.js'
import { type Importers, type Trail, trailOf } from './trail.js'

/** A word that may be a class and has holes. */
export interface Gap {
  readonly word: string
  readonly holes: readonly Hole[]
}

/** `bg-${hue}` and `${screen}:flex` show that they are classes. `${a}:${b}` may be anything. */
export function hasClassText({ word }: Gap): boolean {
  return /[a-z\d]/.test(shapeOf(word))
}

/** The JavaScript of an installed package has lost its types. */
function mayHaveType({ cause, place: { module } }: Hole): boolean {
  return !cause.isFinal && !(isInPackage(module.path) && /\.[cm]?js$/.test(module.path))
}

/** The allowance for a first look at a string. Whatever it leaves open is a gap, and is asked about again. */
const STEPS_FOR_A_LOOK = 500
/**
 * The allowance for a string that shows no sign of being a class: enough to read a few scripts. Most are
 * ids, times and paths, which would otherwise be traced through the whole project.
 */
const STEPS_FOR_A_GUESS = 8000
/** For `${a}:${b}`, which is rarely a class. If it reaches a class position, its trail finds that out. */
const STEPS_FOR_A_BLIND_GUESS = 2500

/** Steps, percentages and shades. A family of classes with numbers has one of these. */
const USUAL_NUMBERS = [...Array(101).keys(), 200, 300, 400, 500, 600, 700, 800, 900, 1000]

export interface Answer {
  readonly words: readonly string[]
  /** Look further even if no word has a gap. */
  readonly wantsMore?: boolean
  /** Whether a gap is worth a short search of other scripts. */
  readonly isWorthGuess: (gap: Gap) => boolean
  /** Whether a gap is meant as a class. Only then is it worth a long search, or the type checker. */
  readonly isMeant: (gap: Gap) => boolean
}

/**
 * Puts the questions of one analysis to evaluators of rising cost, and stops at the first that leaves no
 * gap: one script, with or without its imports; then call sites in other scripts; then the type checker.
 */
export class Inquiry {
  readonly module: Module
  readonly workspace: Workspace
  readonly holes = new Holes()
  /** Reads no other script. */
  readonly isolated: Evaluator
  /** Follows imports. */
  readonly local: Evaluator
  /** The scripts that the type checker would have been asked about, had there been one. */
  readonly untyped = new Set<string>()
  readonly #wide: Evaluator
  readonly #typed: Evaluator | undefined
  // These often run out of steps, which leaves marks in an evaluator's memory.
  readonly #guessing: Evaluator
  readonly #tracking: Evaluator
  /** Also follows a string into the callbacks that other scripts pass. */
  readonly #trackingCallbacks: Evaluator

  constructor(
    module: Module,
    workspace: Workspace,
    checker?: Checker,
    onLiteral?: EvaluatorOptions['onLiteral'],
  ) {
    this.module = module
    this.workspace = workspace
    const shared = { workspace, holes: this.holes, onLiteral }
    this.isolated = new Evaluator({ ...shared, reach: 'script' })
    this.local = new Evaluator({ ...shared, reach: 'imports' })
    this.#wide = new Evaluator({ ...shared, reach: 'project' })
    this.#guessing = new Evaluator({ ...shared, reach: 'project', budget: 2 * STEPS_FOR_A_GUESS })
    this.#tracking = new Evaluator({ ...shared, reach: 'imports' })
    this.#trackingCallbacks = new Evaluator({ ...shared, reach: 'project' })
    const typeAt = (place: Place): ReturnType<Checker['typeAt']> => checker?.typeAt(place, this)
    this.#typed = checker && new Evaluator({ ...shared, reach: 'project', typeAt })
  }

  ask<Result extends Answer>(
    spot: Spot,
    first: Evaluator,
    question: (frame: Frame) => Result,
  ): Result & { readonly gaps: Gap[] } {
    const whole = new Set<string>()
    const put = (evaluator: Evaluator, allowance?: number): Result & { gaps: Gap[] } => {
      const answer = evaluator.ask(this.module, () => question(frameAt(spot, evaluator)), allowance)
      // A costlier evaluator may run into its limits, so what a cheaper one found is kept.
      for (const word of answer.words) if (!hasHole(word)) whole.add(word)
      return {
        ...answer,
        words: [...whole, ...answer.words.filter(hasHole)],
        gaps: this.gapsIn(answer.words),
      }
    }
    const isWorthSearch = ({ wantsMore, gaps, isMeant }: Result & { gaps: Gap[] }): boolean =>
      wantsMore || gaps.some((gap) => hasClassText(gap) && isMeant(gap))

    let answer = put(first, first === this.isolated ? STEPS_FOR_A_LOOK : undefined)
    if (isWorthSearch(answer)) answer = put(this.#wide)
    else if (answer.gaps.some(answer.isWorthGuess)) {
      const isBlind = !answer.gaps.some((gap) => hasClassText(gap) || answer.isMeant(gap))
      const guess = put(this.#guessing, isBlind ? STEPS_FOR_A_BLIND_GUESS : STEPS_FOR_A_GUESS)
      if (this.#guessing.isExhausted) return { ...answer, words: [...whole, ...answer.words] }
      answer = guess
    }
    const open = answer.gaps
      .filter(answer.isMeant)
      .flatMap((gap) => gap.holes)
      .filter(mayHaveType)
    if (open.length > 0 && this.#typed) return put(this.#typed)
    for (const { place } of open) this.untyped.add(place.module.path)
    return answer
  }

  /** Where a string may go. Past its first few scripts, it is followed everywhere only if those show promise. */
  trailOf(origin: Spot, showsClass: boolean, isPromising: (trail: Trail) => boolean): Trail {
    const tracking = showsClass ? this.#trackingCallbacks : this.#tracking
    const track = (importers: Importers, allowance?: number): Trail =>
      tracking.ask(this.module, () => trailOf(origin, tracking, importers), allowance)
    const start = track('all', STEPS_FOR_A_GUESS)
    if (!tracking.isExhausted) return start
    return isPromising(start) ? track('all') : track('styling', STEPS_FOR_A_GUESS)
  }

  gapsIn(words: readonly string[]): Gap[] {
    return words
      .filter(hasHole)
      .flatMap(splitMarkup)
      .filter((word) => hasHole(word) && this.#mayBeClass(word))
      .map((word) => ({ word, holes: this.holes.in(word) }))
  }

  /** `table-row-${x}` can be `table-row-group`, but not if `x` is a number. */
  #mayBeClass(word: string): boolean {
    const fits = (text: string): boolean => this.workspace.facts.mayBeClass(shapeOf(text))
    return fits(word) && USUAL_NUMBERS.some((number) => fits(this.holes.fillNumbers(word, number)))
  }
}
