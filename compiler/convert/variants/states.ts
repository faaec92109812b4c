import { type Compound, isPseudoElement, partsOf, printCompound, pseudoCall } from '../source/selectors.js'
import { bracketed } from '../values/spell.js'
import type { Condition } from './condition.js'
import type { VariantFinder } from './finder.js'

/**
 * Variants that say a little more than the selector, and are what anyone would write for it: `hover:`
 * leaves out touch screens, `selection:` reaches the descendants that inherit it anyway, and `open:`
 * takes in popovers.
 */
const CUSTOMARY = new Map(Object.entries({ ':hover': 'hover', '::selection': 'selection', '[open]': 'open' }))

const CAN_HOVER = { subject: '@media hover', value: 'hover' }

const ATTRIBUTE = /^\[\s*([\w-]+)\s*(?:([~|^$*]?=)\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*)?\]$/

function attributeOf(state: string): { name: string; operator: string; value: string } | undefined {
  const [, name, operator = '', ...values] = ATTRIBUTE.exec(state) ?? []
  return name === undefined ? undefined : { name, operator, value: values.join('') }
}

/** The only simple selector of an argument such as the `:disabled` in `:not(:disabled)`. */
function loneState(argument: string): string | undefined {
  const [only, other] = partsOf(argument)
  return other === undefined && /^[:[][^(]*(?:\([^()]*\))?$/.test(only ?? '') ? only : undefined
}

/** The variants that may mean a pseudo-class or an attribute, best first. */
function guessesFor(state: string, finder: VariantFinder): string[] {
  const attribute = attributeOf(state)
  const [, root, key] = /^(aria|data)-(.+)$/.exec(attribute?.name ?? '') ?? []
  if (attribute && root) {
    const { operator, value } = attribute
    const tests = [value, `'${value}'`].map(
      (text) => `${root}-[${bracketed(key + (operator && operator + text))}]`,
    )
    return [`${root}-${key}`, ...tests]
  }
  const call = pseudoCall(state)
  if (!call) return []
  const pseudoClass = call.name.replace(/-child$/, '')
  const inner = loneState(call.argument)
  const named = inner === undefined ? undefined : variantOf(inner, finder)
  return [
    ...(named ? [named] : []),
    call.argument,
    `[${bracketed(call.argument.replace(/ ?([>+~,]) ?/g, '$1'))}]`,
  ].map((text) => `${pseudoClass}-${text}`)
}

function variantOf(state: string, finder: VariantFinder): string | undefined {
  const customary = CUSTOMARY.get(state)
  if (customary && finder.mentions(customary, state)) return customary
  return finder.find(`&${state}`, guessesFor(state, finder))
}

/** What a state says of its element: `:not(:focus)` denies `:focus`, and an attribute has one value. */
function factOf(state: string): Pick<Condition, 'subject' | 'value'> {
  const call = pseudoCall(state)
  const denied =
    call?.name === 'not' ? loneState(call.argument) : state === ':enabled' ? ':disabled' : undefined
  if (denied !== undefined) return { subject: denied, value: 'no' }
  const attribute = attributeOf(state)
  return attribute?.operator === '='
    ? { subject: `${attribute.name}=`, value: attribute.value }
    : { subject: state, value: 'yes' }
}

export function conditionOf(
  variant: string,
  stage: Condition['stage'],
  subject: string,
  finder: VariantFinder,
): Condition {
  return { stage, variant, specificity: finder.specificityOf(variant), subject, value: 'yes' }
}

/** Nothing when a state has no variant. `earlier` is the stage of what comes before them. */
export function stateConditions(
  states: readonly string[],
  finder: VariantFinder,
  earlier: 'state' | 'targetState' = 'state',
): Condition[] | undefined {
  const conditions: Condition[] = []
  let stage = earlier
  for (const state of states) {
    const variant = variantOf(state, finder)
    if (variant === undefined) return undefined
    if (!isPseudoElement(state)) {
      const includes =
        variant === 'hover' && finder.mentions(variant, '(hover: hover)') ? CAN_HOVER : undefined
      conditions.push({ ...conditionOf(variant, stage, state, finder), ...factOf(state), includes })
      continue
    }
    // A class names its targets before their states, so it cannot go on from a state to another target.
    if (conditions.at(-1)?.stage === 'targetState') return undefined
    const withoutContent = finder.addsDeclarations(variant) ? `[&${state}]` : undefined
    conditions.push({ ...conditionOf(variant, 'target', state, finder), withoutContent })
    stage = 'targetState'
  }
  return conditions
}

/** A variant of the project's for being inside something: `dark:` for `.dark`, or `rtl:` for `[dir="rtl"]`. */
export function contextCondition(ancestor: Compound, finder: VariantFinder): Condition | undefined {
  const text = printCompound(ancestor).replace(/^(?:html|body|:root)(?=[.[])/, '')
  const direction = attributeOf(text)?.value
  const lists = [`${text} *`, `${text}, ${text} *`, `:dir(${direction}), ${text}, ${text} *`]
  const heads = [
    `${text} &`,
    `:is(${text} &)`,
    ...lists.flatMap((list) => [`&:where(${list})`, `&:is(${list})`]),
  ]
  const variant = heads.map((head) => finder.listed(head)).find(Boolean)
  return variant === undefined ? undefined : conditionOf(variant, 'state', `${text} *`, finder)
}
