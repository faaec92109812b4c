import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { findClues, type Clues } from '../filter/clues.js'
import { unescapedWords } from '../filter/escapes.js'
import { Scanner } from '../scan/index.js'
import { CandidatePool } from './candidate-pool.js'
import { canImport, isScript, stampOf, statQuietly } from './files.js'
import { findSpecifiers, ImportIndex } from './import-index.js'
import { describeReadFailure, SourceReader } from './source-reader.js'

/** What the text of one file says. */
interface SourceRecord {
  readonly stamp: string | undefined
  readonly candidates: Uint32Array
  readonly clues: Clues | undefined
  /** Read when first needed: most projects never ask who imports what. */
  specifiers: readonly string[] | undefined
}

/** Columns, which load faster than one object a file. */
export interface SourceSnapshot {
  readonly spellings: string[]
  readonly candidates: Uint32Array
  readonly files: [path: string, stamp: string, candidateCount: number][]
  readonly clues: [path: string, clues: Clues][]
  readonly specifiers: Record<string, readonly string[]>
}

/** The scanner remembers every word, so one that lives on is replaced now and then. */
const RESCANS_PER_SCANNER = 200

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
  #scanner = new Scanner()
  #rescans = 0
  #imports: ImportIndex | undefined

  constructor(isPrecise: boolean, snapshot?: SourceSnapshot) {
    this.#isPrecise = isPrecise
    this.#pool = new CandidatePool(snapshot?.spellings, snapshot?.candidates)
    if (!snapshot) return
    for (const [path, clues] of snapshot.clues) this.clues.set(path, clues)
    let end = 0
    for (const [path, stamp, count] of snapshot.files) {
      const candidates = snapshot.candidates.subarray(end, (end += count))
      const specifiers = snapshot.specifiers[path]
      this.#records.set(path, { stamp, candidates, clues: this.clues.get(path), specifiers })
    }
  }

  has(path: string): boolean {
    return this.#records.has(path)
  }

  candidates(): string[] {
    return this.#pool.list()
  }

  /** Makes the index hold exactly these files, reading those that changed. */
  sync(files: readonly string[], onProgress?: (done: number) => void): void {
    this.#imports = undefined
    const wanted = new Set(files)
    for (const path of this.#records.keys()) if (!wanted.has(path)) this.#remove(path)
    for (const [done, path] of files.entries()) {
      if (done % 256 === 0) onProgress?.(done)
      const stamp = this.#records.get(path)?.stamp
      const stats = stamp ? statQuietly(path) : undefined
      if (!stats || stampOf(stats) !== stamp) this.update(path)
    }
  }

  update(path: string): void {
    const old = this.#records.get(path)
    if (old && ++this.#rescans % RESCANS_PER_SCANNER === 0) this.#scanner = new Scanner()
    this.failures.delete(path)
    const record = this.#read(path, old?.specifiers !== undefined)
    if (old) this.#pool.release(old.candidates)
    if (record.specifiers?.join('\n') !== old?.specifiers?.join('\n')) this.#imports = undefined
    if (record.clues) this.clues.set(path, record.clues)
    else this.clues.delete(path)
    this.#records.set(path, record)
    this.isDirty = true
  }

  imports(): ImportIndex {
    if (this.#imports) return this.#imports
    const importers = [...this.#records].filter(([path]) => canImport(path))
    const lists = importers.map(([path, record]) => [path, this.#specifiersOf(path, record)] as const)
    return (this.#imports = new ImportIndex(new Map(lists)))
  }

  snapshot(): SourceSnapshot {
    const records = [...this.#records]
    const candidates = new Uint32Array(records.reduce((sum, [, record]) => sum + record.candidates.length, 0))
    const specifiers: SourceSnapshot['specifiers'] = {}
    let end = 0
    for (const [path, record] of records) {
      candidates.set(record.candidates, end)
      end += record.candidates.length
      if (record.specifiers) specifiers[path] = record.specifiers
    }
    this.isDirty = false
    return {
      spellings: [...this.#pool.spellings],
      candidates,
      files: records.map(([path, record]) => [path, record.stamp ?? '', record.candidates.length]),
      clues: [...this.clues],
      specifiers,
    }
  }

  #remove(path: string): void {
    this.#pool.release(this.#records.get(path)?.candidates ?? new Uint32Array())
    for (const map of [this.#records, this.clues, this.failures]) map.delete(path)
    this.isDirty = true
  }

  #read(path: string, withSpecifiers: boolean): SourceRecord {
    let source
    try {
      source = this.#reader.read(path)
    } catch (error) {
      const failure = describeReadFailure(path, error)
      if (failure) this.failures.set(path, failure)
      return { stamp: undefined, candidates: new Uint32Array(), clues: undefined, specifiers: [] }
    }
    const { bytes, stamp } = source
    const script = isScript(path) ? bytes.toString() : undefined
    return {
      stamp,
      candidates: this.#pool.hold(this.#scan(bytes, path, script)),
      clues: script === undefined ? undefined : findClues(script),
      specifiers: withSpecifiers ? findSpecifiers(script ?? bytes.toString()) : undefined,
    }
  }

  #scan(bytes: Buffer, path: string, script: string | undefined): string[] {
    if (script === undefined) return this.#scanner.scan(bytes, path)
    if (this.#isPrecise) return []
    const candidates = this.#scanner.scan(bytes, path)
    const unescaped = unescapedWords(script)
    return unescaped === '' ? candidates : candidates.concat(this.#scanner.scanText(unescaped, path))
  }

  #specifiersOf(path: string, record: SourceRecord): readonly string[] {
    if (record.specifiers) return record.specifiers
    this.isDirty = true
    try {
      return (record.specifiers = findSpecifiers(this.#reader.read(path).bytes.toString()))
    } catch {
      return (record.specifiers = [])
    }
  }
}
