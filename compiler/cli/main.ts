import { WindlassError } from '../core/diagnostics/error.js'
import { closestWord } from '../core/diagnostics/suggest.js'
import { type CommandName, COMMANDS, isCommandName, loadCommand } from './commands.js'
import { didYouMean, UsageError } from './flags.js'
import { report } from './report.js'
import { paint, say } from './terminal.js'

/** What people try first, or know from Tailwind, and what does that job here. */
const NEAR_COMMANDS = new Map([
  ['watch', 'build --watch'],
  ['dev', 'build --watch'],
  ['lint', 'check'],
  ['version', '--version'],
])

function unknownCommand(word: string): UsageError {
  if (word === 'canonicalize')
    return new UsageError("Tailwind's `canonicalize` has no counterpart in Windlass.")
  const meant = word.endsWith('.css')
    ? `-i ${word}`
    : (NEAR_COMMANDS.get(word) ?? closestWord(word, Object.keys(COMMANDS)))
  return new UsageError(`Unknown command \`${word}\`.${didYouMean(meant && `windlass ${meant}`)}`)
}

async function describe(what: 'help' | 'version', name: CommandName | undefined): Promise<number> {
  const { commandHelp, generalHelp, version } = await import('./help.js')
  const help = async (): Promise<string> =>
    name ? commandHelp(name, await loadCommand(name)) : generalHelp(await loadCommand('build'))
  process.stdout.write(`${what === 'version' ? version() : await help()}\n`)
  return 0
}

async function dispatch(name: CommandName | undefined, args: readonly string[]): Promise<number> {
  const [first, second = ''] = args
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  if (flags.includes('--help') || flags.includes('-h')) return describe('help', name)
  if (flags.includes('--version') || flags.includes('-v')) return describe('version', name)
  if (name === undefined) {
    if (first === 'help') return describe('help', isCommandName(second) ? second : undefined)
    // A bare `windlass` in a terminal is a question; in a pipe it is a build.
    if (first === undefined && process.stdout.isTTY) return describe('help', undefined)
    if (first !== undefined && !first.startsWith('-')) throw unknownCommand(first)
  }
  return (await loadCommand(name ?? 'build')).run(args)
}

/** Resolves to the exit code. Only a fault of our own is thrown, and so shows a stack trace. */
export async function main(args: readonly string[]): Promise<number> {
  const [first = ''] = args
  const name = isCommandName(first) ? first : undefined
  try {
    return await dispatch(name, name ? args.slice(1) : args)
  } catch (error) {
    if (error instanceof UsageError) {
      const help = ['windlass', name, '--help'].filter(Boolean).join(' ')
      say(`${paint('red', 'error:')} ${error.message}\nRun \`${help}\` for usage.`)
      return 2
    }
    if (!(error instanceof WindlassError)) throw error
    report([error.diagnostic])
    return 1
  }
}
