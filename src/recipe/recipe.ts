import { splitClasses } from '../merge/merge.js'
import { type Call, createCall, type Engine } from './call.js'
import { layersOf, overlay, type Props } from './layers.js'
import { conditionNames, declaredNames, schemaOf, type Variant, variantOf } from './variants.js'

const join = (classes: string): string => splitClasses(classes).join(' ')

/**
 * `recipe(config)`, cva's `recipe(base, config)`, or tailwind-variants' `recipe(config, options)`.
 * Its types are in config-types.ts.
 */
export function createRecipe(engine: Engine, first: unknown, second: unknown): unknown {
  const layers = layersOf(first, second)
  const slots = overlay(layers, (layer) => layer.slots)
  const defaultVariants = overlay(layers, (layer) => layer.defaultVariants)
  const names = declaredNames(layers)
  const variantsNamed = (all: string[]): Variant[] =>
    [...new Set(all)].map((name) => variantOf(name, layers, defaultVariants))
  const declared = variantsNamed(names)
  const schema = Object.fromEntries(declared.map((variant) => [variant.name, schemaOf(variant, layers)]))

  // A module may define many recipes that a page never calls.
  let call: Call | undefined
  const recipe = (props?: Props | null): unknown =>
    (call ??= createCall(
      (second as Props | undefined)?.twMerge === false ? { ...engine, merge: join } : engine,
      layers,
      variantsNamed([...names, ...conditionNames(layers)]),
      slots,
    ))(props ?? {})

  return Object.assign(recipe, {
    schema,
    splitProps: (props: Props): Props[] =>
      [true, false].map((isVariant) =>
        Object.fromEntries(Object.entries(props).filter(([name]) => names.includes(name) === isVariant)),
      ),
    variantKeys: Object.keys(schema),
    variants: Object.fromEntries(declared.map((variant) => [variant.name, variant.classes])),
    defaultVariants,
    slots,
    '~layers': layers,
  })
}
