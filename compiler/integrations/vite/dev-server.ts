import { dirname } from 'node:path'
import type { DevEnvironment, ViteDevServer } from 'vite'
import { isWithin, toSlashes } from '../../io/files.js'
import type { BuildSession } from '../../pipeline/session.js'
import { startLookout } from '../shared/lookout.js'

type Environment = Pick<DevEnvironment, 'moduleGraph' | 'reloadModule' | 'hot'>

/** Before Vite 6 the server itself was the one environment. */
function environmentsOf(server: ViteDevServer): Environment[] {
  return server.environments ? Object.values(server.environments) : [server as unknown as Environment]
}

/**
 * Watches and updates modules on a dev server. `addWatchFile` cannot do this job: it misses new files,
 * and updates a stylesheet at every edit, which for `?inline` reloads the page.
 */
export class DevServer {
  readonly #known = new Set<string>()
  readonly #added = new Set<string>()

  /** `onUnreported` gets the paths that may have changed without an event from Vite. */
  constructor(
    private readonly server: ViteDevServer,
    private readonly onUnreported: (paths: string[]) => Promise<void>,
  ) {}

  /** Follows what a build that began at `since` has read. Vite watches only its root by itself. */
  watch(session: Pick<BuildSession, 'files' | 'directories'>, since: number): void {
    const { config, watcher } = this.server
    if (config.server.watch === null) return
    const isNew = (path: string): boolean => !this.#known.has(path)
    const directories = session.directories.filter(isNew)
    const paths = [...directories, ...session.files.filter(isNew)]
    if (paths.length === 0) return

    // A watch takes in everything below it, which is too much for a folder that holds the project.
    const holdsRoot = (path: string): boolean => isWithin(path, config.root) && !isWithin(config.root, path)
    for (const path of paths) {
      this.#known.add(path)
      if (isWithin(config.root, path) || holdsRoot(path)) continue
      if (!this.#added.has(dirname(path))) watcher.add(path)
      this.#added.add(path)
    }
    const targets = { handedOver: paths, unwatched: directories.filter(holdsRoot), since }
    const stop = startLookout(targets, async (changed) => {
      if ('closed' in watcher && watcher.closed) stop()
      else await this.onUnreported(changed)
    })
  }

  /** Refreshes every module that is made from a file. */
  async refreshFile(path: string): Promise<void> {
    const modules = environmentsOf(this.server).flatMap(({ moduleGraph }) => [
      ...(moduleGraph.getModulesByFile(toSlashes(path)) ?? []),
    ])
    for (const id of new Set(modules.flatMap((module) => module.id ?? []))) await this.refresh(id)
  }

  /** Has a module transformed again, and sent to the pages that use it. */
  async refresh(id: string): Promise<void> {
    for (const environment of environmentsOf(this.server)) {
      const module = environment.moduleGraph.getModuleById(id)
      if (!module) continue
      environment.moduleGraph.invalidateModule(module)
      // A module that failed at its first request has nothing in the page that could take an update.
      if (module.isSelfAccepting === undefined) environment.hot.send({ type: 'full-reload' })
      else await environment.reloadModule(module)
    }
  }
}
