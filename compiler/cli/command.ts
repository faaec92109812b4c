import { type Flags, type Grammar, type Invocation, parseFlags } from './flags.js'

export { type Invocation, UsageError } from './flags.js'

export interface CommandDefinition<Known extends Flags> extends Grammar<Known> {
  /** What follows `windlass` in the usage line. */
  readonly usage: string
  /** Resolves to the exit code. A `WindlassError` exits with 1, and a `UsageError` with 2. */
  run(invocation: Invocation<Known>): Promise<number>
}

export interface Command {
  readonly usage: string
  readonly flags: Flags
  run(args: readonly string[]): Promise<number>
}

export function defineCommand<const Known extends Flags>(definition: CommandDefinition<Known>): Command {
  return {
    usage: definition.usage,
    flags: definition.flags,
    run: (args) => definition.run(parseFlags(args, definition)),
  }
}
