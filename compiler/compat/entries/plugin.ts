import type { Config, Plugin, PluginHandler, PluginWithOptions } from '../types.js'

export type { Config, CssObject, Plugin, PluginApi, PluginWithOptions, ThemeConfig } from '../types.js'

/** Pairs a plugin's function with the config that it brings. */
function plugin(handler: PluginHandler, config?: Config): Plugin {
  return { handler, config }
}

/** For a plugin that takes options, from a call in the config or from the block of `@plugin`. */
plugin.withOptions = function withOptions<Options>(
  handlerOf: (options?: Options) => PluginHandler,
  configOf?: (options?: Options) => Config,
): PluginWithOptions<Options> {
  const create = (options?: Options): Plugin => plugin(handlerOf(options), configOf?.(options))
  return Object.assign(create, { __isOptionsFunction: true as const })
}

export { plugin as default, plugin as 'module.exports' }
