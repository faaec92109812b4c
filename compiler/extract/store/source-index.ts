import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { statIfPresent } from '../../io/files.js'
import type { Clues } from '../filter/clues.js'
import type { ScannedFile } from './batch-scanner.js'
import { CandidatePool, type IdList } from './candidate-pool.js'
import { canImport, stampOf } from './files.js'
import { findImports, ImportIndex, type FileImports } from './import-index.js'
import { scanFiles } from './scan-files.js'
import { SourceReader } from './source-reader.js'

/** What the text of one file says. */
interface SourceRecord {
  readonly stamp: string | undefined
  readonly candidates: IdList
  readonly clues: Clues | undefined
  /** Read when first needed: most projects never ask who imports what. */
  imports: FileImports | undefined
}

/** Columns, which load faster than one object a file. */
export interface SourceSnapshot {
  readonly spellings: string[]
  readonly candidates: IdList
  readonly files: [path: string, stamp: string, candidateCount: number][]
  readonly clues: [path: string, clues: Clues][]
  readonly imports: Record<string, FileImports>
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

  readonly #records = new Map<string, SourceRecord>()
  readonly #pool: CandidatePool
  readonly #reader = new SourceReader()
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
    for (const [path, stamp, count] of snapshot.files) {
      const candidates = snapshot.candidates.subarray(end, (end += count))
      const imports = snapshot.imports[path]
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

  /** Makes the index hold exactly these files. Yields those that changed, a batch at a time, once they are read. */
  *sync(files: readonly string[]): Generator<ScanStep> {
    this.#imports = undefined
    const wanted = new Set(this.#records.size > 0 ? files : [])
    for (const path of this.#records.keys()) if (!wanted.has(path)) this.#remove(path)
    yield* this.#rescan(files.filter((path) => !this.#isCurrent(path)))
  }

  update(path: string): void {
    Array.from(this.#rescan([path]))
  }

  imports(): ImportIndex {
    if (this.#imports) return this.#imports
    const importers = [...this.#records].filter(([path]) => canImport(path))
    const lists = importers.map(([path, record]) => [path, this.#importsOf(path, record)] as const)
    return (this.#imports = new ImportIndex(new Map(lists)))
  }

  snapshot(): SourceSnapshot {
    this.#sweep()
    const records = [...this.#records]
    const candidates = this.#pool.createList(
      records.reduce((sum, [, record]) => sum + record.candidates.length, 0),
    )
    const imports: SourceSnapshot['imports'] = {}
    let end = 0
    for (const [path, record] of records) {
      candidates.set(record.candidates, end)
      end += record.candidates.length
      if (record.imports) imports[path] = record.imports
    }
    this.isDirty = false
    return {
      spellings: [...this.#pool.spellings],
      candidates,
      files: records.map(([path, record]) => [path, record.stamp ?? '', record.candidates.length]),
      clues: [...this.clues],
      imports,
    }
  }

  #sweep(): void {
    if (this.#needsSweep)
      this.#pool.keepOnly(Array.from(this.#records.values(), ({ candidates }) => candidates))
    this.#needsSweep = false
  }

  #remove(path: string): void {
    for (const map of [this.#records, this.clues, this.failures]) map.delete(path)
    this.isDirty = this.#needsSweep = true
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

  #store(path: string, { stamp, clues, failure }: ScannedFile, candidates: IdList): void {
    const old = this.#records.get(path)
    const record = { stamp, candidates, clues, imports: undefined }
    this.#records.set(path, record)
    if (clues) this.clues.set(path, clues)
    else this.clues.delete(path)
    if (failure) this.failures.set(path, failure)
    else this.failures.delete(path)
    if (old?.imports && JSON.stringify(old.imports) !== JSON.stringify(this.#importsOf(path, record)))
      this.#imports = undefined
    if (old) this.#needsSweep = true
  }

  #importsOf(path: string, record: SourceRecord): FileImports {
    if (record.imports) return record.imports
    this.isDirty = true
    try {
      return (record.imports = findImports(this.#reader.read(path).bytes.toString()))
    } catch {
      return (record.imports = findImports(''))
    }
  }
}
