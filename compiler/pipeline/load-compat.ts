import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Host } from '../compat/host.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { Directives } from '../core/directives/read-directives.js'
import type { Extension } from '../core/extension.js'

export interface CompatOptions {
  /** The project's folder. A config is looked for there first. */
  readonly cwd: string
  /** The stylesheet's folder. */
  readonly directory: string
  readonly config: string | undefined
  readonly onDependency: (path: string) => void
}

function givenConfig({ cwd, config, onDependency }: CompatOptions): string | undefined {
  if (config === undefined) return undefined
  const path = resolve(cwd, config)
  if (existsSync(path)) return path
  onDependency(path)
  const message = 'This config does not exist.'
  throw new WindlassError({ severity: 'error', code: 'missing-module', message, file: path })
}

async function createHost(
  options: CompatOptions,
  configPath: string | undefined,
  projectRoot: string,
): Promise<Host> {
  const { scanText } = await import('../extract/scan/index.js')
  return { configPath, projectRoot, scanText, onDependency: options.onDependency }
}

/** Loads the compatibility layer, if the stylesheet or the options call for it. */
export async function loadCompat(
  directives: Directives,
  options: CompatOptions,
): Promise<Extension | undefined> {
  const namesConfig = directives.moduleRules.some(({ rule }) => rule.name === 'config')
  const given = namesConfig ? undefined : givenConfig(options)
  if (given === undefined && directives.moduleRules.length === 0) return undefined
  const { extendWithConfig } = await import('../compat/v4/extension.js')
  return extendWithConfig(directives, await createHost(options, given, options.cwd))
}
