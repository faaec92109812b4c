import type { ClassValue } from 'clsx'

export type Props = Readonly<Record<string, unknown>>

export interface Compound extends Props {
  readonly class?: ClassValue
  readonly className?: ClassValue
}

/** A config as the runtime reads it. Nothing here trusts that the types were obeyed. */
interface Config {
  readonly extend?: unknown
  readonly base?: ClassValue
  readonly slots?: Readonly<Record<string, ClassValue>>
  readonly variants?: Readonly<Record<string, Readonly<Record<string, ClassValue>> | undefined>>
  readonly compoundVariants?: readonly Compound[]
  readonly compoundSlots?: readonly (Compound & { readonly slots?: readonly string[] })[]
  readonly defaultVariants?: Props
  readonly required?: readonly string[]
  readonly responsive?: readonly string[] | Props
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

function layersOfParent(parent: unknown): readonly Layer[] {
  const layers = (parent as { '~layers'?: readonly Layer[] } | undefined)?.['~layers']
  if (!layers) throw new Error('`extend` takes recipes')
  return layers
}

/** Ancestors first. One that is reached through two parents counts once. */
export function layersOf(first: unknown, second: unknown): Layer[] {
  const takesBase = !isRecord(first) || (second as Config | undefined)?.variants
  const config: Config = takesBase
    ? { ...(second as Config), base: [first as ClassValue, (second as Config | undefined)?.base] }
    : first
  const inherited = [...new Set([config.extend || []].flat().flatMap(layersOfParent))]
  return [...inherited, { ...config, slotted: !!config.slots || inherited.some((layer) => layer.slotted) }]
}
