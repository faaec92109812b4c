import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { statIfPresent } from '../../io/files.js'
import type { Clues } from '../filter/clues.js'
import { ImportIndex } from '../resolve/import-index.js'
import type { ImportList } from '../scan/imports.js'
import type { ScannedFile } from './batch-scanner.js'
import { CandidatePool, type IdList } from './candidate-pool.js'
import { stampOf } from './files.js'
import { scanFiles } from './scan-files.js'

/** What the text of one file says. */
interface SourceRecord {
  readonly stamp: string | undefined
  readonly candidates: IdList
  readonly clues: Clues | undefined
  readonly imports: ImportList
}

/** Columns, which load faster than one object a file. */
export interface SourceSnapshot {
  readonly spellings: string[]
  readonly candidates: IdList
  readonly files: [path: string, stamp: string, candidateCount: number, imports: ImportList][]
  readonly clues: [path: string, clues: Clues][]
}

export interface ScanStep {
  readonly scanned: readonly string[]
  readonly remaining: number
}

/** Turns a scanner's word numbers, in place, into the pool's ids. */
function translate(words: Uint32Array, idByNumber: readonly number[]): Uint32Array {
  for (let index = 0; index < words.length; index++)
    words[index] = idByNumber[words[index] as number] as number
  return words
}

/** The scan of every source file, kept up to date. */
export class SourceIndex {
  readonly clues = new Map<string, Clues>()
  readonly failures = new Map<string, Diagnostic>()
  /** Whether a snapshot would differ from the last one. */
  isDirty = false
  /** Whether a file has come or gone, or changed its imports, since this was last reset. */
  hasNewImports = false

  readonly #records = new Map<string, SourceRecord>()
  readonly #pool: CandidatePool
  readonly #isPrecise: boolean
  #imports: ImportIndex | undefined
  /** Whether the pool may have candidates that no file holds any more. */
  #needsSweep = false

  constructor(isPrecise: boolean, snapshot?: SourceSnapshot) {
    this.#isPrecise = isPrecise
    this.#pool = new CandidatePool(snapshot?.spellings)
    if (!snapshot) return
    for (const [path, clues] of snapshot.clues) this.clues.set(path, clues)
    let end = 0
    for (const [path, stamp, count, imports] of snapshot.files) {
      const candidates = snapshot.candidates.subarray(end, (end += count))
      this.#records.set(path, { stamp, candidates, clues: this.clues.get(path), imports })
    }
  }

  has(path: string): boolean {
    return this.#records.has(path)
  }

  candidates(): string[] {
    this.#sweep()
    return this.#pool.list()
  }

  get size(): number {
    return this.#records.size
  }

  paths(): string[] {
    return [...this.#records.keys()]
  }

  /** Brings these files up to date. Yields those that changed, a batch at a time, once they are read. */
  sync(files: readonly string[]): Generator<ScanStep> {
    return this.#rescan(files.filter((path) => !this.#isCurrent(path)))
  }

  update(path: string): void {
    Array.from(this.#rescan([path]))
  }

  /** `files` are all in the index. */
  keepOnly(files: readonly string[]): void {
    if (files.length === this.#records.size) return
    const wanted = new Set(files)
    for (const path of this.#records.keys()) if (!wanted.has(path)) this.#remove(path)
  }

  *importsOf(paths: Iterable<string>): Generator<[string, ImportList]> {
    for (const path of paths) yield [path, this.#records.get(path)?.imports ?? '']
  }

  imports(): ImportIndex {
    return (this.#imports ??= new ImportIndex(this.importsOf(this.#records.keys())))
  }

  snapshot(): SourceSnapshot {
    this.#sweep()
    const records = [...this.#records]
    const candidates = this.#pool.createList(
      records.reduce((sum, [, record]) => sum + record.candidates.length, 0),
    )
    let end = 0
    for (const [, record] of records) {
      candidates.set(record.candidates, end)
      end += record.candidates.length
    }
    this.isDirty = false
    return {
      spellings: [...this.#pool.spellings],
      candidates,
      files: records.map(([path, record]) => [
        path,
        record.stamp ?? '',
        record.candidates.length,
        record.imports,
      ]),
      clues: [...this.clues],
    }
  }

  #sweep(): void {
    if (this.#needsSweep)
      this.#pool.keepOnly(Array.from(this.#records.values(), ({ candidates }) => candidates))
    this.#needsSweep = false
  }

  #remove(path: string): void {
    for (const map of [this.#records, this.clues, this.failures]) map.delete(path)
    this.isDirty = this.hasNewImports = this.#needsSweep = true
    this.#imports = undefined
  }

  #isCurrent(path: string): boolean {
    const stamp = this.#records.get(path)?.stamp
    const stats = stamp ? statIfPresent(path) : undefined
    return stats !== undefined && stampOf(stats) === stamp
  }

  *#rescan(paths: readonly string[]): Generator<ScanStep> {
    if (paths.length === 0) return
    const idsByScanner: number[][] = []
    let remaining = paths.length
    this.isDirty = true
    for (const { paths: scanned, batch, scanner } of scanFiles(paths, this.#isPrecise)) {
      const ids = (idsByScanner[scanner] ??= [])
      for (const word of batch.newWords) ids.push(this.#pool.idOf(word))
      const lists = translate(batch.words, ids)
      let end = 0
      for (const [index, file] of batch.files.entries())
        this.#store(scanned[index] as string, file, lists.subarray(end, (end += file.wordCount)))
      yield { scanned, remaining: (remaining -= scanned.length) }
    }
  }

  #store(path: string, { stamp, clues, imports = '', failure }: ScannedFile, candidates: IdList): void {
    const old = this.#records.get(path)
    this.#records.set(path, { stamp, candidates, clues, imports })
    if (clues) this.clues.set(path, clues)
    else this.clues.delete(path)
    if (failure) this.failures.set(path, failure)
    else this.failures.delete(path)
    if (old?.imports !== imports) {
      this.#imports = undefined
      this.hasNewImports = true
    }
    if (old) this.#needsSweep = true
  }
}
