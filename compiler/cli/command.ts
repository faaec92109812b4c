import { parseArgs } from 'node:util'
import { messageOf } from '../core/diagnostics/error.js'

/** Wrong use of the command line, which exits with 2. */
export class UsageError extends Error {}

export interface Flag {
  readonly type: 'string' | 'boolean'
  readonly short?: string
  /** How help shows the value, such as `file`. */
  readonly value?: string
  readonly description: string
}

export type Flags = Readonly<Record<string, Flag>>

export interface Invocation<Known extends Flags> {
  readonly flags: { readonly [Name in keyof Known]?: Known[Name]['type'] extends 'string' ? string : boolean }
  readonly positionals: readonly string[]
}

export interface CommandDefinition<Known extends Flags> {
  /** What follows `windlass` in the usage line. */
  readonly usage: string
  readonly flags: Known
  readonly takesPositionals?: boolean
  /** Resolves to the exit code. A `WindlassError` exits with 1, and a `UsageError` with 2. */
  run(invocation: Invocation<Known>): Promise<number>
}

export interface Command {
  readonly usage: string
  readonly flags: Flags
  run(args: readonly string[]): Promise<number>
}

function parse<Known extends Flags>(
  args: readonly string[],
  definition: CommandDefinition<Known>,
): Invocation<Known> {
  try {
    const options: Flags = definition.flags
    const { values, positionals } = parseArgs({
      args: [...args],
      options,
      allowPositionals: definition.takesPositionals,
    })
    return { flags: values as Invocation<Known>['flags'], positionals }
  } catch (error) {
    throw new UsageError(messageOf(error))
  }
}

export function defineCommand<const Known extends Flags>(definition: CommandDefinition<Known>): Command {
  return {
    usage: definition.usage,
    flags: definition.flags,
    run: (args) => definition.run(parse(args, definition)),
  }
}
