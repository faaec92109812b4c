// The types of a recipe's config, and how the props of the recipe follow from it.

import type { ClassValue } from 'clsx'
import type { Options } from './layers.js'
import type { AnyRecipe, NoInfer, PlainValue, Recipe, Responsive } from './types.js'

/** Makes an editor show the members of a type instead of how it was computed. */
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {}

type Parents = AnyRecipe | readonly AnyRecipe[]
type Each<Extend> = Extend extends readonly (infer Parent)[] ? Parent : Extend
type TypesOf<Extend> = Extract<Each<Extend>, AnyRecipe>['~types']

// These take the union of the parents' props, and answer for all of them together.
type NamesIn<Props> = Props extends unknown ? keyof Props : never
type PropIn<Props, Name> = Props extends unknown ? Props[Name & keyof Props] : never
type RequiredIn<Props> = Props extends unknown
  ? { [Name in keyof Props]-?: undefined extends Props[Name] ? never : Name }[keyof Props]
  : never

/** `true` and `false` are written as keys, and passed as booleans. */
type ValueOfKey<Key> = Key extends 'true' | 'false' ? boolean : Key

/** Each variant's values, inherited ones included. */
type Values<Variants, Inherited> = {
  [Name in keyof Variants | NamesIn<Inherited>]:
    | (Name extends keyof Variants ? ValueOfKey<keyof Variants[Name]> : never)
    | PlainValue<PropIn<Inherited, Name>>
}

/** The widths that a variant takes values for; `never` when it is not responsive. */
type Widths<Name, Declared, Inherited, Breakpoint> =
  | NamesIn<Extract<PropIn<Inherited, Name>, object>>
  | (Declared extends readonly (infer Listed)[]
      ? Name extends Listed
        ? 'base' | Breakpoint
        : never
      : Name extends keyof Declared
        ? 'base' | (Declared[Name] extends readonly (infer Narrowed)[] ? Narrowed : Breakpoint)
        : never)

type ByWidth<Value, Width, Extra = unknown> = [Width] extends [never]
  ? never
  : Responsive<Value, Exclude<Width, 'base'> & string> & Extra

type Props<All, Needed, Declared, Inherited, Breakpoint, BooleanOff = null> = Flat<
  {
    [Name in keyof All as Name extends Needed ? Name : never]:
      | All[Name]
      | ByWidth<All[Name], Widths<Name, Declared, Inherited, Breakpoint>, { readonly base: All[Name] }>
  } & {
    [Name in keyof All as Name extends Needed ? never : Name]?:
      | All[Name]
      | ByWidth<All[Name], Widths<Name, Declared, Inherited, Breakpoint>>
      | ([All[Name]] extends [boolean] ? BooleanOff : null)
      | undefined
  }
>

type SlotsOf<Own, Extend> =
  | TypesOf<Extend>['slot']
  | ([Own] extends [never] ? never : 'base' | (keyof Own & string))

type ClassList = string | false | null | undefined | readonly ClassValue[]

/** With slots, an object gives classes by slot, and anything else goes to `base`. */
type Classes<Slot extends string> = [Slot] extends [never]
  ? ClassValue
  : ClassList | { readonly [Name in Slot]?: ClassValue }

/** Variants are inferred, so a misspelt slot in one is not an excess property. This refuses it. */
type KnownSlots<Variants, Slot extends string> = [Slot] extends [never]
  ? unknown
  : {
      [Name in keyof Variants]: {
        [Value in keyof Variants[Name]]: Variants[Name][Value] extends ClassList
          ? unknown
          : {
              [Key in Exclude<keyof Variants[Name][Value], Slot>]: {
                error: `"${Key & string}" is not a slot`
              }
            }
      }
    }

type Compound<All, Extra> = Flat<
  {
    readonly [Name in keyof All]?: All[Name] | null | undefined | readonly (All[Name] | null | undefined)[]
  } & Extra
>

interface Adds<Given> {
  readonly class?: Given
  readonly className?: Given
}

type VariantsShape = Readonly<Record<string, Readonly<Record<string, ClassValue>>>>
type SlotsShape = Readonly<Record<string, ClassValue>>
type ResponsiveShape<Name extends PropertyKey, Breakpoint> =
  | readonly Name[]
  | { readonly [Key in Name]?: true | readonly Breakpoint[] }

type NameOf<Variants, Extend> = keyof Variants | NamesIn<TypesOf<Extend>['props']>

type KnownNames<Declared, Name> = Declared extends readonly unknown[]
  ? unknown
  : { [Key in Exclude<keyof Declared, Name>]: { error: `"${Key & string}" is not a variant` } }

type AllValues<Variants, Extend> = Values<Variants, TypesOf<Extend>['props']>

interface Config<Variants, Slots, Extend, Needed, Declared, Breakpoint> {
  /** Recipes to build on: their classes, variants, slots and rules are kept. */
  readonly extend?: Extend
  readonly base?: ClassValue
  /** The parts of a component, with their classes. The recipe then returns a function for each. */
  readonly slots?: Slots
  readonly variants?: Variants & NoInfer<KnownSlots<Variants, SlotsOf<Slots, Extend>>>
  /** Classes for combinations of values. An array means any of its values. */
  readonly compoundVariants?: NoInfer<
    readonly Compound<AllValues<Variants, Extend>, Adds<Classes<SlotsOf<Slots, Extend>>>>[]
  >
  /** Classes for several slots at once. */
  readonly compoundSlots?: NoInfer<
    readonly Compound<
      AllValues<Variants, Extend>,
      Adds<ClassValue> & { readonly slots: readonly SlotsOf<Slots, Extend>[] }
    >[]
  >
  readonly defaultVariants?: [NameOf<Variants, Extend>] extends [never]
    ? Record<string, never>
    : NoInfer<Props<AllValues<Variants, Extend>, never, Declared, TypesOf<Extend>['props'], Breakpoint>>
  /** Variants that a caller must give. */
  readonly required?: readonly Needed[]
  /** Variants that take `{ base: 'sm', md: 'lg' }`. `{ size: ['md'] }` narrows the breakpoints. */
  readonly responsive?: Declared & NoInfer<KnownNames<Declared, NameOf<Variants, Extend>>>
}

/** With a true array here, TypeScript would mark the whole config instead of the wrong value in it. */
type Base = string | false | null | ArrayLike<ClassValue>

/**
 * A boolean variant has `null` in cva and lacks it in tailwind-variants, and code relies on both:
 * `interface Props extends AriaProps, VariantProps<…>` needs one type for `isDisabled`. So it follows the call form.
 */
type NullIfGiven<CvaVariants> = unknown extends CvaVariants ? never : null

/** One signature for both call forms: overloads would bury each error under "No overload matches". */
export type RecipeFactory<Breakpoint extends string> = <
  Variants extends VariantsShape = {},
  Slots extends SlotsShape = never,
  const Extend extends Parents = never,
  Needed extends NameOf<Variants, Extend> = never,
  const Declared extends ResponsiveShape<NameOf<Variants, Extend>, Breakpoint> = readonly [],
  CvaVariants = unknown,
>(
  configOrBase?: Config<Variants, Slots, Extend, Needed, Declared, Breakpoint> | Base,
  config?: Config<Variants, Slots, Extend, Needed, Declared, Breakpoint> &
    Options & { readonly variants?: CvaVariants },
) => Recipe<
  Props<
    AllValues<Variants, Extend>,
    Needed | RequiredIn<TypesOf<Extend>['props']>,
    Declared,
    TypesOf<Extend>['props'],
    Breakpoint,
    NullIfGiven<CvaVariants>
  >,
  SlotsOf<Slots, Extend>
>
