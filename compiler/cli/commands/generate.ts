import { extname } from 'node:path'
import { WindlassError } from '../../core/diagnostics/error.js'
import { splitTopLevel } from '../../core/text/split.js'
import { findStyledClasses } from '../../integrations/shared/prune.js'
import { readIfPresent } from '../../io/files.js'
import { firstFormatModule, stylesModule } from '../../merge-config/index.js'
import { findStylesheets } from '../../pipeline/find-stylesheets.js'
import { BuildSession } from '../../pipeline/session.js'
import { defineCommand, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'
import { targetOf, writeResults } from '../write.js'

const MODULE_EXTENSION = /^\.(?:m?[jt]s|[jt]sx)$/

/** `isCurrent` is asked about the module's text. `basis` is what the module was made from. */
function checkCurrent(path: string, basis: string, isCurrent: (text: string) => boolean): void {
  // Git may have changed the line endings.
  const written = readIfPresent(path)?.replaceAll('\r\n', '\n')
  if (written !== undefined && isCurrent(written)) return
  throw new WindlassError({
    severity: 'error',
    code: 'stale-module',
    message:
      written === undefined ? 'This module has not been generated.' : `This module does not match ${basis}.`,
    hint: 'Run the same command without `--check`.',
    file: path,
  })
}

export const command = defineCommand({
  usage: 'generate -i app.css -o styles.gen.ts',
  flags: {
    ...PROJECT_FLAGS,
    output: { type: 'string', short: 'o', value: 'file', description: 'The module, .ts or .js; - is stdout' },
    prune: { type: 'boolean', description: 'Know only the classes that have CSS, for a smaller bundle' },
    content: { type: 'string', value: 'globs', description: 'With --prune: what the CSS build scans' },
    precise: { type: 'boolean', description: 'With --prune: read scripts by their syntax, not as text' },
    check: { type: 'boolean', description: 'Write nothing, and fail if the module is out of date' },
  },
  async run({ flags }) {
    const { output = '-', check, prune, content, precise } = flags
    if (output !== '-' && !MODULE_EXTENSION.test(extname(output)))
      throw new UsageError(`The output is an ES module, so \`${output}\` must end in .ts, .mts, .js or .mjs.`)
    if (check && output === '-')
      throw new UsageError('`--check` needs the module to check: `-o styles.gen.ts`.')
    if (!prune && (content !== undefined || precise))
      throw new UsageError('`--content` and `--precise` say how to find classes, which only `--prune` does.')

    const project = await projectOptionsOf(flags)
    const target = targetOf(output, project.cwd)
    const globs = content === undefined ? undefined : splitTopLevel(content, ',').map((glob) => glob.trim())
    const session = new BuildSession({ ...project, output: target, content: globs, precise })
    const { compiler, diagnostics } = await session.load()
    report(diagnostics)
    if (prune && !compiler.usesClasses)
      throw new UsageError('`--prune` needs the stylesheet that emits the utilities. This one emits none.')
    const styled =
      prune && (await findStyledClasses(project.cwd, session, (await findStylesheets(project.cwd)).files))
    const options = { typescript: !extname(output).includes('js'), ...styled }
    const text = stylesModule(compiler.designSystem, options)

    if (!check || target === undefined) writeResults(new Map([[target, text]]), session.stylesheets)
    else if (prune)
      checkCurrent(target, 'the stylesheet and the classes in use', (written) => written === text)
    else
      checkCurrent(
        target,
        'the stylesheet',
        (written) => written === text || written === firstFormatModule(compiler.designSystem, options),
      )
    return 0
  },
})
