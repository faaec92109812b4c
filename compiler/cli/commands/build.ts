import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { splitTopLevel } from '../../core/text/split.js'
import { CONFIG_NAMES } from '../../pipeline/load-compat.js'
import type { ProjectOptions } from '../../pipeline/project.js'
import type { BuildOptions } from '../../pipeline/session.js'
import { Builder, type BuilderOptions } from '../build/builder.js'
import { type Destination, filesOf } from '../build/output.js'
import { defineCommand, type Invocation, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { whenStdinCloses } from '../stdin.js'
import { targetOf } from '../write.js'

const DEFAULT_POLL_MS = 250
const TAILWIND_3_STYLESHEET = '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n'

const FLAGS = {
  ...PROJECT_FLAGS,
  output: {
    type: 'string',
    short: 'o',
    value: 'file',
    description: 'Where to write the CSS; stdout by default',
  },
  watch: {
    type: 'optional',
    short: 'w',
    value: 'always',
    description: 'Rebuild on every change; `always` goes on when stdin closes',
  },
  poll: {
    type: 'optional',
    short: 'p',
    value: 'ms',
    description: 'Watch by polling, for network and VM drives',
  },
  minify: { type: 'boolean', short: 'm', description: 'Optimise and minify' },
  optimize: { type: 'boolean', description: 'Optimise without minifying' },
  map: { type: 'optional', value: 'file', description: 'Add a source map, inline or in a file' },
  scope: {
    type: 'string',
    value: 'selector',
    description: 'Style only this element and what is in it; `:host` for a shadow root',
  },
  content: {
    type: 'string',
    value: 'globs',
    description: 'Scan these, comma-separated, in place of the project folder',
  },
  precise: { type: 'boolean', description: 'Read scripts by their syntax, not as text' },
  'no-cache': { type: 'boolean', description: 'Keep nothing on disk between builds' },
  silent: { type: 'boolean', description: 'Print only errors' },
  postcss: {
    type: 'optional',
    value: 'config',
    description: "Run the PostCSS config's other plugins on the CSS",
  },
  'no-autoprefixer': {
    type: 'boolean',
    hidden: true,
    description: 'Does nothing: Autoprefixer is not built in',
  },
} as const

type BuildFlags = Invocation<typeof FLAGS>['flags']

function checkUsage({ output, watch, map }: BuildFlags): void {
  if (output !== undefined && /[\\/]$/.test(output)) {
    throw new UsageError(`\`--output\` takes a file, such as \`${output}app.css\`, not a folder.`)
  }
  if (typeof watch === 'string' && watch !== 'always') {
    throw new UsageError(`\`--watch\` takes \`always\` or nothing, not \`${watch}\`.`)
  }
  if (map === '-') throw new UsageError('A source map cannot go to stdout. Use `--map` alone to inline it.')
}

async function checkScope({ scope }: BuildFlags): Promise<void> {
  if (scope === undefined) return
  const { isScope } = await import('../../core/scope/index.js')
  if (!isScope(scope))
    throw new UsageError(
      `\`--scope\` takes a selector such as \`.widget\`, or \`:host\` alone, not \`${scope}\`.`,
    )
}

function pollIntervalOf({ poll }: BuildFlags): number | undefined {
  if (typeof poll !== 'string') return poll ? DEFAULT_POLL_MS : undefined
  if (/^[1-9]\d{0,8}$/.test(poll)) return Number(poll)
  throw new UsageError(`\`--poll\` takes a number of milliseconds above 0, not \`${poll}\`.`)
}

function destinationOf({ output, map }: BuildFlags, cwd: string): Destination {
  const cssFile = targetOf(output, cwd)
  const mapFile = typeof map === 'string' ? resolve(cwd, map) : undefined
  if (mapFile !== undefined && mapFile === cssFile)
    throw new UsageError('`--map` and `--output` name the same file.')
  return { cwd, cssFile, mapFile }
}

/** Tailwind 4's command line has neither of these flags, and looks for no config. */
function isWrittenForTailwind3({ config, content }: BuildFlags, cwd: string): boolean {
  if (config !== undefined || content !== undefined) return true
  return CONFIG_NAMES.some((name) => existsSync(resolve(cwd, name)))
}

function buildOptionsOf(flags: BuildFlags, project: ProjectOptions, destination: Destination): BuildOptions {
  const { input, content, minify, optimize, precise, scope } = flags
  const isTailwind3 = input === undefined && isWrittenForTailwind3(flags, destination.cwd)
  return {
    ...project,
    ...(isTailwind3 && { css: TAILWIND_3_STYLESHEET }),
    ...(flags.silent && { onProgress: undefined }),
    output: destination.cssFile,
    exclude: filesOf(destination),
    content: content === undefined ? undefined : splitTopLevel(content, ',').map((glob) => glob.trim()),
    map: Boolean(flags.map),
    cache: !flags['no-cache'],
    minify,
    optimize,
    precise,
    scope,
  }
}

async function postcssStepOf(
  { postcss }: BuildFlags,
  build: BuildOptions,
): Promise<BuilderOptions['finish']> {
  if (!postcss) return undefined
  const { loadPostcssPlugins } = await import('../build/postcss-plugins.js')
  return loadPostcssPlugins(build, postcss === true ? undefined : postcss)
}

export const command = defineCommand({
  usage: '[build] -i app.css -o out.css [options]',
  flags: FLAGS,
  async run({ flags }) {
    checkUsage(flags)
    await checkScope(flags)
    const pollInterval = pollIntervalOf(flags)
    const { silent = false } = flags
    const project = await projectOptionsOf(flags)
    const destination = destinationOf(flags, project.cwd)
    const build = buildOptionsOf(flags, project, destination)
    const builder = new Builder({ build, destination, silent, finish: await postcssStepOf(flags, build) })
    if (flags.watch) {
      const { watch } = await import('../watch/watch.js')
      // After `-i -`, stdin has closed already.
      const signal = flags.watch === 'always' || flags.input === '-' ? undefined : whenStdinCloses()
      await watch(builder, { pollInterval, signal, silent })
    } else await builder.build(0)
    return 0
  },
})
