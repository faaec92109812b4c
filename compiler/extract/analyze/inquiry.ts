import { Evaluator, type EvaluatorOptions } from '../evaluate/evaluator.js'
import type { Frame } from '../evaluate/frame.js'
import { hasHole, Holes, shapeOf, type Hole } from '../evaluate/text.js'
import type { Checker } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import type { Workspace } from '../program/workspace.js'
import { splitMarkup } from '../shape/shape.js'
import { isInPackage } from '../store/files.js'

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

/**
 * The allowance for a string that shows no class text. One such as `${prefix}:${name}` in a library's own
 * plumbing would otherwise be traced through every class of the project.
 */
const STEPS_FOR_A_GUESS = 4000

/** Steps, percentages and shades. A family of classes with numbers has one of these. */
const USUAL_NUMBERS = [...Array(101).keys(), 200, 300, 400, 500, 600, 700, 800, 900, 1000]

export interface Answer {
  readonly words: readonly string[]
  /** Look further even if no word has a gap. */
  readonly wantsMore?: boolean
  /** Where the words need not be classes, says which gaps are worth the type checker. */
  readonly isWorthTypes?: (gap: Gap) => boolean
}

/**
 * Puts questions about one script to evaluators of rising cost, and stops at the first that leaves no
 * gap: syntax and imports; then call sites in other scripts; then the type checker.
 */
export class Inquiry {
  readonly module: Module
  readonly workspace: Workspace
  readonly holes = new Holes()
  readonly local: Evaluator
  readonly wide: Evaluator
  /** The scripts that the type checker would have been asked about, had there been one. */
  readonly untyped = new Set<string>()
  /** Set when even an answer with no gap may lack what other scripts add. */
  isWary = false
  readonly #typed: Evaluator | undefined

  constructor(
    module: Module,
    workspace: Workspace,
    checker?: Checker,
    onLiteral?: EvaluatorOptions['onLiteral'],
  ) {
    this.module = module
    this.workspace = workspace
    const shared = { workspace, holes: this.holes, onLiteral }
    this.local = new Evaluator({ ...shared, seesImporters: false })
    this.wide = new Evaluator({ ...shared, seesImporters: true })
    const typeAt = (place: Place): ReturnType<Checker['typeAt']> => checker?.typeAt(place, this)
    this.#typed = checker && new Evaluator({ ...shared, seesImporters: true, typeAt })
  }

  ask<Result extends Answer>(question: (frame: Frame) => Result): Result & { readonly gaps: Gap[] } {
    const whole = new Set<string>()
    const put = (evaluator: Evaluator, allowance?: number): Result & { gaps: Gap[] } => {
      const answer = evaluator.ask(this.module, question, allowance)
      // A costlier evaluator may run into its limits, so what a cheaper one found is kept.
      for (const word of answer.words) if (!hasHole(word)) whole.add(word)
      return {
        ...answer,
        words: [...whole, ...answer.words.filter(hasHole)],
        gaps: this.gapsIn(answer.words),
      }
    }
    const near = put(this.local)
    if (near.gaps.length === 0 && !near.wantsMore && !this.isWary) return near

    const isGuess = !near.gaps.some(hasClassText)
    const allowance = isGuess ? STEPS_FOR_A_GUESS : undefined
    const wide = put(this.wide, allowance)
    if (isGuess && this.wide.isExhausted) return { ...near, words: [...whole, ...near.words] }
    const open = wide.gaps
      .filter((gap) => wide.isWorthTypes?.(gap) ?? true)
      .flatMap((gap) => gap.holes)
      .filter(mayHaveType)
    if (open.length > 0 && this.#typed) return put(this.#typed, allowance)
    for (const { place } of open) this.untyped.add(place.module.path)
    return wide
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
