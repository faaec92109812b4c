import { resolve } from 'node:path'
import type { ResolvedConfig, ViteDevServer } from 'vite'
import { messageOf } from '../../core/diagnostics/error.js'
import type { BuildSession } from '../../pipeline/session.js'
import { contentOf } from '../../pipeline/snapshot.js'
import { Reporter } from '../shared/reporter.js'
import { watchedFolders } from '../shared/watched-folders.js'
import { DevServer } from './dev-server.js'
import { toViteError } from './errors.js'
import { PLAIN_CSS } from './requests.js'
import { buildOptionsOf, type Options } from './settings.js'
import type { Change } from './stylesheet-module.js'
import { Stylesheets } from './stylesheets.js'
import { THEME_MODULE_ID, ThemeModule } from './theme-module.js'

/** What we use of the `this` of a hook. */
interface HookContext {
  readonly meta: { readonly watchMode: boolean }
  readonly environment?: { readonly config: { readonly isBundled?: boolean } }
  addWatchFile(path: string): void
}

interface Compiled {
  readonly code: string
  readonly map: string | { readonly mappings: '' }
}

/** Vite's watcher drops an event that follows another within 50 ms, such as the end of a slow save. */
const SECOND_LOOK_MS = 100

/** All that the plugin knows about one resolved Vite configuration. */
export class ViteProject {
  readonly #stylesheets: Stylesheets
  readonly #theme: ThemeModule
  readonly #reporter: Reporter
  #server: DevServer | undefined

  constructor(
    private readonly config: ResolvedConfig,
    options: Options,
  ) {
    // The users of a library pass classes that its build never sees.
    const prune = options.prune !== false && config.command === 'build' && !config.build.lib
    this.#stylesheets = new Stylesheets(buildOptionsOf(config, options))
    this.#theme = new ThemeModule(resolve(config.root), this.#stylesheets, { ...options, prune })
    this.#reporter = new Reporter(config.logger)
  }

  serve(server: ViteDevServer): void {
    const devServer: DevServer = new DevServer(server, (paths) =>
      this.#logFailure(this.#catchUp(devServer, paths)),
    )
    this.#server = devServer
  }

  async start(): Promise<void> {
    await this.#logFailure(this.#theme.reset())
  }

  /** A build stops at a file that is not UTF-8, unless a plugin reads it. */
  async decode(id: string): Promise<string | undefined> {
    return this.config.command === 'build' ? this.#stylesheets.decode(id) : undefined
  }

  async compile(context: HookContext, code: string, id: string): Promise<Compiled | undefined> {
    const module = await this.#stylesheets.open(id, code)
    if (!module) return undefined
    const since = Date.now()
    try {
      const { css, map, diagnostics, files } = await module.build({
        watched: this.#serverFor(context) !== undefined,
      })
      if (files.length > 0) this.#theme.noteStylesheet(module.file)
      this.#reporter.warn(id, diagnostics)
      this.#reporter.warn(THEME_MODULE_ID, this.#theme.diagnostics)
      return { code: css, map: map ?? { mappings: '' } }
    } catch (error) {
      throw toViteError(error, { hasOverlay: this.#server !== undefined })
    } finally {
      this.#watch(context, module.session, since)
      const trigger = this.#isWatchedByBundler(context) ? module.armTrigger(since) : undefined
      if (trigger !== undefined) context.addWatchFile(trigger)
    }
  }

  async loadTheme(context: HookContext): Promise<string> {
    const since = Date.now()
    try {
      return await this.#theme.load()
    } catch (error) {
      throw toViteError(error, { hasOverlay: this.#server !== undefined })
    } finally {
      const { session, diagnostics } = this.#theme
      this.#reporter.warn(THEME_MODULE_ID, diagnostics)
      if (session) this.#watch(context, session, since)
      // Vitest finds the tests to run again by following imports.
      if (process.env.VITEST) for (const file of session?.stylesheets ?? []) context.addWatchFile(file)
    }
  }

  async noteChange(change: Change): Promise<void> {
    const server = this.#server
    if (!server) return
    const readStylesheet = (): string | undefined =>
      PLAIN_CSS.test(change.path) ? contentOf(change.path)?.toString() : undefined
    const firstSight = readStylesheet()
    const lookAgain = async (): Promise<void> => {
      // Vite may have served the file half written, which would leave the page without any style.
      if (readStylesheet() !== firstSight) await server.refreshFile(change.path)
      await this.#updateStylesheets(server, { ...change, event: 'update' })
      // Merge rules take a while to derive, so they wait until the new CSS is on its way.
      if (await this.#theme.isAlteredBy(change.path)) await server.refresh(THEME_MODULE_ID)
    }
    setTimeout(() => void this.#logFailure(lookAgain()), SECOND_LOOK_MS).unref()
    await this.#logFailure(this.#updateStylesheets(server, change))
  }

  async #catchUp(server: DevServer, paths: readonly string[]): Promise<void> {
    await this.#updateStylesheets(server, undefined)
    for (const path of paths) if (await this.#theme.isAlteredBy(path)) await server.refresh(THEME_MODULE_ID)
  }

  async #updateStylesheets(server: DevServer, change: Change | undefined): Promise<void> {
    const since = Date.now()
    const altered = await this.#stylesheets.alteredBy(change)
    // A new file needs a watch even while it has no class.
    for (const session of this.#stylesheets.sessions) server.watch(session, since)
    for (const id of altered) await server.refresh(id)
  }

  /** For work beside Vite's own, which an exception would cancel. */
  async #logFailure(work: Promise<void>): Promise<void> {
    await work.catch((error: unknown) => this.config.logger.error(messageOf(error)))
  }

  /** `undefined` where a bundler does the watching: in a build, and under `experimental.bundledDev`. */
  #serverFor({ environment }: HookContext): DevServer | undefined {
    return environment?.config.isBundled ? undefined : this.#server
  }

  #isWatchedByBundler(context: HookContext): boolean {
    return !this.#serverFor(context) && (this.config.command === 'serve' || context.meta.watchMode)
  }

  #watch(context: HookContext, session: BuildSession, since: number): void {
    this.#serverFor(context)?.watch(session, since)
    if (!this.#isWatchedByBundler(context)) return
    const folders = watchedFolders(session.directories).filter(({ deep }) => deep)
    for (const path of [...session.files, ...folders.map(({ path }) => path)]) context.addWatchFile(path)
  }
}
