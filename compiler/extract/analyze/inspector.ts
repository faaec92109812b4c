import type { ClientRecipe, Inspection, Mention, Override } from '../analysis.js'
import { withBudget } from '../budget.js'
import { classListOf } from '../evaluate/class-values.js'
import { conditionsAround } from '../evaluate/conditions.js'
import { Evaluator } from '../evaluate/evaluator.js'
import type { Frame } from '../evaluate/frame.js'
import { valueOfExport } from '../evaluate/imports.js'
import { allItems } from '../evaluate/members.js'
import { evaluateList } from '../evaluate/objects.js'
import { is, only, type Recipe } from '../evaluate/value.js'
import { usesOfExport } from '../program/links.js'
import type { Module, Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { isFunctionNode, mentions, walk } from '../program/syntax.js'
import { Workspace, type Round } from '../program/workspace.js'
import { readOverride } from '../render/overrides.js'
import { scanMentions } from '../scan/index.js'
import { wordsOf } from '../shape/shape.js'
import { isInPackage } from '../store/files.js'
import type { Inventory } from './inventory.js'
import { candidatesInLiteral, isOnElement, mentionsInLiteral } from './literals.js'
import { classCallByName, classCallOf, classPositionAt, type ClassPosition } from './positions.js'
import { closedWordsIn, FULL_SEARCH, type Outcome } from './question.js'
import { classesOfRecipe } from './recipe-classes.js'

/** What a hole gives when a value is missing, which the program has most likely ruled out. */
const MISSING_VALUE = /undefined|null|false|true|NaN/

/** The evaluator does not follow every condition, so under one it may list words that the program never builds. */
function hasGuardedPart({ module, node: site }: Place): boolean {
  const tests = conditionsAround(site).map(({ test }) => module.textOf(test))
  let found = false
  walk(site, (node) => !(found ||= ts.isIdentifier(node) && tests.some((test) => mentions(test, node.text))))
  return found
}

function isClientModule({ statements }: ts.SourceFile): boolean {
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) return false
    if (statement.expression.text === 'use client') return true
  }
  return false
}

/**
 * Reads every literal and class position of a script. `--precise` takes its classes from here, and `extract` and
 * `check` also where each comes from.
 */
export class Inspector {
  readonly #module: Module
  readonly #round: Round
  readonly #notesPlaces: boolean
  readonly #written: Mention[] = []
  /** The words that expressions evaluate to, each at its expression. */
  readonly #evaluated: Mention[] = []
  /** The words that surely reach a class position. */
  readonly #classWords = new Set<string>()
  readonly #varyingWords = new Set<string>()
  readonly #literals = new Map<ts.Node, Place>()
  readonly #built: Mention[] = []
  readonly #overrides: Override[] = []
  /** The words that have a place already. */
  readonly #placed = new Set<string>()

  constructor(module: Module, round: Round, notesPlaces: boolean) {
    this.#module = module
    this.#round = round
    this.#notesPlaces = notesPlaces
  }

  noteOutcome({ site, words }: Outcome): void {
    const isSure = !hasGuardedPart(site)
    for (const mention of this.#mentionsAt(site, words)) {
      this.#placed.add(mention.text)
      this.#evaluated.push(mention)
      if (isSure) this.#built.push(mention)
    }
  }

  noteVarying(words: readonly string[]): void {
    for (const word of words) this.#varyingWords.add(word)
  }

