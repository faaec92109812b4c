// The types of a finished recipe. Those of the config that makes one are in config-types.ts.

import type { ClassValue } from 'clsx'

/**
 * Where a project declares its breakpoints. The Vite plugin and `withWindlass` write this for you:
 * `declare module 'windlass' { interface Register { breakpoint: 'tablet' | 'desktop' } }`
 */
export interface Register {}

/** TypeScript has this built in only from 5.4. */
export type NoInfer<Type> = [Type][Type extends unknown ? 0 : never]

export type DefaultBreakpoint = 'sm' | 'md' | 'lg' | 'xl' | '2xl'

export type Breakpoint = Register extends { breakpoint: infer Name extends string } ? Name : DefaultBreakpoint

/** A value for each width at which it changes: `{ base: 'sm', md: 'lg' }`. */
export type Responsive<Value, Name extends string = Breakpoint> = {
  readonly [Width in 'base' | Name]?: Value | null | undefined
}

/** The caller's classes, which win over the recipe's. */
export interface ClassProps {
  class?: ClassValue
  className?: ClassValue
}

export interface VariantSchema<Value = string | number | boolean> {
  readonly values: readonly Value[]
  readonly default: Value | Responsive<Value, string> | null | undefined
  readonly required: boolean
  readonly responsive: boolean
}

/** A prop's plain values, without `null` and the responsive form. */
export type PlainValue<Prop> = Extract<Prop, string | number | boolean>

/** Any variant that may be omitted may also be turned off. */
export type OrNull<Props> = {
  [Name in keyof Props]: undefined extends Props[Name] ? Props[Name] | null : Props[Name]
} & {}

/** A slot's function takes classes, and variants that differ from the call's for this slot alone. */
export type SlotFunctions<Props, Slot extends string> = {
  readonly [Name in Slot]: (props?: OrNull<Partial<Props>> & ClassProps) => string
}

type ClassesByValue<Value> = {
  readonly [Key in Value extends boolean ? `${Value}` : Value & PropertyKey]: ClassValue
}

type Split<Given, Names extends PropertyKey> = [
  variants: { [Name in keyof Given as Name extends Names ? Name : never]: Given[Name] },
  rest: { [Name in keyof Given as Name extends Names ? never : Name]: Given[Name] },
]

/** Code that was written for tailwind-variants passes these, and it ignores them too. */
type IgnoredClassProps = {
  /** @deprecated A recipe with slots ignores this. Give it to a slot's function. */
  class?: ClassValue
  /** @deprecated A recipe with slots ignores this. Give it to a slot's function. */
  className?: ClassValue
}

type CallProps<Props, Slot> = OrNull<Props> & ([Slot] extends [never] ? ClassProps : IgnoredClassProps)

export interface Recipe<Props = {}, Slot extends string = never> {
  (
    ...props: Partial<Props> extends Props
      ? [props?: CallProps<Props, Slot>]
      : [props: CallProps<Props, Slot>]
  ): [Slot] extends [never] ? string : SlotFunctions<Props, Slot>
  readonly schema: { readonly [Name in keyof Props]-?: VariantSchema<PlainValue<Props[Name]>> }
  /** Separates the variant props from all others, which include `className`. */
  readonly splitProps: <Given extends object>(props: Given) => Split<Given, keyof Props>
  readonly variantKeys: (keyof Props)[]
  /** The config's, with its parents'. Where both give classes for one value, these are the child's. */
  readonly variants: { readonly [Name in keyof Props]-?: ClassesByValue<PlainValue<Props[Name]>> }
  readonly defaultVariants: Readonly<Partial<Props>>
  /** The config's, with its parents'. Where both give classes for one slot, these are the child's. */
  readonly slots: { readonly [Name in Slot]: ClassValue }
  /** For the type checker only: it is not there at run time. */
  readonly '~types': { readonly props: Props; readonly slot: Slot }
}

/** The constraint for code that takes any recipe. */
export interface AnyRecipe {
  (props: never): unknown
  readonly schema: { readonly [name: string]: VariantSchema }
  readonly splitProps: (props: object) => [variants: object, rest: object]
  readonly '~types': { readonly props: unknown; readonly slot: string }
}

/**
 * A recipe's variant props: `VariantProps<typeof button>`. It also reads a function of cva or
 * tailwind-variants, so a project can move one file at a time.
 */
export type VariantProps<Of extends (props: never) => unknown> = Of extends AnyRecipe
  ? Of['~types']['props']
  : Omit<NonNullable<Parameters<Of>[0]>, keyof ClassProps>

/** What a recipe accepts for its variants, `null` included. */
export type AcceptedProps<Of extends AnyRecipe> = OrNull<Of['~types']['props']>

/** The names of a recipe's slots, `base` among them; `never` if it has none. */
export type SlotNames<Of extends AnyRecipe> = Of['~types']['slot']
