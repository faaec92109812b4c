import { oncePer } from '../../core/once.js'
import { spend } from '../budget.js'
import { ts } from '../program/parser.js'
import type { Binding } from '../program/scopes.js'
import type { Frame } from './frame.js'
import { lazy, lazyRest } from './lazy.js'
import { allItems, elementsOf, exactKeys } from './members.js'
import { findMutations, type Mutation, type FirstHolder } from './mutation-finder.js'
import { boundBy } from './types.js'
import {
  arrayOf,
  is,
  listOf,
  OPAQUE,
  union,
  type Atom,
  type Item,
  type List,
  type Struct,
  type Value,
} from './value.js'

const oneLevelDown = (mutation: Mutation): Mutation => ({ ...mutation, path: mutation.path.slice(1) })

/** The value at the end of the mutations' paths, or on the way there. */
function mutateValue(value: Value, mutations: readonly Mutation[]): Value {
  const isStore = ({ path, kind }: Mutation): boolean => path.length === 0 && kind === 'set'
  const stored = union([value, ...mutations.filter(isStore).map((mutation) => mutation.value())])
  const rest = mutations.filter((mutation) => !isStore(mutation))
  return rest.length === 0 ? stored : stored.map((atom) => mutateAtom(atom, rest))
}

/** Unknown code that is given an object may store anything in it, at any depth. Only a type holds it back. */
function spelledOut(mutation: Mutation, atom: Atom): Mutation[] {
  if ((mutation.kind !== 'escape' && mutation.kind !== 'pass') || mutation.path.length > 0) return [mutation]
  if (is(atom, 'object') && (atom.isDeclared || atom.fields.has('prototype'))) return []
  if (mutation.inCallee)
    return spend(4) ? mutation.inCallee().flatMap((inner) => spelledOut(inner, atom)) : []
  const path = [() => OPAQUE]
  return [
    { ...mutation, path, kind: 'set' },
    { ...mutation, path },
  ]
}

function mutateAtom(atom: Atom, given: readonly Mutation[]): Atom {
  if (!is(atom, 'array') && !is(atom, 'object')) return atom
  spend(given.length / 4)
  const mutations = given.flatMap((mutation) => spelledOut(mutation, atom))
  if (mutations.length === 0) return atom
  return is(atom, 'array') ? mutateList(atom, mutations) : mutateStruct(atom, mutations)
}

function mutateList(list: List, mutations: readonly Mutation[]): List {
  const own = mutations.filter(({ path }) => path.length === 0)
  const inner = mutations.filter(({ path }) => path.length > 0).map(oneLevelDown)
  const added = own.map(({ kind, value }): Item => ({ value, count: kind === 'push' ? 'optional' : 'many' }))
  const longer = listOf([...list.items, ...added])
  if (inner.length === 0 && own.every(({ kind }) => kind === 'push')) return longer
  const keepsOrder = inner.length === 0 && own.every(({ kind }) => kind !== 'shuffle')
  if (keepsOrder) return listOf([...list.items, ...arrayOf(lazy(() => allItems(listOf(added)))).items])
  // What is only done to the elements leaves them in their places.
  if (own.length === 0 && inner.every(({ path, kind }) => path.length > 0 || kind !== 'set'))
    return listOf(
      list.items.map((item) => ({ ...item, value: lazy(() => mutateValue(item.value(), inner)) })),
    )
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

interface Copies {
  readonly mutationCount: number
  readonly byOriginal: Map<Atom, Atom>
}

/** The parameter of a recursive function is computed until it stops growing, and new copies would look like growth. */
const copiesIn = oncePer((_frame: Frame) => new Map<ts.Node, Copies>())

/** The objects and arrays of a value with all that is ever stored in them, at whatever time. */
export function withMutationsOf(origin: FirstHolder, value: Value, frame: Frame): Value {
  if (!value.some((atom) => is(atom, 'object') || is(atom, 'array'))) return value
  const inside = findMutations(origin, frame).filter(({ path, kind }) => path.length > 0 || kind !== 'set')
  if (inside.length === 0) return value
  const earlier = copiesIn(frame).get(origin.start)
  const copies = earlier?.mutationCount === inside.length ? earlier.byOriginal : new Map<Atom, Atom>()
  copiesIn(frame).set(origin.start, { mutationCount: inside.length, byOriginal: copies })
  return value.map((atom) => {
    if (!copies.has(atom)) copies.set(atom, mutateAtom(atom, inside))
    return copies.get(atom)
  })
}

/** The same for a variable. What unknown code stores in it must still fit its type. */
export function withMutations(
  { declarations: [declaration], scope }: Binding,
  value: Value,
  frame: Frame,
): Value {
  const start = declaration && ts.getNameOfDeclaration(declaration)
  if (!start || !ts.isIdentifier(start)) return value
  const { initializer, type } = ts.isVariableDeclaration(declaration) ? declaration : {}
  const mutated = withMutationsOf({ start, initializer, scope }, value, frame)
  return mutated === value ? value : boundBy(mutated, type, frame)
}
