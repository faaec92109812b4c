// Tailwind 3's `--postcss`: the plugins of the project's PostCSS config run on the CSS that we have built.

import { basename, dirname, resolve } from 'node:path'
import postcss, { type AcceptedPlugin, type Processor } from 'postcss'
import loadConfig from 'postcss-load-config'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import type { BuildOptions, BuildResult } from '../../pipeline/session.js'
import { moveMap } from './output.js'

const COMPILERS = new Set(['windlass', 'tailwindcss', '@tailwindcss/postcss'])
/** What a config runs before the compiler, and Windlass does itself. */
const BUILT_IN = new Set(['postcss-import', 'tailwindcss/nesting', 'postcss-nesting', 'postcss-nested'])

function nameOf(plugin: AcceptedPlugin): string {
  const made = 'postcss' in plugin && plugin.postcss === true ? plugin() : plugin
  return 'postcssPlugin' in made ? made.postcssPlugin : 'A plugin'
}

async function pluginsAfterCompiler(cwd: string, path: string | undefined): Promise<Processor> {
  const named = path === undefined ? undefined : resolve(cwd, path)
  const { file, plugins } = await (named
    ? loadConfig({ cwd }, dirname(named), { searchPlaces: [basename(named)] })
    : loadConfig({ cwd }, cwd))
  if (named && file !== named) throw new Error('This config does not exist.')
  const names = plugins.map(nameOf)
  const start = names.findIndex((name) => COMPILERS.has(name)) + 1
  const early = names.slice(0, start).find((name) => !BUILT_IN.has(name) && !COMPILERS.has(name))
  if (early) throw new Error(`${early} has to run before the compiler, which only postcss-cli can arrange.`)
  return postcss(plugins.slice(start))
}

/** A plugin may throw anything. */
function failing(file: string | undefined, hint: string): (error: unknown) => never {
  return (error) => {
    const [message = ''] = messageOf(error).split('\n')
    throw new WindlassError({
      severity: 'error',
      code: 'postcss-failed',
      message,
      hint,
      ...(file && { file }),
    })
  }
}

/** Loads the config at `path`, or the one that PostCSS finds, and gives the step that runs it. */
export async function loadPostcssPlugins(
  { cwd = '.', input = '<input>', output }: BuildOptions,
  path: string | undefined,
): Promise<(built: BuildResult) => Promise<BuildResult>> {
  const processor = await pluginsAfterCompiler(cwd, path).catch(
    failing(
      path,
      "`--postcss` runs the plugins that follow `windlass/postcss` in the project's PostCSS config.",
    ),
  )
  const from = resolve(cwd, input)
  const to = output ?? resolve(cwd, '<output>')
  return async ({ css, map, diagnostics, files }) => {
    // PostCSS reads a map's sources from the input's folder, and writes them from the output's.
    const prev = map && moveMap(map, dirname(to), dirname(from))
    const result = await processor
      .process(css, { from, to, map: prev ? { prev, inline: false, annotation: false } : false })
      .catch(failing(undefined, 'A PostCSS plugin failed on the built CSS.'))
    const warnings = result.warnings().map(({ plugin, text }): Diagnostic => ({
      severity: 'warning',
      code: 'postcss',
      message: `${plugin}: ${text}`,
    }))
    return {
      css: result.css,
      map: map && result.map.toString(),
      diagnostics: [...diagnostics, ...warnings],
      files,
    }
  }
}
