// Rewrites the calls of `cva`, `tv` and `compose`, and the modules that hand those functions out.

import { ts } from 'ts-morph'
import type { CodeContext } from './context.js'
import type { Alias } from './file-rewrite.js'
import { editsFor, NO_MERGE } from './recipe-edits.js'
import { callOf, readRecipe, type RecipeSource } from './recipe-source.js'
import { type Converted, RecipeJudge, type Verdict } from './recipe-verdicts.js'
import { importedBy, isExported, isForwarding } from './scripts.js'
import { constantOf } from './values.js'

export interface RecipeSummary {
  readonly converted: number
  readonly left: number
  /** Of the converted ones. */
  readonly compared: number
  /** Of the compared ones, those with too many combinations to try them all. */
  readonly sampled: number
  readonly combinations: number
}

const RECIPE_ROLES = new Set<unknown>(['cva', 'tv', 'compose'])

/** A `cva` or `tv` that one module hands to others. It changes for all of its recipes, or for none. */
interface SharedFactory {
  /** The statement that makes it, or the specifier that imports or re-exports it. */
  readonly node: ts.Node
  readonly names: readonly ts.Identifier[]
}

class RecipeRewriter {
  readonly #sources = new Map<ts.Node | undefined, RecipeSource>()
  readonly #verdicts = new Map<RecipeSource, Verdict>()
  readonly #shared = new Map<ts.Node, SharedFactory>()
  readonly #judge: RecipeJudge

  constructor(private readonly context: CodeContext) {
    const { scripts, meanings } = context
    for (const call of scripts.calls) {
      const factory = ts.isIdentifier(call.expression) ? meanings.of(call.expression) : undefined
      if (factory && RECIPE_ROLES.has(factory.role))
        this.#sources.set(call, readRecipe(call, factory, scripts, meanings))
    }
    for (const statement of scripts.files.flatMap(({ statements }) => statements)) this.#findShared(statement)
    this.#judge = new RecipeJudge(this.#sources, context)
  }

