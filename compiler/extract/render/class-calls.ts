import { either, merged, WITHOUT_THEME, type ClassTree } from '../class-tree.js'
import type { Invocation } from '../evaluate/arrays.js'
import { classFunctionOf, productOf } from '../evaluate/class-values.js'
import type { RenderHooks } from '../evaluate/evaluator.js'
import { isOpen } from '../evaluate/text.js'
import { allItems, elementsOf, exactKeys, itemAt, keysOf, member } from '../evaluate/members.js'
import { lazy } from '../evaluate/lazy.js'
import { layersOf, type Layer } from '../evaluate/recipes.js'
import { descend } from '../budget.js'
import {
  external,
  is,
  isPrimitive,
  only,
  OPAQUE,
  structOf,
  tupleOf,
  type Atom,
  type Lazy,
  type Recipe,
  type Struct,
  type Value,
} from '../evaluate/value.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAccess, lastName } from '../program/syntax.js'
import { asPassed, spreadInto } from './props.js'

/** What class functions and recipes return for the arguments of one render, as class trees. */

/** The fields under which a component made by `styled` or `createSlots` keeps its parts. */
export const STYLED = {
  element: '[element]',
  recipe: '[recipe]',
  slot: '[slot]',
  defaults: '[defaults]',
  isPart: '[part]',
}
/** The field under which `Object.assign(Menu, { Item })` keeps `Menu`. */
export const ASSIGNED_TO = '[component]'

const NOT_CONDITIONS = new Set(['class', 'className', 'slots'])

/** `undefined` when it may be either. */
export function truthOf(value: Value): boolean | undefined {
  const truths = new Set(value.flatMap((atom) => (isOpen(atom) ? [true, false] : [!!atom])))
  return truths.size === 1 ? truths.has(true) : undefined
}

const when = (holds: boolean | undefined, tree: ClassTree): ClassTree =>
  holds === undefined ? either([tree, '']) : holds ? tree : ''

/** Reads a value as clsx does. What is unknown adds nothing. */
export function treeOf(value: Value): ClassTree {
  const treeOfAtom = (atom: Atom): ClassTree => {
    if (typeof atom === 'string') return atom
    if (is(atom, 'array'))
      return atom.items.map((item) => when(item.count === 'one' || undefined, treeOf(item.value()))).join(' ')
    if (is(atom, 'object'))
      return Array.from(atom.fields, ([name, field]) => when(truthOf(field()), name)).join(' ')
    return is(atom, 'function') ? treeOf(atom.frame.evaluator.resultOf(atom.node, atom.frame)) : ''
  }
  return descend(() => either(value.map(treeOfAtom))) ?? ''
}

const fieldOf = ({ config }: Layer, name: string): Value => config.fields.get(name)?.() ?? []

export const variantNamesOf = (recipe: Recipe): Value =>
  keysOf(layersOf(recipe).layers.flatMap((layer) => only(fieldOf(layer, 'variants'), 'object')))

/** The keys that a variant may have for these props. `undefined` when it may have any. */
function selectionOf(name: string, props: Value, layers: readonly Layer[]): string[] | undefined {
  const defaults = layers.flatMap((layer) => only(fieldOf(layer, 'defaultVariants'), 'object'))
  const fallback = defaults.findLast(({ fields }) => fields.has(name))?.fields.get(name)?.() ?? [false]
  return exactKeys(asPassed(member(props, name)).flatMap((atom) => (atom === undefined ? fallback : [atom])))
}

/** The classes that a variant's value or a compound gives one slot. */
function slotClasses(value: Value, slot: string, { isSlotted }: Layer): ClassTree {
  const isBySlot = (atom: Atom): atom is Struct => isSlotted && is(atom, 'object')
  return treeOf(
    value.flatMap((atom) => (isBySlot(atom) ? member([atom], slot) : slot === 'base' ? [atom] : [''])),
  )
}

