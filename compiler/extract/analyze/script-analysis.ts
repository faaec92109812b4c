import { ts } from 'ts-morph'
import { LIMITS } from '../../core/limits.js'
import type { Analysis, AnalysisMode, Mention } from '../analysis.js'
import { detached } from '../detached.js'
import { classListOf } from '../evaluate/class-values.js'
import type { Evaluator } from '../evaluate/evaluator.js'
import { allItems } from '../evaluate/members.js'
import { evaluateList } from '../evaluate/objects.js'
import { hasHole, shapeOf } from '../evaluate/text.js'
import { only, type Recipe } from '../evaluate/value.js'
import type { ResponsiveRecipe } from '../extraction.js'
import type { Checker } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import { isOperation, lastName, nameText, passesValueOn, wrapped } from '../program/syntax.js'
import type { Workspace } from '../program/workspace.js'
import { scanPlaces } from '../scan/index.js'
import { fitsShape, HOLE, splitMarkup, wordsOf } from '../shape/shape.js'
import { classCallByName, classCallOf, isGivenClasses, namesClassFunction } from './class-calls.js'
import { hasClassText, Inquiry, type Gap } from './inquiry.js'
import { Inspector } from './inspector.js'
import { isInertExpression, isMention } from './labels.js'
import { candidatesInLiteral } from './literals.js'
import { classesOfRecipe } from './recipe-classes.js'
import { hasImportedPart, mayAddText, mayBuildClass, mayLengthenWord } from './sketch.js'
import { frameAt, type Spot } from './spot.js'
import { classPositionAt, surveyModule, type ClassPosition, type Survey } from './survey.js'
import { isEvidentClass, isFragment, isPlausibleClass, startsLikeClass } from './suspicion.js'
import type { Trail } from './trail.js'
import { isMeantAsUtility, Warnings } from './warnings.js'

export interface AnalysisSettings {
  readonly root: string
  readonly mode: AnalysisMode
  readonly workspace: Workspace
  readonly checker: Checker | undefined
}

/** What a place that puts a string together gave. */
interface SiteReading {
  readonly site: Spot<ts.Expression>
  readonly texts: readonly string[]
  readonly gaps: readonly Gap[]
}

interface LooseEnd {
  /** It is a fragment, so the places where it is joined to other text matter too. */
  readonly needsJoining: boolean
  /** It starts as a utility does, which makes a costlier trail worthwhile. */
  readonly showsClass: boolean
}

/** Keeps punctuation and most prose out of the cache. */
const CANDIDATE = /^[\w@*![-](?:.*[\w\])%!\u0080-\uffff])?$/
const HTML_CLASS_ATTRIBUTE = /\bclass=(?:"([^"]*)"|'([^']*)')/g

/** Whether the literal is an operand of `+` or `concat`, so that the site there accounts for it. */
function isGlued({ parent }: ts.Node): boolean {
  return isOperation(parent, ts.SyntaxKind.PlusToken) || lastName(parent) === 'concat'
}

/** `const dash = '-'`, `up ? '-' : ''`, but not `split('-')` or `sign === '-'`. */
function isStoredSeparator({ text, parent }: ts.LiteralLikeNode): boolean {
  const isStored =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isParameter(parent)
  return /^[-:!]$/.test(text) && (isStored || passesValueOn(parent))
}

/** Works out what one script adds to the extraction. */
export class ScriptAnalysis {
  readonly inquiry: Inquiry
  readonly #module: Module
  readonly #settings: AnalysisSettings
  readonly #survey: Survey
  readonly #warnings: Warnings
  readonly #inspector: Inspector | undefined
  readonly #classes = new Set<string>()
  /** By recipe, since a trail may lead to one that has been read. */
  readonly #responsive = new Map<ts.Node, ResponsiveRecipe[]>()
  readonly #recipeArguments = new Set<ts.Node>()
  readonly #suspects: [Gap, Place][] = []
  /** Words that no site gave by itself, and that a class position built by calling one. */
  readonly #builtByCalls: string[] = []

