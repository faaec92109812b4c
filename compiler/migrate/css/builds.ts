import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import { BuildSession, type SessionResult } from '../../pipeline/session.js'
import type { Draft } from '../draft.js'
import type { Project } from '../project.js'
import type { App } from '../tools/apps.js'
import { compareCss, type CssComparison } from './compare.js'
import { buildWithTailwind } from './tailwind.js'

export interface StylesheetComparison extends CssComparison {
  /** The folder of the app that builds it. */
  readonly app: string
  readonly stylesheet: string
}

export interface Built {
  /** `undefined` if the stylesheet does not build, as when a plugin is not installed. */
  readonly windlass?: SessionResult
  readonly comparison?: StylesheetComparison
}

const firstLine = (error: unknown): string =>
  error instanceof WindlassError ? error.diagnostic.message : (messageOf(error).split('\n')[0] ?? '')

/** Builds a stylesheet with Windlass, and with Tailwind too if this run switches the app. */
export async function buildBothWays(
  app: App,
  stylesheet: string,
  project: Project,
  draft: Draft,
): Promise<Built> {
  const { pack, config } = app
  const { resolver } = project
  const skip = (reason: string): void =>
    draft.note('skipped', `The CSS was not compared, because ${reason}`, stylesheet)
  const folders = [pack, ...project.packages, ...project.others].map(({ root }) => root)
  const session = new BuildSession({
    cwd: pack.root,
    input: stylesheet,
    config,
    cache: false,
    resolveImport: resolver.resolveStylesheet,
  })
  const windlass = await session.build().catch((error: unknown) => {
    if (error instanceof WindlassError) return error
    throw error
  })
  const built = windlass instanceof WindlassError ? {} : { windlass }
  if (!app.isSwitched) return built
  const tailwind = await buildWithTailwind({ root: pack.root, stylesheet, config, resolver }, folders).catch(
    firstLine,
  )

  if (typeof tailwind === 'object') {
    if (!(windlass instanceof WindlassError))
      return { windlass, comparison: { app: pack.root, stylesheet, ...compareCss(tailwind, windlass) } }
    const hint = 'Tailwind builds this and Windlass does not, so no file was changed.'
    throw new WindlassError({
      ...windlass.diagnostic,
      hint: [windlass.diagnostic.hint, hint].filter(Boolean).join(' '),
    })
  }
  skip(tailwind === undefined ? 'Tailwind is not installed.' : `Tailwind could not build it: ${tailwind}`)
  if (windlass instanceof WindlassError) {
    const { file = stylesheet } = windlass.diagnostic
    draft.note('todo', `Windlass could not build the stylesheet: ${firstLine(windlass)}`, file)
  }
  return built
}