function treeOfRecipe(layers: readonly Layer[], slot: string, props: Value): ClassTree {
  const selected = (name: string): string[] | undefined => selectionOf(name, props, layers)
  const matches = (compound: Struct): boolean | undefined => {
    const answers = [...compound.fields]
      .filter(([name]) => !NOT_CONDITIONS.has(name))
      .map(([name, field]) => {
        const wanted = exactKeys(field().flatMap((atom) => (is(atom, 'array') ? allItems(atom) : [atom])))
        return truthOf(selected(name)?.map((key) => wanted?.includes(key)) ?? [true, false])
      })
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true
  }
  const bases = layers.map((layer) =>
    [
      slot === 'base' ? treeOf(fieldOf(layer, 'base')) : '',
      treeOf(only(fieldOf(layer, 'slots'), 'object').flatMap((slots) => member([slots], slot))),
    ].join(' '),
  )
  const variants = layers.flatMap((layer) =>
    only(fieldOf(layer, 'variants'), 'object').flatMap(({ fields }) =>
      Array.from(fields, ([name, field]) => {
        const [values] = only(field(), 'object')
        const listed = [...(values?.fields.keys() ?? [])]
        const keys = selected(name) ?? (listed.includes('true') ? [...listed, 'false'] : listed)
        return either(keys.map((key) => slotClasses(values?.fields.get(key)?.() ?? [], slot, layer)))
      }),
    ),
  )
  const compounds = layers.flatMap((layer) =>
    only(
      elementsOf([...fieldOf(layer, 'compoundVariants'), ...fieldOf(layer, 'compoundSlots')]),
      'object',
    ).map((compound) => {
      const classes = [...member([compound], 'class'), ...member([compound], 'className')].filter(Boolean)
      const slots = exactKeys(elementsOf(member([compound], 'slots')))
      const tree = slots ? (slots.includes(slot) ? treeOf(classes) : '') : slotClasses(classes, slot, layer)
      return when(matches(compound), tree)
    }),
  )
  return [...bases, ...variants, ...compounds].join(' ')
}

/** The props of a slot function go on top of those that the recipe was given. */
function withProps(earlier: Value | undefined, later: Value): Value {
  const [a, b] = [only(earlier ?? [], 'object')[0], only(later, 'object')[0]]
  const isUnknown = [...(earlier ?? []), ...later].some((atom) => !isPrimitive(atom) && !is(atom, 'object'))
  const inherited = [...(a?.fields ?? [])].filter(([name]) => !NOT_CONDITIONS.has(name))
  return isUnknown ? later : [structOf([...inherited, ...(b?.fields ?? [])], b?.rest ?? a?.rest)]
}

export function callRecipe(recipe: Recipe, given: Value): Value {
  const { layers } = layersOf(recipe)
  const props = withProps(recipe.bound?.props, given)
  if (!recipe.bound && layers.some(({ isSlotted }) => isSlotted)) {
    const names = layers.flatMap((layer) =>
      only(fieldOf(layer, 'slots'), 'object').flatMap(({ fields }) => [...fields.keys()]),
    )
    return [
      structOf(
        ['base', ...names].map((slot): [string, Lazy] => [
          slot,
          () => [{ ...recipe, bound: { slot, props } }],
        ]),
      ),
    ]
  }
  const own = treeOfRecipe(layers, recipe.bound?.slot ?? 'base', props)
  const tree = [own, treeOf(member(props, 'class')), treeOf(member(props, 'className'))].join(' ')
  return [recipe.merges === false ? tree : merged(tree)]
}

function styledComponent(
  element: Value,
  recipe: Value,
  slot: Value,
  defaults: Value,
  isPart: boolean,
): Value {
  const parts = { element, recipe, slot, defaults, isPart: [isPart] }
  return [
    structOf(Object.entries(STYLED).map(([key, name]) => [name, () => parts[key as keyof typeof parts]])),
  ]
}

/** `createSlots(recipe)`. Its `root` and `part` are functions that the hooks below recognise by their origin. */
function slotMakers(recipe: Value): Value {
  const maker = (name: string): [string, Lazy] => [
    name,
    lazy(() => [
      {
        kind: 'unknown',
        isFinal: true,
        origin: { specifier: 'windlass/react', name },
        returns: () => recipe,
      },
    ]),
  ]
  return [structOf([maker('root'), maker('part')])]
}

