import type { Plugin, PluginCreator, Result } from 'postcss'
import { ownStylesheetName } from '../../core/directives/own-stylesheets.js'
import { toSlashes } from '../../io/files.js'
import { resolveStylesheet } from '../../pipeline/resolve-stylesheet.js'
import { removeAbandonedTriggersOnce } from './triggers.js'
import { type Argument, type Options, optionsOf } from './options.js'
import { StylesheetProcessor } from './processor.js'

export type { Options }

/** Vite runs postcss-import before any other plugin, and that would look for the real `tailwindcss`. */
function redirectOwnImports({ processor, root }: Result): void {
  const names = processor.plugins.map((plugin) => ('postcssPlugin' in plugin ? plugin.postcssPlugin : ''))
  if (!names.slice(0, names.indexOf('windlass')).includes('postcss-import')) return
  root.walkAtRules('import', (rule) => {
    rule.params = rule.params.replace(/^(["'])(.+?)\1/, (written, _, specifier: string) => {
      const path = ownStylesheetName(specifier) && resolveStylesheet(specifier, '.')
      return path ? JSON.stringify(toSlashes(path)) : written
    })
  })
}

function createPlugin(argument: Argument = {}): Plugin {
  removeAbandonedTriggersOnce()
  const processor = new StylesheetProcessor(optionsOf(argument))
  return {
    postcssPlugin: 'windlass',
    prepare(result) {
      redirectOwnImports(result)
      return { Once: (root) => processor.process(root, result) }
    },
  }
}

/** Compiles the stylesheets that use Windlass, and leaves the others as they are. */
const windlass: PluginCreator<Argument> = Object.assign(createPlugin, { postcss: true as const })

// The second name is what `require` returns, for hosts that load plugins that way.
export { windlass as default, windlass as 'module.exports' }
