import type { ComponentPropsWithRef, ElementType, FunctionComponent, ReactElement, ReactNode } from 'react'
import type { NoInfer } from '../recipe/types.js'

/** `ReactNode`, except under TypeScript 5.0, whose JSX takes only components that return an element. */
export type Rendered = ReturnType<FunctionComponent> extends ReactElement | null ? ReactElement : ReactNode

/** Unlike `Omit`, this keeps the members of a union of props apart. */
type Without<Props, Names extends PropertyKey> = Props extends unknown ? Omit<Props, Names> : never

type NamesIn<Props> = Props extends unknown ? keyof Props : never

/** React Aria and Base UI take a function from a component's state to its classes. */
type ClassFunctionIn<Props> = Props extends { className?: infer ClassName }
  ? Extract<ClassName, (state: never) => unknown>
  : never

/** Under `as`, a restyled component still takes the variants of the one that it wraps. */
type InnerVariants<Element, Variants> = Element extends { readonly '~variants': infer Inner }
  ? Variants & Partial<Omit<Inner, keyof Variants>>
  : Variants

/** The props of an element or component, with a recipe's variant props in place of any of the same name. */
export type StyledProps<Element extends ElementType, Variants> = Variants & {
  className?: string | ClassFunctionIn<ComponentPropsWithRef<Element>> | undefined
} & Without<ComponentPropsWithRef<Element>, keyof Variants | 'as' | 'className'>

/** A prop that has a default may be left out. */
type WithDefaults<Props, Defaulted extends PropertyKey> = [Defaulted] extends [never]
  ? Props
  : Props extends unknown
    ? Omit<Props, Defaulted> & Partial<Pick<Props, Defaulted & keyof Props>>
    : never

export interface StyledComponent<
  Element extends ElementType,
  Variants,
  Defaulted extends PropertyKey = never,
> {
  <As extends ElementType = Element>(
    props: { as?: As | undefined } & WithDefaults<
      StyledProps<As, InnerVariants<Element, Variants>>,
      Defaulted
    >,
  ): Rendered
  // `ComponentProps` reads the last signature.
  (props: { as?: undefined } & WithDefaults<StyledProps<Element, Variants>, Defaulted>): Rendered
  displayName?: string | undefined
  /** For the type checker only: it is not there at run time. */
  readonly '~variants': InnerVariants<Element, Variants>
}

/** Default props. `Names` records which of them are given. */
export type DefaultProps<Element extends ElementType, Variants, Names extends PropertyKey> = NoInfer<
  Partial<StyledProps<Element, Variants>>
> & { [Name in Names]: unknown }

/** `data-*` attributes are allowed anywhere, as in JSX. */
export type PropName<Element extends ElementType, Variants> =
  | keyof Variants
  | NamesIn<ComponentPropsWithRef<Element>>
  | 'className'
  | `data-${string}`

export interface StyledOptions<Variants> {
  /** Variant props that the element gets too, such as `disabled` on a button. */
  readonly forward?: readonly (keyof Variants)[]
}
