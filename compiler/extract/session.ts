import { basename, resolve } from 'node:path'
import type { DesignSystem } from '../core/design-system.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { compareText } from '../core/text/compare.js'
import { CacheFile } from '../io/cache-file.js'
import { statIfPresent } from '../io/files.js'
import { readsEveryScript, type Analysis, type AnalysisMode, type Warning } from './analysis.js'
import { discoverSources, type Discovery } from './discovery/index.js'
import type { Extraction, ExtractorOptions } from './extraction.js'
import { ImportedFiles } from './resolve/imported-files.js'
import { hasText, HOLE } from './shape/shape.js'
import { Vocabulary } from './shape/vocabulary.js'
import { AnalysisStore, type Analyses, type Focus, type Subjects } from './store/analysis-store.js'
import { Facts, type Digests, type Recorded } from './store/facts.js'
import { isDeclarationFile, isScript, mayReachPage } from './store/files.js'
import { SourceIndex, type SourceSnapshot } from './store/source-index.js'

interface SavedState {
  readonly sources: SourceSnapshot
  readonly digests: Digests
  readonly analyses: Analyses
  readonly imported: Recorded<string[]> | undefined
}

/** What the evaluator last gave, and what it was asked. */
interface Evaluation extends Pick<Extraction, 'classes' | 'shapes'> {
  readonly subjects: string
  readonly analyses: readonly Analysis[]
}

