import type { AnyRecipe, VariantSchema } from '../recipe/types.js'
import { schemaOf } from './schema.js'

type Value = VariantSchema['values'][number]

/** The part of Storybook's `ArgTypes` that a variant fills. It is spelt out so that no Storybook is needed. */
export interface VariantArgType {
  control: { type: 'boolean' | 'inline-radio' | 'select' }
  options?: Value[]
  description?: string
  type:
    | { name: 'boolean'; required: boolean }
    | { name: 'enum'; value: (string | number)[]; required: boolean }
  table: { category: string; type: { summary: string }; defaultValue?: { summary: string } }
}

/** More radio buttons than this wrap in the controls panel. */
const MOST_RADIO_BUTTONS = 5

const RESPONSIVE_NOTE = 'Responsive: it also takes an object, with a value for `base` and for breakpoints.'

/** A value as a caller would write it: `"sm"`, `2`, `{ base: "sm", md: "lg" }`. */
function asCode(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined)
  const asKey = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : asCode(key))
  return `{ ${entries.map(([key, inner]) => `${asKey(key)}: ${asCode(inner)}`).join(', ')} }`
}

function choice({ values, required }: VariantSchema): Pick<VariantArgType, 'control' | 'options' | 'type'> {
  return {
    control: { type: values.length > MOST_RADIO_BUTTONS ? 'select' : 'inline-radio' },
    options: [...values],
    // Storybook's type has no room for a boolean among other values, but it compares them like any other.
    type: { name: 'enum', value: [...values] as (string | number)[], required },
  }
}

function argType(variant: VariantSchema): VariantArgType {
  const { values, required, responsive } = variant
  const isBoolean = values.length > 0 && values.every((value) => typeof value === 'boolean')
  const fallback = variant.default === undefined && isBoolean && !required ? false : variant.default
  return {
    ...(isBoolean ? { control: { type: 'boolean' }, type: { name: 'boolean', required } } : choice(variant)),
    ...(responsive && { description: RESPONSIVE_NOTE }),
    table: {
      category: 'Variants',
      type: { summary: isBoolean ? 'boolean' : values.map(asCode).join(' | ') },
      ...(fallback != null && { defaultValue: { summary: asCode(fallback) } }),
    },
  }
}

/** Storybook's `argTypes` for a recipe: a control for each variant, with its default and its required mark. */
export function argTypes<Of extends AnyRecipe>(recipe: Of): Record<keyof Of['schema'], VariantArgType> {
  const entries = Object.entries(schemaOf(recipe)).map(([name, variant]) => [name, argType(variant)])
  return Object.fromEntries(entries) as Record<keyof Of['schema'], VariantArgType>
}
