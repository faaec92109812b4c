/** The letters that pick a side in `mx-4` or `border-t`, and that side's name in CSS. */
export const SIDES = {
  x: 'inline',
  y: 'block',
  s: 'inline-start',
  e: 'inline-end',
  bs: 'block-start',
  be: 'block-end',
  t: 'top',
  r: 'right',
  b: 'bottom',
  l: 'left',
} as const

export interface SidedName {
  readonly name: string
  readonly property: string
}

/** A shorthand and each of its sides: `m` for `margin`, `mx` for `margin-inline`, and so on. */
export function withSides(name: string, property: string, separator = ''): SidedName[] {
  const sides = Object.entries(SIDES).map(([letters, side]) => ({
    name: name + separator + letters,
    property: `${property}-${side}`,
  }))
  return [{ name, property }, ...sides]
}

/** The nine places of `bg-top-left` and its like, as a `<position>`. */
export const POSITIONS = {
  center: 'center',
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
  'top-left': 'left top',
  'top-right': 'right top',
  'bottom-left': 'left bottom',
  'bottom-right': 'right bottom',
} as const
