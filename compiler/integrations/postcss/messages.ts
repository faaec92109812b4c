import { existsSync } from 'node:fs'
import { extname, join } from 'node:path'
import { CssSyntaxError, type Message, type Result } from 'postcss'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { isSamePath, isWithin, readIfPresent } from '../../io/files.js'
import { packageRoot } from '../../io/package-root.js'
import type { BuildOptions, BuildSession } from '../../pipeline/session.js'
import { describe } from '../shared/reporter.js'
import { watchedFolders } from '../shared/watched-folders.js'
import type { Origins } from './origins.js'
import { holdsOnlyQuietFolders } from './quiet-folders.js'
import { isTurbopack } from './turbopack.js'

const plugin = 'windlass'

/** Watched for in every project, beside the kinds of file that it has already. */
const TEMPLATE_EXTENSIONS =
  `astro cjs cshtml cts erb haml hbs heex htm html jinja js jsx liquid md mdx mjs mts
  njk php pug py razor rb rs slim svelte templ ts tsx twig vue`.split(/\s+/)

/** Stylesheets are left out, or the output itself would set off the next build. */
function globOf(files: readonly string[]): string {
  const present = files
    .map((file) => extname(file).slice(1))
    .filter((name) => /^(?!css$|map$)\w+$/.test(name))
  return `*.{${[...new Set([...TEMPLATE_EXTENSIONS, ...present])].sort().join(',')}}`
}

/** What the host should watch. A stylesheet that depends on itself is built twice, and Turbopack then lags a save. */
export function dependencyMessages(
  session: BuildSession,
  { input, cwd = '.' }: BuildOptions,
  { from: parent, to }: Result['opts'],
): Message[] {
  const ownStylesheets = join(packageRoot(), 'compiler/css')
  // Turbopack fails on a path above its root, such as that of a tsconfig.json that was looked for in vain.
  const isInReach = (file: string): boolean => isWithin(cwd, file) || existsSync(file)
  const files = [...new Set(session.files)].filter(
    (file) => !isSamePath(file, input ?? '') && !isWithin(ownStylesheets, file) && isInReach(file),
  )
  const glob = globOf(files)
  const ignoreFiles = session.directories.map((folder) => join(folder, '.gitignore')).filter(existsSync)
  // A bundler gives no output file. The plugin polls the folders that it is not told of.
  const heedsGlobs = isTurbopack() || to === undefined || to !== parent
  const sources = new Set(session.directories)
  const folders = watchedFolders(session.directories).filter(
    ({ path, deep }) => deep || heedsGlobs || holdsOnlyQuietFolders(path, sources, cwd),
  )
  return [
    ...[...files, ...ignoreFiles].map((file) => ({ type: 'dependency', plugin, file, parent })),
    ...folders.map(({ path, deep }) => ({
      type: 'dir-dependency',
      plugin,
      dir: path,
      glob: deep ? `**/${glob}` : glob,
      parent,
    })),
  ]
}

const reasonOf = ({ code, message, hint }: Diagnostic): string =>
  `${code}: ${message}${hint ? ` ${hint}` : ''}`

/** Hosts print a warning's place only if it lies in the stylesheet, so any other goes into the text. */
export function warn(result: Result, diagnostic: Diagnostic, origins: Origins): void {
  const place = origins.find(diagnostic)
  if (place) result.warn(reasonOf(diagnostic), { plugin, ...place })
  else result.warn(describe(diagnostic), { plugin })
}

/** A user's mistake as the error that every host shows without a stack, and whose file it then watches. */
export function toSyntaxError(diagnostic: Diagnostic, origins: Origins): CssSyntaxError {
  const { file, line, column } = diagnostic
  const reason = reasonOf(diagnostic)
  const place = origins.find(diagnostic)
  if (place) return place.node.error(reason, { plugin, index: place.index })
  if (file === undefined) return origins.root.error(reason, { plugin })
  return new CssSyntaxError(reason, line, column, readIfPresent(file), file, plugin)
}
