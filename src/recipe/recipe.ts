import { splitClasses } from '../merge/merge.js'
import { type Call, createCall, type Engine } from './call.js'
import { layersOf, overlay, type Props } from './layers.js'
import { schemaOf, type Variant, variantsOf } from './variants.js'

const join = (classes: string): string => splitClasses(classes).join(' ')

/**
 * `recipe(config)`, cva's `recipe(base, config)`, or tailwind-variants' `recipe(config, options)`.
 * Its types are in config-types.ts.
 */
export function createRecipe(engine: Engine, first: unknown, second: unknown): Call {
  const layers = layersOf(first, second)
  const variants = variantsOf(layers)
  const byName = (describe: (variant: Variant) => unknown): Props =>
    Object.fromEntries(
      variants.filter(({ declared }) => declared).map((variant) => [variant.name, describe(variant)]),
    )
  const schema = byName(schemaOf)
  const merge = (second as Props | undefined)?.twMerge === false ? join : engine.merge

  function splitProps(props: Props): [Props, Props] {
    const entries = Object.entries(props)
    const pick = (isVariant: boolean): Props =>
      Object.fromEntries(entries.filter(([name]) => Object.hasOwn(schema, name) === isVariant))
    return [pick(true), pick(false)]
  }

  // A module may define many recipes that a page never calls.
  let call: Call | undefined
  const recipe: Call = (props) => (call ??= createCall({ ...engine, merge }, layers, variants))(props)
  return Object.assign(recipe, {
    schema,
    splitProps,
    variantKeys: Object.keys(schema),
    variants: byName(({ classes }) => classes),
    defaultVariants: overlay(layers, ({ defaultVariants }) => defaultVariants),
    slots: overlay(layers, ({ slots }) => slots),
    '~layers': layers,
  })
}
