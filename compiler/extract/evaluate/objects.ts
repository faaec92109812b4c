import { spend } from '../budget.js'
import { ts } from '../program/parser.js'
import { nameText } from '../program/syntax.js'
import type { Frame } from './frame.js'
import { clean, hasHole } from './holes.js'
import { lazy, lazyField, lazyRest } from './lazy.js'
import { exactKeys, spreadItems } from './members.js'
import {
  anyOfType,
  derive,
  is,
  isPrimitive,
  listOf,
  only,
  OPAQUE,
  OVER_BUDGET,
  structOf,
  tupleOf,
  union,
  type Item,
  type Lazy,
  type List,
  type Rest,
  type Struct,
  type Value,
} from './value.js'

const TRUE: Lazy = () => [true]

/** Builds an object one property or spread at a time. */
export class StructBuilder {
  readonly #fields = new Map<string, Rest[]>()
  readonly #rest: Rest[] = []

  set(name: string, value: Lazy): void {
    this.#fields.set(name, [value])
  }

  /** The field may get this value, or keep the one that it has. */
  offer(name: string, value: Lazy): void {
    const values = this.#fields.get(name)
    if (values) values.push(value)
    else this.#fields.set(name, [...this.#rest, value])
  }

  /** `{ [key]: value }`. A key with a hole is kept, because clsx reads keys as classes. */
  setComputed(key: Value, value: Lazy): void {
    const names = key.filter(isPrimitive).map(String)
    if (key.length === 1 && exactKeys(key)) return this.set(names[0] ?? '', value)
    for (const name of names) this.offer(name, value)
    if (names.length < key.length || names.some(hasHole)) this.#offerAnywhere(value)
  }

  /** `{ ...value }`. Any of its fields may be missing at run time, so earlier values stay possible. */
  spread(value: Value): void {
    for (const atom of value) {
      if (isPrimitive(atom)) continue
      const rest = is(atom, 'object') ? atom.rest : () => derive([atom])
      const fields = is(atom, 'object') ? atom.fields : new Map<string, Lazy>()
      if (rest) this.#offerAnywhere(rest, fields)
      for (const [name, field] of fields) this.offer(name, field)
    }
  }

