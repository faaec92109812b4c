const UNITLESS =
  /^(?:box-flex(?:-group)?|column-count|flex(?:-grow|-positive|-shrink|-negative)?|font-weight|(?:-webkit-)?line-clamp|line-height|(?:fill-|stroke-)?opacity|order|orphans|tab-size|widows|z-index|zoom|stroke-(?:dashoffset|width))$/

/** A number is in pixels, unless its property takes none. */
export const inPixels = (value: number, property: string): string =>
  value === 0 || UNITLESS.test(property) ? String(value) : `${value}px`
