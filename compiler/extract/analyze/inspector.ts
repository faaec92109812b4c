import { ts } from 'ts-morph'
import type { ClientRecipe, Inspection, Mention } from '../analysis.js'
import { detached } from '../detached.js'
import { isGuarded } from '../evaluate/guards.js'
import { valueOfExport } from '../evaluate/imports.js'
import { is } from '../evaluate/value.js'
import { usesOfExport } from '../program/links.js'
import type { Module, Place } from '../program/module.js'
import { walk } from '../program/syntax.js'
import type { Inquiry } from './inquiry.js'
import { isOnElement } from './labels.js'
import { mentionsInLiteral } from './literals.js'

/** What a hole gives when a value is missing, which the program has most likely ruled out. */
const MISSING_VALUE = /undefined|null|false|true|NaN/

function isClientModule({ statements }: ts.SourceFile): boolean {
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) return false
    if (statement.expression.text === 'use client') return true
  }
  return false
}

function clientRecipes({ module, local, workspace }: Inquiry): ClientRecipe[] {
  if (!isClientModule(module.ast)) return []
  return [...module.exports.named].flatMap(([text, entry]) => {
    if ('specifier' in entry) return []
    const value = local.ask(module, () => valueOfExport(local, module, text))
    if (!value.some((atom) => is(atom, 'recipe'))) return []
    const mayRunOnServer = [...usesOfExport(workspace, module, text)].some(
      (use) => !use || (use.module.mayReachPage && !isClientModule(use.module.ast)),
    )
    return { text, file: module.path, offset: module.spanOf(entry).start, mayRunOnServer }
  })
}

/** Notes, for `extract` and `check`, where the words of one analysis come from. */
export class Inspector {
  /** The words of the script's literals. */
  readonly written: Mention[] = []
  /** The words that its expressions evaluate to, each at its expression. */
  readonly evaluated: Mention[] = []
  /** The words that surely reach a class position. */
  readonly classWords = new Set<string>()
  readonly varyingWords = new Set<string>()
  readonly #literals = new Map<ts.Node, Place>()
  readonly #built: [Place, readonly string[]][] = []

  readonly noteLiteral = (place: Place): void => void this.#literals.set(place.node, place)

  noteSite(place: Place, words: readonly string[]): void {
    this.#built.push([place, words])
  }

  finish(inquiry: Inquiry): Inspection {
    const literals = Array.from(this.#literals.values(), (place) => ({
      words: mentionsInLiteral(place),
      isUnmerged: isOnElement(place.node, place.module),
    }))
    const classLiterals = literals.filter(
      ({ words }) => words.length > 0 && words.every(({ text }) => this.classWords.has(text)),
    )
    const inClassLiterals = classLiterals.flatMap(({ words }) => words)
    const literalWords = new Set(literals.flatMap(({ words }) => words.map(({ text }) => text)))
    const isComputed = (text: string): boolean =>
      this.classWords.has(text) && !literalWords.has(text) && !MISSING_VALUE.test(text)
    const computedClasses = this.#built.flatMap(([{ module, node }, words]) =>
      (words.some(isComputed) && !hasGuardedPart(node, module) ? words.filter(isComputed) : []).map(
        (text) => ({
          text,
          file: module.path,
          offset: module.spanOf(node).start,
        }),
      ),
    )
    return detached({
      mentions: [
        ...this.written,
        ...inClassLiterals,
        ...this.evaluated.filter(({ text }) => !literalWords.has(text)),
      ],
      classLiterals,
      computedClasses,
      varyingClasses: inClassLiterals.filter(({ text }) => this.varyingWords.has(text)),
      clientRecipes: clientRecipes(inquiry),
    })
  }
}

/** The evaluator ignores conditions, so under one it may list words that the program never builds. */
function hasGuardedPart(site: ts.Node, module: Module): boolean {
  let found = false
  walk(site, (node) => {
    found ||= ts.isIdentifier(node) && isGuarded(node, module)
    return !found
  })
  return found
}
