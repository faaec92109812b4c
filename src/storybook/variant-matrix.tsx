import type { CSSProperties, ReactNode } from 'react'
import type { AnyRecipe, VariantProps } from '../recipe/types.js'
import { type Axis, type Combination, layOut } from './matrix.js'
import { schemaOf } from './schema.js'

type VariantName<Of extends AnyRecipe> = keyof Of['schema'] & string

export interface VariantMatrixProps<Of extends AnyRecipe> {
  readonly recipe: Of
  /** Draws one combination. Without it, a cell holds a sample with the recipe's classes. */
  readonly render?: ((props: VariantProps<Of>) => ReactNode) | undefined
  /** The variants down the side. With neither axis given, every variant but the first. */
  readonly rows?: VariantName<Of> | readonly VariantName<Of>[] | undefined
  /** The variants along the top. With neither axis given, the first variant. */
  readonly columns?: VariantName<Of> | readonly VariantName<Of>[] | undefined
  readonly className?: string | undefined
}

// Inline styles, because a project's build does not scan this package for classes.
const RULE = '1px solid color-mix(in srgb, currentColor 12%, transparent)'
const CELL: CSSProperties = { padding: '1rem', borderBottom: RULE, textAlign: 'start' }
const LABEL: CSSProperties = { ...CELL, font: '0.75rem/1.5 ui-monospace, monospace', whiteSpace: 'nowrap' }

function Label({ scope, of }: { scope: 'row' | 'col'; of: Combination }): ReactNode {
  return (
    <th scope={scope} style={LABEL}>
      {of.map(([name, value]) => (
        <div key={name}>
          {name}: <b>{String(value)}</b>
        </div>
      ))}
    </th>
  )
}

function sample(recipe: AnyRecipe, props: object): ReactNode {
  const classes = recipe(props as never) as string | { base: () => string }
  return <div className={typeof classes === 'string' ? classes : classes.base()}>Sample</div>
}

/** Draws the combinations of a recipe's variants as a labelled table. */
export function VariantMatrix<Of extends AnyRecipe>(props: VariantMatrixProps<Of>): ReactNode {
  const { recipe, render, className } = props
  const { rows, columns, fixed, total } = layOut(schemaOf(recipe), props.rows as Axis, props.columns as Axis)
  const isLabelled = (axis: readonly Combination[]): boolean => axis.some((entries) => entries.length > 0)
  const hasRowLabels = isLabelled(rows)
  const shown = rows.length * columns.length

  function draw(combination: Combination): ReactNode {
    const variants = Object.fromEntries(combination)
    return render ? render(variants as VariantProps<Of>) : sample(recipe, variants)
  }

  return (
    // A table that scrolls sideways must be reachable by keyboard.
    <div role="group" aria-label="Variants" tabIndex={0} className={className} style={{ overflowX: 'auto' }}>
      <table style={{ borderCollapse: 'collapse' }}>
        {shown < total && (
          <caption style={LABEL}>
            The first {shown} of {total} combinations. Choose fewer with the rows and columns props.
          </caption>
        )}
        {isLabelled(columns) && (
          <thead>
            <tr>
              {hasRowLabels && <td style={CELL} />}
              {columns.map((column, index) => (
                <Label key={index} scope="col" of={column} />
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={rowIndex}>
              {hasRowLabels && <Label scope="row" of={row} />}
              {columns.map((column, index) => (
                <td key={index} style={CELL}>
                  {draw([...fixed, ...row, ...column])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
