import { expect } from 'vitest'
import { createCompiler } from '../../compiler/index.js'
import { normalizedRules, rulesAsWritten } from './normalize.js'
import { buildWithTailwind } from './oracle.js'
import { repositoryRoot } from './project.js'

/** The default theme and the utilities. Preflight is our own text, and is compared in a browser instead. */
export const WITHOUT_PREFLIGHT = '@import "tailwindcss/theme"; @import "tailwindcss/utilities";'

const SHOWN = 12

function onlyIn(rules: readonly string[], others: readonly string[]) {
  const known = new Set(others)
  return rules.filter((rule) => !known.has(rule))
}

function section(title: string, lines: readonly string[]) {
  if (lines.length === 0) return []
  const more = lines.length > SHOWN ? [`  … and ${lines.length - SHOWN} more`] : []
  return [`${title}:`, ...lines.slice(0, SHOWN).map((line) => `  ${line}`), ...more]
}

/** Empty when the lists are equal. */
export function diffRules(ours: readonly string[], theirs: readonly string[]) {
  const first = Array.from({ length: Math.max(ours.length, theirs.length) }).findIndex(
    (_, at) => ours[at] !== theirs[at],
  )
  if (first === -1) return ''
  const unmatched = [
    ...section('Only Tailwind has', onlyIn(theirs, ours)),
    ...section('Only Windlass has', onlyIn(ours, theirs)),
  ]
  if (unmatched.length > 0) return unmatched.join('\n')
  const around = (rules: readonly string[]) => rules.slice(Math.max(0, first - 1), first + 3)
  const order = [...section('Tailwind', around(theirs)), ...section('Windlass', around(ours))]
  return [`The order differs from rule ${first + 1}.`, ...order].join('\n')
}

/** Compares two stylesheets rule by rule and in order. `keep` leaves rules out of the comparison. */
export function diffCss(ours: string, theirs: string, keep: (rule: string) => boolean = () => true) {
  const diffAfter = (list: (css: string) => string[]) =>
    diffRules(list(ours).filter(keep), list(theirs).filter(keep))
  // Text that is already the same needs no normalising, which is most of the cost.
  return diffAfter(rulesAsWritten) && diffAfter(normalizedRules)
}

export interface Comparison {
  css?: string
  classes?: readonly string[]
  base?: string
}

/** A readable account of how the two compilers differ on one input; empty when they agree. */
async function diffWithTailwind({
  css = WITHOUT_PREFLIGHT,
  classes = [],
  base = repositoryRoot,
}: Comparison) {
  const ours = (await createCompiler(css, { base })).build(classes)
  return diffCss(ours, await buildWithTailwind(css, classes, base))
}

export async function expectSameAsTailwind(comparison: Comparison) {
  const diff = await diffWithTailwind(comparison)
  if (diff) expect.fail(`Windlass and Tailwind differ.\n${diff}`)
}
