import type { Problem } from '../../core/diagnostics/diagnostic.js'
import { messageOf } from '../../core/diagnostics/error.js'
import { diagnose } from '../../core/diagnostics/locate.js'
import type { Warning } from '../analysis.js'
import { LARGEST_SCRIPT, type Module, type Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { hasText } from '../shape/shape.js'
import { isSilenced } from '../silence.js'
import type { Facts } from '../store/facts.js'
import { isInPackage } from '../store/files.js'
import type { OpenWord, Outcome } from './question.js'
import { describeOpenWord, holeToBlame, locate } from './reasons.js'
import { isComponentPart, looksLikeClass } from './suspicion.js'
import { isHarmless, type ClassUse } from './trace.js'

const CODE = 'unbounded-class'

/** Installed, or copied into the project as a bundle, whose lines are longer than anyone writes. */
const isLibraryCode = ({ path, text }: Module): boolean => isInPackage(path) || /^.{500}/m.test(text)

/** Libraries put their own prefix on classes with `${prefix}:${name}`, and name parts with `${prefixCls}-item`. */
const isLibraryPrefix = (word: OpenWord, { site }: Outcome): boolean =>
  isComponentPart(word) || (!word.hasOwnText && isLibraryCode(site.module))

/** A word with no text at all counts only where a class is surely due. */
const usesOf = ({ shape }: OpenWord, { trace }: Outcome): ClassUse[] =>
  trace?.uses.filter(({ isCertain }) => isCertain || hasText(shape)) ?? []

/** Whether an open word deserves a warning, though it was not seen to reach a class position. */
function isSuspect(word: OpenWord, { site, trace }: Outcome, facts: Facts): boolean {
  const isTooMany = hasText(word.shape) && word.holes.every(({ cause }) => cause.reason?.cause === 'size')
  if (word.isInMarkupClass || (isTooMany && ts.isTemplateExpression(site.node))) return true
  // A site that takes the string over answers for it.
  const isAccountedFor = trace && trace.escapes.length === 0 && (isHarmless(trace) || trace.sites.length > 0)
  return !isAccountedFor && site.module.mayReachPage && looksLikeClass(word, site, facts)
}

const isSilencedAt = ({ module, node }: Place): boolean => isSilenced(module, module.spanOf(node).start, CODE)

/** The warnings of one analysis, one for each expression at fault. */
export class Warnings {
  readonly #byPlace = new Map<string, Warning>()
  readonly #root: string
  readonly #facts: Facts

  constructor(root: string, facts: Facts) {
    this.#root = root
    this.#facts = facts
  }

  get list(): Warning[] {
    return [...this.#byPlace.values()]
  }

  /** Reports an open word if it deserves it, and says whether it did. */
  consider(word: OpenWord, outcome: Outcome): boolean {
    const hole = holeToBlame(word)
    const uses = usesOf(word, outcome)
    const use = uses.find(({ isSilenced }) => !isSilenced)
    if (!hole || (uses.length > 0 ? !use : !isSuspect(word, outcome, this.#facts))) return false
    if (isLibraryPrefix(word, outcome)) return false
    // The string that a hole is written in may start some lines above it.
    const { module, node } = hole.place
    const string = ts.isTemplateSpan(node.parent) ? node.parent.parent : node
    if ([hole.place, { module, node: string }, outcome.site].some(isSilencedAt)) return false
    const { message, hint = '' } = describeOpenWord(word, hole, this.#root)
    const usedAt =
      use && use.span.file !== module ? ` It is used as a class at ${locate(use.span, this.#root)}.` : ''
    this.#add({ code: CODE, message: message + usedAt, hint }, hole.place).shapes.push(word.shape)
    return true
  }

  incompleteRecipe(place: Place): void {
    if (isSilencedAt(place)) return
    const message =
      'Some classes of this responsive recipe cannot be bounded, so its responsive values may get no CSS.'
    const hint =
      'Write its classes in files that are among the sources, and take those of another recipe with `extend`.'
    this.#add({ code: CODE, message, hint }, place)
  }

  unparsed({ path, refusal }: Module): void {
    const cause =
      refusal === 'too-deep' ? 'nested too deeply' : `over ${LARGEST_SCRIPT / 2 ** 20} MB, too large`
    const message = `The script is ${cause} to evaluate, so only its literal classes get CSS.`
    const hint = 'Split it, or leave it out with `@source not`.'
    const diagnostic = { ...diagnose('warning', { code: 'unevaluated-script', message, hint }), file: path }
    this.#byPlace.set(path, { diagnostic, shapes: [] })
  }

  failed(place: Place, error: unknown): void {
    const message = `This code could not be evaluated (${messageOf(error)}), so only its literal classes get CSS.`
    const hint = 'Write whole class names here, or list the classes in `@source inline(…)`.'
    this.#add({ code: 'unevaluated-script', message, hint }, place)
  }

  #add(problem: Problem, { module, node }: Place): Warning {
    const key = `${node.pos} ${module.path}`
    const warning = this.#byPlace.get(key) ?? {
      diagnostic: diagnose('warning', problem, module.spanOf(node)),
      shapes: [],
    }
    this.#byPlace.set(key, warning)
    return warning
  }
}
