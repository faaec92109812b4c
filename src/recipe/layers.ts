import type { ClassValue } from 'clsx'

export type Props = Readonly<Record<string, unknown>>

/** Variant values and classes: the props of a call, or the conditions and classes of a compound. */
export interface CallProps extends Props {
  readonly class?: ClassValue
  readonly className?: ClassValue
}

/** A recipe that another extends. */
interface Parent {
  readonly '~layers'?: readonly Layer[]
}

/** A config as the runtime reads it. Nothing here trusts that the types were obeyed. */
export interface Config {
  readonly extend?: Parent | readonly Parent[]
  readonly base?: ClassValue
  readonly slots?: Readonly<Record<string, ClassValue>>
  readonly variants?: Readonly<Record<string, Readonly<Record<string, ClassValue>> | undefined>>
  readonly compoundVariants?: readonly CallProps[]
  readonly compoundSlots?: readonly (CallProps & { readonly slots?: readonly string[] })[]
  readonly defaultVariants?: Props
  readonly required?: readonly string[]
  readonly responsive?: readonly string[] | Readonly<Record<string, true | readonly string[] | undefined>>
}

/** What tailwind-variants takes after a config. */
export interface Options {
  /** `false` joins the classes without resolving their conflicts. */
  readonly twMerge?: boolean
}

/** One config in a recipe's ancestry. */
export interface Layer extends Config {
  /** Whether an object of classes is keyed by slot. Otherwise it is clsx's `{ hidden: true }`. */
  readonly slotted: boolean
}

export const isRecord = (value: unknown): value is Props =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** `record[key]`, but `constructor` and `__proto__` are names like any other. */
export const own = <Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined => (record && Object.hasOwn(record, key) ? record[key] : undefined)

/** A record from each layer, as one. Of two entries with the same key, the child's stays. */
export const overlay = (layers: readonly Layer[], pick: (layer: Layer) => Props | undefined): Props =>
  layers.reduce<Props>((all, layer) => ({ ...all, ...pick(layer) }), {})

/**
 * The config of `recipe(config)`, of tailwind-variants' `recipe(config, options)`, or of cva's
 * `recipe(base, config)`, whose base may be an object too.
 */
export function configOf(first: Config | ClassValue, second: Config | undefined): Config {
  return isRecord(first) && !second?.variants ? first : { ...second, base: [first, second?.base] }
}

function layersOfParent(parent: Parent | undefined): readonly Layer[] {
  const layers = parent?.['~layers']
  if (!layers) throw new Error('`extend` takes recipes')
  return layers
}

/** Ancestors first. One that is reached through two parents counts once. */
export function layersOf(config: Config): Layer[] {
  const inherited = [...new Set([config.extend || []].flat().flatMap(layersOfParent))]
  return [...inherited, { ...config, slotted: !!config.slots || inherited.some((layer) => layer.slotted) }]
}
