import { realPath, statIfPresent } from '../../io/files.js'
import { digestOf } from '../../io/cache-file.js'
import { decodeText, readBytes } from '../../io/read-text.js'
import { throughPlugAndPlay } from '../../io/resolve/packages.js'
import type { Import, ImportIndex } from '../resolve/import-index.js'
import { Vocabulary } from '../shape/vocabulary.js'
import { isInPackage, stampOf } from './files.js'
import type { SourceIndex } from './source-index.js'

type Kind =
  | 'text'
  | 'entry'
  | 'real'
  | 'source'
  | 'ambient'
  | 'imports'
  | 'entry-points'
  | 'import-patterns'
  | 'shape'
  | 'sure-shape'

/** A question, written as `kind subject`, and the answer that it got. */
type Fact = readonly [question: string, answer: string]

/** What a result rests on. Hundreds of results may rest on one fact, so they share it, in the cache file too. */
export type Evidence = Set<Fact>

/** The digest of a file's content, and the stamp that the file had then. */
export type Digests = Map<string, readonly [stamp: string, digest: string]>

export interface Recorded<Result> {
  readonly result: Result
  readonly evidence: Evidence
}

const ABSENT = ''
const ABOUT_IMPORTS = /^(?:imports|entry-points|import-patterns) /
const ABOUT_THEME = /^(?:sure-)?shape /
const flag = (value: boolean): string => (value ? 'yes' : ABSENT)

function splitQuestion(question: string): [Kind, string] {
  const space = question.indexOf(' ')
  return [question.slice(0, space) as Kind, question.slice(space + 1)]
}

/** Looking for a package or a config probes every folder up to the root, and watching those would cost too much. */
const PROBED_EVERYWHERE = /[\\/](?:node_modules\b|(?:[jt]sconfig|package)\.json$)/

function isWorthWatching(kind: Kind, path: string, answer: string): boolean {
  return kind === 'text' || (kind === 'entry' && answer === ABSENT && !PROBED_EVERYWHERE.test(path))
}

/**
 * The evaluator's only view of the world. Every question is recorded with its answer, so a cached
 * result holds exactly as long as all its questions get the same answers, even "no such file".
 */
export class Facts {
  readonly digests: Digests
  /** Whether `digests` changed since it was last saved. */
  isDirty = false

  /** Texts that stand in for files, as an editor's unsaved ones do. */
  readonly unsaved = new Map<string, string>()

  readonly #sources: SourceIndex
  readonly #known = new Map<string, Fact>()
  #vocabulary = new Vocabulary()
  #evidence: Evidence | undefined
  /** What `#evidence` includes already. */
  #adopted = new Set<Evidence>()
  /** The index that the answers about imports came from. */
  #imports: ImportIndex | undefined

  constructor(sources: SourceIndex, digests: Digests = new Map()) {
    this.#sources = sources
    this.digests = digests
  }

