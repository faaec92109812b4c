import type { Command } from './command.js'

interface Entry {
  readonly summary: string
  /** A command loads only when it runs, so that none pays for another's imports. */
  load(): Promise<{ readonly command: Command }>
}

export const COMMANDS = {
  build: {
    summary: 'Build the CSS for a project (the default command)',
    load: () => import('./commands/build.js'),
  },
  extract: {
    summary: 'List every class that the project can produce',
    load: () => import('./commands/extract.js'),
  },
  check: {
    summary: 'Find unknown, conflicting and unbounded classes',
    load: () => import('./commands/check.js'),
  },
  generate: {
    summary: 'Write a module with `cn` and `recipe` for a theme',
    load: () => import('./commands/generate.js'),
  },
  explain: {
    summary: 'Show the CSS of classes, and which ones a merge drops',
    load: () => import('./commands/explain.js'),
  },
  convert: { summary: 'Turn hand-written CSS into classes', load: () => import('./commands/convert.js') },
  init: { summary: 'Set a project up', load: () => import('./commands/init.js') },
  migrate: {
    summary: 'Switch a project or a workspace over from Tailwind',
    load: () => import('./commands/migrate.js'),
  },
} satisfies Record<string, Entry>

export type CommandName = keyof typeof COMMANDS

export function isCommandName(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word)
}

export async function loadCommand(name: CommandName): Promise<Command> {
  return (await COMMANDS[name].load()).command
}
