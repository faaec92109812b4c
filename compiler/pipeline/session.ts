import { dirname, relative, resolve } from 'node:path'
import type { CssNode } from '../core/css/ast.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { once } from '../core/once.js'
import { createExtractor, type Extraction, type Extractor } from '../extract/index.js'
import { toSlashes } from '../io/files.js'
import { type CachedOutput, OutputCache } from './output-cache.js'
import { loadProject, type Project, type ProjectOptions } from './project.js'
import { render, type RenderOptions } from './render.js'
import { ResponsiveExpander } from './responsive.js'
import { Snapshot } from './snapshot.js'
import { sourceWarnings } from './source-warnings.js'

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
  /** Every word that was found in the sources, valid class or not. */
  readonly candidates: readonly string[]
}

/** A compiled stylesheet, and the text that it was given as, if any. */
interface Loaded {
  readonly css: string | undefined
  readonly project: Project
  readonly responsive: ResponsiveExpander
}

/** The last CSS, and what it was made from. */
interface Output extends CachedOutput {
  readonly project: Project
  /** Built on demand, because CSS from the cache comes without them. */
  readonly nodes: () => readonly CssNode[]
}

const NOTHING_EXTRACTED: Extraction = {
  classes: [],
  responsive: [],
  diagnostics: [],
  shapes: new Map(),
  files: [],
  imported: [],
  directories: [],
  dependencies: [],
}

/** Most edits add and remove only words that are no classes. */
function giveSameCss(before: readonly string[], after: readonly string[], system: DesignSystem): boolean {
  const isInert = (word: string): boolean => !word.startsWith('--') && system.rulesFor(word).length === 0
  const removed = new Set(before)
  const added = after.filter((word) => !removed.delete(word))
  return added.every(isInert) && [...removed].every(isInert)
}

/**
 * Builds one stylesheet again and again, redoing only what a change touches. Every integration goes
 * through it. Calls may overlap: they run one after the other.
 */
export class BuildSession {
  #queue: Promise<unknown> = Promise.resolve()
  #stylesheets = new Snapshot()
  #loaded: Loaded | undefined
  #extractor: { readonly key: string; readonly instance: Extractor } | undefined
  #extraction = NOTHING_EXTRACTED
  /** The changes that no extraction has seen yet. Nothing when any file may have changed. */
  #unseen: Set<string> | undefined
  #output: Output | undefined

  constructor(private readonly options: BuildOptions) {}

  /** The stylesheets and configs of the last attempt, missing ones included. */
  get stylesheets(): string[] {
    return this.#stylesheets.paths
  }

  /** Files whose change calls for a build. They are known after a failed build too. */
  get files(): string[] {
    return [...this.stylesheets, ...this.#extraction.files, ...this.#extraction.dependencies]
  }

  /** Folders in which a new file calls for a build. */
  get directories(): readonly string[] {
    return this.#extraction.directories
  }

  /** The compiled stylesheet alone, with no scan for classes. */
  async load(): Promise<Project> {
    const { project } = await this.#inTurn(() => this.#load(this.options.css))
    return project
  }

  /**
   * @param changedPaths Files edited, added or deleted since the last call. Without them, all are checked.
   * @param css The stylesheet's present text, when it is not read from `input`.
   */
  build(changedPaths?: readonly string[], css = this.options.css): Promise<SessionResult> {
    if (!changedPaths) this.#unseen = undefined
    for (const path of changedPaths ?? []) this.#unseen?.add(path)
    return this.#inTurn(() => this.#build(css))
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => undefined)
    return result
  }

  async #build(text: string | undefined): Promise<SessionResult> {
    const { project, responsive } = await this.#load(text)
    const extraction = project.compiler.usesClasses ? await this.#extract(project) : NOTHING_EXTRACTED
    this.#extraction = extraction
    this.#output = await this.#render(project, await responsive.classesOf(extraction), text)
    const { candidates, nodes, rendered } = this.#output
    return {
      css: rendered.css,
      map: rendered.map,
      diagnostics: [...project.diagnostics, ...sourceWarnings(extraction, project), ...rendered.diagnostics],
      files: extraction.files,
      get nodes() {
        return nodes()
      },
      candidates,
      designSystem: project.compiler.designSystem,
    }
  }

  async #load(css: string | undefined): Promise<Loaded> {
    if (this.#loaded && this.#loaded.css === css && this.#stylesheets.isCurrent()) return this.#loaded
    this.#loaded = undefined
    this.#unseen = undefined
    this.#stylesheets = new Snapshot()
    const onDependency = (path: string): void => {
      this.#stylesheets.add(path)
      this.options.onDependency?.(path)
    }
    const project = await loadProject({ ...this.options, css, onDependency })
    this.#loaded = { css, project, responsive: new ResponsiveExpander(project.compiler.designSystem) }
    return this.#loaded
  }

  async #extract({ compiler, extractorOptions }: Project): Promise<Extraction> {
    const changedPaths = this.#unseen && [...this.#unseen]
    if (changedPaths?.length === 0) return this.#extraction
    const key = JSON.stringify(extractorOptions.sources.map(({ span, ...source }) => [source, span?.start]))
    if (this.#extractor?.key !== key) this.#extractor = { key, instance: createExtractor(extractorOptions) }
    this.#unseen = new Set()
    try {
      return await this.#extractor.instance.extract(changedPaths, compiler.designSystem)
    } catch (error) {
      this.#unseen = undefined
      throw error
    }
  }

  async #render(project: Project, candidates: readonly string[], css: string | undefined): Promise<Output> {
    const { compiler } = project
    const last = this.#output
    const isReusable = (output: CachedOutput): boolean =>
      giveSameCss(output.candidates, candidates, compiler.designSystem)
    if (last?.project === project && isReusable(last)) return { ...last, candidates }

    const nodes = once(() => compiler.buildNodes(candidates))
    // Only the first build goes to the disk, so that a watcher's rebuilds stay quick.
    // A config that is given in place leaves no file by which to tell that it has changed.
    const skipsDisk = last !== undefined || typeof this.options.config === 'object'
    const cache = skipsDisk
      ? undefined
      : OutputCache.open(project, this.#stylesheets, { ...this.options, css })
    const cached = cache?.load()
    if (cached && isReusable(cached)) return { project, candidates, nodes, rendered: cached.rendered }
    const rendered = await render(nodes(), this.options, (path) => this.#sourceName(path))
    cache?.save({ candidates, rendered })
    return { project, candidates, nodes, rendered }
  }

  /** A map names its sources from the output's folder, so that it holds no path of this machine. */
  #sourceName(path: string): string {
    const { cwd = '.', output } = this.options
    return output === undefined ? path : toSlashes(relative(dirname(resolve(cwd, output)), path))
  }
}
