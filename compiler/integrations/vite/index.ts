import type { Plugin, ResolvedConfig } from 'vite'
import { formatDiagnostic } from '../../core/diagnostics/format.js'
import { mayUseWindlass } from '../../pipeline/quick-pass.js'
import { BuildSession } from '../../pipeline/session.js'

/** The Vite plugin: compiles the stylesheets that use Windlass. */
export default function windlass(): Plugin[] {
  let config: ResolvedConfig
  return [
    {
      name: 'windlass:css',
      enforce: 'pre',
      configResolved(resolved) {
        config = resolved
      },
      async transform(css, id) {
        const [input = id, query = ''] = id.split('?')
        if (!input.endsWith('.css') || /\b(?:raw|url)\b/.test(query) || !mayUseWindlass(css)) return undefined
        const session = new BuildSession({
          cwd: config.root,
          input,
          css,
          scoped: input.endsWith('.module.css'),
        })
        try {
          const result = await session.build()
          for (const diagnostic of result.diagnostics) config.logger.warnOnce(formatDiagnostic(diagnostic))
          return { code: result.css, map: null }
        } finally {
          for (const file of session.files) this.addWatchFile(file)
        }
      },
    },
  ]
}
