import { splitClasses } from '../merge/merge.js'
import { type Call, createCall, type Engine } from './call.js'
import { layersOf, type Props } from './layers.js'
import { schemaOf, variantsOf } from './variants.js'

const join = (classes: string): string => splitClasses(classes).join(' ')

/**
 * `recipe(config)`, cva's `recipe(base, config)`, or tailwind-variants' `recipe(config, options)`.
 * Its types are in config-types.ts.
 */
export function createRecipe(engine: Engine, first: unknown, second: unknown): Call {
  const layers = layersOf(first, second)
  const variants = variantsOf(layers)
  const schema = Object.fromEntries(
    variants.filter(({ declared }) => declared).map((variant) => [variant.name, schemaOf(variant)]),
  )
  const merge = (second as Props | undefined)?.twMerge === false ? join : engine.merge

  const splitProps = (props: Props): Props[] =>
    [true, false].map((isVariant) =>
      Object.fromEntries(Object.entries(props).filter(([name]) => Object.hasOwn(schema, name) === isVariant)),
    )

  // A module may define many recipes that a page never calls.
  let call: Call | undefined
  const recipe: Call = (props) => (call ??= createCall({ ...engine, merge }, layers, variants))(props)
  return Object.assign(recipe, {
    schema,
    splitProps,
    variantKeys: Object.keys(schema),
    '~layers': layers,
  })
}
