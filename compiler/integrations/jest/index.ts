import { resolve } from 'node:path'
import { commonJsPath, followTheme, type Options } from './theme-module.js'

export type { Options }

/** What we read of a Jest config. */
interface JestConfig {
  readonly rootDir?: string | undefined
  readonly moduleNameMapper?: Readonly<Record<string, string | readonly string[]>> | undefined
}

type Mapped<Config> = Config & { moduleNameMapper: Record<string, string | string[]> }

/**
 * Binds plain imports of `windlass` to the project's theme in Jest. It takes a config, a promise of one or
 * a function, as `next/jest` gives, and returns a function, which is how Jest takes an asynchronous config.
 */
export function withWindlass<Config extends object = Record<never, never>>(
  config?: Config | Promise<Config> | (() => Config | Promise<Config>),
  options: Options = {},
): () => Promise<Mapped<Config>> {
  return async () => {
    const given: JestConfig = (await (typeof config === 'function' ? config() : config)) ?? {}
    const root = resolve(given.rootDir ?? '.')
    // The theme module is CommonJS. In Jest's ES module mode, the React binding has to share its runtime.
    const ours = {
      '^windlass$': await followTheme(root, options),
      '^windlass/react$': commonJsPath('react/index'),
    }
    return { ...given, moduleNameMapper: { ...ours, ...given.moduleNameMapper } } as Mapped<Config>
  }
}
