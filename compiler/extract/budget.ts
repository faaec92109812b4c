/**
 * The one limit on evaluation. It counts work and not time, so results do not depend on the machine. Every
 * question starts with a budget of its own, so they do not depend on one another either.
 */
export interface Budget {
  /** A step is one node visited, or about as much memory allocated. */
  readonly steps: number
  /** How many other scripts may be parsed. Unless it is 0, those that show promise are not counted. */
  readonly scripts: number
}

/** Keeps well clear of the end of the stack. */
const DEEPEST = 600
/** A syntax tree takes some 30 times the memory of its text. */
const MOST_CHARACTERS = 5_000_000

interface Account {
  steps: number
  scripts: number
  characters: number
  depth: number
  hasRefusedScript: boolean
}

const open = ({ steps, scripts }: Budget): Account => ({
  steps,
  scripts,
  characters: scripts > 0 ? MOST_CHARACTERS : 0,
  depth: 0,
  hasRefusedScript: false,
})

// Evaluation is synchronous, and deferred values outlive the call that made them, so the account is kept here.
let account = open({ steps: Infinity, scripts: Infinity })

export function withBudget<Result>(budget: Budget, work: () => Result): Result {
  const outer = account
  account = open(budget)
  try {
    return work()
  } finally {
    account = outer
  }
}

/** Returns false once the steps are used up. */
export const spend = (steps: number): boolean => (account.steps -= steps) >= 0

export const isOutOfSteps = (): boolean => account.steps < 0

/** Whether one more script may be opened. If not, what is open can still be evaluated. */
export function mayOpenScript(showsPromise = false): boolean {
  const isAllowed = (showsPromise || account.scripts > 0) && account.characters > 0
  account.hasRefusedScript ||= !isAllowed
  return isAllowed
}

export function chargeScript(characters: number, showsPromise: boolean): void {
  if (!showsPromise) account.scripts--
  account.characters -= characters
}

/** Whether a larger budget might have found more. */
export const wasCutShort = (): boolean => account.hasRefusedScript || isOutOfSteps()

/** Runs one step of a recursion, or returns `undefined` if it cannot be paid for. */
export function descend<Result>(work: () => Result): Result | undefined {
  if (account.depth >= DEEPEST || !spend(1)) return undefined
  account.depth++
  const result = work()
  account.depth--
  return result
}
