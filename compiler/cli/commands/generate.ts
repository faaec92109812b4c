import { extname } from 'node:path'
import { WindlassError } from '../../core/diagnostics/error.js'
import { readIfPresent } from '../../io/files.js'
import { stylesModule } from '../../merge-config/index.js'
import { loadProject } from '../../pipeline/project.js'
import { defineCommand, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'
import { targetOf, writeResults } from '../write.js'

const MODULE_EXTENSION = /^\.(?:m?[jt]s|[jt]sx)$/

function checkCurrent(path: string, text: string): void {
  // Git may have changed the line endings.
  const written = readIfPresent(path)?.replaceAll('\r\n', '\n')
  if (written === text) return
  throw new WindlassError({
    severity: 'error',
    code: 'stale-module',
    message:
      written === undefined
        ? 'This module has not been generated.'
        : 'This module does not match the stylesheet.',
    hint: 'Run the same command without `--check`.',
    file: path,
  })
}

export const command = defineCommand({
  usage: 'generate -i app.css -o styles.gen.ts',
  flags: {
    ...PROJECT_FLAGS,
    output: { type: 'string', short: 'o', value: 'file', description: 'The module, .ts or .js; - is stdout' },
    check: { type: 'boolean', description: 'Write nothing, and fail if the module is out of date' },
  },
  async run({ flags }) {
    const { output = '-', check } = flags
    if (output !== '-' && !MODULE_EXTENSION.test(extname(output)))
      throw new UsageError(`The output is an ES module, so \`${output}\` must end in .ts, .mts, .js or .mjs.`)
    if (check && output === '-')
      throw new UsageError('`--check` needs the module to check: `-o styles.gen.ts`.')

    const inputs: string[] = []
    const onDependency = (input: string): void => void inputs.push(input)
    const project = await projectOptionsOf(flags)
    const { compiler, diagnostics } = await loadProject({ ...project, onDependency })
    report(diagnostics)
    const text = stylesModule(compiler.designSystem, { typescript: !extname(output).includes('js') })
    const target = targetOf(output, project.cwd)
    if (check && target !== undefined) checkCurrent(target, text)
    else writeResults(new Map([[target, text]]), inputs)
    return 0
  },
})
