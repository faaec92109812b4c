import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { packageRoot } from '../../io/package-root.js'
import { ownRuntime } from './own-runtime.js'
import { ViteProjects } from './projects.js'
import { isStylesheet, PLAIN_CSS, PREPROCESSED_CSS } from './requests.js'
import { type Options, requiredConfig } from './settings.js'
import { THEME_MODULE_ID } from './theme-module.js'

export type { Options }

/** Compiles the stylesheets that use Windlass, and binds plain imports of `windlass` to their theme. */
export default function windlass(options: Options = {}): Plugin[] {
  const projects = new ViteProjects(options)

  // Each filter only saves calls: Vite 5 ignores it, so the handlers test again.
  const compiling = (language: RegExp): Plugin['transform'] => ({
    filter: { id: language },
    handler(code, id, hookOptions) {
      return isStylesheet(id, language) ? projects.of(this, hookOptions).compile(this, code, id) : undefined
    },
  })

  return [
    {
      name: 'windlass',
      enforce: 'pre',
      config: requiredConfig,
      configResolved: (config) => projects.add(config),
      configureServer: (server) => projects.ofConfig(server.config).serve(server),
      async buildStart() {
        for (const project of projects.allOf(this)) await project.start()
      },
      async watchChange(path, { event }) {
        for (const project of projects.allOf(this)) await project.noteChange({ path: resolve(path), event })
      },
      resolveId: {
        filter: { id: /^windlass(?:\/runtime)?$/ },
        handler(source, importer) {
          if (importer !== THEME_MODULE_ID) return source === 'windlass' ? THEME_MODULE_ID : undefined
          // The theme module builds on the runtime of this very package, wherever it is installed.
          const file = source === 'windlass' ? 'index.js' : 'runtime.js'
          return this.resolve(join(packageRoot(), 'dist/src', file))
        },
      },
      load: {
        filter: { id: [/windlass:theme$/, PLAIN_CSS] },
        handler(id, hookOptions) {
          const project = projects.of(this, hookOptions)
          if (id === THEME_MODULE_ID) return project.loadTheme(this)
          return isStylesheet(id, PLAIN_CSS) ? project.decode(id) : undefined
        },
      },
      transform: compiling(PLAIN_CSS),
    },
    { name: 'windlass:preprocessed', transform: compiling(PREPROCESSED_CSS) },
    ownRuntime(),
  ]
}