export interface Extracted {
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
function distinctWarnings(analyses: readonly Analysis[]): Extraction['shapes'] {
  const byPlace = ({ diagnostic: a }: Warning, { diagnostic: b }: Warning): number =>
    compareDiagnostics(a, b) || b.message.length - a.message.length
  const distinct = new Map<Diagnostic, string[]>()
  let last: Diagnostic | undefined
  for (const { diagnostic, shapes } of analyses.flatMap(({ warnings }) => warnings).sort(byPlace)) {
    if (!last || compareDiagnostics(last, diagnostic) !== 0) last = diagnostic
    distinct.set(last, [...(distinct.get(last) ?? []), ...shapes])
  }
  return distinct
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
  /** The project's files that sources import, and that are no sources themselves. */
  #imported: Recorded<string[]> | undefined
  #evaluation: Evaluation | undefined
  #dependencies: string[] = []

  constructor(options: ExtractorOptions, mode: AnalysisMode) {
    this.#options = options
    this.#mode = mode
    this.#cache = cacheFileOf(options, mode)
    const saved = this.#cache?.load()
    this.#sources = new SourceIndex(readsEveryScript(mode), saved?.sources)
    this.#imported = saved?.imported
    this.#facts = new Facts(this.#sources, saved?.digests)
    this.#analyses = new AnalysisStore(this.#facts, options, mode, saved?.analyses)
  }

  /** Texts that stand in for files. A change to one counts from the next run that names it. */
  get unsaved(): Map<string, string> {
    return this.#facts.unsaved
  }

  /** The files that the last analysis of a file has read. */
  filesReadFor(path: string): string[] {
    const questions = Array.from(this.#analyses.entries.get(path)?.evidence ?? [], ([question]) => question)
    return questions
      .filter((question) => question.startsWith('text '))
      .map((question) => question.slice('text '.length))
  }

  /** Whether the analyses that `focus` wants are up to date, as far as the runs so far have been told. */
  isCurrent(focus: Focus): boolean {
    return [...this.#analyses.entries].every(
      ([path, { result, evidence }]) => !focus(path, result) || this.#facts.stillHolds(evidence),
    )
  }

  async run(
    changedPaths: readonly string[] | undefined,
    system: DesignSystem | undefined,
    focus?: Focus,
  ): Promise<Extracted> {
    const changed = changedPaths?.map((path) => resolve(this.#options.root, path))
    const edited = changed?.every((path) => this.#isPlainEdit(path)) ? changed : undefined
    if (this.#vocabulary.system !== system) {
      this.#vocabulary = new Vocabulary(system)
      this.#evaluation = undefined
    }
    const discovery = await this.#scan(edited)
    let mayHaveChanged = this.#facts.refresh(this.#vocabulary, edited)
    if (await this.#scanImported(discovery.files, edited !== undefined, mayHaveChanged)) mayHaveChanged = true
    const imported = this.#imported?.result ?? []
    const files = imported.length > 0 ? discovery.files.concat(imported).sort() : discovery.files
    const { analyses, classes, shapes } = await this.#evaluate(
      files,
      mayHaveChanged || focus !== undefined,
      focus,
    )
    // Saving takes time in proportion to the project, which a watcher's rebuild should not pay.
    if (!changedPaths) this.#save()

    const candidates = this.#sources.candidates()
    const failures = [...this.#sources.failures.values()].sort(compareDiagnostics)
    const extraction: Extraction = {
      classes: classes.length > 0 ? [...new Set(candidates.concat(classes))] : candidates,
      responsive: analyses.flatMap((analysis) => analysis.responsive),
      diagnostics: [...discovery.diagnostics, ...failures, ...shapes.keys()],
      shapes,
      files,
      imported,
      directories: discovery.directories,
      dependencies: this.#dependencies,
    }
    return { extraction, analyses }
  }

  async #evaluate(files: readonly string[], mayHaveChanged: boolean, focus?: Focus): Promise<Evaluation> {
    const last = this.#evaluation
    this.#evaluation = undefined
    const wanted = this.#subjectsAmong(files)
    const subjects = JSON.stringify(wanted)
    // Most edits touch nothing that the evaluator has read.
    if (last && !mayHaveChanged && subjects === last.subjects) return (this.#evaluation = last)

    const analyses = await this.#analyses.update(wanted, focus)
    // This takes time in proportion to the project. A linter, which has a focus, watches what its own file reads.
    if (!focus || subjects !== last?.subjects) {
      const evidence = [...this.#analyses.evidence(), ...(this.#imported ? [this.#imported.evidence] : [])]
      this.#dependencies = this.#facts
        .retain(evidence)
        .filter((path) => !this.#sources.has(path))
        .sort()
    }
    const classes = [...new Set(analyses.flatMap((analysis) => analysis.classes))]
    return (this.#evaluation = { subjects, analyses, classes, shapes: distinctWarnings(analyses) })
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
      if (!mayLoadEvaluator || !scanned.some((path) => this.#needsEvaluator(path))) continue
      // The other threads go on scanning while the parser loads.
      await import('./analyze/analyzer.js')
      mayLoadEvaluator = false
    }
    return (this.#discovery = discovery)
  }

  /** Adds what the sources import to the index, and drops all else. Returns whether the search had to be redone. */
  async #scanImported(
    sources: readonly string[],
    isEdit: boolean,
    mayHaveChanged: boolean,
  ): Promise<boolean> {
    const last = this.#imported
    if (last && !isEdit) {
      const present = last.result.filter((path) => statIfPresent(path))
      Array.from(this.#sources.sync(present))
      this.#sources.keepOnly([...new Set([...sources, ...present])])
    }
    const isCurrent =
      last &&
      !this.#sources.hasNewImports &&
      (isEdit || sources.length + last.result.length === this.#sources.size)
    if (isCurrent && (!mayHaveChanged || this.#facts.stillHolds(last.evidence))) return false

    this.#imported = undefined
    const sizeBefore = this.#sources.size
    const search = new ImportedFiles(this.#facts, this.#options, sources)
    const imported: string[] = []
    for (let next = sources; next.length > 0;) {
      next = await search.importedBy(this.#sources.importsOf(next))
      Array.from(this.#sources.sync(next))
      for (const path of next) imported.push(path)
    }
    this.#sources.keepOnly(sources.concat(imported))
    // The answers so far were given before these files came or went.
    if (imported.length > 0 || last?.result.length || this.#sources.size !== sizeBefore)
      this.#facts.refresh(this.#vocabulary)
    this.#sources.hasNewImports = false
    this.#sources.isDirty = true
    this.#imported = { result: imported.sort(), evidence: search.evidence }
    return true
  }

  #needsEvaluator(path: string, mayInherit = false): boolean {
    if (readsEveryScript(this.#mode) && isScript(path)) return true
    const clues = this.#sources.clues.get(path)
    if (!clues || isDeclarationFile(path)) return false
    const mayBeClass = (shape: string): boolean =>
      shape === HOLE || ((hasText(shape) || mayReachPage(path)) && this.#vocabulary.mayBeClass(shape))
    return clues.hasResponsive || (clues.hasExtend && mayInherit) || clues.shapes.some(mayBeClass)
  }

  #subjectsAmong(files: readonly string[]): Subjects {
    const clues = [...this.#sources.clues]
    const mayInherit = clues.some(([path, { hasResponsive }]) => hasResponsive && !isDeclarationFile(path))
    const paths = readsEveryScript(this.#mode) ? files : clues.map(([path]) => path)
    const markup = clues.filter(([, { markupShapes }]) =>
      markupShapes.some((shape) => this.#vocabulary.mayBeClass(shape)),
    )
    return {
      scripts: paths.filter((path) => this.#needsEvaluator(path, mayInherit)).sort(),
      markup: markup.map(([path]) => path).sort(),
    }
  }

  #save(): void {
    if (!this.#cache || !(this.#sources.isDirty || this.#facts.isDirty || this.#analyses.isDirty)) return
    this.#facts.isDirty = this.#analyses.isDirty = false
    const { digests } = this.#facts
    const analyses = this.#analyses.entries
    this.#cache.save({ sources: this.#sources.snapshot(), digests, analyses, imported: this.#imported })
  }
}
