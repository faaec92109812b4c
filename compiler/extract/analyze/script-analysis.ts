import { LIMITS } from '../../core/limits.js'
import { readsEveryScript, type Analysis, type AnalysisMode, type Explanation } from '../analysis.js'
import { withBudget, type Budget } from '../budget.js'
import { detached } from '../detached.js'
import { Evaluator, type EvaluatorOptions } from '../evaluate/evaluator.js'
import { Flow } from '../evaluate/flow.js'
import type { Frame } from '../evaluate/frame.js'
import type { Hole } from '../evaluate/holes.js'
import { evaluateList } from '../evaluate/objects.js'
import type { Recipe } from '../evaluate/value.js'
import type { ResponsiveRecipe } from '../extraction.js'
import type { Checker } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { wrapped } from '../program/syntax.js'
import { Workspace, type Round } from '../program/workspace.js'
import { scanText } from '../scan/index.js'
import { isDistinctive } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import { isInPackage, isScript } from '../store/files.js'
import { explainOutcome, explainPlace } from './explanation.js'
import { Inspector } from './inspector.js'
import { hasProperty, takeInventory, type Start, type Inventory } from './inventory.js'
import { classCallOf } from './positions.js'
import { ask, FULL_SEARCH, SHORT_SEARCH, type OpenWord, type Outcome } from './question.js'
import { classesOfRecipe } from './recipe-classes.js'
import { mayAsWellBeId } from './suspicion.js'
import { isHarmless, traceString } from './trace.js'
import { Warnings } from './warnings.js'

export interface AnalysisSettings {
  readonly root: string
  readonly mode: AnalysisMode
  readonly round: Round
  readonly checker: Checker | undefined
}

/** Keeps punctuation and most prose out of the cache. */
const CANDIDATE = /^[\w@*![-](?:.*[\w\])%!\u0080-\uffff])?$/

/** The JavaScript of an installed package has lost its types. */
const mayHaveType = ({ cause, place: { module } }: Hole): boolean =>
  !cause.isFinal && !(isInPackage(module.path) && /\.[cm]?js$/.test(module.path))

/** Whether an open word shows, by its text or its use, that it is worth a full search. */
const isWorthMore = ({ shape }: OpenWord, { trace }: Outcome): boolean =>
  isDistinctive(shape) ? !(trace && isHarmless(trace)) : !!trace?.uses.some(({ isCertain }) => isCertain)

/** The checker takes longer to start than most builds take, and `row-${id}` is an id unless it is used as a class. */
const isWorthChecker = (word: OpenWord, outcome: Outcome, facts: Facts): boolean =>
  word.holes.some(mayHaveType) &&
  isWorthMore(word, outcome) &&
  (word.isInMarkupClass || !!outcome.trace?.uses.length || !mayAsWellBeId(word.shape, facts))

/** Works out what one script adds to the extraction. */
export class ScriptAnalysis {
  /** The expressions that the type checker would have been asked about, had there been one. */
  readonly untyped: Place[] = []
  readonly #module: Module
  readonly #settings: AnalysisSettings
  readonly #warnings: Warnings
  readonly #classes = new Set<string>()
  readonly #responsive: ResponsiveRecipe[] = []
  readonly #explanations: Explanation[] = []
  readonly #inspector: Inspector | undefined

  constructor(module: Module, settings: AnalysisSettings) {
    this.#module = module
    this.#settings = settings
    this.#warnings = new Warnings(settings.root, settings.round.facts)
    this.#inspector = readsEveryScript(settings.mode)
      ? new Inspector(module, settings.round, settings.mode === 'inspect')
      : undefined
  }

