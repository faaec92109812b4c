import { existsSync } from 'node:fs'
import { CacheFile, digestOf } from '../io/cache-file.js'
import { decodeText } from '../io/read-text.js'
import type { Project, ProjectOptions } from './project.js'
import type { RenderedCss, RenderOptions } from './render.js'
import type { Snapshot } from './snapshot.js'

/** Finished CSS, and the words that it was made from. */
export interface CachedOutput {
  readonly candidates: readonly string[]
  readonly rendered: RenderedCss
}

interface Saved extends CachedOutput {
  /** The digest of their paths and contents. */
  readonly stylesheets: string
}

/** A config or a plugin is a program, so the same text need not give the same CSS twice. */
const RUNS_CODE = /@(?:config|plugin)\b/
/** A config may also be named by an option, or be found. */
const SCRIPT = /\.[cm]?[jt]s$/

/**
 * Keeps a build's CSS for the next process. The stylesheets are still read and the sources still
 * checked, so all that it trusts is that the same stylesheets and classes give the same CSS.
 */
export class OutputCache {
  readonly #file: CacheFile<Saved>
  readonly #snapshot: Snapshot
  readonly #stylesheets: string

  private constructor(file: CacheFile<Saved>, snapshot: Snapshot, stylesheets: string) {
    this.#file = file
    this.#snapshot = snapshot
    this.#stylesheets = stylesheets
  }

  /** Nothing when the project's CSS cannot be kept. `snapshot` holds every file that `options.css` leads to. */
  static open(
    project: Project,
    snapshot: Snapshot,
    options: ProjectOptions & RenderOptions,
  ): OutputCache | undefined {
    const { cacheDirectory, root } = project.extractorOptions
    if (cacheDirectory === undefined || !project.compiler.usesClasses) return undefined
    const { css = '', input, output, scoped, optimize, minify, map } = options
    const texts = [css, ...snapshot.contents.map((bytes) => (bytes ? decodeText(bytes).text : ''))]
    const hasScript = snapshot.paths.some((path) => SCRIPT.test(path) && existsSync(path))
    if (hasScript || texts.some((text) => RUNS_CODE.test(text))) return undefined

    const file = new CacheFile<Saved>(cacheDirectory, 'css', [
      root,
      input,
      output,
      options.scope,
      scoped,
      optimize,
      minify,
      map,
    ])
    const digests = snapshot.contents.map((bytes) => bytes && digestOf(bytes))
    return new OutputCache(file, snapshot, digestOf(JSON.stringify([options.css, snapshot.paths, digests])))
  }

  load(): CachedOutput | undefined {
    const saved = this.#file.load()
    return saved?.stylesheets === this.#stylesheets ? saved : undefined
  }

  save({ candidates, rendered }: CachedOutput): void {
    // A stylesheet that was saved during the build may have been compiled in either version.
    if (!this.#snapshot.isCurrent()) return
    this.#file.save({ stylesheets: this.#stylesheets, candidates, rendered })
  }
}
