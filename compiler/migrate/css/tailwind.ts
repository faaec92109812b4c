// Runs the project's own copy of Tailwind, as a black box, to compare with.

import { dirname } from 'node:path'
import postcss, { type AcceptedPlugin } from 'postcss'
import type { ProjectResolver } from '../../init/resolver.js'
import { readText } from '../../io/read-text.js'
import { resolveStylesheet } from '../../pipeline/resolve-stylesheet.js'
import { importInstalled, installedFolder, installedManifest } from '../project.js'

export interface TailwindInput {
  /** The folder that Tailwind runs in. */
  readonly root: string
  readonly stylesheet: string
  readonly config: string | undefined
  readonly resolver: ProjectResolver
}

export interface TailwindOutput {
  readonly version: string
  readonly css: string
  /** The CSS with more classes, to ask whether this version has them. */
  readonly withClasses?: (classes: string[]) => string
}

interface Source {
  readonly base: string
  readonly pattern: string
  readonly negated?: boolean
}

interface Compiled {
  readonly root: Source | 'none' | null
  readonly sources?: readonly Source[]
  /** `sources` before version 4.1. */
  readonly globs?: readonly Source[]
  build(classes: string[]): string
}

type Compile = (css: string, options: object) => Promise<Compiled>
type Scanner = new (options: { sources: readonly Source[] }) => { scan(): string[] }
type PluginModule = { readonly default: (options?: unknown) => AcceptedPlugin }

/** Under pnpm, the compiler and the scanner can be reached only from the plugin that depends on them. */
const HOSTS = ['vite', 'postcss', 'turbopack', 'webpack', 'cli', 'node'].map((name) => `@tailwindcss/${name}`)

async function buildWithVersion4(
  { root, stylesheet, resolver }: TailwindInput,
  host: string,
): Promise<TailwindOutput | undefined> {
  const node = await importInstalled<{ compile: Compile }>('@tailwindcss/node', host)
  const oxide = await importInstalled<{ Scanner: Scanner }>('@tailwindcss/oxide', host)
  if (!node || !oxide) return undefined
  const compiled = await node.compile(readText(stylesheet), {
    base: dirname(stylesheet),
    shouldRewriteUrls: true,
    onDependency() {},
    customCssResolver: resolver.resolveStylesheet,
  })
  const detected =
    compiled.root === 'none'
      ? []
      : [{ ...(compiled.root ?? { base: root, pattern: '**/*' }), negated: false }]
  const sources = [...detected, ...(compiled.sources ?? compiled.globs ?? [])]
  const version = String(installedManifest('@tailwindcss/node', host)?.version)
  const css = compiled.build(new oxide.Scanner({ sources }).scan())
  return { version, css, withClasses: (classes) => compiled.build(classes) }
}

async function buildWithVersion3(
  { root, stylesheet, config, resolver }: TailwindInput,
  folder: string,
  version: string,
): Promise<TailwindOutput | undefined> {
  const tailwind = await importInstalled<PluginModule>('tailwindcss', root)
  const inlineImports = await importInstalled<PluginModule>('postcss-import', folder)
  if (!tailwind) return undefined
  const resolve = (specifier: string, directory: string): string =>
    specifier.startsWith('tailwindcss/')
      ? specifier
      : (resolver.resolveStylesheet(specifier, directory) ??
        resolveStylesheet(specifier, directory) ??
        specifier)
  const plugins = [...(inlineImports ? [inlineImports.default({ resolve })] : []), tailwind.default(config)]
  // Tailwind 3 looks for its config and its `content` from the working directory.
  const cwd = process.cwd()
  process.chdir(root)
  try {
    return { version, css: (await postcss(plugins).process(readText(stylesheet), { from: stylesheet })).css }
  } finally {
    process.chdir(cwd)
  }
}

/** `undefined` if Tailwind is not installed. `folders` are those whose package.json may list it. */
export async function buildWithTailwind(
  input: TailwindInput,
  folders: readonly string[],
): Promise<TailwindOutput | undefined> {
  const version = String(installedManifest('tailwindcss', input.root)?.version)
  const folder = installedFolder('tailwindcss', input.root)
  if (folder && /^[23]\./.test(version)) return buildWithVersion3(input, folder, version)
  const host = folders.flatMap((from) => HOSTS.flatMap((name) => installedFolder(name, from) ?? []))[0]
  return host === undefined ? undefined : buildWithVersion4(input, host)
}
