import { splitTopLevel } from '../text/split.js'
import type { Theme } from '../theme/theme.js'
import type { UtilityRegistry } from '../utilities/registry.js'
import type { Reading } from './candidate.js'
import { parseUtility } from './parse-utility.js'

/** `md:hover:p-4!` */
export interface ClassParts {
  /** Left to right. A range variant counts as the first. */
  readonly variants: readonly string[]
  readonly name: string
  readonly important: boolean
}

/** How classes are spelled. */
export interface ClassSyntax {
  /** What follows each variant. */
  readonly separator: string
  /** What starts the name of a utility, as the `tw-` of `hover:tw-flex` does. It is part of that name. */
  readonly utilityPrefix: string
  /** The variant that applies to the class first: `*:hover:` is a hovered child from the left. */
  readonly appliesFrom: 'left' | 'right'
  /** `undefined` when a prefix is missing. */
  split(className: string): ClassParts | undefined
  join(parts: ClassParts): string
  readUtility(name: string, utilities: UtilityRegistry): Reading[]
}

/** The `!` may stand at either end. */
function splitImportant(text: string): Omit<ClassParts, 'variants'> {
  const name = text.endsWith('!') ? text.slice(0, -1) : text.startsWith('!') ? text.slice(1) : text
  return { name, important: name !== text }
}

export function standardSyntax(theme: Theme): ClassSyntax {
  return {
    separator: ':',
    utilityPrefix: '',
    appliesFrom: 'left',
    split(className) {
      const variants = splitTopLevel(className, ':')
      if (theme.prefix !== undefined && variants.shift() !== theme.prefix) return undefined
      const { name, important } = splitImportant(variants.pop() ?? '')
      return { variants, name, important }
    },
    join: ({ variants, name, important }) =>
      [theme.prefix ?? [], variants, important ? `${name}!` : name].flat().join(':'),
    readUtility: parseUtility,
  }
}

/** A utility as a project writes it: `p-2` is `ui:p-2` under `prefix(ui)`. */
export function asWritten(name: string, syntax: ClassSyntax, variants: readonly string[] = []): string {
  return syntax.join({ variants, name, important: false })
}

/** Also takes apart a class that lacks the theme's prefix. */
export function splitLeniently(className: string, syntax: ClassSyntax): ClassParts | undefined {
  return syntax.split(className) ?? syntax.split(asWritten(className, syntax))
}
