import { oncePer } from '../../core/once.js'
import { chargeScript, mayOpenScript } from '../budget.js'
import { KNOWN_PACKAGE } from '../resolve/file-resolver.js'
import type { Facts, Recorded } from '../store/facts.js'
import { isInPackage } from '../store/files.js'
import { Importers, type Importer } from './importers.js'
import { Module } from './module.js'
import type { Resolver } from './resolver.js'

/** A syntax tree takes some 30 times the memory of its text. */
const RETAINED_CHARACTERS = 3_000_000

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

/** What the project's own declaration files declare. */
interface Ambient {
  readonly globals: ReadonlySet<string>
  readonly modules: ReadonlySet<string>
}

/** Searches a script's text for something about a word. */
export type TextTest = (text: string, word: string, facts: Facts) => boolean

/** What all the analyses of one round share. */
export class Round {
  readonly facts: Facts
  readonly modules: ModuleCache
  readonly resolver: Resolver
  readonly importers: Importers
  readonly #texts = new Map<string, Recorded<string>>()
  readonly #verdicts = oncePer((_test: TextTest) => new Map<string, Recorded<boolean>>())
  #ambient: Recorded<Ambient> | undefined

  constructor(facts: Facts, modules: ModuleCache, resolver: Resolver) {
    this.facts = facts
    this.modules = modules
    this.resolver = resolver
    this.importers = new Importers(facts, resolver)
  }

  /** Empty for a file that cannot be read. */
  readText(path: string): string {
    return this.facts.memoize(this.#texts, path, () => this.facts.readText(path) ?? '')
  }

  /** Many questions ask the same of the same importers, and a search of all their text takes time. */
  passes(test: TextTest, path: string, word: string): boolean {
    return this.facts.memoize(this.#verdicts(test), `${word}\n${path}`, () =>
      test(this.readText(path), word, this.facts),
    )
  }

  ambient(): Ambient {
    const { facts } = this
    this.#ambient ??= facts.record(() => {
      const text = facts
        .ambientFiles()
        .map((path) => facts.readText(path))
        .join('\n')
      const namesAfter = (pattern: RegExp): Set<string> => new Set(text.match(pattern))
      return {
        globals: namesAfter(/(?<=\b(?:const|let|var|function) )[\w$]+/g),
        modules: namesAfter(/(?<=\bdeclare module ['"])[^'"]+/g),
      }
    })
    return facts.adopt(this.#ambient)
  }
}

/** The project as one question sees it. A script has one tree throughout, so nodes can be compared. */
export class Workspace {
  readonly facts: Facts
  readonly #round: Round
  readonly #open: readonly Module[]
  readonly #modules = new Map<string, Module | undefined>()

  /** The question is about the `open` scripts, which cost the budget nothing. */
  constructor(round: Round, open: readonly Module[]) {
    this.#open = open
    this.facts = round.facts
    this.#round = round
    for (const module of open) this.#modules.set(module.path, module)
  }

  isInQuestion(module: Module): boolean {
    return this.#open.includes(module)
  }

  /** `undefined` if the file cannot be read, or the budget is used up. A barrel is only a signpost, and is free. */
  load(path: string, showsPromise = false): Module | undefined {
    if (this.#modules.has(path) || !mayOpenScript(showsPromise)) return this.#modules.get(path)
    // Charged even if it was parsed before, so that no result depends on the order of questions.
    const module = this.#round.modules.load(path)
    if (module) chargeScript(module.text.length, showsPromise || module.isBarrel)
    this.#modules.set(path, module)
    return module
  }

  readText(path: string): string {
    return this.#round.readText(path)
  }

  passes(test: TextTest, path: string, word: string): boolean {
    return this.#round.passes(test, path, word)
  }

  /** `undefined` for a package, or for a file that does not exist. */
  resolve(specifier: string, from: Module): string | undefined {
    if (KNOWN_PACKAGE.test(specifier)) return undefined
    return this.#round.resolver.resolve(specifier, from.path)?.code
  }

  /** Whether the type checker would find declarations behind an import. */
  hasTypes(specifier: string, from: Module): boolean {
    const path = this.#round.resolver.resolve(specifier, from.path)?.types
    if (path === undefined) return this.#round.ambient().modules.has(specifier)
    return !isInPackage(path) || /\.[cm]?tsx?$/.test(path)
  }

  /** Whether the project gives a global a type. Those of the platform hardly ever bound a class. */
  declaresGlobal(name: string): boolean {
    return this.#round.ambient().globals.has(name)
  }

  importersOf({ path }: Module): Importer[] {
    return this.#round.importers.of(path)
  }
}
