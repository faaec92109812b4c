import { join } from 'node:path'
import { readJsonObject } from '../io/json.js'
import { packageRoot } from '../io/package-root.js'
import type { Command } from './command.js'
import { type CommandName, COMMANDS } from './commands.js'
import type { Flag, Flags } from './flags.js'
import { paint } from './terminal.js'

const COMMON_FLAGS: Flags = {
  help: { type: 'boolean', short: 'h', description: 'Show this help' },
  version: { type: 'boolean', short: 'v', description: 'Show the version' },
}

export function version(): string {
  return String(readJsonObject(join(packageRoot(), 'package.json'))?.version)
}

function spell(name: string, { type, short, value = 'value' }: Flag): string {
  const argument = { boolean: '', string: ` <${value}>`, optional: ` [${value}]` }[type]
  return `${short ? `-${short},` : '   '} --${name}${argument}`
}

function table(title: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  const lines = rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)
  return [paint('bold', `${title}:`, process.stdout), ...lines].join('\n')
}

function usageAndOptions({ usage, flags }: Command): string[] {
  const shown = Object.entries({ ...flags, ...COMMON_FLAGS }).filter(([, flag]) => !flag.hidden)
  const rows = shown.map(([name, flag]) => [spell(name, flag), flag.description] as const)
  return [`${paint('bold', 'Usage:', process.stdout)} windlass ${usage}`, table('Options', rows)]
}

export function commandHelp(name: CommandName, command: Command): string {
  return [`${COMMANDS[name].summary}.`, ...usageAndOptions(command)].join('\n\n')
}

export function generalHelp(build: Command): string {
  return [
    `Windlass ${version()}`,
    ...usageAndOptions(build),
    table(
      'Commands',
      Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]),
    ),
    'Run `windlass <command> --help` for its options.',
  ].join('\n\n')
}
