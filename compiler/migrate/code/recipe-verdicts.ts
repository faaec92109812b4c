// Decides, for each recipe, whether Windlass can take it over with the same result.

import { dirname } from 'node:path'
import { ts } from 'ts-morph'
import { messageOf } from '../../core/diagnostics/error.js'
import { propertyOf } from '../../init/syntax.js'
import { type Choices, choicesOf, combinationsOf, isExhaustive, type Props } from './combinations.js'
import type { CodeContext } from './context.js'
import type { Merging } from './meanings.js'
import type { MergeMode } from './merging.js'
import {
  type Adjustments,
  findDifference,
  makeAfter,
  makeBefore,
  type RecipeFunction,
} from './recipe-comparison.js'
import {
  callOf,
  extenderOf,
  isTypeReference,
  mergeCallAround,
  outermost,
  type RecipeSource,
} from './recipe-source.js'
import { isForwarding } from './scripts.js'
import { bare, hasUnknown, isKnownRecord, Unknown } from './values.js'

export interface Converted extends Adjustments {
  readonly kind: 'converted'
  /** How many combinations of props gave the same classes. 0 if its library is not installed. */
  readonly compared: number
  readonly isExhaustive: boolean
  /** Why it gets `twMerge: false`, if that is not what it had. */
  readonly joinReason?: string | undefined
}

export type Verdict = Converted | { readonly kind: 'left'; readonly reason: string }

const left = (reason: string): Verdict => ({ kind: 'left', reason })

/** What the libraries put on a recipe, and Windlass does not, or not in the same way for a recipe with parents. */
const ABSENT_PROPERTIES = ['base', 'compoundVariants', 'compoundSlots', 'extend', 'config']
const INHERITED_PROPERTIES = ['variants', 'slots']

/** The object that takes `defaultVariants`, if it is written in the call. */
export function configLiteralOf({ call, form }: RecipeSource): ts.ObjectLiteralExpression | undefined {
  const argument = form === 'compose' ? undefined : call.arguments[form === 'config' ? 0 : 1]
  const config = argument && bare(argument)
  return config && ts.isObjectLiteralExpression(config) ? config : undefined
}

function canAddDefaults(source: RecipeSource): boolean {
  const config = configLiteralOf(source)
  if (!config) return false
  const defaults = propertyOf(config, 'defaultVariants')
  return defaults ? ts.isObjectLiteralExpression(defaults) : source.config?.defaultVariants === undefined
}

export class RecipeJudge {
  readonly #verdicts = new Map<RecipeSource, Verdict>()
  readonly #before = new Map<RecipeSource, RecipeFunction | undefined>()

  constructor(
    private readonly sources: ReadonlyMap<ts.Node | undefined, RecipeSource>,
    private readonly context: CodeContext,
  ) {}

  parentsOf(source: RecipeSource): RecipeSource[] {
    return source.parents.flatMap((call) => this.sources.get(call) ?? [])
  }

  async judge(source: RecipeSource): Promise<Verdict> {
    const known = this.#verdicts.get(source)
    if (known) return known
    this.#verdicts.set(source, left('it extends itself'))
    const reason = await this.#obstacleTo(source)
    const verdict = reason
      ? left(reason)
      : await this.#compare(source).catch((error: unknown) => left(`its config throws: ${messageOf(error)}`))
    this.#verdicts.set(source, verdict)
    return verdict
  }

