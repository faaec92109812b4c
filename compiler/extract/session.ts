import { basename, resolve } from 'node:path'
import type { DesignSystem } from '../core/design-system.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { compareText } from '../core/text/compare.js'
import { CacheFile } from '../io/cache-file.js'
import { statIfPresent } from '../io/files.js'
import type { Analysis, AnalysisMode } from './analysis.js'
import { discoverSources, type Discovery } from './discovery/index.js'
import type { Extraction, ExtractorOptions } from './extraction.js'
import { Vocabulary } from './shape/vocabulary.js'
import { AnalysisStore, type Analyses } from './store/analysis-store.js'
import { Facts, type Digests } from './store/facts.js'
import { isDeclarationFile, isScript } from './store/files.js'
import { SourceIndex, type SourceSnapshot } from './store/source-index.js'

interface SavedState {
  readonly sources: SourceSnapshot
  readonly digests: Digests
  readonly analyses: Analyses
}

/** What the evaluator last gave, and what it was asked. */
interface Evaluation extends Pick<Extraction, 'classes' | 'diagnostics' | 'dependencies'> {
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

/** One file for one set of options. */
function cacheFileOf(
  { cacheDirectory, root, sources, aliases = [] }: ExtractorOptions,
  mode: AnalysisMode,
): CacheFile<SavedState> | undefined {
  if (!cacheDirectory) return undefined
  const patterns = sources.map(({ base, pattern, negated }) => [base, pattern, negated])
  const rewrites = aliases.map(({ find, replacement }) => [typeof find, String(find), replacement])
  return new CacheFile(cacheDirectory, 'extract', [root, patterns, mode, rewrites])
}

/** The state of one project's extraction: discover, scan, filter, evaluate, and remember. */
export class Session {
  readonly #options: ExtractorOptions
  readonly #mode: AnalysisMode
  readonly #cache: CacheFile<SavedState> | undefined
  readonly #sources: SourceIndex
  readonly #facts: Facts
  readonly #analyses: AnalysisStore
  #vocabulary = new Vocabulary()
  #discovery: Discovery | undefined
  #evaluation: Evaluation | undefined

  constructor(options: ExtractorOptions, mode: AnalysisMode) {
    this.#options = options
    this.#mode = mode
    this.#cache = cacheFileOf(options, mode)
    const saved = this.#cache?.load()
    this.#sources = new SourceIndex(mode !== 'computed', saved?.sources)
    this.#facts = new Facts(this.#sources, saved?.digests)
    this.#analyses = new AnalysisStore(this.#facts, options, mode, saved?.analyses)
  }

  async run(changedPaths: readonly string[] | undefined, system: DesignSystem | undefined): Promise<Outcome> {
    const changed = changedPaths?.map((path) => resolve(this.#options.root, path))
    const edited = changed?.every((path) => this.#isPlainEdit(path)) ? changed : undefined
    if (this.#vocabulary.system !== system) {
      this.#vocabulary = new Vocabulary(system)
      this.#evaluation = undefined
    }
    const discovery = await this.#scan(edited)
    const { analyses, classes, diagnostics, dependencies } = await this.#evaluate(discovery, edited)
    // Saving takes time in proportion to the project, which a watcher's rebuild should not pay.
    if (!changedPaths) this.#save()

    const candidates = this.#sources.candidates()
    const failures = [...this.#sources.failures.values()].sort(compareDiagnostics)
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

  async #evaluate({ files }: Discovery, edited: readonly string[] | undefined): Promise<Evaluation> {
    const last = this.#evaluation
    this.#evaluation = undefined
    const mayHaveChanged = this.#facts.refresh(files, this.#vocabulary, edited)
    const scripts = this.#scriptsToEvaluate(files)
    // Most edits touch nothing that the evaluator has read.
    if (last && !mayHaveChanged && scripts.join('\n') === last.scripts.join('\n'))
      return (this.#evaluation = last)

    const analyses = await this.#analyses.update(scripts)
    const dependencies = this.#facts.retain(this.#analyses.evidence())
    return (this.#evaluation = {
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

  async #scan(edited: readonly string[] | undefined): Promise<Discovery> {
    if (edited && this.#discovery) {
      for (const path of edited) this.#sources.update(path)
      return this.#discovery
    }
    const discovery = discoverSources(this.#options)
    const total = discovery.files.length
    let mayLoadEvaluator = this.#analyses.entries.size === 0
    for (const { scanned, remaining } of this.#sources.sync(discovery.files)) {
      this.#options.onProgress?.({ phase: 'scan', done: total - remaining, total })
      if (!mayLoadEvaluator || !scanned.some((path) => isScript(path) && this.#needsEvaluator(path))) continue
      // The other threads go on scanning while ts-morph loads.
      await import('./analyze/analyzer.js')
      mayLoadEvaluator = false
    }
    return (this.#discovery = discovery)
  }

  #needsEvaluator(path: string, mayInherit = false): boolean {
    const clues = this.#sources.clues.get(path)
    if (this.#mode !== 'computed') return clues !== undefined || isScript(path)
    if (!clues || isDeclarationFile(path)) return false
    const { isCertain, hasResponsive, hasExtend, shapes } = clues
    return (
      isCertain ||
      hasResponsive ||
      (hasExtend && mayInherit) ||
      shapes.some((shape) => this.#vocabulary.mayBeClass(shape))
    )
  }

  #scriptsToEvaluate(files: readonly string[]): string[] {
    const { clues } = this.#sources
    const mayInherit = [...clues].some(
      ([path, { hasResponsive }]) => hasResponsive && !isDeclarationFile(path),
    )
    const paths = this.#mode === 'computed' ? [...clues.keys()] : files
    return paths.filter((path) => this.#needsEvaluator(path, mayInherit)).sort()
  }

  #save(): void {
    if (!this.#cache || !(this.#sources.isDirty || this.#facts.isDirty || this.#analyses.isDirty)) return
    this.#facts.isDirty = this.#analyses.isDirty = false
    const { digests } = this.#facts
    this.#cache.save({ sources: this.#sources.snapshot(), digests, analyses: this.#analyses.entries })
  }
}