  build(): Struct {
    const fields = Array.from(this.#fields, ([name, values]) => [name, lazyField(name, values)] as const)
    const rest = (name?: string): Value => union(this.#rest.map((value) => value(name)))
    return structOf(fields, this.#rest.length > 0 ? lazyRest(rest) : undefined)
  }

  #offerAnywhere(value: Rest, except?: ReadonlyMap<string, Lazy>): void {
    for (const [name, values] of this.#fields) if (!except?.has(name)) values.push(value)
    this.#rest.push(value)
  }
}

export function propertyValue(property: ts.ObjectLiteralElementLike, frame: Frame): Lazy {
  if (ts.isPropertyAssignment(property)) return frame.defer(property.initializer)
  if (ts.isShorthandPropertyAssignment(property)) return frame.defer(property.name)
  if (ts.isMethodDeclaration(property)) return () => [{ kind: 'function', node: property, frame }]
  if (!ts.isGetAccessor(property)) return () => OPAQUE
  return lazy(() => frame.evaluator.invoke({ kind: 'function', node: property, frame }, tupleOf(), frame))
}

/** Copying takes a step for each field. */
function evaluateSpread(node: ts.Expression, frame: Frame): Value {
  const value = frame.evaluate(node)
  const fields = only(value, 'object').reduce((sum, struct) => sum + struct.fields.size, 0)
  return spend(fields) ? value : OVER_BUDGET
}

/** `{ a: 1, [key]: 2, ...rest }` */
export function evaluateObject(node: ts.ObjectLiteralExpression, frame: Frame): Value {
  const builder = new StructBuilder()
  for (const property of node.properties) {
    spend(1)
    if (ts.isSpreadAssignment(property)) builder.spread(evaluateSpread(property.expression, frame))
    else if (ts.isComputedPropertyName(property.name))
      builder.setComputed(frame.evaluate(property.name.expression), propertyValue(property, frame))
    else {
      frame.evaluator.onLiteral?.(frame.place(property.name))
      builder.set(clean(nameText(property.name) ?? ''), propertyValue(property, frame))
    }
  }
  return [builder.build()]
}

/** `[a, , ...rest]`, and the arguments of a call. */
export function evaluateList(elements: readonly ts.Expression[], frame: Frame): List {
  const items = elements.flatMap((node): readonly Item[] =>
    ts.isSpreadElement(node)
      ? spreadItems(frame.evaluate(node.expression))
      : [{ value: frame.defer(node), count: 'one', place: frame.place(node) }],
  )
  return spend(items.length) ? listOf(items) : listOf([{ value: () => OVER_BUDGET, count: 'many' }])
}

/** The component that an element renders. That of `<div>` is unknown. */
export function evaluateTag({ tagName }: ts.JsxOpeningLikeElement, frame: Frame): Value {
  return ts.isJsxNamespacedName(tagName) ? OPAQUE : frame.evaluate(tagName)
}

/** A lone `{expression}` is passed as it is. */
function evaluateChildren({ children }: ts.JsxElement, frame: Frame): Value {
  const [child, ...others] = children.filter(
    (node) => !ts.isJsxText(node) || !node.containsOnlyTriviaWhiteSpaces,
  )
  if (!child) return [undefined]
  if (others.length > 0) return anyOfType('ReactNode')
  return ts.isJsxText(child) ? [clean(child.text.trim())] : frame.evaluate(child)
}

/** The props that `<Box gap={2} {...rest} />` passes. */
export function evaluateProps(element: ts.JsxOpeningLikeElement, frame: Frame): Value {
  const builder = new StructBuilder()
  for (const attribute of element.attributes.properties) {
    if (ts.isJsxSpreadAttribute(attribute)) builder.spread(evaluateSpread(attribute.expression, frame))
    else {
      const { name, initializer } = attribute
      builder.set(nameText(name) ?? '', initializer ? frame.defer(initializer) : TRUE)
    }
  }
  if (ts.isJsxOpeningElement(element))
    builder.offer(
      'children',
      frame.lazily(element.parent.children, () => evaluateChildren(element.parent, frame)),
    )
  return [builder.build()]
}

/** `rest` in `const { a, ...rest } = value`. */
export function omitFields(value: Value, names: readonly string[]): Value {
  return value.map((atom) =>
    is(atom, 'object')
      ? { ...atom, fields: new Map([...atom.fields].filter(([name]) => !names.includes(name))) }
      : atom,
  )
}

/** `enum Hue { Ok = 'green' }`, which may be declared in several parts. */
export function evaluateEnum(declarations: readonly ts.EnumDeclaration[], frame: Frame): Struct {
  const fields = new Map<string, Lazy>()
  for (const { members } of declarations) {
    let start: Lazy = () => [0]
    let distance = 0
    for (const { name, initializer } of members) {
      if (initializer) [start, distance] = [frame.defer(initializer), 0]
      const [first, step] = [start, distance++]
      fields.set(nameText(name) ?? '', () =>
        first().map((atom) => (typeof atom === 'number' ? atom + step : atom)),
      )
    }
  }
  return structOf(fields)
}

/** An enum as a value. A numeric one also maps each number back to its name. */
export function evaluateEnumObject(declarations: readonly ts.EnumDeclaration[], frame: Frame): Struct {
  const struct = evaluateEnum(declarations, frame)
  const isNumeric = declarations.some(({ members }) =>
    members.some(({ initializer }) => !initializer || !ts.isStringLiteralLike(initializer)),
  )
  const namesOf = (key?: string): Value =>
    [...struct.fields].flatMap(([name, field]) =>
      field().some((atom) => typeof atom === 'number' && (key ?? String(atom)) === String(atom)) ? name : [],
    )
  return isNumeric ? { ...struct, rest: namesOf, restKeys: () => [] } : struct
}
