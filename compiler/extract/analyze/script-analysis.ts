import { ts } from 'ts-morph'
import { LIMITS } from '../../core/limits.js'
import type { Analysis, AnalysisMode, Mention } from '../analysis.js'
import { classListOf } from '../evaluate/class-values.js'
import { evaluateList } from '../evaluate/objects.js'
import { hasHole, isOpen, shapeOf } from '../evaluate/text.js'
import { only, type Recipe, type Value } from '../evaluate/value.js'
import type { ResponsiveRecipe } from '../extraction.js'
import type { Checker } from '../program/checker.js'
import type { Module, Place } from '../program/module.js'
import { isOperation, lastName, nameText, wrapped } from '../program/syntax.js'
import type { Workspace } from '../program/workspace.js'
import { scanPlaces } from '../scan/index.js'
import { fitsShape, HOLE, splitMarkup, wordsOf } from '../shape/shape.js'
import { classCallByName, classCallOf } from './class-calls.js'
import { hasClassText, Inquiry, type Gap } from './inquiry.js'
import { Inspector } from './inspector.js'
import { isInertExpression, isMention, isNamedAsText } from './labels.js'
import { candidatesInLiteral } from './literals.js'
import { findReceivers, isFragment } from './receivers.js'
import { classesOfRecipe } from './recipe-classes.js'
import { surveyModule, type ClassPosition, type Survey } from './survey.js'
import { isEvidentClass } from './suspicion.js'
import { isMeantAsUtility, Warnings } from './warnings.js'

export interface AnalysisSettings {
  readonly root: string
  readonly mode: AnalysisMode
  readonly isReceiver: boolean
  readonly workspace: Workspace
  readonly checker: Checker | undefined
}

/** Keeps punctuation and most prose out of the cache. */
const CANDIDATE = /^[\w@*![-](?:.*[\w\])%!\u0080-\uffff])?$/
const HTML_CLASS_ATTRIBUTE = /\bclass=(?:"([^"]*)"|'([^']*)')/g

