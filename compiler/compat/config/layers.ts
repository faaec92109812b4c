import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { LIMITS } from '../../core/limits.js'
import { isRecord } from '../../io/json.js'
import { runUserCode } from '../load/failure.js'
import { called, listOf, type Values } from '../theme/values.js'
import type { PluginHandler } from '../types.js'
import { type Origin, spanOfKey, warningAt } from './origin.js'

/** One config object. */
export interface ConfigLayer {
  /** `plugin` is the config that a plugin brings. */
  readonly kind: 'project' | 'preset' | 'plugin'
  readonly config: Values
  readonly origin: Origin
}

export interface ConfigValue {
  readonly value: unknown
  readonly origin: Origin
}

export interface LoadedPlugin {
  readonly handler: PluginHandler
  readonly origin: Origin
}

/** When two plugins bring a config, whether the earlier or the later one wins. */
export type WinningPlugin = 'first' | 'last'

/** `require()` of an ES module gives `{ default }`, so unwrap it. */
function defaultExport(exports: unknown): unknown {
  return isRecord(exports) && exports.default !== undefined ? defaultExport(exports.default) : exports
}

const takesOptions = (plugin: unknown): boolean =>
  typeof plugin === 'function' && '__isOptionsFunction' in plugin

function refuse(origin: Origin, key: string, message: string, hint: string): WindlassError {
  return new WindlassError({ code: 'invalid-config', message, hint }, spanOfKey(origin, key))
}

/** Configs with their presets and plugins laid out flat. A later layer overrides an earlier one. */
export class ConfigLayers {
  readonly layers: ConfigLayer[] = []
  readonly plugins: LoadedPlugin[] = []
  readonly warnings: Diagnostic[] = []

  constructor(private readonly winningPlugin: WinningPlugin) {}

  addConfig(exported: unknown, origin: Origin, kind: ConfigLayer['kind'] = 'project', depth = 0): void {
    const found = defaultExport(exported)
    const config = runUserCode(origin, () => called(found))
    if (!isRecord(config) || config instanceof Promise) {
      const [key, what] = kind === 'preset' ? ['presets', 'A preset of this config'] : ['', 'This config']
      const message = `${what} is ${config instanceof Promise ? 'a promise, ' : ''}not an object.`
      throw refuse(origin, key, message, 'Export one: `export default { theme: {} }`.')
    }
    if (depth > LIMITS.cssNesting)
      throw refuse(origin, 'presets', 'This config includes itself.', 'Remove it from its own presets.')
    for (const preset of listOf(config.presets)) this.addConfig(preset, origin, 'preset', depth + 1)
    const firstPlugin = this.layers.length
    for (const plugin of listOf(config.plugins).flat().filter(Boolean)) {
      const earlier = this.winningPlugin === 'first' ? this.layers.splice(firstPlugin) : []
      this.addPlugin(plugin, origin, undefined, depth + 1)
      this.layers.push(...earlier)
    }
    this.layers.push({ kind, config, origin })
  }

  /** `options` are those of a `@plugin` block. */
  addPlugin(exported: unknown, origin: Origin, options?: Values, depth = 0): void {
    const found = defaultExport(exported)
    if (options && !takesOptions(found)) {
      const problem = { code: 'invalid-plugin', message: 'This plugin takes no options.' }
      throw new WindlassError({ ...problem, hint: 'End the line with `;` instead of a block.' })
    }
    const plugin = takesOptions(found) ? runUserCode(origin, () => called(found, options)) : found
    const { handler, config } = isRecord(plugin) ? plugin : { handler: plugin, config: undefined }
    if (typeof handler !== 'function') {
      const hint =
        typeof plugin === 'string'
          ? `Import it: \`require('${plugin}')\`.`
          : 'A plugin is a function, or the result of `plugin()`.'
      const message = `A plugin is ${typeof plugin}, not a function.`
      // Tailwind 3 skips an entry that is no plugin, so real configs have such entries.
      if (depth === 0) throw refuse(origin, 'plugins', message, hint)
      this.warnings.push(warningAt(origin, 'plugins', { code: 'invalid-config', message, hint }))
      return
    }
    this.plugins.push({ handler: handler as PluginHandler, origin })
    if (config) this.addConfig(config, origin, 'plugin', depth + 1)
  }

  /** Each layer's value of an option. */
  settings(name: string): ConfigValue[] {
    return this.layers.flatMap(({ config, origin }) =>
      config[name] === undefined ? [] : { value: config[name], origin },
    )
  }

  /** The value that overrides the others. */
  setting(name: string): ConfigValue | undefined {
    return this.settings(name).at(-1)
  }

  /** Whether `future` turns a flag on. */
  hasFlag(flag: string): boolean {
    const flags = this.settings('future').map(({ value }) =>
      isRecord(value) ? value[flag] : value === 'all',
    )
    return Boolean(flags.findLast((value) => value !== undefined))
  }
}
