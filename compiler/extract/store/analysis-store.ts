import type { Analysis, AnalysisMode, AnalysisRequest } from '../analysis.js'
import type { Analyzer } from '../analyze/analyzer.js'
import type { ExtractorOptions } from '../extraction.js'
import { analyzeMarkup } from '../markup.js'
import type { Evidence, Facts, Recorded } from './facts.js'
import { isScript } from './files.js'

export type Analyses = Map<string, Recorded<Analysis>>

const keyOf = ({ path, isReceiver }: AnalysisRequest): string => (isReceiver ? `>${path}` : path)

/** Keeps each analysis while its evidence holds, and loads ts-morph only when one does not. */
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

  /** Analyzes these scripts and those that they hand something to. All other entries are dropped. */
  async update(paths: readonly string[]): Promise<Analysis[]> {
    const current: Analyses = new Map()
    let requests = paths.map((path) => ({ path, isReceiver: false }))
    while (requests.length > 0) {
      await this.#refresh(requests)
      const receivers = new Set<string>()
      for (const key of requests.map(keyOf)) {
        const entry = this.entries.get(key) as Recorded<Analysis>
        current.set(key, entry)
        for (const path of entry.result.receivers) receivers.add(path)
      }
      requests = Array.from(receivers, (path) => ({ path, isReceiver: true }))
      requests = requests.filter((request) => !current.has(keyOf(request)))
    }
    this.isDirty ||= current.size !== this.entries.size
    this.entries = current
    return Array.from(current.values(), (entry) => entry.result)
  }

  async #refresh(requests: readonly AnalysisRequest[]): Promise<void> {
    const stale = requests.filter((request) => {
      const entry = this.entries.get(keyOf(request))
      return !entry || !this.#facts.stillHolds(entry.evidence)
    })
    this.isDirty ||= stale.length > 0
    for (const { path } of stale.filter((request) => !isScript(request.path)))
      this.entries.set(
        path,
        this.#facts.record(() => analyzeMarkup(path, this.#facts)),
      )
    const scripts = stale.filter(({ path }) => isScript(path))
    if (scripts.length === 0) return
    const { Analyzer } = await import('../analyze/analyzer.js')
    this.#analyzer ??= new Analyzer(this.#facts, this.#options, this.#mode)
    for (const [request, entry] of this.#analyzer.analyze(scripts)) this.entries.set(keyOf(request), entry)
  }
}