  /** Returns the words that it finds. */
  readScript({ calls }: Inventory): string[] {
    const module = this.#module
    // In a script with a syntax error, the parser may have skipped some strings.
    for (const { candidate, offset } of module.hasSyntaxErrors ? scanMentions(module.text, module.path) : [])
      this.#written.push({ text: candidate, file: module.path, offset })
    const positions: ClassPosition[] = []
    walk(module.ast, (node) => {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false
      if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
        for (const mention of candidatesInLiteral(node, module)) this.#written.push(mention)
      const position = classPositionAt(node)
      if (position) positions.push(position)
      return true
    })
    for (const { text } of this.#written) this.#placed.add(text)
    for (const position of positions) this.#inFrame((frame) => this.#readPosition(position, frame))
    for (const { node } of this.#notesPlaces && !isInPackage(module.path) ? positions : []) {
      const override = ts.isJsxAttribute(node) && readOverride(node, module, this.#round, mentionsInLiteral)
      if (override) this.#overrides.push(override)
    }
    for (const call of calls) {
      const isWorthIdentifying =
        classCallByName(call, { module }) || (this.#notesPlaces && this.#isGivenClasses(call))
      if (isWorthIdentifying) this.#inFrame((frame) => this.#readCall(call, frame))
    }
    return [...this.#written, ...this.#evaluated].map(({ text }) => text)
  }

  finish(): Inspection {
    const literals = Array.from(this.#literals.values(), (place) => ({
      words: mentionsInLiteral(place),
      isUnmerged: isOnElement(place.node),
    }))
    const classLiterals = literals.filter(
      ({ words }) => words.length > 0 && words.every(({ text }) => this.#classWords.has(text)),
    )
    const inClassLiterals = classLiterals.flatMap(({ words }) => words)
    const literalWords = new Set(literals.flatMap(({ words }) => words.map(({ text }) => text)))
    const isNew = ({ text }: Mention): boolean => !literalWords.has(text)
    return {
      mentions: [...this.#written, ...inClassLiterals, ...this.#evaluated.filter(isNew)],
      classLiterals,
      computedClasses: this.#built.filter(
        (mention) =>
          this.#classWords.has(mention.text) && isNew(mention) && !MISSING_VALUE.test(mention.text),
      ),
      varyingClasses: inClassLiterals.filter(({ text }) => this.#varyingWords.has(text)),
      clientRecipes: isClientModule(this.#module.ast) ? this.#clientRecipes() : [],
      overrides: this.#overrides,
    }
  }

  /** What callers pass is read at the callers, so no question here looks for them. */
  #inFrame<Result>(work: (frame: Frame) => Result): Result {
    const workspace = new Workspace(this.#round, [this.#module])
    const onLiteral = (place: Place): void => void this.#literals.set(place.node, place)
    const evaluator = new Evaluator({ workspace, followsExports: false, onLiteral })
    return withBudget(FULL_SEARCH, () => work(evaluator.frameOf(this.#module)))
  }

  #mentionsAt({ module, node }: Place, words: readonly string[]): Mention[] {
    const offset = this.#notesPlaces ? module.spanOf(node).start : 0
    return words.filter(Boolean).map((text) => ({ text, file: module.path, offset }))
  }

  #readCall(node: ts.CallExpression, frame: Frame): void {
    const kind = classCallOf(node, frame)
    const expressions = kind === 'list' ? node.arguments : [node]
    if (kind === 'recipe') {
      const recipe: Recipe = { kind, args: evaluateList(node.arguments, frame), place: frame.place(node) }
      this.#take(classesOfRecipe(recipe, frame.evaluator).words, recipe.place, true)
    } else if (kind) this.#readPosition({ node, expressions, objects: 'keys', isCertain: true }, frame)
  }

  #readPosition({ node, expressions, objects, isCertain }: ClassPosition, frame: Frame): void {
    const given = evaluateList(expressions, frame)
    const inRecipes = only(allItems(given), 'recipe').flatMap(
      (recipe) => classesOfRecipe(recipe, frame.evaluator).words,
    )
    const words = [...classListOf([given], frame.evaluator, objects).words, ...inRecipes]
    // `{ className: 'B7' }` may be plain data. If an element reads it, that position says so.
    const isData =
      ts.isObjectLiteralExpression(node.parent) &&
      !ts.isCallExpression(node.parent.parent) &&
      !words.some((word) => this.#round.facts.mayBeClass(word))
    this.#take(words, frame.place(node), isCertain && !isData)
  }

  #take(words: readonly string[], place: Place, isCertain: boolean): void {
    const isNew = (word: string): boolean => !this.#placed.has(word) && !!this.#placed.add(word)
    for (const mention of this.#mentionsAt(place, closedWordsIn(words).filter(isNew)))
      this.#evaluated.push(mention)
    if (isCertain) for (const word of words) this.#classWords.add(word)
  }

  /** Whether a class is written among the arguments, so that the callee may be a class function of another name. */
  #isGivenClasses(call: ts.CallExpression): boolean {
    let found = false
    for (const argument of call.arguments) {
      walk(argument, (node) => {
        if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
          found ||= wordsOf(node.text.slice(0, 200)).some((word) => this.#round.facts.mayBeClass(word))
        return !found && !isFunctionNode(node) && !ts.isCallLikeExpression(node) && !ts.isJsxElement(node)
      })
    }
    return found
  }

  #clientRecipes(): ClientRecipe[] {
    const module = this.#module
    return [...module.exports.named].flatMap(([text, entry]) =>
      this.#inFrame(({ evaluator }) => {
        if (
          'specifier' in entry ||
          !valueOfExport(evaluator, module, text).some((atom) => is(atom, 'recipe'))
        )
          return []
        const mayRunOnServer = [...usesOfExport(evaluator.workspace, module, text)].some(
          (use) => !use || (use.module.mayReachPage && !isClientModule(use.module.ast)),
        )
        return { text, file: module.path, offset: module.spanOf(entry).start, mayRunOnServer }
      }),
    )
  }
}
