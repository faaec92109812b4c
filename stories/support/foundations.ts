export interface Token {
  /** What a class calls it: the `sm` of `rounded-sm`. */
  readonly name: string
  readonly variable: string
  readonly value: string
  /** Whether it comes with Windlass rather than from theme.css. */
  readonly isDefault: boolean
  readonly lineHeight?: string | undefined
}

export interface Foundations {
  readonly colors: readonly Token[]
  readonly fonts: readonly Token[]
  readonly weights: readonly Token[]
  readonly textSizes: readonly Token[]
  readonly radii: readonly Token[]
  readonly shadows: readonly Token[]
  readonly breakpoints: readonly Token[]
  readonly containers: readonly Token[]
  readonly spacing: { readonly unit: string; readonly steps: readonly number[] }
}

/** The variable, so that a sample follows the brand. A variable that no class uses is not in the CSS. */
export function liveValue({ variable, value }: Token): string {
  return `var(${variable}, ${value})`
}