/** Base UI's and React Aria's: the last value of a prop counts, and classes are joined without a merge, by Base UI last to first. */
function mergeProps(all: readonly Value[], isBaseUi: boolean): Value {
  const fields = new Map<string, Lazy>()
  for (const props of all) spreadInto(fields, props)
  const classes = (props: Value): ClassTree => treeOf(member(only(props, 'object'), 'className'))
  return [
    structOf(
      fields.set(
        'className',
        lazy(() => [(isBaseUi ? all.toReversed() : all).map(classes).join(' ')]),
      ),
    ),
  ]
}

/** `recipe.splitProps(props)` */
function splitProps({ args, place: { node }, frame }: Invocation): Value | undefined {
  const callee = ts.isCallExpression(node) ? calleeOf(node) : undefined
  if (!callee || !isAccess(callee) || lastName(callee) !== 'splitProps') return undefined
  const [recipe] = only(frame.evaluate(callee.expression), 'recipe')
  const [props] = only(itemAt(args, 0), 'object')
  if (!recipe || !props) return undefined
  const names = variantNamesOf(recipe)
  const variants = structOf([...props.fields].filter(([name]) => names.includes(name)))
  const rest = structOf([...props.fields].filter(([name]) => !names.includes(name)))
  return [
    tupleOf(
      () => [variants],
      () => [rest],
    ),
  ]
}

/** The evaluator's own `Object.assign` forgets that its target can be called. */
function withParts({ args }: Invocation): Value | undefined {
  const target = itemAt(args, 0)
  const isComponent = (atom: Atom): boolean =>
    is(atom, 'function') || (is(atom, 'object') && atom.fields.has(STYLED.element))
  if (!target.some(isComponent)) return undefined
  const fields = new Map<string, Lazy>([[ASSIGNED_TO, () => target]])
  for (const { value } of args.items.slice(1)) spreadInto(fields, value())
  return [structOf(fields)]
}

export const RENDER_HOOKS: RenderHooks = {
  callRecipe: (recipe, { args }) => callRecipe(recipe, itemAt(args, 0)),
  callExternal({ origin, returns }, invocation) {
    if (!origin) return splitProps(invocation)
    const { args, place, apply } = invocation
    const { specifier, name } = origin
    const [first, second, third] = [0, 1, 2].map((index) => lazy(() => itemAt(args, index))) as [
      Lazy,
      Lazy,
      Lazy,
    ]
    if (specifier === 'windlass/react') {
      if (name === 'createSlots') return slotMakers(first())
      if (name === 'styled') return styledComponent(first(), second(), ['base'], third(), false)
      const slot = second().map((atom) => atom ?? 'base')
      return returns && styledComponent(first(), returns(), slot, third(), name === 'part')
    }
    if (name === 'Object.assign') return withParts(invocation)
    if (specifier === 'react' && name === 'lazy') return member(apply(first(), tupleOf()), 'default')
    if (name === 'mergeProps')
      return mergeProps(
        args.items.map(({ value }) => value()),
        specifier.startsWith('@base-ui'),
      )
    // React Aria calls the function with the caller's classes and the state of the element.
    if (name === 'composeRenderProps')
      return apply(
        second(),
        tupleOf(
          () => [treeOf(first())],
          () => [structOf([], () => OPAQUE)],
        ),
      )
    // A config is taken to teach tailwind-merge the theme, which makes it merge as `cn` does.
    if (productOf(origin)?.name === 'twMerge') return external({ specifier, name: 'cn' }, false)
    const kind = classFunctionOf(origin)
    if (kind === 'recipe') return [{ kind, args, place, merges: name !== 'cva' }]
    if (!kind) return undefined
    const tree = treeOf([args])
    if (name === 'twMerge') return [merged(`${WITHOUT_THEME} ${tree}`)]
    return [name === 'cn' || (specifier === 'cn' && name === 'default') ? merged(tree) : tree]
  },
}
