// Which combinations a `VariantMatrix` shows, and where.

import type { AnyRecipe, VariantSchema } from '../recipe/types.js'

type Schema = AnyRecipe['schema']
type Value = VariantSchema['values'][number]

/** A value for each variant of one axis. */
export type Combination = readonly (readonly [name: string, value: Value])[]

export type Axis = string | readonly string[] | undefined

export interface Matrix {
  readonly rows: readonly Combination[]
  readonly columns: readonly Combination[]
  /** Values for the required variants that are on neither axis. */
  readonly fixed: Combination
  /** How many combinations there are, shown or not. */
  readonly total: number
}

/** Ten variants can make a million combinations, which would hang the page. */
const MOST_CELLS = 1000

/** "Off" reads best before "on". */
function valuesOf({ values }: VariantSchema): readonly Value[] {
  return values[0] === true ? [false, true, ...values.slice(2)] : values
}

function variantNamed(schema: Schema, name: string): VariantSchema {
  const variant = Object.hasOwn(schema, name) ? schema[name] : undefined
  if (variant) return variant
  const known = Object.keys(schema).join(', ') || 'none'
  throw new TypeError(`[windlass] The recipe has no variant "${name}". Its variants: ${known}.`)
}

function combinations(schema: Schema, names: readonly string[], most: number): Combination[] {
  let found: Combination[] = [[]]
  for (const name of names) {
    const values = valuesOf(variantNamed(schema, name))
    found = found
      .flatMap((start) => values.map((value): Combination => [...start, [name, value]]))
      .slice(0, most)
  }
  return found
}

function chooseAxes(schema: Schema, rows: Axis, columns: Axis): [rows: string[], columns: string[]] {
  const hasValues = (name: string): boolean => variantNamed(schema, name).values.length > 0
  if (rows === undefined && columns === undefined) {
    const names = Object.keys(schema).filter(hasValues)
    return [names.slice(1), names.slice(0, 1)]
  }
  const across = [...new Set([columns ?? []].flat())].filter(hasValues)
  const down = [...new Set([rows ?? []].flat())].filter((name) => hasValues(name) && !across.includes(name))
  return [down, across]
}

export function layOut(schema: Schema, rows: Axis, columns: Axis): Matrix {
  const [down, across] = chooseAxes(schema, rows, columns)
  const shown = [...down, ...across]
  const fixed = Object.entries(schema).flatMap(([name, variant]): Combination => {
    const value = typeof variant.default === 'object' ? variant.default?.base : variant.default
    const chosen = value ?? valuesOf(variant)[0]
    return variant.required && !shown.includes(name) && chosen !== undefined ? [[name, chosen]] : []
  })
  const shownColumns = combinations(schema, across, MOST_CELLS)
  return {
    columns: shownColumns,
    rows: combinations(schema, down, Math.floor(MOST_CELLS / shownColumns.length)),
    fixed,
    total: shown.reduce((count, name) => count * variantNamed(schema, name).values.length, 1),
  }
}
