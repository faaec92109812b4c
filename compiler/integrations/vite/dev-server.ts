import { dirname } from 'node:path'
import type { DevEnvironment, ViteDevServer } from 'vite'
import { isWithin, toSlashes } from '../../io/files.js'
import type { BuildSession } from '../../pipeline/session.js'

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
  readonly #watched = new Set<string>()

  constructor(private readonly server: ViteDevServer) {}

  /** Vite watches its root. This adds what lies outside, such as a workspace package. */
  watch({ files, directories }: Pick<BuildSession, 'files' | 'directories'>): void {
    const { root } = this.server.config
    // A watch takes in everything below it, which is too much for a folder that holds the project.
    const isOutside = (path: string): boolean => !isWithin(root, path) && !isWithin(path, root)
    for (const path of [...directories, ...files].filter(isOutside)) {
      if (!this.#watched.has(path) && !this.#watched.has(dirname(path))) this.server.watcher.add(path)
      this.#watched.add(path)
    }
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
