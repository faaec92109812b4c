import { ts } from 'ts-morph'
import { boundNames } from '../program/export-table.js'
import type { Binding } from '../program/scopes.js'
import {
  isAccess,
  isAssignment,
  isFunctionNode,
  isIncrement,
  lastName,
  mayRepeat,
  passesValueOn,
  wrapped,
} from '../program/syntax.js'
import { VISITING_METHODS } from './arrays.js'
import type { Frame } from './frame.js'
import { allItems, elementsOf, exactKeys, lookUp } from './members.js'
import { evaluateList } from './objects.js'
import { changingImportsOf, isShared } from './shared-objects.js'
import {
  arrayOf,
  is,
  lazy,
  lazyRest,
  listOf,
  OPAQUE,
  union,
  type Atom,
  type Item,
  type Lazy,
  type List,
  type Struct,
  type Value,
} from './value.js'

/** A change to an object, or to something that it holds. */
interface Mutation {
  /** The keys that lead to what is changed. */
  readonly path: readonly Lazy[]
  /** `set` stores `value` at the path; the others change the array there. */
  readonly kind: 'set' | 'push' | 'pushMany' | 'shuffle'
  readonly value: Lazy
}

const ADDS_ARGUMENTS = new Set(['unshift', 'splice', 'fill', 'add'])
const SHUFFLES = new Set([...ADDS_ARGUMENTS, 'sort', 'reverse', 'pop', 'shift', 'copyWithin'])
const RETURNS_ELEMENT = new Set(['find', 'findLast', 'at', 'get'])
const LONGEST_PATH = 8
const MOST_ALIASES = 200
const ANYTHING: Lazy = () => OPAQUE

/** Follows a variable through its aliases, and through functions of the same script that it is passed to. */
class MutationFinder {
  readonly found: Mutation[] = []
  readonly #seen = new Set<Binding>()
  readonly #origin: Binding
  readonly #frame: Frame

  constructor(origin: Binding, frame: Frame) {
    this.#origin = origin
    this.#frame = frame
    this.#followBinding(origin, [])
  }

  #followBinding(binding: Binding | undefined, path: readonly Lazy[]): void {
    if (!binding || this.#seen.has(binding) || this.#seen.size > MOST_ALIASES) return
    this.#seen.add(binding)
    this.#frame.evaluator.spend(binding.references.length / 8)
    for (const reference of binding.references) this.#follow(reference, path)
  }

