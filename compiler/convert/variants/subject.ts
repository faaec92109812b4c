import { type Compound, compoundsOf } from '../source/selectors.js'
import type { Condition } from './condition.js'
import type { VariantFinder } from './finder.js'
import { conditionOf, contextCondition, stateConditions } from './states.js'

/** The element that a selector styles, and when. */
export interface Subject {
  /** Its tag, id and classes. */
  readonly names: readonly string[]
  readonly conditions: readonly Condition[]
  /** What it must be inside, where no variant says so. */
  readonly ancestor: Compound | undefined
}

export const COMPLEX = 'The selector depends on other elements, and a class belongs to one.'

const NAME = /^[.#]?(?:[a-z_\u0080-\uffff\\-])/i
/** No selector that people write comes near this, and each state is checked against the others. */
const MOST_STATES = 32

const isEverything = ({ names }: Compound): boolean => names.join('') === '*'

/** `> *` and its states. */
function childConditions(children: Compound, finder: VariantFinder): Condition[] | undefined {
  const head = children.combinator === '>' ? '& > *' : '& *'
  const variant = finder.listed(`:is(${head})`) ?? finder.find(head)
  const states = stateConditions(children.states, finder, 'targetState')
  if (!variant || !states || states.some(({ stage }) => stage === 'target')) return undefined
  return [conditionOf(variant, 'target', head, finder), ...states]
}

/** The subject of one selector, or the reason why it has none. */
export function subjectOf(selector: string, finder: VariantFinder): Subject | string {
  const compounds = compoundsOf(selector)
  if (compounds.slice(1).some(({ combinator }) => combinator !== ' ' && combinator !== '>')) return COMPLEX
  const last = compounds.at(-1)
  const children = last && compounds.length > 1 && isEverything(last) ? compounds.pop() : undefined
  const [own, ancestor, further] = compounds.reverse()
  if (!own || further) return COMPLEX
  const context = ancestor && own.combinator === ' ' ? contextCondition(ancestor, finder) : undefined
  if (own.names.length === 0 || !own.names.every((name) => NAME.test(name)))
    return ancestor && !context ? COMPLEX : 'The selector names no class, id or tag to put classes on.'

  const isBounded = own.states.length + (children?.states.length ?? 0) <= MOST_STATES
  const states = isBounded ? stateConditions(own.states, finder) : undefined
  const inside = children ? isBounded && childConditions(children, finder) : []
  if (!states || !inside) return 'No variant can say this selector.'
  return {
    names: own.names,
    conditions: [...(context ? [context] : []), ...states, ...inside],
    ancestor: context ? undefined : ancestor,
  }
}
