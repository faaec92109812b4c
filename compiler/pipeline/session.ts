import { dirname, relative, resolve, sep } from 'node:path'
import type { CssNode } from '../core/css/ast.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { createExtractor, type Extraction, type Extractor } from '../extract/index.js'
import { loadProject, type Project, type ProjectOptions } from './project.js'
import { render, type RenderOptions } from './render.js'

export interface BuildOptions extends ProjectOptions, RenderOptions {}

export interface BuildResult {
  readonly css: string
  /** A source map as JSON, when `map` is set. */
  readonly map?: string | undefined
  /** Warnings. An error is thrown instead. */
  readonly diagnostics: readonly Diagnostic[]
  /** The files that were scanned for classes. */
  readonly files: readonly string[]
}

/** What an integration needs besides. */
export interface SessionResult extends BuildResult {
  readonly nodes: readonly CssNode[]
  readonly designSystem: DesignSystem
  /** Every word that was offered to the compiler, valid class or not. */
  readonly candidates: readonly string[]
}

const NOTHING_EXTRACTED: Extraction = {
  classes: [],
  responsive: [],
  diagnostics: [],
  files: [],
  directories: [],
  dependencies: [],
}

/** Builds one stylesheet again and again, redoing only what a change touches. Every integration goes through it. */
export class BuildSession {
  /** The stylesheets of the last attempt, missing ones included. */
  #stylesheets = new Set<string>()
  #project: Project | undefined
  #extractor: { readonly key: string; readonly instance: Extractor } | undefined
  #extraction = NOTHING_EXTRACTED

  constructor(private readonly options: BuildOptions) {}

  /** Files whose change calls for a build. They are known after a failed build too. */
  get files(): string[] {
    return [...this.#stylesheets, ...this.#extraction.files, ...this.#extraction.dependencies]
  }

  /** Folders in which a new file calls for a build. */
  get directories(): readonly string[] {
    return this.#extraction.directories
  }

  /** `changedPaths` were edited, added or deleted since the last build. Without them everything is checked. */
  async build(changedPaths?: readonly string[]): Promise<SessionResult> {
    const previous =
      changedPaths?.some((path) => this.#stylesheets.has(path)) === false ? this.#project : undefined
    const project = previous ?? (await this.#load())
    const { compiler } = project
    this.#extraction = compiler.usesClasses
      ? await this.#extract(project, previous && changedPaths)
      : NOTHING_EXTRACTED
    const { classes: candidates, files } = this.#extraction
    const nodes = compiler.buildNodes(candidates)
    const { css, map, ...rendered } = await render(nodes, this.options, (path) => this.#sourceName(path))
    const diagnostics = [...project.diagnostics, ...this.#extraction.diagnostics, ...rendered.diagnostics]
    return { css, map, diagnostics, files, nodes, candidates, designSystem: compiler.designSystem }
  }

  async #load(): Promise<Project> {
    this.#project = undefined
    this.#stylesheets = new Set()
    const onDependency = (path: string): void => {
      this.#stylesheets.add(path)
      this.options.onDependency?.(path)
    }
    this.#project = await loadProject({ ...this.options, onDependency })
    return this.#project
  }

  #extract(
    { compiler, extractorOptions }: Project,
    changedPaths: readonly string[] | undefined,
  ): Promise<Extraction> {
    const key = JSON.stringify(
      extractorOptions.sources.map(({ base, pattern, negated }) => [base, pattern, negated]),
    )
    if (this.#extractor?.key !== key) this.#extractor = { key, instance: createExtractor(extractorOptions) }
    return this.#extractor.instance.extract(changedPaths, compiler.designSystem)
  }

  /** A map names its sources from the output's folder, so that it holds no path of this machine. */
  #sourceName(path: string): string {
    const { cwd = '.', output } = this.options
    return output === undefined ? path : relative(dirname(resolve(cwd, output)), path).replaceAll(sep, '/')
  }
}
