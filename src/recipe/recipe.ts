import { type Call, createCall, type Engine } from './call.js'
import { layersOf, type Props } from './layers.js'
import { schemaOf, variantsOf } from './variants.js'

/** `recipe(config)`, or cva's `recipe(base, config)`. Its types are in config-types.ts. */
export function createRecipe(engine: Engine, first: unknown, second: unknown): Call {
  const layers = layersOf(first, second)
  const variants = variantsOf(layers)
  const schema = schemaOf(variants)

  function splitProps(props: Props): [Props, Props] {
    const entries = Object.entries(props)
    const pick = (isVariant: boolean): Props =>
      Object.fromEntries(entries.filter(([name]) => Object.hasOwn(schema, name) === isVariant))
    return [pick(true), pick(false)]
  }

  // A module may define many recipes that a page never calls.
  let call: Call | undefined
  const recipe: Call = (props) => (call ??= createCall(engine, layers, variants))(props)
  return Object.assign(recipe, { schema, splitProps, '~layers': layers })
}