/** Whether the literal is an operand of `+` or `concat`, so that the site there accounts for it. */
function isGlued({ parent }: ts.Node): boolean {
  return isOperation(parent, ts.SyntaxKind.PlusToken) || lastName(parent) === 'concat'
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
  /** By recipe, since a script with loose ends is read twice. */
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
    if (this.#module.refusal) this.#warnings.unparsed(this.#module)
    if (this.#settings.mode !== 'computed') this.#readLiterals()
    const sites = this.#survey.sites.filter((site) => !isInertExpression(site, this.#module))
    const { local, workspace } = this.inquiry
    const built = sites.flatMap((site) => local.ask(this.#module, (frame) => frame.evaluate(site)))
    this.inquiry.isWary = local.hasReadSharedObject && workspace.facts.changedImports().length > 0
    const hasFragments = this.#settings.isReceiver || this.#hasFragments(built)
    const gaps = sites.flatMap((site) => this.#readSite(site, hasFragments))

    // A fragment or a gap is a loose end: it may turn up anywhere, so every path has to be followed.
    let isLoose = hasFragments
    if (!isLoose) this.#readPositions(false)
    isLoose ||= gaps.some((gap) => hasClassText(gap) && !this.#warnings.covers(gap))
    if (isLoose) this.#readPositions(true)
    this.#reportSuspects()
    const hasLooseConfig = this.#readLooseConfigs()

    const inspection = this.#inspector?.finish(this.inquiry)
    return {
      // The copies free the file's text, which slices of it would keep in memory.
      classes: structuredClone([...this.#classes]),
      responsive: structuredClone([...this.#responsive.values()].flat()),
      diagnostics: this.#warnings.list,
      receivers: isLoose || hasLooseConfig ? findReceivers(this.#survey, this.inquiry) : [],
      ...(inspection && { inspection }),
    }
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

  #hasFragments(built: Value): boolean {
    const { inquiry } = this
    const isLoose = (node: ts.LiteralLikeNode): boolean =>
      ts.isStringLiteralLike(node) &&
      isFragment(node.text, inquiry) &&
      !isGlued(node) &&
      !isInertExpression(node, this.#module)
    return (
      this.#survey.literals.some(isLoose) ||
      built.some((atom) => typeof atom === 'string' && isFragment(atom, inquiry))
    )
  }

  #readSite(site: ts.Expression, isThorough: boolean): Gap[] {
    const { facts } = this.#settings.workspace
    const place = { module: this.#module, node: site }
    const mayBeUsed = !isMention(site, this.#module)
    const { words, gaps, texts } = this.inquiry.ask((frame) => {
      const value = frame.evaluate(site)
      const strings = value.filter((atom) => typeof atom === 'string')
      return {
        texts: strings,
        isWorthTypes: (gap: Gap) =>
          mayBeUsed &&
          (isNamedAsText(site, this.#module)
            ? isEvidentClass(gap, place, strings, facts)
            : hasClassText(gap)),
        words: [...new Set(strings.flatMap(wordsOf))],
        wantsMore: isThorough && value.some(isOpen),
      }
    })
    this.#addWords(words, site)
    this.#inspector?.noteSite(place, words)
    const inMarkup = texts.filter(hasHole).flatMap((text) => [...text.matchAll(HTML_CLASS_ATTRIBUTE)])
    const certain = this.inquiry.gapsIn(
      inMarkup.flatMap(([, double, single]) => wordsOf(double ?? single ?? '')),
    )
    // Classes that are bounded but too many are reported wherever they are built.
    const tooMany = gaps.filter(
      (gap) => hasClassText(gap) && gap.holes.every(({ cause }) => cause.limit === 'size'),
    )
    for (const gap of [...certain, ...tooMany]) this.#warnings.unbounded(gap, place)
    if (mayBeUsed && this.#module.mayReachPage)
      for (const gap of gaps) if (isEvidentClass(gap, place, texts, facts)) this.#suspects.push([gap, place])
    return gaps
  }

  /** The callers of a method cannot be listed, but a class position that calls it has bounded the word. */
  #reportSuspects(): void {
    for (const [gap, site] of this.#suspects) {
      const shape = shapeOf(gap.word)
      const isBuilt = (word: string): boolean => fitsShape(word, shape) && !this.#module.text.includes(word)
      if (!this.#builtByCalls.some(isBuilt)) this.#warnings.suspect(gap, site)
    }
  }

  #readPositions(isThorough: boolean): void {
    for (const position of this.#survey.positions) this.#readPosition(position, isThorough)
    const followsAll = isThorough || this.#settings.mode !== 'computed'
    for (const node of this.#survey.calls) {
      // Following a callee may parse its file, which a build does only for what may be a responsive recipe.
      const identify = followsAll || node.arguments.some(mayInheritOrRespond) ? classCallOf : classCallByName
      const kind = this.inquiry.local.ask(this.#module, (frame) => identify(node, frame))
      if (kind === 'recipe') this.#readRecipe(node, node.arguments, isThorough)
      else if (kind) {
        const expressions = kind === 'list' ? node.arguments : [node]
        this.#readPosition({ node, expressions, objects: 'keys', isCertain: true }, isThorough)
      }
    }
  }

  #readPosition({ node, expressions, objects, isCertain }: ClassPosition, isThorough: boolean): void {
    const { words, gaps } = this.inquiry.ask((frame) => {
      const given = evaluateList(expressions, frame)
      const list = classListOf([given], frame.evaluator, objects)
      const recipes = only(
        given.items.flatMap((item) => item.value()),
        'recipe',
      )
      const inRecipes = recipes.flatMap((recipe) => classesOfRecipe(recipe, frame.evaluator).words)
      const wantsMore = isThorough && (list.unknowns.length > 0 || list.words.some(hasHole))
      return { words: [...list.words, ...inRecipes], wantsMore }
    })
    this.#takeAsClasses(words, gaps, node, isCertain)
  }

  #readRecipe(node: ts.Node, args: readonly ts.Expression[], isThorough: boolean): void {
    const place = { module: this.#module, node }
    const isFirstReading = !this.#responsive.has(node)
    for (const argument of args) this.#recipeArguments.add(argument)
    const { words, gaps, responsive, isIncomplete } = this.inquiry.ask((frame) => {
      const recipe: Recipe = { kind: 'recipe', args: evaluateList(args, frame), place }
      const classes = classesOfRecipe(recipe, frame.evaluator)
      return { ...classes, wantsMore: isThorough || classes.isIncomplete }
    })
    this.#takeAsClasses(words, gaps, node, ts.isCallExpression(node))
    this.#responsive.set(node, responsive)
    for (const word of responsive.flatMap(({ varying }) => varying)) this.#inspector?.varyingWords.add(word)
    if (isIncomplete && isFirstReading && ts.isCallExpression(node)) this.#warnings.incompleteRecipe(place)
  }

  /** A responsive config that is not written inside its `recipe(…)` call. */
  #readLooseConfigs(): boolean {
    const configs = this.#survey.responsiveConfigs.filter(
      (config) => !this.#recipeArguments.has(wrapped(config)) && hasProperty(config, ['variants', 'extend']),
    )
    for (const config of configs) this.#readRecipe(config, [config], false)
    return configs.length > 0
  }

  #takeAsClasses(words: readonly string[], gaps: readonly Gap[], node: ts.Node, isCertain: boolean): void {
    const added = words.filter((word) => !this.#classes.has(word))
    this.#addWords(added, node)
    for (const word of added) if (!hasHole(word)) this.#builtByCalls.push(word)
    const position = { module: this.#module, node }
    for (const gap of gaps)
      if (isMeantAsUtility(gap, position, isCertain)) this.#warnings.unbounded(gap, position)
    if (isCertain) for (const word of words) this.#inspector?.classWords.add(word)
  }

  /** The text beside a hole counts too, since the hole may be empty or start with a space. */
  #addWords(words: readonly string[], node: ts.Node): void {
    const offset = this.#inspector ? this.#module.spanOf(node).start : 0
    for (const word of words)
      for (const piece of splitMarkup(shapeOf(word)))
        for (const text of piece.split(HOLE))
          this.#add({ text, file: this.#module.path, offset }, 'evaluated')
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
    node.properties.some(
      (property) => ts.isSpreadAssignment(property) || names.includes(nameText(property.name) ?? ''),
    )
  )
}

const mayInheritOrRespond = (argument: ts.Node): boolean => hasProperty(argument, ['extend', 'responsive'])
