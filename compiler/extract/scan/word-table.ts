import type { WordSink } from './characters.js'
import { decodeWord } from './decode.js'

/** The fields of one slot of the hash table. A slot of length 0 is free. */
const HASH = 0
const LENGTH = 1
const SPELLING = 2
const WORD = 3
const LAST_LIST = 4
const SLOT_SIZE = 5

/**
 * Lists distinct words by their bytes. A project repeats a few thousand words millions of times, so
 * a string is made only at the first sight of each.
 */
export class WordTable implements WordSink {
  /** A word's number is its index here. */
  readonly words: string[] = []
  private capacity = 1 << 9
  private slots = new Int32Array(this.capacity * SLOT_SIZE)
  /** The bytes of all words, end to end. */
  private spellings = new Uint8Array(1 << 11)
  private spellingsEnd = 0
  private list: number[] = []
  private listNumber = 1

  add(bytes: Uint8Array, start: number, end: number): void {
    // FNV-1a.
    let hash = 0x811c9dc5 | 0
    for (let index = start; index < end; index++)
      hash = Math.imul(hash ^ (bytes[index] as number), 0x01000193)

    const { slots } = this
    let slot = this.firstSlot(hash)
    while (
      slots[slot + LENGTH] !== 0 &&
      !(slots[slot + HASH] === hash && this.spells(slot, bytes, start, end))
    ) {
      slot = this.nextSlot(slot)
    }
    if (slots[slot + LAST_LIST] === this.listNumber) return
    if (slots[slot + LENGTH] === 0) this.fill(slot, hash, bytes, start, end)
    slots[slot + LAST_LIST] = this.listNumber
    this.list.push(slots[slot + WORD] as number)
    if (this.words.length * 2 > this.capacity) this.grow()
  }

  /** The numbers of the distinct words added since the last call, in order of first sight. */
  takeList(): number[] {
    const { list } = this
    this.list = []
    this.listNumber++
    return list
  }

  private firstSlot(hash: number): number {
    return ((hash ^ (hash >>> 16)) & (this.capacity - 1)) * SLOT_SIZE
  }

  private nextSlot(slot: number): number {
    return slot + SLOT_SIZE === this.slots.length ? 0 : slot + SLOT_SIZE
  }

  private spells(slot: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { slots, spellings } = this
    if (slots[slot + LENGTH] !== end - start) return false
    const shift = (slots[slot + SPELLING] as number) - start
    for (let index = start; index < end; index++) if (bytes[index] !== spellings[index + shift]) return false
    return true
  }

  private fill(slot: number, hash: number, bytes: Uint8Array, start: number, end: number): void {
    if (this.spellingsEnd + end - start > this.spellings.length) {
      const larger = new Uint8Array((this.spellingsEnd + end - start) * 2)
      larger.set(this.spellings)
      this.spellings = larger
    }
    const { slots, spellings } = this
    slots[slot + HASH] = hash
    slots[slot + LENGTH] = end - start
    slots[slot + SPELLING] = this.spellingsEnd
    slots[slot + WORD] = this.words.push(decodeWord(bytes, start, end)) - 1
    for (let index = start; index < end; index++) spellings[this.spellingsEnd++] = bytes[index] as number
  }

  private grow(): void {
    const old = this.slots
    this.capacity *= 2
    this.slots = new Int32Array(this.capacity * SLOT_SIZE)
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + LENGTH] === 0) continue
      let slot = this.firstSlot(old[from + HASH] as number)
      while (this.slots[slot + LENGTH] !== 0) slot = this.nextSlot(slot)
      for (let field = 0; field < SLOT_SIZE; field++) this.slots[slot + field] = old[from + field] as number
    }
  }
}
