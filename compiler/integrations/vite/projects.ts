import type { ResolvedConfig } from 'vite'
import { ViteProject } from './project.js'
import type { Options } from './settings.js'

/** What tells which server or build a hook is called for. Vite 5 has no environments. */
interface HookContext {
  readonly environment?: { getTopLevelConfig(): ResolvedConfig }
}

/** One plugin object may serve several configurations at once: Nuxt starts a server for each side with it. */
export class ViteProjects {
  readonly #byConfig = new WeakMap<ResolvedConfig, ViteProject>()
  #latest: { client?: ViteProject; server?: ViteProject } = {}

  constructor(private readonly options: Options) {}

  add(config: ResolvedConfig): void {
    const project = new ViteProject(config, this.options)
    this.#byConfig.set(config, project)
    this.#latest[config.build.ssr ? 'server' : 'client'] = project
  }

  ofConfig(config: ResolvedConfig | undefined, isServer = Boolean(config?.build.ssr)): ViteProject {
    const { client, server } = this.#latest
    const project = (config && this.#byConfig.get(config)) ?? (isServer ? server : client) ?? client ?? server
    if (!project) throw new Error('The Windlass plugin was called before Vite had resolved its config.')
    return project
  }

  of({ environment }: HookContext, hookOptions?: { readonly ssr?: boolean | undefined }): ViteProject {
    return this.ofConfig(environment?.getTopLevelConfig(), hookOptions?.ssr)
  }

  /** For a hook that Vite 5 calls with no sign of the side. */
  allOf(context: HookContext): ViteProject[] {
    return context.environment ? [this.of(context)] : Object.values(this.#latest)
  }
}