  #isFactory(node: ts.Node): boolean {
    return RECIPE_ROLES.has(this.context.meanings.of(node)?.role)
  }

  #findShared(statement: ts.Statement): void {
    const add = (node: ts.Node, names: readonly ts.Node[]): void => {
      if (names.every(ts.isIdentifier) && names.some(({ parent }) => this.#isFactory(parent)))
        this.#shared.set(node, { node, names })
    }
    if (ts.isVariableStatement(statement)) {
      const [{ name } = {}, second] = statement.declarationList.declarations
      if (name && !second && !this.#originOf(name.parent))
        add(
          statement,
          ts.isObjectBindingPattern(name) ? name.elements.map((element) => element.name) : [name],
        )
    }
    const list = ts.isImportDeclaration(statement)
      ? statement.importClause?.namedBindings
      : ts.isExportDeclaration(statement)
        ? statement.exportClause
        : undefined
    for (const element of list && 'elements' in list ? list.elements : []) {
      const isHandedOn =
        ts.isExportSpecifier(element) ||
        (this.#isFactory(element) && this.context.scripts.localReferencesTo(element.name).some(isForwarding))
      if (isHandedOn) add(element, [element.name])
    }
  }

  /** For `const tv = base`, the declaration of `base`, if another module has it. Such a name just follows its origin. */
  #originOf(declaration: ts.Node | undefined): ts.Node | undefined {
    const value = constantOf(declaration)
    const origin = value && ts.isIdentifier(value) ? this.context.scripts.declarationOf(value) : undefined
    return origin?.getSourceFile() === declaration?.getSourceFile() ? undefined : origin
  }

  #declarationOf({ call }: RecipeSource): ts.Node | undefined {
    let declaration: ts.Node | undefined = this.context.scripts.declarationOf(
      call.expression as ts.Identifier,
    )
    // The call has a factory's meaning, so the chain ends.
    while (this.#originOf(declaration)) declaration = this.#originOf(declaration)
    return declaration
  }

  #sharedFactoryOf(source: RecipeSource): SharedFactory | undefined {
    const declaration = this.#declarationOf(source)
    const node = ts.findAncestor(declaration, (outer) => this.#shared.has(outer))
    return node?.getSourceFile() === declaration?.getSourceFile() && node ? this.#shared.get(node) : undefined
  }

  async #obstacleTo({ node, names }: SharedFactory): Promise<string | undefined> {
    const { scripts, meanings } = this.context
    for (const name of names) {
      const meaning = meanings.of(name.parent)
      if (!meaning) return `Windlass has no \`${name.text}\``
      const reason = meaning.merging && (await this.context.whyRulesAreNeeded(meaning.merging, node))
      if (reason) return reason
      if (!RECIPE_ROLES.has(meaning.role)) continue
      if (scripts.isUsedOutside(name)) return 'the markup uses it'
      const references = scripts.referencesTo(name)
      const isHandedOn = isExported(node) || ts.isExportSpecifier(node) || references.some(isForwarding)
      if (isHandedOn && this.context.hasUnseenUsers(name))
        return 'files that were not read may make recipes with it'
      // `compose` goes away, so nothing may export it again.
      const isPassed = (use: ts.Node): boolean =>
        meaning.role === 'compose'
          ? ts.isImportSpecifier(use.parent)
          : isForwarding(use) || this.#originOf(use.parent) !== undefined
      if (meaning.role === 'compose' && ts.isExportSpecifier(node)) return 'Windlass has no `compose`'
      if (references.some((use) => !isPassed(use) && !this.#sources.has(callOf(use))))
        return 'it is used in other ways than to make a recipe'
    }
    return undefined
  }

  /** Recipes of two libraries cannot extend each other, and one factory cannot serve both. Returns the factories that stay. */
  async #spreadObstacles(): Promise<Map<SharedFactory, string>> {
    const staying = new Map<SharedFactory, string>()
    for (const factory of this.#shared.values()) {
      const reason = await this.#obstacleTo(factory)
      if (reason) staying.set(factory, reason)
    }
    const isLeft = (source: RecipeSource): boolean => this.#verdicts.get(source)?.kind === 'left'
    const queue = [...this.#sources.values()].filter(isLeft)
    const leave = (source: RecipeSource, reason: string): void => {
      if (isLeft(source)) return
      this.#verdicts.set(source, { kind: 'left', reason })
      queue.push(source)
    }
    const leaveAllOf = (factory: SharedFactory): void => {
      for (const source of this.#sources.values())
        if (this.#sharedFactoryOf(source) === factory) leave(source, '')
    }
    for (const factory of staying.keys()) leaveAllOf(factory)
    for (const source of queue) {
      for (const parent of this.#judge.parentsOf(source)) leave(parent, 'a recipe that stays extends it')
      for (const child of this.#sources.values())
        if (child.parents.includes(source.call)) leave(child, 'it extends a recipe that stays')
      const factory = this.#sharedFactoryOf(source)
      if (!factory || staying.has(factory)) continue
      staying.set(factory, 'a recipe that it makes has to stay')
      leaveAllOf(factory)
    }
    return staying
  }

  #convert(source: RecipeSource, verdict: Converted): void {
    const { call, name, form } = source
    const rewrite = this.context.rewriteOf(call)
    const shared = this.#sharedFactoryOf(source)
    const isImportedHere =
      !shared || (ts.isImportSpecifier(shared.node) && shared.node.getSourceFile() === call.getSourceFile())
    if (isImportedHere || form === 'compose') rewrite.rename(call.expression as ts.Identifier, 'recipe')
    rewrite.edit(...editsFor(source, verdict))
    const subject = name ? `\`${name.text}\`` : 'This recipe'
    const { nullDefaults, joinReason } = verdict
    if (nullDefaults.length > 0) {
      const names = nullDefaults.map((variant) => `\`${variant}\``).join(', ')
      this.context.note(
        'kept',
        call,
        `${subject} gets \`null\` as the default of ${names}, so that omitting it still does not mean \`false\`.`,
      )
    }
    if (joinReason)
      this.context.note('kept', call, `${subject} gets \`${NO_MERGE}\`, to keep its classes: ${joinReason}.`)
  }

  #convertFactory({ node, names }: SharedFactory): void {
    const rewrite = this.context.rewriteOf(node)
    if (ts.isExportSpecifier(node)) return rewrite.reexport(node, 'recipe')
    if (ts.isImportSpecifier(node)) {
      for (const use of this.context.scripts.localReferencesTo(node.name).filter(isForwarding))
        rewrite.rename(use, 'recipe')
      return
    }
    const aliases = names.flatMap((local): Alias[] => {
      const role = this.context.meanings.of(local.parent)?.role
      return role === 'compose'
        ? []
        : [{ local, name: role === 'merge' ? 'cn' : role === 'join' ? 'cx' : 'recipe' }]
    })
    rewrite.replaceDeclaration(node as ts.Statement, aliases)
  }

  async run(): Promise<RecipeSummary> {
    const { context } = this
    const hasGlobalConfig = context.scripts.files.some(({ text }) =>
      /\bdefaultConfig\b[^;]*?from\s*["']tailwind-variants/.test(text),
    )
    for (const source of this.#sources.values()) {
      const declaration = this.#declarationOf(source)
      const isReplaceable = this.#sharedFactoryOf(source) ?? (declaration && importedBy(declaration))
      const reason =
        hasGlobalConfig && source.factory.role === 'tv'
          ? 'the project uses `defaultConfig`'
          : !isReplaceable && 'its function is not declared at the top of a module'
      this.#verdicts.set(source, reason ? { kind: 'left', reason } : await this.#judge.judge(source))
    }
    const staying = await this.#spreadObstacles()
    for (const factory of this.#shared.values()) {
      const reason = staying.get(factory)
      if (reason)
        context.note(
          'kept',
          factory.node,
          `\`${factory.names[0]?.text}\` stays, with all of its recipes: ${reason}.`,
        )
      else this.#convertFactory(factory)
    }
    const converted: Converted[] = []
    for (const [source, verdict] of this.#verdicts) {
      const { call, name, factory } = source
      if (verdict.kind === 'converted') {
        converted.push(verdict)
        this.#convert(source, verdict)
        if (verdict.compared === 0)
          context.skip(`Recipes of ${factory.module} were not compared, because it is not installed.`)
      } else if (
        verdict.reason &&
        verdict.reason !== staying.get(this.#sharedFactoryOf(source) as SharedFactory)
      )
        context.note(
          'kept',
          call,
          `${name ? `\`${name.text}\`` : 'This recipe'} stays on ${factory.module}: ${verdict.reason}.`,
        )
    }
    const compared = converted.filter((verdict) => verdict.compared > 0)
    return {
      converted: converted.length,
      left: this.#verdicts.size - converted.length,
      compared: compared.length,
      sampled: compared.filter(({ isExhaustive }) => !isExhaustive).length,
      combinations: compared.reduce((sum, verdict) => sum + verdict.compared, 0),
    }
  }
}

export const rewriteRecipes = (context: CodeContext): Promise<RecipeSummary> =>
  new RecipeRewriter(context).run()
