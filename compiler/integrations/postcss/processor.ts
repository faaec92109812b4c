import { dirname, resolve } from 'node:path'
import type { ChildNode, Result, Root } from 'postcss'
import type { Diagnostic, SourceFile } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { diagnose } from '../../core/diagnostics/locate.js'
import { type BuildOptions, BuildSession, type SessionResult } from '../../pipeline/session.js'
import { surveyStylesheet } from '../../pipeline/survey.js'
import { outcomeOf } from '../shared/outcome.js'
import { Reporter } from '../shared/reporter.js'
import { sharesPage } from '../shared/shares-page.js'
import { dependencyMessages, toSyntaxError, warn } from './messages.js'
import { buildOptionsOf, checkOptions, type Options, pathOf } from './options.js'
import { Origins } from './origins.js'
import { isParcel } from './parcel.js'
import { parseOptimized, toPostcss } from './tree.js'
import { armTrigger, disarmTrigger, retryAfterEdit } from './triggers.js'
import { failingImport, isTurbopack, isTurbopackDev, runAgainInNextBuild } from './turbopack.js'

interface Compiled {
  readonly nodes: ChildNode[]
  readonly diagnostics: readonly Diagnostic[]
}

/** Plain imports are joined, as Tailwind's plugin does, unless one of them is only for the host to find. */
async function isOurs(root: Root, path: string): Promise<boolean> {
  const { usesWindlass, imports, hasMissingImport } = await surveyStylesheet(root.toString(), dirname(path))
  return usesWindlass || (imports.size > 0 && !hasMissingImport)
}

/** A host reads every file as UTF-8, and leaves a replacement character for each byte that is not. */
function checkEncoding(file: SourceFile): Diagnostic[] {
  const start = file.text.indexOf('\ufffd')
  if (start === -1) return []
  const problem = {
    code: 'unknown-encoding',
    message: 'This character was not saved as UTF-8, and was lost when the file was read for PostCSS.',
    hint: 'Save the file as UTF-8.',
  }
  return [diagnose('warning', problem, { file, start, end: start + 1 })]
}

async function compile(
  build: Promise<SessionResult>,
  origins: Origins,
  { optimize }: BuildOptions,
): Promise<Compiled> {
  try {
    const built = await build
    const nodes = optimize ? parseOptimized(built, origins) : toPostcss(built.nodes, origins)
    return { nodes, diagnostics: built.diagnostics }
  } catch (error) {
    if (!(error instanceof WindlassError)) throw error
    // After a thrown error, Turbopack would miss a fix in any file but the stylesheet itself.
    if (!isTurbopackDev()) throw toSyntaxError(error.diagnostic, origins)
    return { nodes: [failingImport(error.diagnostic)], diagnostics: [error.diagnostic] }
  }
}

/** One instance of the plugin, which a host runs on many stylesheets and many times. */
export class StylesheetProcessor {
  readonly #sessions = new Map<string, BuildSession>()
  readonly #terminal = new Reporter(console)

  constructor(private readonly options: Options) {}

  async process(root: Root, result: Result): Promise<void> {
    const from = result.opts.from ?? root.source?.input.file
    const path = pathOf(from ?? resolve(this.options.base ?? '.', '<input>'))
    if (!sharesPage(this.options.scope, path) && !(await isOurs(root, path))) return

    const buildOptions = buildOptionsOf(this.options, path, result.opts)
    // The config is the same for every file, and need not be plain data.
    const key = JSON.stringify({ ...buildOptions, config: undefined })
    const session = this.#sessions.get(key) ?? new BuildSession(buildOptions)
    // PostCSS would print the mark again, and in the middle of a bundle it spoils the rule that follows.
    if (root.source) root.source.input.hasBOM = false
    const origins = new Origins(root, path)
    const { text } = origins.file
    const since = Date.now()
    disarmTrigger(key)
    const build = session.build(undefined, text)
    const served = { session, text, outcome: outcomeOf(build), since }
    const { nodes, diagnostics } = await compile(build, origins, buildOptions).catch((error: unknown) => {
      retryAfterEdit(key, path, served)
      throw error
    })
    // Only a scan is worth keeping, and a project may have hundreds of CSS modules.
    if (session.files.length > session.stylesheets.length) this.#sessions.set(key, session)

    const warnings = [...checkOptions(this.options), ...checkEncoding(origins.file), ...diagnostics]
    // These two drop a plugin's warnings.
    if (isTurbopack() || isParcel()) this.#terminal.warn(path, warnings)
    if (isTurbopack() && warnings.length > 0) runAgainInNextBuild()
    for (const warning of warnings) warn(result, warning, origins)
    for (const message of dependencyMessages(session, buildOptions, result.opts))
      result.messages.push(message)
    const file = armTrigger(key, served)
    if (file !== undefined)
      result.messages.push({ type: 'dependency', plugin: 'windlass', file, parent: result.opts.from })

    root.removeAll().append(nodes)
    if (root.first) root.first.raws.before = ''
    root.raws.semicolon = true
    root.raws.after = buildOptions.minify ? '' : '\n'
  }
}
