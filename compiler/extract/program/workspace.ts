import type { Facts, Recorded } from '../store/facts.js'
import { stemOf, stemOfFile, type Import } from '../store/import-index.js'
import { Module } from './module.js'
import type { Resolver } from './resolver.js'

/** A syntax tree takes some 30 times the memory of its text. */
const RETAINED_CHARACTERS = 8_000_000
/** The evaluator knows what these do, even where one is linked from its source, so none is looked for. */
const KNOWN_PACKAGE =
  /^(?:windlass(?:\/.*)?|react|clsx|classnames|tailwind-merge|class-variance-authority|tailwind-variants)$/

/** Parsed scripts, kept from one round to the next while their text stays the same. */
export class ModuleCache {
  readonly #facts: Facts
  /** Least recently used first. */
  readonly #modules = new Map<string, Recorded<Module | undefined>>()
  #characters = 0

  constructor(facts: Facts) {
    this.#facts = facts
  }

  load(path: string): Module | undefined {
    let entry = this.#modules.get(path)
    this.#evict(path)
    if (!entry || !this.#facts.stillHolds(entry.evidence)) {
      entry = this.#facts.record(() => {
        const text = this.#facts.readText(path)
        return text === undefined ? undefined : new Module(path, text)
      })
    }
    for (const oldest of this.#modules.keys()) {
      if (this.#characters <= RETAINED_CHARACTERS) break
      this.#evict(oldest)
    }
    this.#modules.set(path, entry)
    this.#characters += entry.result?.text.length ?? 0
    return this.#facts.adopt(entry)
  }

  #evict(path: string): void {
    this.#characters -= this.#modules.get(path)?.result?.text.length ?? 0
    this.#modules.delete(path)
  }
}

/** What all the analyses of one round share. */
export class Round {
  readonly facts: Facts
  readonly modules: ModuleCache
  readonly resolver: Resolver
  readonly #texts = new Map<string, Recorded<string>>()
  #entryPoints: Recorded<Map<string, string[]>> | undefined

  constructor(facts: Facts, modules: ModuleCache, resolver: Resolver) {
    this.facts = facts
    this.modules = modules
    this.resolver = resolver
  }

  /** Empty for a file that cannot be read. */
  readText(path: string): string {
    let text = this.#texts.get(path)
    if (!text) this.#texts.set(path, (text = this.facts.record(() => this.facts.readText(path) ?? '')))
    return this.facts.adopt(text)
  }

  /** The stems of specifiers, such as `@acme/ui`, that lead to a file of another name. */
  entryStems(path: string): string[] {
    this.#entryPoints ??= this.facts.record(() => {
      const stems = new Map<string, string[]>()
      for (const [from, specifier] of this.facts.entryPoints()) {
        if (!this.resolver.mayBeLocal(specifier, from)) continue
        const target = this.resolver.resolve(specifier, from)?.code
        if (target) stems.set(target, [...(stems.get(target) ?? []), stemOf(specifier)])
      }
      return stems
    })
    return this.facts.adopt(this.#entryPoints).get(path) ?? []
  }
}

/** The project as one analysis sees it. A script has one tree throughout, so nodes can be compared. */
export class Workspace {
  readonly facts: Facts
  readonly #round: Round
  readonly #modules = new Map<string, Module | undefined>()
  readonly #importers = new Map<string, Import[]>()

  constructor(round: Round) {
    this.facts = round.facts
    this.#round = round
  }

  load(path: string): Module | undefined {
    if (!this.#modules.has(path)) this.#modules.set(path, this.#round.modules.load(path))
    return this.#modules.get(path)
  }

  readText(path: string): string {
    return this.#round.readText(path)
  }

  /** Nothing for a package, or for a file that does not exist. */
  resolve(specifier: string, from: Module): string | undefined {
    if (KNOWN_PACKAGE.test(specifier)) return undefined
    return this.#round.resolver.resolve(specifier, from.path)?.code
  }

  /** The sources that import a script, each with the specifier that it uses. */
  importersOf({ path }: Module): Import[] {
    let importers = this.#importers.get(path)
    if (!importers) {
      const stems = new Set([stemOfFile(path), ...this.#round.entryStems(path)])
      importers = [...stems]
        .flatMap((stem) => this.facts.importsNamed(stem))
        .filter(([from, specifier]) => this.#round.resolver.resolve(specifier, from)?.code === path)
      this.#importers.set(path, importers)
    }
    return importers
  }
}
