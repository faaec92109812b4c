import { basename, resolve } from 'node:path'
import type { DesignSystem } from '../core/design-system.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { compareText } from '../core/text/compare.js'
import { statIfPresent } from '../io/files.js'
import type { Analysis, AnalysisMode } from './analysis.js'
import { discoverSources, type Discovery } from './discovery/index.js'
import type { Extraction, ExtractorOptions } from './extraction.js'
import { Vocabulary } from './shape/vocabulary.js'
import { AnalysisStore, type Analyses } from './store/analysis-store.js'
import { DiskCache } from './store/disk-cache.js'
import { Facts, type Digests } from './store/facts.js'
import { isScript } from './store/files.js'
import { SourceIndex, type SourceSnapshot } from './store/source-index.js'

interface SavedState {
  readonly sources: SourceSnapshot
  readonly digests: Digests
  readonly analyses: Analyses
}

/** What the evaluator last gave, and what it was asked. */
interface Evaluation extends Pick<Extraction, 'classes' | 'diagnostics' | 'dependencies'> {
  readonly system: DesignSystem | undefined
  readonly vocabulary: Vocabulary
  readonly scripts: readonly string[]
  readonly analyses: readonly Analysis[]
}

export interface Outcome {
  readonly extraction: Extraction
  readonly analyses: readonly Analysis[]
}

/** Files that decide which others are sources. */
const DISCOVERY_FILES = new Set(['.gitignore', '.ignore', 'package.json', 'pnpm-workspace.yaml'])

export function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return (
    compareText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  )
}

/** Several scripts may reach the same hole. It is reported once, by one that says the most. */
function distinctDiagnostics(analyses: readonly Analysis[]): Diagnostic[] {
  const all = analyses
    .flatMap((analysis) => analysis.diagnostics)
    .sort((a, b) => compareDiagnostics(a, b) || b.message.length - a.message.length)
  return all.filter(
    (diagnostic, index) => !index || compareDiagnostics(all[index - 1] ?? diagnostic, diagnostic),
  )
}

/** The state of one project's extraction: discover, scan, filter, evaluate, and remember. */
export class Session {
  readonly #options: ExtractorOptions
  readonly #mode: AnalysisMode
  readonly #cache: DiskCache<SavedState> | undefined
  readonly #sources: SourceIndex
  readonly #facts: Facts
  readonly #analyses: AnalysisStore
  #discovery: Discovery | undefined
  #evaluation: Evaluation | undefined

  constructor(options: ExtractorOptions, mode: AnalysisMode) {
    this.#options = options
    this.#mode = mode
    this.#cache = options.cacheDirectory ? new DiskCache(options.cacheDirectory, options) : undefined
    const saved = this.#cache?.load()
    this.#sources = new SourceIndex(mode !== 'computed', saved?.sources)
    this.#facts = new Facts(this.#sources, saved?.digests)
    this.#analyses = new AnalysisStore(this.#facts, options, mode, saved?.analyses)
  }

  async run(changedPaths: readonly string[] | undefined, system: DesignSystem | undefined): Promise<Outcome> {
    const changed = changedPaths?.map((path) => resolve(this.#options.root, path))
    const edited = changed?.every((path) => this.#isPlainEdit(path)) ? changed : undefined
    const discovery = this.#scan(edited)
    const { analyses, classes, diagnostics, dependencies } = await this.#evaluate(discovery, edited, system)
    // Saving takes time in proportion to the project, which a watcher's rebuild should not pay.
    if (!changedPaths) this.#save()

    const candidates = this.#sources.candidates()
    const failures = [...this.#sources.failures.values()].flat().sort(compareDiagnostics)
    const extraction: Extraction = {
      classes: classes.length > 0 ? [...new Set(candidates.concat(classes))] : candidates,
      responsive: analyses.flatMap((analysis) => analysis.responsive),
      diagnostics: [...discovery.diagnostics, ...failures, ...diagnostics],
      files: discovery.files,
      directories: discovery.directories,
      dependencies,
    }
    return { extraction, analyses }
  }

  async #evaluate(
    discovery: Discovery,
    edited: readonly string[] | undefined,
    system: DesignSystem | undefined,
  ): Promise<Evaluation> {
    const last = this.#evaluation?.system === system ? this.#evaluation : undefined
    this.#evaluation = undefined
    const vocabulary = last?.vocabulary ?? new Vocabulary(system)
    const mayHaveChanged = this.#facts.refresh(discovery.files, vocabulary, edited)
    const scripts = this.#scriptsToEvaluate(discovery, vocabulary)
    // Most edits touch nothing that the evaluator has read.
    if (last && !mayHaveChanged && scripts.join('\n') === last.scripts.join('\n'))
      return (this.#evaluation = last)

    const analyses = await this.#analyses.update(scripts)
    const dependencies = this.#facts.retain(this.#analyses.evidence())
    return (this.#evaluation = {
      system,
      vocabulary,
      scripts,
      analyses,
      classes: [...new Set(analyses.flatMap((analysis) => analysis.classes))],
      diagnostics: distinctDiagnostics(analyses),
      dependencies: dependencies.filter((path) => !this.#sources.has(path)).sort(),
    })
  }

  #isPlainEdit(path: string): boolean {
    return this.#sources.has(path) && !DISCOVERY_FILES.has(basename(path)) && !!statIfPresent(path)?.isFile()
  }

  #scan(edited: readonly string[] | undefined): Discovery {
    if (edited && this.#discovery) {
      for (const path of edited) this.#sources.update(path)
      return this.#discovery
    }
    const discovery = discoverSources(this.#options)
    const total = discovery.files.length
    this.#sources.sync(discovery.files, (done) => this.#options.onProgress?.({ phase: 'scan', done, total }))
    return (this.#discovery = discovery)
  }

  #scriptsToEvaluate({ files }: Discovery, vocabulary: Vocabulary): string[] {
    if (this.#mode !== 'computed')
      return files.filter((path) => isScript(path) || this.#sources.clues.has(path))
    const clues = [...this.#sources.clues].filter(([path]) => !/\.d\.[cm]?ts$/.test(path))
    const mayInherit = clues.some(([, { hasResponsive }]) => hasResponsive)
    return clues
      .filter(
        ([, { isCertain, hasResponsive, hasExtend, shapes }]) =>
          isCertain ||
          hasResponsive ||
          (hasExtend && mayInherit) ||
          shapes.some((shape) => vocabulary.mayBeClass(shape)),
      )
      .map(([path]) => path)
      .sort()
  }

  #save(): void {
    if (!this.#cache || !(this.#sources.isDirty || this.#facts.isDirty || this.#analyses.isDirty)) return
    this.#facts.isDirty = this.#analyses.isDirty = false
    const { digests } = this.#facts
    this.#cache.save({ sources: this.#sources.snapshot(), digests, analyses: this.#analyses.entries })
  }
}