  #followName(name: ts.BindingName | undefined, path: readonly Lazy[]): void {
    if (!name) return
    const inner = ts.isIdentifier(name) ? path : [...path, ANYTHING]
    for (const bound of boundNames(name)) this.#followBinding(this.#frame.module.scopes.valueOf(bound), inner)
  }

  #follow(start: ts.Node, path: readonly Lazy[]): void {
    if (path.length > LONGEST_PATH) return
    const node = wrapped(start)
    const { parent } = node
    const frame = this.#frame.around(node)
    if (isAccess(parent) && parent.expression === node) {
      const call = parent.parent
      if (ts.isCallExpression(call) && call.expression === parent) return this.#noteMethod(call, path)
      const key = ts.isElementAccessExpression(parent)
        ? frame.defer(parent.argumentExpression)
        : () => [parent.name.text]
      this.#follow(parent, [...path, key])
    } else if (isAssignment(parent) && parent.left === node) {
      if (isAccess(start)) this.found.push({ path, kind: 'set', value: frame.defer(parent) })
      // `(groups[key] ??= []).push(item)`
      this.#follow(parent, path)
    } else if (isIncrement(parent)) this.found.push({ path, kind: 'set', value: ANYTHING })
    else if (isAssignment(parent) && ts.isIdentifier(parent.left)) this.#followName(parent.left, path)
    else if (ts.isVariableDeclaration(parent)) this.#followName(parent.name, path)
    else if (passesValueOn(parent)) this.#follow(parent, path)
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      this.#followName(parent.initializer.declarations[0]?.name, [...path, ANYTHING])
    else if (ts.isCallExpression(parent) && parent.expression !== node) this.#noteArgument(parent, node, path)
  }

  #noteMethod(call: ts.CallExpression, path: readonly Lazy[]): void {
    const name = lastName(call.expression) ?? ''
    const frame = this.#frame.around(call)
    const given = lazy(() => allItems(evaluateList(call.arguments, frame)))
    const [first, second] = call.arguments
    if (name === 'push') {
      const isOnce =
        call.arguments.length === 1 &&
        !!first &&
        !ts.isSpreadElement(first) &&
        !mayRepeat(call, this.#origin.scope)
      this.found.push({ path, kind: isOnce ? 'push' : 'pushMany', value: given })
    } else if (SHUFFLES.has(name))
      this.found.push({ path, kind: 'shuffle', value: ADDS_ARGUMENTS.has(name) ? given : () => [] })
    else if (name === 'set' && first && second)
      this.found.push({ path: [...path, frame.defer(first)], kind: 'set', value: frame.defer(second) })
    else if (VISITING_METHODS.has(name) && first && isFunctionNode(first))
      this.#followName(first.parameters[name.startsWith('reduce') ? 1 : 0]?.name, [...path, ANYTHING])
    if (RETURNS_ELEMENT.has(name)) this.#follow(call, [...path, ANYTHING])
    else if (name === 'filter') this.#follow(call, path)
  }

  #noteArgument(call: ts.CallExpression, argument: ts.Node, path: readonly Lazy[]): void {
    const index = call.arguments.indexOf(argument as ts.Expression)
    const callee = call.expression
    if (index === 0 && lastName(callee) === 'assign') {
      const sources = lazy(() => allItems(evaluateList(call.arguments.slice(1), this.#frame.around(call))))
      this.found.push({
        path: [...path, ANYTHING],
        kind: 'set',
        value: lazy(() => lookUp(sources(), OPAQUE)),
      })
    } else if (ts.isIdentifier(callee)) {
      const declaration = this.#frame.module.scopes.valueOf(callee)?.declarations.at(-1)
      const target =
        declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration
      if (target && isFunctionNode(target)) this.#followName(target.parameters[index]?.name, path)
    }
  }
}

const oneLevelDown = (mutation: Mutation): Mutation => ({ ...mutation, path: mutation.path.slice(1) })

/** The value at the end of the mutations' paths, or on the way there. */
function mutateValue(value: Value, mutations: readonly Mutation[]): Value {
  const isStore = ({ path, kind }: Mutation): boolean => path.length === 0 && kind === 'set'
  const stored = union([value, ...mutations.filter(isStore).map((mutation) => mutation.value())])
  const rest = mutations.filter((mutation) => !isStore(mutation))
  return rest.length === 0 ? stored : stored.map((atom) => mutateAtom(atom, rest))
}

function mutateAtom(atom: Atom, mutations: readonly Mutation[]): Atom {
  if (is(atom, 'array')) return mutateList(atom, mutations)
  return is(atom, 'object') ? mutateStruct(atom, mutations) : atom
}

function mutateList(list: List, mutations: readonly Mutation[]): List {
  const own = mutations.filter(({ path }) => path.length === 0)
  const inner = mutations.filter(({ path }) => path.length > 0).map(oneLevelDown)
  const added = own.map(({ kind, value }): Item => ({ value, count: kind === 'push' ? 'optional' : 'many' }))
  const longer = listOf([...list.items, ...added])
  if (inner.length === 0 && own.every(({ kind }) => kind === 'push')) return longer
  const keepsOrder = inner.length === 0 && own.every(({ kind }) => kind !== 'shuffle')
  if (keepsOrder) return listOf([...list.items, ...arrayOf(lazy(() => allItems(listOf(added)))).items])
  return arrayOf(lazy(() => mutateValue(elementsOf([longer]), inner)))
}

function mutateStruct(struct: Struct, mutations: readonly Mutation[]): Struct {
  const byName = new Map<string, Mutation[]>()
  const anywhere: Mutation[] = []
  for (const mutation of mutations) {
    const key = mutation.path[0]
    if (!key) continue
    const names = exactKeys(key())
    if (!names) anywhere.push(oneLevelDown(mutation))
    // A key with a hole is kept, because clsx reads keys as classes.
    for (const name of names ?? key().filter((atom) => typeof atom === 'string')) {
      if (!byName.has(name)) byName.set(name, [])
      byName.get(name)?.push(oneLevelDown(mutation))
    }
  }
  const fields = new Map(struct.fields)
  for (const name of new Set([...byName.keys(), ...(anywhere.length > 0 ? fields.keys() : [])])) {
    const earlier = struct.fields.get(name) ?? (() => struct.rest?.(name) ?? [undefined])
    fields.set(
      name,
      lazy(() => mutateValue(earlier(), [...(byName.get(name) ?? []), ...anywhere])),
    )
  }
  const addsKeys = anywhere.some(({ path, kind }) => path.length === 0 && kind === 'set')
  const rest =
    addsKeys || struct.rest ? lazyRest((name) => mutateValue(struct.rest?.(name) ?? [], anywhere)) : undefined
  return { ...struct, fields, rest, restKeys: addsKeys ? undefined : struct.restKeys }
}

function mutationsElsewhere(binding: Binding, frame: Frame): Mutation[] {
  if (!isShared(binding, frame.module)) return []
  frame.evaluator.hasReadSharedObject = true
  if (frame.evaluator.reach !== 'project') return []
  return changingImportsOf(binding, frame).flatMap((imported) => new MutationFinder(...imported).found)
}

/** The variable's objects and arrays with all that is ever stored in them, at whatever time. */
export function withMutations(binding: Binding, value: Value, frame: Frame): Value {
  if (!value.some((atom) => is(atom, 'object') || is(atom, 'array'))) return value
  const found = [...new MutationFinder(binding, frame).found, ...mutationsElsewhere(binding, frame)]
  const inside = found.filter(({ path, kind }) => path.length > 0 || kind !== 'set')
  return inside.length === 0 ? value : mutateValue(value, inside)
}
