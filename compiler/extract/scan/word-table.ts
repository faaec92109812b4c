import type { WordSink } from './characters.js'
import { decodeWord } from './decode-word.js'

/** The fields of one entry. The word's bytes follow them, four to a number. */
const HASH = 0
const LENGTH = 1
const WORD = 2
const LAST_LIST = 3
const CHUNKS = 4

const NO_ENTRY = 0

const mix = (hash: number, chunk: number): number => Math.imul(hash ^ (hash >>> 15) ^ chunk, 0x9e3779b1)

/** The last four bytes of a word, or all of a shorter one. */
function lastChunk(view: DataView, start: number, end: number): number {
  if (end - start >= 4) return view.getInt32(end - 4, true)
  return view.getUint8(start) | (view.getUint8((start + end) >> 1) << 8) | (view.getUint8(end - 1) << 16)
}

/**
 * Lists distinct words by their bytes. A project repeats a few thousand words millions of times, so
 * a string is made only at the first sight of each, and bytes are hashed and compared four at a time.
 */
export class WordTable implements WordSink {
  /** A word's number is its index here. */
  readonly words: string[] = []
  /** A hash table of places in `entries`. */
  private slots = new Int32Array(1 << 9)
  /** End to end in order of first sight, so that the common words stay in the processor's cache. */
  private entries = new Int32Array(1 << 11)
  private entriesEnd = NO_ENTRY + 1
  private list: number[] = []
  private listNumber = 1
  private bytes: Uint8Array = new Uint8Array()
  private view: DataView = new DataView(this.bytes.buffer)

  add(bytes: Uint8Array, start: number, end: number): void {
    if (bytes !== this.bytes) {
      this.bytes = bytes
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    }
    const entry = this.entryOf(start, end)
    const { entries } = this
    if (entries[entry + LAST_LIST] === this.listNumber) return
    entries[entry + LAST_LIST] = this.listNumber
    this.list.push(entries[entry + WORD] as number)
  }

  /** The numbers of the distinct words added since the last call, in order of first sight. */
  takeList(): number[] {
    const { list } = this
    this.list = []
    this.listNumber++
    return list
  }

  private entryOf(start: number, end: number): number {
    const { slots, entries, view } = this
    const last = lastChunk(view, start, end)
    let hash = mix(end - start, last)
    for (let index = start; index < end - 4; index += 4) hash = mix(hash, view.getInt32(index, true))
    hash ^= hash >>> 16

    for (let slot = hash; ; slot++) {
      const entry = slots[slot & (slots.length - 1)] as number
      if (entry === NO_ENTRY) return this.insert(hash, start, end)
      if (entries[entry + HASH] !== hash || entries[entry + LENGTH] !== end - start) continue
      let chunk = entry + CHUNKS
      let index = start
      for (; index < end - 4 && entries[chunk] === view.getInt32(index, true); index += 4) chunk++
      if (index >= end - 4 && entries[chunk] === last) return entry
    }
  }

  private insert(hash: number, start: number, end: number): number {
    const entry = this.entriesEnd
    this.entriesEnd += CHUNKS + Math.ceil((end - start) / 4)
    if (this.entriesEnd > this.entries.length) {
      const larger = new Int32Array(this.entriesEnd * 2)
      larger.set(this.entries)
      this.entries = larger
    }
    const { entries, view } = this
    entries[entry + HASH] = hash
    entries[entry + LENGTH] = end - start
    entries[entry + WORD] = this.words.push(decodeWord(this.bytes, start, end)) - 1
    let chunk = entry + CHUNKS
    for (let index = start; index < end - 4; index += 4) entries[chunk++] = view.getInt32(index, true)
    entries[chunk] = lastChunk(view, start, end)

    this.place(entry)
    if (this.words.length * 2 > this.slots.length) {
      const old = this.slots
      this.slots = new Int32Array(old.length * 4)
      for (const moved of old) if (moved !== NO_ENTRY) this.place(moved)
    }
    return entry
  }

  private place(entry: number): void {
    const { slots } = this
    let slot = this.entries[entry + HASH] as number
    while (slots[slot & (slots.length - 1)] !== NO_ENTRY) slot++
    slots[slot & (slots.length - 1)] = entry
  }
}
