import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { packageRoot } from '../../io/package-root.js'
import { ViteProject } from './project.js'
import { isStylesheet, PLAIN_CSS, PREPROCESSED_CSS } from './requests.js'
import { type Options, requiredConfig } from './settings.js'
import { THEME_MODULE_ID } from './theme-module.js'

export type { Options }

/** Compiles the stylesheets that use Windlass, and binds plain imports of `windlass` to their theme. */
export default function windlass(options: Options = {}): Plugin[] {
  let project: ViteProject

  // Each filter only saves calls: Vite 5 ignores it, so the handlers test again.
  const compiling = (language: RegExp): Plugin['transform'] => ({
    filter: { id: language },
    handler(code, id) {
      return isStylesheet(id, language) ? project.compile(this, code, id) : undefined
    },
  })

  return [
    {
      name: 'windlass',
      enforce: 'pre',
      config: requiredConfig,
      configResolved(config) {
        project = new ViteProject(config, options)
      },
      configureServer: (server) => project.serve(server),
      buildStart: () => project.start(),
      watchChange: (path, { event }) => project.noteChange({ path: resolve(path), event }),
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
        handler(id) {
          if (id === THEME_MODULE_ID) return project.loadTheme(this)
          return isStylesheet(id, PLAIN_CSS) ? project.decode(id) : undefined
        },
      },
      transform: compiling(PLAIN_CSS),
    },
    { name: 'windlass:preprocessed', transform: compiling(PREPROCESSED_CSS) },
  ]
}
