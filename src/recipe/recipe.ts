import type { ClassValue } from 'clsx'
import { createCache } from '../cache.js'
import { type Merge, type Merger, splitClasses } from '../merge/merge.js'
import { type Call, createCall, type Engine } from './call.js'
import type { RecipeFactory } from './config-types.js'
import { type Config, configOf, layersOf, type Options, overlay, type Props } from './layers.js'
import { conditionNames, declaredNames, schemaOf, type Variant, variantOf } from './variants.js'
import { warnOfIgnoredOptions } from './warnings.js'

declare const process: { env: { NODE_ENV?: string } }

const join: Merge = (...lists) => splitClasses(lists.join(' ')).join(' ')

function splitProps(props: Props, variantNames: readonly string[]): [variants: Props, rest: Props] {
  const entries = Object.entries(props)
  const variants = entries.filter(([name]) => variantNames.includes(name))
  const rest = entries.filter(([name]) => !variantNames.includes(name))
  return [Object.fromEntries(variants), Object.fromEntries(rest)]
}

function createRecipe(engine: Engine, config: Config): unknown {
  const layers = layersOf(config)
  const slots = overlay(layers, (layer) => layer.slots)
  const defaultVariants = overlay(layers, (layer) => layer.defaultVariants)
  const names = declaredNames(layers)
  const variantsNamed = (all: string[]): Variant[] =>
    [...new Set(all)].map((name) => variantOf(name, layers, defaultVariants))
  const declared = variantsNamed(names)
  const schema = Object.fromEntries(declared.map((variant) => [variant.name, schemaOf(variant, layers)]))

  // A module may define many recipes that a page never calls.
  let call: Call | undefined
  const recipe = (props?: Props | null): unknown => {
    call ??= createCall(engine, layers, variantsNamed([...names, ...conditionNames(layers)]), slots)
    return call(props ?? {})
  }

  return Object.assign(recipe, {
    schema,
    splitProps: (props: Props) => splitProps(props, names),
    variantKeys: Object.keys(schema),
    variants: Object.fromEntries(declared.map((variant) => [variant.name, variant.classes])),
    defaultVariants,
    slots,
    '~layers': layers,
  })
}

export function bindRecipe<Breakpoint extends string>(merger: Merger<Breakpoint>): RecipeFactory<Breakpoint> {
  // React compares slot functions by identity, so their cache never turns a call away.
  const engine: Engine = { ...merger, classCache: createCache(), slotCache: createCache(1) }
  const recipe = (first: Config | ClassValue, second?: Config & Options): unknown => {
    const config = configOf(first, second)
    try {
      if (process.env.NODE_ENV !== 'production') warnOfIgnoredOptions(config, first, second)
    } catch {
      // A page that loads this module without a bundler has no `process`.
    }
    return createRecipe(second?.twMerge === false ? { ...engine, merge: join } : engine, config)
  }
  // The runtime takes any config. What a config means for the types is worked out in config-types.ts.
  return recipe as RecipeFactory<Breakpoint>
}
