import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { type CommandName, COMMANDS, loadCommand } from '../../../compiler/cli/commands.js'
import { PROJECT_FLAGS } from '../../../compiler/cli/project-flags.js'
import { repositoryRoot } from '../../support/project.js'

const sections = readFileSync(join(repositoryRoot, 'docs/cli.md'), 'utf8').split(/^## /m)

it.each(Object.keys(COMMANDS) as CommandName[])(
  'docs/cli.md lists exactly the options of %s',
  async (name) => {
    const section = sections.find((text) => text.startsWith(`\`${name}\``)) ?? ''
    const [table = ''] = /^\| Option[^]*?(?=\n\n|\n$(?![^]))/m.exec(section) ?? []
    const documented = [...table.matchAll(/^\| (?:`-\w`, )?`--([\w-]+)/gm)].map(([, flag]) => flag)
    const { flags } = await loadCommand(name)
    const own = Object.keys(flags).filter((flag) => !flags[flag].hidden && !(flag in PROJECT_FLAGS))
    expect(new Set(documented)).toEqual(new Set(own))
  },
)
