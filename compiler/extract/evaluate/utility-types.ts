import { lazy } from './lazy.js'
import { exactKeys, isPlainType, keysOf, member, refine, typeOfKey } from './members.js'
import { omitFields } from './objects.js'
import { layersOf } from './recipes.js'
import { isOpen } from './text.js'
import {
  anyOfType,
  arrayOf,
  each,
  is,
  isPrimitive,
  isUnknown,
  OPAQUE,
  union,
  type Atom,
  type Lazy,
  type Struct,
  type Value,
} from './value.js'

const MOST_COMBINATIONS = 256

const declared = (fields: Iterable<readonly [string, Lazy]>, rest?: Lazy): Struct => ({
  kind: 'object',
  fields: new Map(fields),
  rest,
  isDeclared: true,
})

function intersectAtoms(a: Atom, b: Atom): Value {
  if (isPrimitive(a)) return isPrimitive(b) && a !== b && !isOpen(a) && !isOpen(b) ? [] : [a]
  if (isPrimitive(b)) return [b]
  if (!is(a, 'object')) return is(b, 'object') ? intersectAtoms(b, a) : [isUnknown(a) ? b : a]
  // `string & {}` is any string, while `ComponentProps<'a'> & { gap: 1 }` has at least `gap`.
  if (!is(b, 'object')) return isUnknown(b) && !isPlainType(b.type) ? [declared(a.fields, () => [b])] : [b]
  const fields = new Map([...b.fields, ...a.fields])
  for (const [name, field] of a.fields) {
    const other = b.fields.get(name)
    if (other)
      fields.set(
        name,
        lazy(() => refine(field(), other)),
      )
  }
  return [declared(fields, a.rest ?? b.rest)]
}

/** `A & B`, and `interface A extends B`. */
export function intersect(first: Value, second: Value): Value {
  if (first.length * second.length > MOST_COMBINATIONS) return OPAQUE
  return each(first, (a) => each(second, (b) => intersectAtoms(a, b)))
}

/** `VariantProps<typeof button>`. A responsive variant may also be an object, which the checker is left to describe. */
function variantProps(recipes: Value): Value {
  return each(recipes, (recipe) => {
    const { layers, isComplete } = is(recipe, 'recipe') ? layersOf(recipe) : { layers: [], isComplete: false }
    const variants = union(layers.map(({ config }) => member([config], 'variants'))).filter(
      (atom) => atom != null,
    )
    const names = isComplete ? exactKeys(keysOf(variants)) : undefined
    if (!names) return OPAQUE
    const valuesOf = (name: string): Value =>
      each(keysOf(member(variants, name)), (key) => [typeOfKey(key), null, undefined])
    return [declared(names.map((name) => [name, lazy(() => valuesOf(name))]))]
  })
}

/** The generic types of TypeScript, React and the recipe libraries. Some results allow more than the real type. */
export function applyUtilityType(
  name: string,
  [first = () => OPAQUE, second = () => OPAQUE]: readonly Lazy[],
): Value | undefined {
  switch (name) {
    case 'Array':
    case 'ReadonlyArray':
      return [arrayOf(first)]
    case 'Readonly':
    case 'Required':
    case 'Partial':
    case 'Promise':
    case 'Awaited':
      return first()
    case 'PropsWithChildren':
      return intersect(first(), OPAQUE)
    case 'NonNullable':
      return first().filter((atom) => atom != null)
    case 'Pick': {
      const keys = exactKeys(second())
      return keys ? [declared(keys.map((key) => [key, lazy(() => member(first(), key))]))] : OPAQUE
    }
    case 'Omit': {
      const keys = exactKeys(second())
      return keys ? omitFields(first(), keys) : OPAQUE
    }
    case 'Exclude':
      return second().some(isOpen)
        ? OPAQUE
        : first().filter((atom) => !isPrimitive(atom) || !second().includes(atom))
    case 'Extract':
      return second().every(isPrimitive) ? intersect(first(), second()) : OPAQUE
    case 'Record': {
      const keys = exactKeys(first())
      return [keys ? declared(keys.map((key) => [key, second])) : declared([], second)]
    }
    case 'VariantProps':
      return variantProps(first())
    case 'Date':
    case 'Error':
    case 'ReactNode':
      return anyOfType(name)
    default:
      return undefined
  }
}
