import { isKnownRecord } from './values.js'

export type Props = Readonly<Record<string, unknown>>
/** Each prop with the values to try. */
export type Choices = ReadonlyMap<string, readonly unknown[]>

/** Past this many, a recipe is tried on every pair of values and on each compound's conditions. */
const MOST_COMBINATIONS = 2048
const NO_CONDITIONS = ['class', 'className', 'slots']

const recordOf = (value: unknown): Props => (isKnownRecord(value) ? value : {})

function conditionsIn(configs: readonly Props[]): [string, unknown[]][][] {
  return configs
    .flatMap(({ compoundVariants = [], compoundSlots = [] }) => [compoundVariants, compoundSlots].flat())
    .map((compound) =>
      Object.entries(recordOf(compound))
        .filter(([name]) => !NO_CONDITIONS.includes(name))
        .map(([name, value]): [string, unknown[]] => [name, [value].flat()]),
    )
}

/** The values that typed code can pass to a recipe with these configs: its own and those of its parents. */
export function choicesOf(configs: readonly Props[], always: readonly unknown[]): Choices {
  const choices = new Map<string, unknown[]>()
  const add = (name: string, given: unknown): void => {
    const values = choices.get(name) ?? [...always]
    const isBoolean = ['true', 'false'].includes(String(given))
    for (const value of isBoolean ? [true, false] : [given])
      if (!values.some((known) => String(known) === String(value))) values.push(value)
    choices.set(name, values)
  }
  // Conditions come first, because only they show whether the key `2` is passed as a number.
  for (const [name, values] of conditionsIn(configs).flat()) for (const value of values) add(name, value)
  for (const { variants } of configs)
    for (const [name, classes] of Object.entries(recordOf(variants)))
      for (const key of Object.keys(recordOf(classes))) add(name, key)
  return choices
}

function product(choices: readonly (readonly [string, readonly unknown[]])[]): Props[] {
  return choices.reduce<Props[]>(
    (all, [name, values]) =>
      all.flatMap((props) =>
        values.map((value) => (value === undefined ? props : { ...props, [name]: value })),
      ),
    [{}],
  )
}

export const isExhaustive = (choices: Choices): boolean =>
  [...choices.values()].reduce((count, values) => count * values.length, 1) <= MOST_COMBINATIONS

export function combinationsOf(choices: Choices, configs: readonly Props[]): Props[] {
  const entries = [...choices]
  if (isExhaustive(choices)) return product(entries)
  const fixed = entries.filter(([, values]) => values.length === 1)
  const pairs = entries.flatMap((first, index) => entries.slice(index + 1).map((second) => [first, second]))
  // A compound is also tried with each condition omitted, which is where a default counts.
  const compounds = conditionsIn(configs).map((conditions) =>
    conditions.map(([name, values]) => [name, [undefined, ...values]] as const),
  )
  return [...pairs, ...compounds].flatMap((varied) => product([...varied, ...fixed]))
}
