import { join } from 'node:path'
import { transpile } from '../../compat/load/transpile.js'
import { messageOf } from '../../core/diagnostics/error.js'
import { digestOf } from '../../io/cache-file.js'
import { readIfPresent } from '../../io/files.js'
import { packageRoot } from '../../io/package-root.js'
import { writeAtomic } from '../../io/write-atomic.js'
import { stylesModule } from '../../merge-config/index.js'
import { BuildSession } from '../../pipeline/session.js'
import { startLookout } from '../shared/lookout.js'
import { describe } from '../shared/reporter.js'
import { findThemeSource } from '../shared/theme.js'
import { insideProject } from '../shared/trigger-files.js'

export interface Options {
  /** The stylesheet whose theme `cn` and `recipe` follow. Needed only when the project has several. */
  readonly stylesheet?: string | undefined
  /** The path of a JS config, for a stylesheet that has no `@config`. */
  readonly config?: string | undefined
}

export const commonJsPath = (entry: string): string => join(packageRoot(), `dist/cjs/src/${entry}.cjs`)

async function writeModule(path: string, session: BuildSession): Promise<void> {
  const { designSystem } = (await session.load()).compiler
  // By path: Jest would map the name `windlass` back to this very module.
  const text = stylesModule(designSystem).replace(
    / from 'windlass(?:\/(\w+))?'$/gm,
    (_, entry?: string) => ` from ${JSON.stringify(commonJsPath(entry ?? 'index'))}`,
  )
  const code = transpile({ path, text })
  if (readIfPresent(path) !== code) writeAtomic(path, code)
}

/** The path of a CommonJS module that stands in for `windlass`. It is kept up to date, for `jest --watch`. */
export async function followTheme(root: string, options: Options): Promise<string> {
  const { path: input, diagnostics } = await findThemeSource(root, options)
  for (const diagnostic of diagnostics) console.warn(describe(diagnostic))
  if (input === undefined) return commonJsPath('index')

  // Jest transforms nothing in `node_modules`.
  const folder = insideProject(root) ?? join(root, 'node_modules/.cache/windlass')
  const path = join(folder, `jest-${digestOf(JSON.stringify([input, options.config]))}.cjs`)
  const session = new BuildSession({ cwd: root, input, config: options.config })
  const update = async (): Promise<void> => {
    const since = Date.now()
    try {
      await writeModule(path, session)
    } finally {
      const stop = startLookout({ handedOver: [], unwatched: session.stylesheets, since }, async () => {
        stop()
        await update().catch((error: unknown) => console.error(messageOf(error)))
      })
    }
  }
  // Jest prints the stack, which is of no use for a mistake in a stylesheet.
  await update().catch((error: unknown) => {
    throw Object.assign(new Error(messageOf(error)), { stack: messageOf(error) })
  })
  return path
}