  /** Starts a round. With `edited`, other answers are kept. Returns whether any may have changed. */
  refresh(vocabulary: Vocabulary, edited?: readonly string[]): boolean {
    const { size } = this.#known
    if (!edited) this.#known.clear()
    if (vocabulary !== this.#vocabulary) this.#forget(ABOUT_THEME)
    this.#vocabulary = vocabulary
    for (const path of edited ?? []) this.#known.delete(`text ${path}`)
    if (this.#imports && (!edited || this.#imports !== this.#sources.imports())) {
      this.#imports = undefined
      this.#forget(ABOUT_IMPORTS)
    }

    return !edited || this.#known.size < size
  }

  /** Forgets all that this evidence does not mention. Returns the paths whose change, or creation, matters to it. */
  retain(evidence: readonly Evidence[]): string[] {
    const used = new Map<string, string>()
    for (const facts of evidence) for (const [question, answer] of facts) used.set(question, answer)
    for (const question of this.#known.keys()) if (!used.has(question)) this.#known.delete(question)
    for (const path of this.digests.keys()) if (!used.has(`text ${path}`)) this.digests.delete(path)
    const paths = Array.from(used, ([question, answer]) => {
      const [kind, path] = splitQuestion(question)
      return isWorthWatching(kind, path, answer) ? [path] : []
    })
    return [...new Set(paths.flat())]
  }

  record<Result>(work: () => Result): Recorded<Result> {
    const [outer, outerAdopted] = [this.#evidence, this.#adopted]
    this.#adopted = new Set()
    const evidence: Evidence = (this.#evidence = new Set())
    try {
      return { result: work(), evidence }
    } finally {
      this.#evidence = outer
      this.#adopted = outerAdopted
    }
  }

  /** Uses a result that was worked out earlier, and so comes to rest on its evidence. */
  adopt<Result>({ result, evidence }: Recorded<Result>): Result {
    const own = this.#evidence
    if (own && !this.#adopted.has(evidence)) {
      this.#adopted.add(evidence)
      for (const fact of evidence) own.add(fact)
    }
    return result
  }

  /** Does the work once for each key. Whoever uses the result comes to rest on its evidence. */
  memoize<Result>(memo: Map<string, Recorded<Result>>, key: string, work: () => Result): Result {
    let recorded = memo.get(key)
    if (!recorded) memo.set(key, (recorded = this.record(work)))
    return this.adopt(recorded)
  }

  stillHolds(evidence: Evidence): boolean {
    for (const [question, answer] of evidence) if (this.#answer(question) !== answer) return false
    return true
  }

  /** Nothing when the file is missing, unreadable or too large. */
  readText(path: string): string | undefined {
    const { bytes, digest } = this.#read(path)
    const question = `text ${path}`
    if (this.#known.get(question)?.[1] !== digest) this.#known.set(question, [question, digest])
    this.#ask('text', path)
    return bytes && decodeText(bytes).text
  }

  isFile(path: string): boolean {
    return this.#ask('entry', path) === 'file'
  }

  isDirectory(path: string): boolean {
    return this.#ask('entry', path) === 'directory'
  }

  realPath(path: string): string {
    return this.#ask('real', path)
  }

  isSource(path: string): boolean {
    return this.#ask('source', path) !== ABSENT
  }

  mayBeClass(shape: string): boolean {
    return this.#ask('shape', shape) !== ABSENT
  }

  mustBeClass(shape: string): boolean {
    return this.#ask('sure-shape', shape) !== ABSENT
  }

  /** The project's own declaration files. */
  ambientFiles(): string[] {
    this.#ask('ambient')
    return this.#ambientFiles()
  }

  importsNamed(stem: string): Import[] {
    this.#ask('imports', stem)
    return this.#importIndex().named(stem)
  }

  entryPoints(): Import[] {
    this.#ask('entry-points')
    return this.#entryPoints()
  }

  importPatterns(): Import[] {
    this.#ask('import-patterns')
    return this.#importIndex().patterns
  }

  #ask(kind: Kind, subject = ''): string {
    const fact = this.#factOf(`${kind} ${subject}`)
    this.#evidence?.add(fact)
    return fact[1]
  }

  #answer(question: string): string {
    return this.#factOf(question)[1]
  }

  #factOf(question: string): Fact {
    let fact = this.#known.get(question)
    if (!fact) this.#known.set(question, (fact = [question, this.#observe(...splitQuestion(question))]))
    return fact
  }

  #forget(topic: RegExp): void {
    for (const question of this.#known.keys()) if (topic.test(question)) this.#known.delete(question)
  }

  #observe(kind: Kind, subject: string): string {
    switch (kind) {
      case 'text':
        return this.#digest(subject)
      case 'entry': {
        if (this.#sources.has(subject)) return 'file'
        const stats = statIfPresent(throughPlugAndPlay(subject))
        return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : ABSENT
      }
      case 'real':
        return realPath(throughPlugAndPlay(subject))
      case 'source':
        return flag(this.#sources.has(subject))
      case 'shape':
        return flag(this.#vocabulary.mayBeClass(subject))
      case 'sure-shape':
        return flag(this.#vocabulary.mustBeClass(subject))
      case 'ambient':
        return digestOf(this.#ambientFiles().join('\n'))
      case 'imports':
        return digestOf(this.#importIndex().named(subject).join('\n'))
      case 'import-patterns':
        return digestOf(this.#importIndex().patterns.join('\n'))
      case 'entry-points':
        return digestOf(this.#entryPoints().join('\n'))
    }
  }

  #importIndex(): ImportIndex {
    return (this.#imports ??= this.#sources.imports())
  }

  #entryPoints(): Import[] {
    return this.#importIndex().entryPoints((path) => this.#answer(`entry ${path}`) === 'file')
  }

  #ambientFiles(): string[] {
    return this.#sources
      .paths()
      .filter((path) => path.endsWith('.d.ts') && !isInPackage(path))
      .sort()
  }

  #digest(path: string): string {
    if (this.unsaved.has(path)) return this.#read(path).digest
    const [stamp, digest] = this.digests.get(path) ?? []
    const stats = statIfPresent(throughPlugAndPlay(path))
    if (!stats) return ABSENT
    return digest !== undefined && stampOf(stats) === stamp ? digest : this.#read(path).digest
  }

  #read(path: string): { bytes?: Buffer; digest: string } {
    const unsaved = this.unsaved.get(path)
    if (unsaved !== undefined) return { bytes: Buffer.from(unsaved), digest: digestOf(unsaved) }
    const actual = throughPlugAndPlay(path)
    const stats = statIfPresent(actual)
    if (!stats?.isFile()) return { digest: ABSENT }
    const stamp = stampOf(stats)
    try {
      const bytes = readBytes(actual)
      const digest = digestOf(bytes)
      if (stamp && stamp !== this.digests.get(path)?.[0]) this.isDirty = true
      this.digests.set(path, [stamp ?? '', digest])
      return { bytes, digest }
    } catch {
      return { digest: ABSENT }
    }
  }
}
