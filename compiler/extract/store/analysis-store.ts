import type { Analysis, AnalysisMode } from '../analysis.js'
import type { Analyzer } from '../analyze/analyzer.js'
import type { ExtractorOptions } from '../extraction.js'
import { warningsInMarkup } from '../markup.js'
import type { Evidence, Facts, Recorded } from './facts.js'

/** A file's scripts and its markup are analysed apart, so that markup alone loads no parser. */
export interface Subjects {
  readonly scripts: readonly string[]
  readonly markup: readonly string[]
}

/** Says whether the analysis of a file has to be up to date. */
export type Focus = (path: string, last: Analysis) => boolean

const MARKUP = 'markup '

export type Analyses = Map<string, Recorded<Analysis>>

/** Keeps each analysis while its evidence holds, and loads the parser only when one does not. */
export class AnalysisStore {
  entries: Analyses
  /** Whether `entries` changed since it was last saved. */
  isDirty = false

  readonly #facts: Facts
  readonly #options: ExtractorOptions
  readonly #mode: AnalysisMode
  #analyzer: Analyzer | undefined

  constructor(facts: Facts, options: ExtractorOptions, mode: AnalysisMode, entries: Analyses = new Map()) {
    this.#facts = facts
    this.#options = options
    this.#mode = mode
    this.entries = entries
  }

  evidence(): Evidence[] {
    return Array.from(this.entries.values(), (entry) => entry.evidence)
  }

  /** Analyzes these files. All other entries are dropped. An outdated one is kept if `isWanted` rejects it. */
  async update({ scripts, markup }: Subjects, isWanted: Focus = () => true): Promise<Analysis[]> {
    const paths = [...scripts, ...markup.map((path) => MARKUP + path)]
    await this.#refresh(paths, isWanted)
    this.isDirty ||= paths.length !== this.entries.size
    this.entries = new Map(paths.map((path) => [path, this.entries.get(path) as Recorded<Analysis>]))
    return Array.from(this.entries.values(), (entry) => entry.result)
  }

  async #refresh(paths: readonly string[], isWanted: Focus): Promise<void> {
    const stale = paths.filter((path) => {
      const entry = this.entries.get(path)
      return (
        !entry ||
        (isWanted(path.replace(MARKUP, ''), entry.result) && !this.#facts.stillHolds(entry.evidence))
      )
    })
    this.isDirty ||= stale.length > 0
    for (const key of stale.filter((path) => path.startsWith(MARKUP))) {
      const warnings = (): Analysis['warnings'] => warningsInMarkup(key.slice(MARKUP.length), this.#facts)
      this.entries.set(
        key,
        this.#facts.record(() => ({ classes: [], responsive: [], warnings: warnings() })),
      )
    }
    const scripts = stale.filter((path) => !path.startsWith(MARKUP))
    if (scripts.length === 0) return
    const { Analyzer } = await import('../analyze/analyzer.js')
    this.#analyzer ??= new Analyzer(this.#facts, this.#options, this.#mode)
    for (const [path, entry] of await this.#analyzer.analyze(scripts)) this.entries.set(path, entry)
  }
}