  run(): Analysis {
    const module = this.#module
    const { mode, round } = this.#settings
    if (module.refusal) this.#warnings.unparsed(module)
    const isRead = this.#guard(module.ast, () => {
      const inventory = takeInventory(module, round.facts)
      for (const start of inventory.starts) this.#guard(start.node, () => this.#readStart(start))
      this.#readResponsiveRecipes(inventory)
      // The text scan reads a component file in every mode.
      if (isScript(module.path)) this.#add(this.#inspector?.readScript(inventory) ?? [])
    })
    if (!isRead && this.#inspector) this.#add(scanText(module.text, module.path))
    return detached({
      classes: [...this.#classes],
      responsive: this.#responsive,
      warnings: this.#warnings.list,
      ...(mode === 'inspect' && { inspection: this.#inspector?.finish() }),
      ...(mode === 'explain' && { explanations: this.#explanations }),
    })
  }

  /** A fault in the evaluator costs one expression its computed classes, and never the build. */
  #guard(node: ts.Node, work: () => void): boolean {
    try {
      work()
      return true
    } catch (error) {
      this.#warnings.failed({ module: this.#module, node }, error)
      return false
    }
  }

  #add(words: readonly string[]): void {
    for (const word of words)
      if (word.length <= LIMITS.classLength && CANDIDATE.test(word)) this.#classes.add(word)
  }

  #options(typeAt?: EvaluatorOptions['typeAt']): EvaluatorOptions {
    return { workspace: new Workspace(this.#settings.round, [this.#module]), typeAt }
  }

  #inFrame<Result>(budget: Budget, work: (frame: Frame) => Result): Result {
    return withBudget(budget, () => work(new Evaluator(this.#options()).frameOf(this.#module)))
  }

  /** Asks with rising effort, and stops as soon as more could not matter. */
  #readStart({ node, words, kind }: Start): void {
    const {
      root,
      mode,
      checker,
      round: { facts },
    } = this.#settings
    const site = { module: this.#module, node }
    const nearby = this.#inFrame({ ...SHORT_SEARCH, scripts: 0 }, (frame) => traceString(node, frame, true))
    if ((kind === 'bare' && nearby.uses.length === 0) || (kind === 'separator' && nearby.sites.length === 0))
      return
    if (isHarmless(nearby)) {
      if (mode === 'explain')
        this.#explanations.push(
          explainPlace(site, [], ['It is only compared, shown or used as a key or an id.']),
        )
      return
    }
    const untyped: Place[] = []
    const askFully = (typeAt: EvaluatorOptions['typeAt']): Outcome[] =>
      ask(site, words, FULL_SEARCH, this.#options(typeAt))
    let outcomes = kind === 'distinctive' ? undefined : ask(site, words, SHORT_SEARCH, this.#options())
    const hasClass = ({ words, open }: Outcome): boolean =>
      open.length > 0 && words.some((word) => /[-:/]/.test(word) && facts.mayBeClass(word))
    const isPromising = (outcome: Outcome): boolean =>
      hasClass(outcome) || outcome.open.some((word) => isWorthMore(word, outcome))
    if (!outcomes || outcomes.some(isPromising)) outcomes = askFully((place) => void untyped.push(place))
    if (outcomes.some((outcome) => outcome.open.some((word) => isWorthChecker(word, outcome, facts)))) {
      if (checker) outcomes = askFully((place) => checker.typeAt(place))
      else for (const place of untyped) this.untyped.push(place)
    }
    for (const outcome of outcomes) {
      this.#add(outcome.words)
      this.#inspector?.noteOutcome(outcome)
      const reported = outcome.open.filter((word) => this.#warnings.consider(word, outcome))
      if (mode === 'explain') this.#explanations.push(explainOutcome(outcome, reported, root))
    }
  }

  /** A config with `responsive` need not be written inside its `recipe(…)` call, so it is followed to its calls. */
  #readResponsiveRecipes({ calls, responsiveConfigs }: Inventory): void {
    const read = new Set<ts.Node>()
    const readCall = (call: ts.CallExpression, frame: Frame): boolean => {
      if (classCallOf(call, frame) !== 'recipe') return false
      if (!read.has(call) || frame.call) this.#readRecipe(call, call.arguments, frame)
      read.add(call)
      return true
    }
    for (const call of calls.filter((call) =>
      call.arguments.some((node) => hasProperty(node, ['extend', 'responsive'])),
    ))
      this.#guard(call, () => this.#inFrame(FULL_SEARCH, (frame) => readCall(call, frame)))

    for (const config of responsiveConfigs) {
      const mayBeRecipe =
        hasProperty(config, ['variants', 'extend']) || config.properties.some(ts.isSpreadAssignment)
      if (!mayBeRecipe || read.has(wrapped(config).parent)) continue
      const follow = (frame: Frame): void => {
        this.#readRecipe(config, [config], frame)
        new Flow('other', {
          arrive: ({ node: { parent }, path, frame }) =>
            path.length === 0 && ts.isCallExpression(parent) && readCall(parent, frame),
          escape: () => {},
        }).run(config, frame)
      }
      this.#guard(config, () => this.#inFrame(FULL_SEARCH, follow))
    }
  }

  #readRecipe(node: ts.Node, args: readonly ts.Expression[], frame: Frame): void {
    const place = frame.place(node)
    const recipe: Recipe = { kind: 'recipe', args: evaluateList(args, frame), place }
    const { responsive, isIncomplete } = classesOfRecipe(recipe, frame.evaluator)
    this.#responsive.push(...responsive)
    this.#inspector?.noteVarying(responsive.flatMap(({ varying }) => varying))
    if (isIncomplete && ts.isCallExpression(node)) this.#warnings.incompleteRecipe(place)
  }
}
