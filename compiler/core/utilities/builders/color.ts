import type { UtilityArguments } from '../../candidate/candidate.js'
import type { Theme } from '../../theme/theme.js'
import { applyOpacity } from '../../values/color.js'
import type { FunctionalUtility } from '../utility.js'
import { write, type ValueTarget } from './body.js'
import { functionalUtility, type RootMeaning } from './value.js'

/** A utility that takes a colour and an opacity: `fill-red-500/50`. */
export interface ColorSpec {
  readonly sets: ValueTarget
  /** Consulted before `--color`. */
  readonly namespaces?: readonly string[]
}

/** These need no theme, and no theme can change them. */
export const COLOR_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['current', 'currentcolor'],
  ['inherit', 'inherit'],
  ['transparent', 'transparent'],
])

function resolveColor(
  { value, modifier }: UtilityArguments,
  namespaces: readonly string[],
  theme: Theme,
): string | undefined {
  if (!value) return undefined
  const color =
    value.kind === 'arbitrary'
      ? value.text
      : (COLOR_KEYWORDS.get(value.text) ?? theme.resolve(value.text, namespaces))
  return color === undefined ? undefined : applyOpacity(color, modifier, theme)
}

export function colorMeaning(spec: ColorSpec): RootMeaning {
  const namespaces = [...(spec.namespaces ?? []), '--color']
  return {
    namespaces,
    listedValues: (theme) => [...COLOR_KEYWORDS.keys(), ...theme.names(namespaces)],
    styles(args, theme) {
      const color = resolveColor(args, namespaces, theme)
      return color === undefined ? undefined : write(spec.sets, color, theme)
    },
  }
}

export function colorUtility(name: string, spec: ColorSpec): FunctionalUtility {
  return functionalUtility(name, colorMeaning(spec))
}
