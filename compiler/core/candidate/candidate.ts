/** `4` in `p-4`. In `w-1/2` the text is `1`, the fraction `1/2`, and the modifier `2`. */
export interface NamedValue {
  readonly kind: 'named'
  readonly text: string
  readonly fraction?: string | undefined
}

/** `[length:1px]` or `(--x)`, decoded: underscores are spaces, and `(--x)` reads `var(--x)`. */
export interface ArbitraryValue {
  readonly kind: 'arbitrary'
  readonly text: string
  readonly hint?: string | undefined
}

export type UtilityValue = NamedValue | ArbitraryValue

/** What follows the slash, as `50` does in `bg-black/50`. A variant's value has the same form: `open` in `data-open:`. */
export interface ClassModifier {
  readonly kind: 'named' | 'arbitrary'
  readonly text: string
}

/** What a functional utility is called with. `border` has no value. */
export interface UtilityArguments {
  readonly value?: UtilityValue | undefined
  readonly modifier?: ClassModifier | undefined
}

/** One way to read a class. `border-t-2` is `border-t` with `2`, and also `border` with `t-2`. */
export type Reading =
  | { readonly kind: 'static'; readonly name: string }
  | ({ readonly kind: 'functional'; readonly name: string } & UtilityArguments)
  | {
      readonly kind: 'property'
      readonly property: string
      readonly value: string
      readonly modifier?: ClassModifier | undefined
    }

export type ParsedVariant =
  | { readonly kind: 'static'; readonly name: string }
  | {
      readonly kind: 'functional'
      readonly name: string
      readonly value?: ClassModifier | undefined
      readonly modifier?: ClassModifier | undefined
    }
  | {
      readonly kind: 'compound'
      readonly name: string
      readonly inner: ParsedVariant
      readonly modifier?: ClassModifier | undefined
    }
  /** `relative` is a selector that opens with a combinator, which only `has-[>img]` can use. */
  | { readonly kind: 'arbitrary'; readonly selector: string; readonly relative: boolean }

/**
 * The range variant of a responsive prop: `range-base--md:`, `range-md--xl:` or `range-xl:`. It comes first,
 * after any prefix. The class holds from `from` up to `to` and sorts as if it had no range variant.
 */
export interface WidthRange {
  /** A breakpoint name, or `undefined` for `base`. */
  readonly from: string | undefined
  readonly to: string | undefined
}

export interface Candidate {
  readonly className: string
  /** The class without its variants and its `!`. */
  readonly name: string
  /** The class without its range variant, which decides its place in the cascade. */
  readonly sortName: string
  readonly range: WidthRange | undefined
  /** Left to right, as written. */
  readonly variants: readonly ParsedVariant[]
  readonly important: boolean
  readonly readings: readonly Reading[]
}
