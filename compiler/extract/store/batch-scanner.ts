import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { GENERATED } from '../../io/generated.js'
import { isComponentFile, splitComponent } from '../component-file.js'
import { findClues, type Clues } from '../filter/clues.js'
import { markupShapesIn } from '../markup.js'
import { unescapedWords } from '../scan/escapes.js'
import { findImports, type ImportList } from '../scan/imports.js'
import { Scanner } from '../scan/index.js'
import { isMarkup, isScript } from './files.js'
import { findMisreadClass } from './misread-classes.js'
import { describeReadFailure, SourceReader } from './source-reader.js'

export interface ScannedFile {
  readonly stamp?: string | undefined
  readonly wordCount: number
  readonly clues?: Clues | undefined
  readonly imports?: ImportList
  readonly failure?: Diagnostic | undefined
}

/** What the text of some files says, in a form that passes cheaply between threads. */
export interface Batch {
  readonly files: readonly ScannedFile[]
  /** The words of all the files, end to end, as numbers that count through all `newWords` so far. */
  readonly words: Uint32Array
  /** The words that no earlier batch of this scanner held. */
  readonly newWords: readonly string[]
}

function readCode(
  script: string | undefined,
  bytes: Buffer,
  path: string,
): Pick<ScannedFile, 'clues' | 'imports'> {
  if (script !== undefined) return { clues: findClues(script), imports: findImports(script) }
  if (!isMarkup(path)) return {}
  const text = bytes.toString()
  const code = isComponentFile(path) ? splitComponent(text, path).script : ''
  return {
    clues: findClues(code, markupShapesIn(text, path)),
    imports: findImports(path.endsWith('.mdx') ? text : code),
  }
}

/** Reads files, and finds their literal classes and the clues that they may compute more. */
export class BatchScanner {
  readonly #reader = new SourceReader()
  readonly #scanner = new Scanner()
  readonly #isPrecise: boolean

  /** With `isPrecise`, the classes of scripts are left to the evaluator. */
  constructor(isPrecise: boolean) {
    this.#isPrecise = isPrecise
  }

  scan(paths: readonly string[]): Batch {
    const known = this.#scanner.words.length
    const lists: number[][] = []
    const files = paths.map((path) => this.#scanFile(path, lists))
    const words = new Uint32Array(([] as number[]).concat(...lists))
    return { files, words, newWords: this.#scanner.words.slice(known) }
  }

  #scanFile(path: string, lists: number[][]): ScannedFile {
    let source
    try {
      source = this.#reader.read(path)
    } catch (error) {
      return { wordCount: 0, failure: describeReadFailure(path, error) }
    }
    const { bytes, stamp } = source
    const script = isScript(path) ? bytes.toString() : undefined
    // A generated module lists classes for the merger, whether or not the project uses them.
    if (script?.startsWith(GENERATED)) return { stamp, wordCount: 0, imports: findImports(script) }
    const found = script !== undefined && this.#isPrecise ? [] : this.#wordsIn(bytes, path, script)
    lists.push(found)
    const failure = findMisreadClass(bytes, path)
    // Without a stamp the file is read by every build, and so its warning is given again.
    return {
      stamp: failure ? undefined : stamp,
      wordCount: found.length,
      ...readCode(script, bytes, path),
      failure,
    }
  }

  #wordsIn(bytes: Buffer, path: string, script: string | undefined): number[] {
    const words = this.#scanner.scan(bytes, path)
    const unescaped = script && unescapedWords(script)
    return unescaped ? words.concat(this.#scanner.scanText(unescaped, path)) : words
  }
}
