import { classOfToken } from '../../core/css/selector.js'
import { escapeIdentifier } from '../../core/text/escape.js'
import type { ConvertedElement } from '../cascade/element.js'
import type { StyleRule } from '../source/pieces.js'
import type { Placer } from '../source/statements.js'
import type { Condition, Conditions } from '../variants/condition.js'
import type { VariantFinder } from '../variants/finder.js'
import { conditionOf, stateConditions } from '../variants/states.js'
import { COMPLEX, subjectOf } from '../variants/subject.js'
import type { Recipe } from './module.js'
import { parseBem } from './names.js'
import { type Modifier, type Prop, propsFor } from './props.js'

interface Block {
  readonly name: string
  /** The selector of each element, by its name. The block itself has the empty name. */
  readonly elements: Map<string, string>
  readonly modifiers: Map<string, Modifier>
  /** The class that marks the block for `group-hover:` and its kin, if an element needs it. */
  marker?: string
}

/** The classes of one element in a selector: `.btn.btn--large.is-busy`. */
interface Mention {
  readonly block: string
  readonly element: string
  readonly modifiers: readonly string[]
}

interface Member {
  readonly block: Block
  readonly selector: string
  readonly modifiers: readonly Modifier[]
  readonly conditions: Conditions
}

const NO_BLOCK = 'The selector is not made of the classes of one block.'

function mentionOf(names: readonly string[]): Mention | undefined {
  const classes = names.flatMap((name) => classOfToken(name) ?? [])
  const [first] = classes.map(parseBem)
  if (!first || classes.length < names.length) return undefined
  const modifiers = classes.flatMap((name) => {
    const { block, element, modifier } = parseBem(name)
    // Any other class, such as `is-open`, is a state of this element.
    return block === first.block && element === first.element ? (modifier ?? []) : name
  })
  return { block: first.block, element: first.element, modifiers }
}

/** Reads a stylesheet as BEM blocks: an element is a slot, and a modifier a condition on a prop. */
export class Blocks {
  readonly #blocks = new Map<string, Block>()
  readonly #members = new Map<string, Member | string>()
  readonly #props: ReadonlyMap<Modifier, Prop>

  constructor(
    rules: readonly StyleRule[],
    private readonly finder: VariantFinder,
  ) {
    for (const { selectors, declarations } of rules) {
      for (const { text } of selectors) {
        const member = this.#members.get(text) ?? this.#read(text)
        this.#members.set(text, member)
        if (typeof member === 'string') continue
        for (const modifier of member.modifiers) {
          for (const { property } of declarations) modifier.properties.add(`${member.selector} ${property}`)
          for (const other of member.modifiers) modifier.companions.add(other)
        }
      }
    }
    this.#props = new Map(
      [...this.#blocks.values()].flatMap(({ modifiers }) => [...propsFor([...modifiers.values()])]),
    )
  }

  place(selector: string): ReturnType<Placer> {
    const member = this.#members.get(selector) ?? NO_BLOCK
    if (typeof member === 'string') return member
    const props = member.modifiers.flatMap((modifier): Condition | [] => {
      const prop = this.#props.get(modifier)
      return prop
        ? {
            stage: 'prop',
            variant: '',
            specificity: 0,
            subject: prop.variant,
            value: prop.value,
            rank: prop.rank,
          }
        : []
    })
    return { element: member.selector, conditions: [...props, ...member.conditions] }
  }

  recipes(converted: ReadonlyMap<string, ConvertedElement>): Recipe[] {
    return Array.from(this.#blocks.values(), ({ name, elements, modifiers, marker }) => ({
      name,
      marker,
      props: [...modifiers.values()].flatMap((modifier) => this.#props.get(modifier) ?? []),
      elements: new Map(
        Array.from(elements, ([element, selector]) => [element, converted.get(selector)?.classes ?? []]),
      ),
    }))
  }

  #read(text: string): Member | string {
    const subject = subjectOf(text, this.finder)
    if (typeof subject === 'string') return subject
    const { ancestor } = subject
    const own = mentionOf(subject.names)
    const outer = ancestor && mentionOf(ancestor.names)
    if (!own) return ancestor ? COMPLEX : NO_BLOCK
    // An element is always inside its block, so `.btn--large .btn__icon` asks only for the modifier.
    if (ancestor && (outer?.block !== own.block || outer.element !== '' || own.element === '')) return COMPLEX
    const inherited = this.#groupConditions(ancestor?.states ?? [], own.block)
    if (!inherited) return COMPLEX

    const block = this.#blockNamed(own.block)
    if (inherited.length > 0) block.marker = `group/${own.block}`
    const selector = `.${escapeIdentifier(own.element ? `${own.block}__${own.element}` : own.block)}`
    block.elements.set(own.element, selector)
    const modifiers = [...(outer ? modifiersOf(outer, block) : []), ...modifiersOf(own, block)]
    return { block, selector, modifiers, conditions: [...inherited, ...subject.conditions] }
  }

  /** The states of the block, as its elements see them: `group-hover/card:`. */
  #groupConditions(states: readonly string[], block: string): Condition[] | undefined {
    const conditions = stateConditions(states, this.finder)?.map(({ variant, subject, value }) => ({
      ...conditionOf(`group-${variant}/${block}`, 'state', `${subject} &`, this.finder),
      value,
    }))
    return conditions?.every(({ variant }) => this.finder.mentions(variant, 'group')) ? conditions : undefined
  }

  #blockNamed(name: string): Block {
    const block = this.#blocks.get(name) ?? {
      name,
      elements: new Map([['', `.${escapeIdentifier(name)}`]]),
      modifiers: new Map(),
    }
    this.#blocks.set(name, block)
    return block
  }
}

function modifiersOf({ element, modifiers }: Mention, block: Block): Modifier[] {
  return modifiers.map((name) => {
    const key = `${element} ${name}`
    const modifier = block.modifiers.get(key) ?? {
      element,
      name,
      properties: new Set(),
      companions: new Set(),
    }
    block.modifiers.set(key, modifier)
    return modifier
  })
}