  async #obstacleTo(source: RecipeSource): Promise<string | undefined> {
    const { call, config, merging, references, parents } = source
    if (!config) return 'its config cannot be read without running it'
    if (this.context.staying.has(call)) return 'a call that merges its classes stays'
    const holder = outermost(call).parent
    if (call.typeArguments || (ts.isVariableDeclaration(holder) && holder.type))
      return "it is typed with its library's own types"
    if (!parents.every((parent) => this.sources.has(parent)))
      return 'it extends a recipe that is not defined in this project'
    for (const parent of this.parentsOf(source))
      if ((await this.judge(parent)).kind === 'left') return 'it extends a recipe that stays'
    if (source.factory.role === 'cva' && parents.length > 0 && !configLiteralOf(source))
      return 'its `composes` is not written in the call'
    const absent = [...ABSENT_PROPERTIES, ...(parents.length > 0 ? INHERITED_PROPERTIES : [])]
    const { name } = source
    const inMarkup =
      name && absent.find((property) => this.context.scripts.isUsedOutside(name, `.${property}`))
    if (inMarkup) return `\`.${inMarkup}\` is read from it`
    for (const reference of references) {
      const { parent } = reference
      const property = ts.isPropertyAccessExpression(parent)
        ? parent.name.text
        : ts.isQualifiedName(parent)
          ? parent.right.text
          : ''
      if (absent.includes(property)) return `\`.${property}\` is read from it`
      const extender = extenderOf(reference)
      if (extender && ts.isCallExpression(extender) && !this.sources.has(extender))
        return 'a recipe that stays extends it'
    }
    return merging && this.context.whyRulesAreNeeded(merging, call)
  }

  #configsOf(source: RecipeSource): Props[] {
    return [...this.parentsOf(source).flatMap((parent) => this.#configsOf(parent)), source.config ?? {}]
  }

  #after(source: RecipeSource, adjustments: Adjustments, mode: MergeMode): RecipeFunction {
    const parents = this.parentsOf(source).map((parent) =>
      this.#after(parent, this.#verdicts.get(parent) as Converted, mode),
    )
    return makeAfter(source, parents, adjustments, mode)
  }

  /** The first difference under any theme that the recipe is used with. */
  #difference(
    source: RecipeSource,
    before: RecipeFunction,
    adjustments: Adjustments,
    combinations: readonly Props[],
  ): string | undefined {
    return this.context
      .modesFor(source.call)
      .map((mode) => findDifference(before, this.#after(source, adjustments, mode), combinations, mode))
      .find(Boolean)
  }

  async #compare(source: RecipeSource): Promise<Verdict> {
    const { call, factory, merging } = source
    const parents = this.parentsOf(source).flatMap((parent) => this.#before.get(parent) ?? [])
    const before = await makeBefore(source, parents, dirname(call.getSourceFile().fileName))
    this.#before.set(source, before)
    const plain = { nullDefaults: [], joinsOnly: merging === undefined }
    if (!before) {
      if (factory.role !== 'tv') return left('its library is not installed, so it could not be compared')
      return { kind: 'converted', ...plain, compared: 0, isExhaustive: false }
    }
    const configs = this.#configsOf(source)
    const choices = choicesOf(configs, source.form === 'base-first' ? [undefined, null] : [undefined])
    const combinations = combinationsOf(choices, configs)
    const differenceWith = (nullDefaults: readonly string[]): string | undefined =>
      this.#difference(source, before, { ...plain, nullDefaults }, combinations)

    let nullDefaults: string[] = []
    const difference = differenceWith([])
    if (difference) {
      const hasDefault = (name: string): boolean =>
        configs.some(({ defaultVariants }) => (defaultVariants as Props | undefined)?.[name] !== undefined)
      nullDefaults = [...choices].flatMap(([name, values]) =>
        values.includes(false) && !hasDefault(name) ? name : [],
      )
      const isDeclared = (name: string): boolean =>
        configs.some(({ variants }) => isKnownRecord(variants) && name in variants)
      if (differenceWith(nullDefaults)) return left(difference)
      for (const name of nullDefaults) {
        const without = nullDefaults.filter((other) => other !== name)
        if (!differenceWith(without)) nullDefaults = without
      }
      if (!canAddDefaults(source) || !nullDefaults.every(isDeclared)) return left(difference)
    }
    const converted = {
      kind: 'converted',
      nullDefaults,
      compared: combinations.length,
      isExhaustive: isExhaustive(choices),
    } as const
    if (merging) return { ...converted, joinsOnly: false }
    if (factory.role === 'tv') return { ...converted, joinsOnly: true }
    const merged = { nullDefaults, joinsOnly: false }
    const joinReason = await this.#whyNotMerge(source, choices, (narrowed) =>
      this.#difference(source, before, merged, combinationsOf(narrowed, configs)),
    )
    return { ...converted, joinsOnly: joinReason !== undefined, joinReason }
  }

  /** How the merge function around a call treats conflicts, if Windlass takes that function over too. */
  async #mergingAround(call: ts.Node): Promise<Merging | undefined> {
    const { meanings } = this.context
    const merging = meanings.of(mergeCallAround(call, meanings)?.expression)?.merging
    return merging && !(await this.context.whyRulesAreNeeded(merging, call)) ? merging : undefined
  }

  /** cva joins and Windlass merges. That shows only where the result reaches the page without passing a `cn`. */
  async #whyNotMerge(
    source: RecipeSource,
    choices: Choices,
    differenceFor: (choices: Choices) => string | undefined,
  ): Promise<string | undefined> {
    const { name, references, isExported, call, hasUnknownClasses } = source
    const isParent = (reference: ts.Node): boolean =>
      this.sources.has(extenderOf(reference) ?? reference.parent)
    const uses = name
      ? references.filter((one) => !isForwarding(one) && !isTypeReference(one) && !isParent(one))
      : [outermost(call)]
    const calls = uses.flatMap((use) => callOf(use) ?? [])
    if (calls.length < uses.length) return 'it is handed on to code that may pass it classes'
    if (name && this.context.scripts.isUsedOutside(name)) return 'the markup may pass it classes'
    const hasUnseenCalls = isExported && (calls.length === 0 || this.context.hasUnseenUsers(name ?? call))
    const unmerged: Choices[] = hasUnseenCalls ? [choices] : []
    for (const use of calls) {
      if (await this.#mergingAround(use)) continue
      const props = this.context.meanings.values.of(use.arguments[0]) ?? {}
      if (!isKnownRecord(props) || hasUnknown([props.class, props.className]))
        return 'a call outside `cn` may pass it classes, which would now override its own'
      const given = Object.entries(props).map(
        ([prop, value]) =>
          [prop, value instanceof Unknown ? (choices.get(prop) ?? [undefined]) : [value]] as const,
      )
      unmerged.push(new Map(given))
    }
    if (unmerged.length > 0 && hasUnknownClasses)
      return 'it is used outside `cn`, and some of its classes are computed'
    const difference = unmerged.map(differenceFor).find(Boolean)
    return difference && `it is used outside \`cn\`, where ${difference}`
  }
}
