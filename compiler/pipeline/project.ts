import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Compiler } from '../core/compile.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { SourceEntry } from '../core/source-entry.js'
import { ancestry } from '../io/files.js'
import type { ExtractorOptions } from '../extract/index.js'
import { type CompilerOptions, createCompiler } from './create-compiler.js'
import { readStylesheet } from './read-stylesheet.js'

export interface ProjectOptions
  extends
    Pick<CompilerOptions, 'config' | 'scope' | 'scoped' | 'resolveImport' | 'onDependency'>,
    Pick<ExtractorOptions, 'precise' | 'aliases' | 'onProgress'> {
  /** The stylesheet's path. With neither this nor `css`, the stylesheet is `@import "windlass"`. */
  readonly input?: string | undefined
  /** The stylesheet's text, when it is not to be read from `input`. */
  readonly css?: string | undefined
  /** The project's folder: paths start from it, and it is scanned for classes. */
  readonly cwd?: string | undefined
  /** The file that the CSS is for. It is never scanned. */
  readonly output?: string | undefined
  /** More files and folders never to scan. */
  readonly exclude?: readonly string[] | undefined
  /** Globs to scan in place of the project's folder and of a config's `content`. One that starts with `!` leaves files out. */
  readonly content?: readonly string[] | undefined
  /** `false` keeps nothing on disk. */
  readonly cache?: boolean | undefined
}

/** A compiled stylesheet, and how to find its classes. */
export interface Project {
  readonly compiler: Compiler
  readonly extractorOptions: ExtractorOptions
  /** The stylesheet's warnings. */
  readonly diagnostics: readonly Diagnostic[]
}

function detectedSources({ sources: { detection } }: Compiler, root: string): SourceEntry[] {
  if (detection === 'none') return []
  const base = detection === 'project' ? root : resolve(detection.base, detection.pattern)
  if (detection !== 'project' && !existsSync(base)) {
    const message = `The folder \`${detection.pattern}\` does not exist.`
    throw new WindlassError(
      { code: 'invalid-source', message, hint: 'The path starts from this file.' },
      detection.span,
    )
  }
  return [{ base, pattern: '**/*', negated: false }]
}

export function excludedSources(root: string, exclude: ProjectOptions['exclude'] = []): SourceEntry[] {
  return exclude.map((path) => ({ base: resolve(root, path), pattern: '.', negated: true }))
}

/** Like an entry of a config's `content`, it gets a warning if all of its list match nothing. */
function contentSource(glob: string, root: string): SourceEntry {
  return {
    base: root,
    pattern: glob.replace(/^!/, ''),
    negated: glob.startsWith('!'),
    optional: true,
    entersIgnored: true,
    span: { file: { path: '<content>', text: glob }, start: 0, end: glob.length },
  }
}

/** An excluded folder is left out of the general search only: a `@source` line may still reach into it. */
function sourcesOf(compiler: Compiler, root: string, { content, exclude }: ProjectOptions): SourceEntry[] {
  const general = content?.map((glob) => contentSource(glob, root)) ?? detectedSources(compiler, root)
  // The optional entries are a config's `content`.
  const named = compiler.sources.entries.filter(({ optional }) => !(content && optional))
  return [...general, ...excludedSources(root, exclude), ...named]
}

/** The nearest `node_modules` is ignored by every tool. A project without one gets no cache. */
function cacheDirectoryOf(root: string): string | undefined {
  const modules = ancestry(root)
    .map((folder) => join(folder, 'node_modules'))
    .find((path) => existsSync(path))
  return modules && join(modules, '.cache/windlass')
}

export async function loadProject(options: ProjectOptions): Promise<Project> {
  const { config, scoped, resolveImport, onDependency, precise, aliases, onProgress } = options
  const root = resolve(options.cwd ?? '.')
  const input = options.input === undefined ? undefined : resolve(root, options.input)
  const path = options.css === undefined ? input : undefined
  if (path !== undefined) onDependency?.(path)
  const sheet = path === undefined ? undefined : readStylesheet(path)
  const css = options.css ?? sheet?.text ?? '@import "windlass";'
  const base = input === undefined ? root : dirname(input)
  const compiler = await createCompiler(css, {
    base,
    from: input,
    cwd: root,
    config,
    scope: options.scope,
    scoped,
    resolveImport,
    aliases,
    onDependency,
  })
  return {
    compiler,
    diagnostics: [...(sheet?.diagnostics ?? []), ...compiler.diagnostics],
    extractorOptions: {
      root,
      sources: sourcesOf(compiler, root, options),
      exclude: [options.output ?? [], options.exclude ?? []].flat().map((path) => resolve(root, path)),
      cacheDirectory: options.cache === false ? undefined : cacheDirectoryOf(root),
      precise,
      aliases,
      onProgress,
    },
  }
}
