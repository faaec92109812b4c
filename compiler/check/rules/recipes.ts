import type { DesignSystem } from '../../core/design-system.js'
import type { Mention } from '../../extract/analysis.js'
import type { Finding } from '../finding.js'

/** To a Server Component, each export of a `"use client"` module is only a reference. */
export function findClientRecipes(recipes: readonly Mention[]): Finding[] {
  return recipes.map((at) => ({
    code: 'client-recipe',
    severity: 'warning',
    message: `The recipe \`${at.text}\` is exported from a "use client" module, so a Server Component cannot call it.`,
    hint: 'Move it to a module without the directive. A recipe needs none.',
    at,
  }))
}

/** A responsive prop works through marked forms of its classes, which only utilities have. */
export function findUnresponsiveClasses(varying: readonly Mention[], system: DesignSystem): Finding[] {
  return varying
    .filter(({ text }) => system.rulesFor(text).length === 0)
    .map((at) => ({
      code: 'unresponsive-class',
      severity: 'warning',
      message: `\`${at.text}\` is not a utility, so it is lost when its variant is given a responsive value.`,
      hint: 'Define it with `@utility`, or move it out of the responsive variant.',
      at,
    }))
}
