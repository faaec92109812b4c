import { build } from '../../pipeline/build.js'
import { defineCommand } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'

export const command = defineCommand({
  usage: '[build] -i app.css -o out.css',
  flags: {
    ...PROJECT_FLAGS,
    output: { type: 'string', short: 'o', value: 'file', description: 'Where to write the CSS; - is stdout' },
    minify: { type: 'boolean', short: 'm', description: 'Optimise and minify' },
    optimize: { type: 'boolean', description: 'Optimise without minifying' },
    precise: { type: 'boolean', description: 'Read scripts by their syntax, not as text' },
    'no-cache': { type: 'boolean', description: 'Keep nothing on disk between builds' },
  },
  async run({ flags }) {
    const { minify, optimize, precise } = flags
    const output = flags.output === '-' ? undefined : flags.output
    const project = await projectOptionsOf(flags)
    const result = await build({ ...project, output, minify, optimize, precise, cache: !flags['no-cache'] })
    report(result.diagnostics)
    if (output === undefined) process.stdout.write(result.css)
    return 0
  },
})
