import { decodeText } from '../../io/read-text.js'
import { findCandidates } from './candidates.js'
import type { WordSink } from './characters.js'
import { decodeWord } from './decode-word.js'
import { languageOf, type Language } from './languages.js'
import { findVariables, findVariableUses } from './variables.js'
import { WordTable } from './word-table.js'

export interface WordAt {
  readonly candidate: string
  /** In UTF-16 code units. */
  readonly offset: number
}

/** A stretch of a file, ready to scan. */
interface Passage {
  readonly text: string
  readonly offset: number
  readonly find: (bytes: Uint8Array, sink: WordSink) => void
}

const encoder = new TextEncoder()

const isStylesheet = (path: string): boolean => /\.(?:css|less|s[ac]ss|styl)$/.test(path)

function findWords(bytes: Uint8Array, language: Language, sink: WordSink): void {
  findCandidates(bytes, language.boundaries, sink)
  findVariables(bytes, sink)
}

function* passagesIn(text: string, offset: number, language: Language): Generator<Passage> {
  const masked = (language.masks ?? []).reduce((result, mask) => mask(result), text)
  yield { text: masked, offset, find: (bytes, sink) => findWords(bytes, language, sink) }
  const { embedding } = language
  if (!embedding) return
  for (const part of text.matchAll(embedding.parts))
    yield* passagesIn(part[0], offset + part.index, embedding.language)
}

function passagesOf(text: string, path: string): Iterable<Passage> {
  if (isStylesheet(path)) return [{ text, offset: 0, find: findVariableUses }]
  const offset = text.startsWith('\uFEFF') ? 1 : 0
  return passagesIn(text.slice(offset), offset, languageOf(path))
}

/** A script may hold a stray NUL in a string, so one is not enough. */
export function isBinary(bytes: Uint8Array): boolean {
  let zeros = 0
  for (let index = Math.min(bytes.length, 256) - 1; index >= 0; index--) if (bytes[index] === 0) zeros++
  return zeros > 3
}

/** Scans the files of one project, and gives each distinct word a number. */
export class Scanner {
  private readonly table = new WordTable()
  /** Every word so far, by number. */
  readonly words: readonly string[] = this.table.words

  /** Like `scanText`, for UTF-8 or a legacy code page. Most files need no decoding this way. */
  scan(bytes: Uint8Array, path: string): number[] {
    if (isBinary(bytes)) return []
    const language = languageOf(path)
    if (language.masks || language.embedding || isStylesheet(path)) {
      return this.scanText(decodeText(bytes).text, path)
    }
    const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
    const start = hasByteOrderMark ? 3 : 0
    // A plain view, because the scan is fastest when it never meets a second kind of array, such as Buffer.
    findWords(
      new Uint8Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start),
      language,
      this.table,
    )
    return this.table.takeList()
  }

  /** The numbers of the distinct words in the text. */
  scanText(text: string, path: string): number[] {
    for (const passage of passagesOf(text, path)) passage.find(encoder.encode(passage.text), this.table)
    return this.table.takeList()
  }
}

/** The distinct class candidates and `--variables` that the text mentions. `path` tells the language. */
export function scanText(text: string, path: string): string[] {
  const scanner = new Scanner()
  return scanner.scanText(text, path).map((word) => scanner.words[word] as string)
}

function mentionsIn({ text, offset, find }: Passage): WordAt[] {
  const bytes = encoder.encode(text)
  const found: { candidate: string; start: number }[] = []
  find(bytes, { add: (_, start, end) => found.push({ candidate: decodeWord(bytes, start, end), start }) })

  let index = 0
  let units = offset
  return found
    .sort((a, b) => a.start - b.start)
    .map(({ candidate, start }) => {
      for (; index < start; index++) {
        // A continuation byte adds no code unit, and a four-byte character takes two.
        const byte = bytes[index] as number
        units += byte >= 0xf0 ? 2 : (byte & 0xc0) === 0x80 ? 0 : 1
      }
      return { candidate, offset: units }
    })
}

/** Every mention of the words that `scanText` finds, in order. */
export function scanMentions(text: string, path: string): WordAt[] {
  const mentions = new Map<string, WordAt>()
  for (const passage of passagesOf(text, path)) {
    for (const mention of mentionsIn(passage)) mentions.set(`${mention.offset} ${mention.candidate}`, mention)
  }
  return [...mentions.values()].sort((a, b) => a.offset - b.offset)
}