  constructor(module: Module, settings: AnalysisSettings) {
    this.#module = module
    this.#settings = settings
    this.#survey = surveyModule(module)
    this.#warnings = new Warnings(settings.root)
    this.#inspector = settings.mode === 'inspect' ? new Inspector() : undefined
    this.inquiry = new Inquiry(module, settings.workspace, settings.checker, this.#inspector?.noteLiteral)
  }

  run(): Analysis {
    const module = this.#module
    const { positions, calls } = this.#survey
    if (module.refusal) this.#warnings.unparsed(module)
    if (this.#settings.mode !== 'computed') this.#readLiterals()
    const { local, isolated } = this.inquiry
    const readings = this.#sitesWorthReading().map((node) =>
      this.#readSite({ module, node }, hasImportedPart(node, module) ? local : isolated),
    )
    for (const position of positions) this.#readPosition({ module, node: position.node }, position)
    const hasClassCalls = namesClassFunction(module)
    for (const node of calls) {
      if (this.#isWorthIdentifying(node)) this.#readCall({ module, node }, classCallOf)
      else if (hasClassCalls) this.#readCall({ module, node }, classCallByName)
    }
    for (const node of this.#readLooseConfigs())
      this.#readTrail({ module, node }, { needsJoining: false, showsClass: false })
    if (module.mayReachPage) this.#followLooseEnds(readings)
    this.#reportSuspects()

    const inspection = this.#inspector?.finish(this.inquiry)
    return {
      classes: detached([...this.#classes]),
      responsive: detached([...this.#responsive.values()].flat()),
      diagnostics: this.#warnings.list,
      ...(inspection && { inspection }),
    }
  }

  /** Following a callee may parse its file. A build needs that only for what may be a responsive recipe. */
  #isWorthIdentifying(call: ts.CallExpression): boolean {
    const { mode, workspace } = this.#settings
    if (call.arguments.some((argument) => hasProperty(argument, ['extend', 'responsive']))) return true
    return mode === 'inspect' && isGivenClasses(call, workspace.facts)
  }

  /** Like the filter, a build takes `a + b` for arithmetic, unless a lone separator could be one of the two. */
  #sitesWorthReading(): ts.Expression[] {
    const { sites, literals } = this.#survey
    const readsBareSums = this.#settings.mode !== 'computed' || literals.some(isStoredSeparator)
    return sites
      .filter((site) => readsBareSums || mayAddText(site))
      .filter((site) => mayBuildClass(site, this.#settings.workspace.facts))
  }

  /** In a script with a syntax error, the parser may have skipped some strings. */
  #readLiterals(): void {
    const module = this.#module
    const scanned = module.hasSyntaxErrors ? scanPlaces(module.text, module.path) : []
    for (const { candidate, offset } of scanned)
      this.#add({ text: candidate, file: module.path, offset }, 'written')
    for (const literal of this.#survey.literals)
      for (const mention of candidatesInLiteral(literal, module)) this.#add(mention, 'written')
  }

  /** A fragment such as `'bg-'`, or a gap that no class position here reads, may be used in another script. */
  #followLooseEnds(readings: readonly SiteReading[]): void {
    const module = this.#module
    const { facts } = this.#settings.workspace
    const isClassStart = (text: string): boolean => wordsOf(text).some((word) => startsLikeClass(word, facts))
    for (const node of this.#survey.literals) {
      const isLoose = ts.isStringLiteralLike(node) && isFragment(node.text, facts) && !isGlued(node)
      if (isLoose && !isInertExpression(node, module))
        this.#readTrail({ module, node }, { needsJoining: true, showsClass: isClassStart(node.text) })
    }
    for (const { site, texts, gaps } of readings) {
      const hasFragment = texts.some((text) => isFragment(text, facts))
      const isOpen = gaps.some((gap) => !this.#warnings.covers(gap))
      // What `a + b` gives is on the trail of `a` or of `b`.
      if ((hasFragment || isOpen) && mayAddText(site.node))
        this.#readTrail(site, { needsJoining: hasFragment, showsClass: texts.some(isClassStart) })
    }
  }

  /** Reads the places that a string reaches. */
  #readTrail(origin: Spot, { needsJoining, showsClass }: LooseEnd): void {
    const joinsOf = ({ sites }: Trail): Trail['sites'] =>
      needsJoining ? sites.filter(({ node }) => node !== origin.node && mayLengthenWord(node)) : []
    const trail = this.inquiry.trailOf(
      origin,
      showsClass,
      (start) => start.uses.length + joinsOf(start).length > 0,
    )
    for (const site of [...joinsOf(trail), ...trail.calls]) this.#readSite(site, this.inquiry.local)
    for (const use of trail.uses) {
      const { node } = use
      const position = classPositionAt(node)
      if (position) this.#readPosition(use, position)
      else if (ts.isCallExpression(node)) this.#readCall({ ...use, node }, classCallOf)
    }
  }

  #readSite(site: Spot<ts.Expression>, first: Evaluator): SiteReading {
    const { module, node } = site
    if (isInertExpression(node, module)) return { site, texts: [], gaps: [] }
    const { facts } = this.#settings.workspace
    const mayBeUsed = !isMention(node, module)
    const { words, gaps, texts } = this.inquiry.ask(site, first, (frame) => {
      const strings = frame.evaluate(node).filter((atom) => typeof atom === 'string')
      const all = [...new Set(strings.flatMap(wordsOf))]
      return {
        texts: strings,
        words: all,
        isWorthGuess: (gap: Gap) => mayBeUsed || hasClassText(gap),
        isMeant: (gap: Gap) =>
          mayBeUsed && (isPlausibleClass(gap, site, facts) || isEvidentClass(gap, site, strings, facts)),
        // Another script may have stored other values in an exported object.
        wantsMore: frame.evaluator.hasReadSharedObject && all.some((word) => startsLikeClass(word, facts)),
      }
    })
    this.#addWords(words, site)
    this.#inspector?.noteSite(site, words)
    const inMarkup = texts.filter(hasHole).flatMap((text) => [...text.matchAll(HTML_CLASS_ATTRIBUTE)])
    const certain = this.inquiry.gapsIn(
      inMarkup.flatMap(([, double, single]) => wordsOf(double ?? single ?? '')),
    )
    // Classes that are bounded but too many are reported wherever they are built.
    const tooMany = gaps.filter(
      (gap) =>
        ts.isTemplateExpression(node) &&
        hasClassText(gap) &&
        gap.holes.every(({ cause }) => cause.limit === 'size'),
    )
    for (const gap of [...certain, ...tooMany]) this.#warnings.unbounded(gap, site)
    if (mayBeUsed && module.mayReachPage)
      for (const gap of gaps) if (isEvidentClass(gap, site, texts, facts)) this.#suspects.push([gap, site])
    return { site, texts, gaps }
  }

  /** The callers of a method cannot be listed, but a class position that calls it has bounded the word. */
  #reportSuspects(): void {
    for (const [gap, site] of this.#suspects) {
      const shape = shapeOf(gap.word)
      const isBuilt = (word: string): boolean => fitsShape(word, shape) && !this.#module.text.includes(word)
      if (!this.#builtByCalls.some(isBuilt)) this.#warnings.suspect(gap, site)
    }
  }

  #readCall(call: Spot<ts.CallExpression>, identify: typeof classCallOf): void {
    const { node } = call
    const { local } = this.inquiry
    const kind = local.ask(this.#module, () => identify(node, frameAt(call, local)))
    if (kind === 'recipe') this.#readRecipe(call, node.arguments)
    else if (kind) {
      const expressions = kind === 'list' ? node.arguments : [node]
      this.#readPosition(call, { node, expressions, objects: 'keys', isCertain: true })
    }
  }

  #readPosition(spot: Spot, { expressions, objects, isCertain }: ClassPosition): void {
    const isMeant = (gap: Gap): boolean => isMeantAsUtility(gap, spot, isCertain)
    const { words, gaps } = this.inquiry.ask(spot, this.inquiry.local, (frame) => {
      const given = evaluateList(expressions, frame)
      const list = classListOf([given], frame.evaluator, objects)
      const recipes = only(allItems(given), 'recipe')
      const inRecipes = recipes.flatMap((recipe) => classesOfRecipe(recipe, frame.evaluator).words)
      return { words: [...list.words, ...inRecipes], isMeant, isWorthGuess: () => true }
    })
    this.#takeAsClasses(words, gaps, spot, isCertain)
  }

  #readRecipe(spot: Spot, args: readonly ts.Expression[]): void {
    const isCall = ts.isCallExpression(spot.node)
    const earlier = this.#responsive.get(spot.node)
    if (earlier && !spot.entry) return
    for (const argument of args) this.#recipeArguments.add(argument)
    const isMeant = (gap: Gap): boolean => isMeantAsUtility(gap, spot, isCall)
    const { words, gaps, responsive, isIncomplete } = this.inquiry.ask(spot, this.inquiry.local, (frame) => {
      const recipe: Recipe = { kind: 'recipe', args: evaluateList(args, frame), place: spot }
      const classes = classesOfRecipe(recipe, frame.evaluator)
      return { ...classes, isMeant, isWorthGuess: () => true, wantsMore: classes.isIncomplete }
    })
    this.#takeAsClasses(words, gaps, spot, isCall)
    this.#responsive.set(spot.node, [...(earlier ?? []), ...responsive])
    for (const word of responsive.flatMap(({ varying }) => varying)) this.#inspector?.varyingWords.add(word)
    if (isIncomplete && isCall && !earlier) this.#warnings.incompleteRecipe(spot)
  }

  /** Responsive configs that are not written inside their `recipe(…)` call. */
  #readLooseConfigs(): ts.Node[] {
    const configs = this.#survey.responsiveConfigs.filter(
      (config) =>
        !this.#recipeArguments.has(wrapped(config)) &&
        (hasProperty(config, ['variants', 'extend']) || config.properties.some(ts.isSpreadAssignment)),
    )
    for (const node of configs) this.#readRecipe({ module: this.#module, node }, [node])
    return configs
  }

  #takeAsClasses(words: readonly string[], gaps: readonly Gap[], position: Place, isCertain: boolean): void {
    const added = words.filter((word) => !this.#classes.has(word))
    this.#addWords(added, position)
    for (const word of added) if (!hasHole(word)) this.#builtByCalls.push(word)
    for (const gap of gaps)
      if (isMeantAsUtility(gap, position, isCertain)) this.#warnings.unbounded(gap, position)
    if (isCertain) for (const word of words) this.#inspector?.classWords.add(word)
  }

  /** The text beside a hole counts too, since the hole may be empty or start with a space. */
  #addWords(words: readonly string[], { module, node }: Place): void {
    const offset = this.#inspector ? module.spanOf(node).start : 0
    for (const word of words)
      for (const piece of splitMarkup(shapeOf(word)))
        for (const text of piece.split(HOLE)) this.#add({ text, file: module.path, offset }, 'evaluated')
  }

  #add(mention: Mention, origin: 'written' | 'evaluated'): void {
    const { text } = mention
    if (text.length > LIMITS.classLength || !CANDIDATE.test(text)) return
    this.#classes.add(text)
    this.#inspector?.[origin].push(mention)
  }
}

function hasProperty(node: ts.Node, names: readonly string[]): boolean {
  return (
    ts.isObjectLiteralExpression(node) &&
    node.properties.some(({ name }) => names.includes(nameText(name) ?? ''))
  )
}
