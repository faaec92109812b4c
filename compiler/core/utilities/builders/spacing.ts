import type { Utility } from '../utility.js'
import { shareOfWhole, spacingSteps } from './bare.js'
import type { ValueTarget } from './body.js'
import { FRACTIONS, SPACING_STEPS } from './scales.js'
import { keywordUtilities, type Keywords } from './static.js'
import { needsValue, valueUtilities, type ValueSpec } from './value.js'

/** A utility on the spacing scale: `p-4`, `p-px`, `p-[3px]`. */
export interface SpacingSpec {
  readonly sets: ValueTarget
  readonly namespaces: readonly string[]
  /** Whole classes beside the scale, such as `auto`. They have no negative. */
  readonly keywords?: Keywords
  /** Accepts `1/2`, and `full` for the whole. */
  readonly fractions?: boolean
  readonly negative?: boolean
}

const FRACTIONAL: Partial<ValueSpec> = { fraction: shareOfWhole, listed: [...SPACING_STEPS, ...FRACTIONS] }

export function spacingUtilities(name: string, spec: SpacingSpec): Utility[] {
  const { sets, namespaces, keywords = {}, fractions, negative = false } = spec
  const lengths = (sign: string): Keywords => ({
    px: `${sign}1px`,
    ...(fractions && { full: `${sign}100%` }),
  })
  return [
    ...keywordUtilities(name, sets, keywords, lengths('')),
    ...(negative ? keywordUtilities(`-${name}`, sets, lengths('-')) : []),
    ...valueUtilities(name, {
      sets,
      namespaces,
      negative,
      bare: spacingSteps,
      alone: needsValue,
      listed: SPACING_STEPS,
      ...(fractions && FRACTIONAL),
    }),
  ]
}
