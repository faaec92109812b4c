import type { Analysis, AnalysisMode } from '../analysis.js'
import type { ExtractorOptions } from '../extraction.js'
import type { Checker } from '../program/checker.js'
import { Module, type Place } from '../program/module.js'
import { Resolver } from '../program/resolver.js'
import { ModuleCache, Round } from '../program/workspace.js'
import { FileResolver } from '../resolve/file-resolver.js'
import type { Facts, Recorded } from '../store/facts.js'
import { ScriptAnalysis } from './script-analysis.js'

/** Nothing that imports the parser is loaded until a script needs evaluating, and ts-morph not until a type does. */
export class Analyzer {
  readonly #facts: Facts
  readonly #options: ExtractorOptions
  readonly #mode: AnalysisMode
  readonly #modules: ModuleCache

  constructor(facts: Facts, options: ExtractorOptions, mode: AnalysisMode) {
    this.#facts = facts
    this.#options = options
    this.#mode = mode
    this.#modules = new ModuleCache(facts)
  }

  /** Every script is tried without the type checker first, so that one checker serves all that need it. */
  async analyze(paths: readonly string[]): Promise<Map<string, Recorded<Analysis>>> {
    const { root, aliases, onProgress } = this.#options
    const round = new Round(
      this.#facts,
      this.#modules,
      new Resolver(new FileResolver(this.#facts, root, aliases)),
    )
    const results = new Map<string, Recorded<Analysis>>()
    const postponed = new Map<string, readonly Place[]>()
    const finish = (path: string, entry: Recorded<Analysis>): void => {
      results.set(path, entry)
      onProgress?.({ phase: 'evaluate', done: results.size, total: paths.length })
    }

    for (const path of paths) {
      const [entry, untyped] = this.#attempt(path, round)
      if (untyped.length > 0) postponed.set(path, untyped)
      else finish(path, entry)
    }
    if (postponed.size === 0) return results
    const { Checker } = await import('../program/checker.js')
    const checker = new Checker(round, [...postponed.values()].flat())
    for (const path of postponed.keys()) finish(path, this.#attempt(path, round, checker)[0])
    return results
  }

  /** Also returns the expressions that the type checker is wanted for. */
  #attempt(path: string, round: Round, checker?: Checker): [Recorded<Analysis>, readonly Place[]] {
    let untyped: readonly Place[] = []
    const entry = this.#facts.record(() => {
      const module = round.modules.load(path) ?? new Module(path, '')
      const analysis = new ScriptAnalysis(module, {
        root: this.#options.root,
        mode: this.#mode,
        round,
        checker,
      })
      untyped = analysis.untyped
      const result = analysis.run()
      checker?.adoptEvidence()
      return result
    })
    return [entry, untyped]
  }
}
