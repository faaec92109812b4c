import type { UtilityArguments } from '../candidate/candidate.js'
import type { AtRule, CssNode, Declaration } from '../css/ast.js'
import { printCss } from '../css/print.js'
import { declarationsOf, transform } from '../css/walk.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { diagnose } from '../diagnostics/locate.js'
import { rewriteCalls } from '../text/calls.js'
import type { Theme } from '../theme/theme.js'
import type { FunctionalUtility, Styles, Utility } from '../utilities/utility.js'
import { mistake } from './mistake.js'
import { type Accepted, BARE_TYPE_NAMES, matchAccepted, readAccepted } from './utility-arguments.js'

const STATIC_NAME = /^-?[a-z][\w/%.-]*(?<![/.])$/
const FUNCTIONAL_NAME = /^-?[a-z][\w-]*-\*$/

/** What became of the `--value()` and `--modifier()` calls of one declaration. */
interface Filled {
  /** `undefined` when a call did not accept the class, which drops the declaration. */
  readonly node: Declaration | undefined
  readonly took: ReadonlySet<'value' | 'ratio' | 'modifier'>
}

function fill(node: Declaration, args: UtilityArguments, theme: Theme): Filled {
  const took = new Set<'value' | 'ratio' | 'modifier'>()
  let complete = true
  const value = rewriteCalls(node.value, (name, list) => {
    if (name !== '--value' && name !== '--modifier') return undefined
    const part = name === '--value' ? 'value' : 'modifier'
    const match = complete ? matchAccepted(readAccepted(list), args[part], theme) : undefined
    if (match) took.add(match.isRatio ? 'ratio' : part)
    else complete = false
    return match?.text
  })
  return { node: complete ? { ...node, value } : undefined, took }
}

function functionalStyles(body: readonly CssNode[], args: UtilityArguments, theme: Theme): Styles {
  const filled = new Map<CssNode, Filled>(declarationsOf(body).map((node) => [node, fill(node, args, theme)]))
  const took = new Set([...filled.values()].flatMap((result) => [...result.took]))
  if (!took.has('value') && !took.has('ratio')) return undefined
  // The slash of `w-1/2` belongs to the ratio or to the modifier: to one of them, and not to both.
  if (args.modifier && took.has('ratio') === took.has('modifier')) return undefined
  return transform(body, (node) => {
    const result = filled.get(node)
    if (!result) return undefined
    return result.node && !(took.has('ratio') && result.took.has('value')) ? [result.node] : []
  })
}

function acceptedBy(cssFunction: '--value' | '--modifier', body: readonly CssNode[]): Accepted[] {
  const accepted: Accepted[] = []
  for (const { value } of declarationsOf(body)) {
    rewriteCalls(value, (name, list) => {
      if (name === cssFunction) accepted.push(...readAccepted(list))
      return undefined
    })
  }
  return accepted
}

function functionalUtility(name: string, rule: AtRule, body: () => readonly CssNode[]): FunctionalUtility {
  const accepted = acceptedBy('--value', rule.nodes)
  const namespaces = [...new Set(accepted.flatMap((one) => (one.kind === 'theme' ? one.namespace : [])))]
  const words = accepted.flatMap((one) =>
    one.kind === 'literal' ? one.text : one.kind === 'default' ? '' : [],
  )
  return {
    kind: 'functional',
    name,
    namespaces,
    styles: (args, theme) => functionalStyles(body(), args, theme),
    listedValues: (theme) => [...new Set([...words, ...theme.names(namespaces)])],
  }
}

/** `body` gives the rule's contents with `@apply`, `@variant` and theme functions expanded. */
export function readUtilityRule(rule: AtRule, body: () => readonly CssNode[]): Utility {
  const name = rule.params.replace(/\\(.)/g, '$1')
  if (rule.nodes.length === 0)
    throw mistake(rule, `The utility \`${name}\` is empty.`, 'Give it a declaration.')
  if (FUNCTIONAL_NAME.test(name)) return functionalUtility(name.slice(0, -2), rule, body)
  if (STATIC_NAME.test(name)) return { kind: 'static', name, styles: body }
  const hint = name.includes('*')
    ? 'A utility that takes a value has one `-*`, at its end: `@utility tab-*`.'
    : 'Start with a lowercase letter, and nest any selector inside the block: `@utility card { &:hover { … } }`.'
  throw mistake(rule, `\`${name}\` cannot be the name of a utility.`, hint)
}

/** Warns of a utility that cannot take the classes that it was written for. */
export function checkUtilityRule(rule: AtRule): Diagnostic[] {
  const warning = (message: string, hint: string): Diagnostic =>
    diagnose('warning', { code: 'invalid-utility', message, hint }, rule.source)
  const body = printCss(rule.nodes)
  const readsValue = body.includes('--value(')
  if (readsValue !== rule.params.endsWith('*')) {
    const message = `The utility \`${rule.params}\` ${readsValue ? 'takes no value for its' : 'takes a value, but has no'} \`--value()\`.`
    return [warning(message, 'A name that ends in `-*` and `--value()` go together.')]
  }
  if (!readsValue && body.includes('--modifier(')) {
    const message = `The utility \`${rule.params}\` takes no value, so it takes no modifier for its \`--modifier()\`.`
    const hint = `Name it \`${rule.params}-*\` and give it a \`--value()\`. With \`--value(--default(…))\`, a class may leave the value out.`
    return [warning(message, hint)]
  }
  return (['--value', '--modifier'] as const).flatMap((call) =>
    acceptedBy(call, rule.nodes).flatMap((accepted) => {
      if (accepted.kind !== 'bare' || BARE_TYPE_NAMES.includes(accepted.type)) return []
      const message = `\`${call}(${accepted.type})\` accepts nothing: a bare value is one of ${BARE_TYPE_NAMES.join(', ')}.`
      return warning(message, `For an arbitrary value, write \`${call}([${accepted.type}])\`.`)
    }),
  )
}
