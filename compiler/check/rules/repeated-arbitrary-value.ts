import { declarationsOf } from '../../core/css/walk.js'
import type { DesignSystem } from '../../core/design-system.js'
import { Theme } from '../../core/theme/theme.js'
import type { FunctionalUtility, Styles } from '../../core/utilities/utility.js'
import type { Mention } from '../../extract/analysis.js'
import type { Finding } from '../finding.js'

/** A token that could replace an arbitrary value. */
interface Proposal {
  readonly root: string
  readonly namespace: string
  readonly value: string
}

const FIRST_REPORTED_USE = 3
/** Shared by many utilities, so one token serves them all. */
const WIDE_NAMESPACES = ['--color', '--spacing']
/** A name would say no more than these do. */
const NEEDS_NO_TOKEN = /var\(|^[A-Za-z-]+$|^['"]|^(?:0|100d?v[wh]|-?[\d.]+%)$/

const propertiesOf = (styles: Styles): string =>
  declarationsOf(styles ?? [])
    .map(({ property }) => property)
    .join()

/** Tries a token in each namespace: `text-[13px]` wants `--text`, and `text-[#333]` wants `--color`. */
function namespaceFor(utility: FunctionalUtility, value: string, wanted: string): string | undefined {
  const fitting = (utility.namespaces ?? []).filter((namespace) => {
    const theme = new Theme()
    theme.set(`${namespace}-token`, value)
    return propertiesOf(utility.styles({ value: { kind: 'named', text: 'token' } }, theme)) === wanted
  })
  return fitting.find((namespace) => WIDE_NAMESPACES.includes(namespace)) ?? fitting[0]
}

function proposalFor(className: string, system: DesignSystem): Proposal | undefined {
  for (const reading of system.parse(className)?.readings ?? []) {
    if (reading.kind !== 'functional' || reading.value?.kind !== 'arbitrary') continue
    const { name: root, value } = reading
    if (NEEDS_NO_TOKEN.test(value.text)) return undefined
    for (const utility of system.utilities.functionals.get(root) ?? []) {
      const wanted = propertiesOf(utility.styles({ value }, system.theme))
      const namespace = wanted && namespaceFor(utility, value.text, wanted)
      if (namespace)
        return { root, namespace, value: value.text.replace(/^#\w+$/, (hex) => hex.toLowerCase()) }
    }
  }
  return undefined
}

function hintFor({ root, namespace, value }: Proposal, { theme }: DesignSystem): string {
  const existing = theme
    .names([namespace])
    .find((name) => theme.get(`${namespace}-${name}`)?.toLowerCase() === value.toLowerCase())
  if (existing !== undefined)
    return `The theme has it as \`${namespace}-${existing}\`: write \`${root}-${existing}\`.`
  return `Name it with \`@theme { ${namespace}-NAME: ${value}; }\` and write \`${root}-NAME\`.`
}

/** An arbitrary value that is used often enough to deserve a theme token. Reported once, at its third use. */
export function findRepeatedValues(mentions: readonly Mention[], system: DesignSystem): Finding[] {
  const proposals = new Map<string, Proposal | undefined>()
  const usesByToken = new Map<string, [Mention, Proposal][]>()
  for (const mention of mentions.filter(({ text }) => text.includes('-['))) {
    if (!proposals.has(mention.text)) proposals.set(mention.text, proposalFor(mention.text, system))
    const proposal = proposals.get(mention.text)
    if (!proposal) continue
    const token = `${proposal.namespace} ${proposal.value}`
    if (!usesByToken.has(token)) usesByToken.set(token, [])
    usesByToken.get(token)?.push([mention, proposal])
  }
  return [...usesByToken.values()].flatMap((uses): Finding[] => {
    const [at, proposal] = uses[FIRST_REPORTED_USE - 1] ?? []
    if (!at || !proposal) return []
    const message = `The arbitrary value \`${proposal.value}\` is used ${uses.length} times, here in \`${at.text}\`.`
    return [
      { code: 'repeated-arbitrary-value', severity: 'warning', message, hint: hintFor(proposal, system), at },
    ]
  })
}
