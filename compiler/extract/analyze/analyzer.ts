import type { Analysis, AnalysisMode } from '../analysis.js'
import type { ExtractorOptions } from '../extraction.js'
import { Checker, StandardLibrary } from '../program/checker.js'
import { Module } from '../program/module.js'
import { Resolver } from '../program/resolver.js'
import { ModuleCache, Round, Workspace } from '../program/workspace.js'
import type { Facts, Recorded } from '../store/facts.js'
import { ScriptAnalysis } from './script-analysis.js'

/** The door to ts-morph: nothing that imports it is loaded until a script needs evaluating. */
export class Analyzer {
  readonly #facts: Facts
  readonly #options: ExtractorOptions
  readonly #mode: AnalysisMode
  readonly #modules: ModuleCache
  readonly #library = new StandardLibrary()

  constructor(facts: Facts, options: ExtractorOptions, mode: AnalysisMode) {
    this.#facts = facts
    this.#options = options
    this.#mode = mode
    this.#modules = new ModuleCache(facts)
  }

  /** Every script is tried without the type checker first, so that one checker serves all that need it. */
  analyze(paths: readonly string[]): Map<string, Recorded<Analysis>> {
    const { root, aliases, onProgress } = this.#options
    const round = new Round(this.#facts, this.#modules, new Resolver(this.#facts, root, aliases))
    const results = new Map<string, Recorded<Analysis>>()
    const untyped = new Set<string>()
    const postponed: string[] = []
    const finish = (path: string, entry: Recorded<Analysis>): void => {
      results.set(path, entry)
      onProgress?.({ phase: 'evaluate', done: results.size, total: paths.length })
    }

    for (const path of paths) {
      const [entry, wanted] = this.#attempt(path, round)
      for (const script of wanted) untyped.add(script)
      if (wanted.size > 0) postponed.push(path)
      else finish(path, entry)
    }
    const checker = new Checker(round, this.#library, untyped)
    for (const path of postponed) finish(path, this.#attempt(path, round, checker)[0])
    return results
  }

  /** Also returns the scripts that the type checker is wanted for. */
  #attempt(path: string, round: Round, checker?: Checker): [Recorded<Analysis>, Set<string>] {
    let untyped = new Set<string>()
    const entry = this.#facts.record(() => {
      const workspace = new Workspace(round)
      const module = workspace.load(path) ?? new Module(path, '')
      const settings = { root: this.#options.root, mode: this.#mode, workspace, checker }
      try {
        const analysis = new ScriptAnalysis(module, settings)
        untyped = analysis.inquiry.untyped
        return analysis.run()
      } catch (error) {
        // The evaluator recurses, and an overflow of the stack must not fail a build.
        if (!(error instanceof RangeError)) throw error
        return new ScriptAnalysis(new Module(path, module.text, true), settings).run()
      }
    })
    return [entry, untyped]
  }
}
