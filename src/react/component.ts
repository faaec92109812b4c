// A namespace import, because the build of React for Server Components lacks some named exports.
import * as React from 'react'
import type { Props } from '../recipe/layers.js'
import type { AnyRecipe } from '../recipe/types.js'

type ClassFunction = (props: Props) => string
export type LooseSlots = Readonly<Record<string, ClassFunction>> & { readonly base: ClassFunction }

/** A recipe as the binding calls it, whatever its types. */
interface LooseRecipe<Result> {
  (props: Props): Result
  readonly splitProps: (props: Props) => [Props, Props]
}

export function loosen<Result extends string | LooseSlots>(recipe: AnyRecipe): LooseRecipe<Result> {
  return recipe as AnyRecipe & LooseRecipe<Result>
}

interface ElementProps extends Record<string, unknown> {
  as?: React.ElementType
}

export interface Definition {
  readonly element: React.ElementType
  readonly defaults?: Props | undefined
  readonly forward?: readonly PropertyKey[] | undefined
  /** Separates the variant props from those that the element gets. */
  readonly split: (props: Props) => [Props, Props]
  /** `draw` makes the element, given the function that turns the caller's classes into its own. */
  readonly render: (variants: Props, draw: (classes: ClassFunction) => React.ReactNode) => React.ReactNode
}

function withDefaults(props: Props, defaults: Props | undefined): Props {
  if (!defaults) return props
  const merged = { ...props }
  for (const name of Object.keys(defaults)) if (merged[name] === undefined) merged[name] = defaults[name]
  return merged
}

function nameOf(element: React.ElementType): string {
  return typeof element === 'string' ? element : (element.displayName ?? element.name ?? 'Component')
}

const STYLED = Symbol.for('windlass.styled')

function isStyled(element: React.ElementType): boolean {
  return typeof element === 'object' && STYLED in element
}

const takesState = (value: unknown): value is (state: unknown) => unknown => typeof value === 'function'

/** React Aria and Base UI take a function from a component's state to its classes, and get one back. */
function classNameOf(classes: ClassFunction, defaults: unknown, given: unknown): unknown {
  const inState = (state?: unknown): string => {
    const resolve = (value: unknown): unknown => (takesState(value) ? value(state) : value)
    return classes({ class: resolve(defaults), className: resolve(given) })
  }
  return takesState(defaults) || takesState(given) ? inState : inState() || undefined
}

/** What `styled` and the parts of `createSlots` have in common: defaults, `as`, the ref and `className`. */
export function createComponent({ element, defaults, forward = [], split, render }: Definition): unknown {
  const { className: defaultClasses, ...otherDefaults } = defaults ?? {}
  const forwarded = forward.map(String)
  // React 18 passes a ref only through forwardRef.
  const component = React.forwardRef<unknown, Props>((props, ref) => {
    const [variants, others] = split(withDefaults(props, defaults && otherDefaults))
    const { as, className, ...rest }: ElementProps = others
    for (const name of forwarded) if (name in variants) rest[name] = variants[name]
    if (ref) rest.ref = ref
    // Replacing a styled element would lose its classes, so it is the one to follow `as`.
    if (as && isStyled(element)) rest.as = as
    const drawn = as && !rest.as ? as : element
    return render(variants, (classes) =>
      React.createElement(drawn, { ...rest, className: classNameOf(classes, defaultClasses, className) }),
    )
  })
  component.displayName = `styled(${nameOf(element)})`
  return Object.assign(component, { [STYLED]: true })
}
