import type { Command } from './command.js'

/** Each is the file of its name in `commands/`. */
export const COMMANDS = {
  build: 'Build the CSS for a project (the default command)',
  extract: 'List every class that the project can produce',
  check: 'Find unknown classes, and computed ones that cannot be bounded',
  generate: 'Write a module with `cn` and `recipe` for a theme',
  explain: 'Show the CSS of classes, and which ones a merge drops',
  convert: 'Turn hand-written CSS into classes',
  init: 'Set a project up',
} as const

export type CommandName = keyof typeof COMMANDS

export function isCommandName(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word)
}

/** A command loads only when it runs, so that none pays for another's imports. */
export async function loadCommand(name: CommandName): Promise<Command> {
  const { command } = (await import(`./commands/${name}.js`)) as { command: Command }
  return command
}
