// The bare values that the class list shows. Any other value of the same kind works as well.

/** The numbers from `first` to `last`. */
export function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step)
}

export const SPACING_STEPS = [...range(0, 4, 0.5), ...range(5, 12), 14, ...range(16, 64, 4), 72, 80, 96]

export const FRACTIONS = [2, 3, 4, 5, 6, 12].flatMap((denominator) =>
  range(1, denominator - 1).map((numerator) => `${numerator}/${denominator}`),
)

export const OPACITY_STEPS = range(0, 100, 5)
export const PERCENTAGES = OPACITY_STEPS.map((step) => `${step}%`)
export const MAGNIFICATIONS = [50, 75, 90, 95, 100, 105, 110, 125, 150, 200]
export const ANGLES = [0, 1, 2, 3, 6, 12, 45, 90, 180]
export const LINE_WIDTHS = [0, 1, 2, 4, 8]
