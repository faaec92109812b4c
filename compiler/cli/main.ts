import { WindlassError } from '../core/diagnostics/error.js'
import { type Command, UsageError } from './command.js'
import { report } from './report.js'

/** Each is the file of its name in `commands/`, which is loaded only when it runs. */
const COMMANDS = ['build', 'extract', 'check', 'generate', 'explain', 'convert', 'init']

export async function main(args: readonly string[]): Promise<number> {
  const [first = ''] = args
  const named = COMMANDS.includes(first)
  try {
    const { command } = (await import(`./commands/${named ? first : 'build'}.js`)) as { command: Command }
    return await command.run(named ? args.slice(1) : args)
  } catch (error) {
    if (error instanceof UsageError) {
      process.stderr.write(`${error.message}\n`)
      return 2
    }
    if (!(error instanceof WindlassError)) throw error
    report([error.diagnostic])
    return 1
  }
}
