import type { WordSink } from './characters.js'
import { decodeWord } from './decode-word.js'

/** The fields of one slot of the hash table. A slot of length 0 is free. */
const HASH = 0
const LENGTH = 1
/** The first four bytes and the last four, which are all of most words. */
const HEAD = 2
const TAIL = 3
/** Where the bytes between those are kept. */
const MIDDLE = 4
const WORD = 5
const LAST_LIST = 6
const SLOT_SIZE = 8

const mix = (hash: number, chunk: number): number => Math.imul(hash ^ (hash >>> 15) ^ chunk, 0x9e3779b1)

/**
 * Lists distinct words by their bytes. A project repeats a few thousand words millions of times, so
 * a string is made only at the first sight of each, and bytes are hashed and compared four at a time.
 */
export class WordTable implements WordSink {
  /** A word's number is its index here. */
  readonly words: string[] = []
  private slots = new Int32Array(SLOT_SIZE << 9)
  private middles = new Int32Array(1 << 9)
  private middlesEnd = 0
  private list: number[] = []
  private listNumber = 1
  private bytes: Uint8Array = new Uint8Array()
  private view: DataView = new DataView(this.bytes.buffer)

  add(bytes: Uint8Array, start: number, end: number): void {
    if (bytes !== this.bytes) {
      this.bytes = bytes
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    }
    const { slots, view } = this
    const length = end - start
    const isShort = length < 4
    const head = isShort
      ? view.getUint8(start) | (view.getUint8(start + (length >> 1)) << 8)
      : view.getInt32(start, true)
    const tail = isShort ? view.getUint8(end - 1) : view.getInt32(end - 4, true)
    let hash = mix(mix(length, head), tail)
    for (let index = start + 4; index < end - 4; index += 4) hash = mix(hash, view.getInt32(index, true))

    let slot = this.firstSlot(hash)
    for (; slots[slot + LENGTH] !== 0; slot = this.nextSlot(slot)) {
      const isAlike =
        slots[slot + HASH] === hash &&
        slots[slot + LENGTH] === length &&
        slots[slot + HEAD] === head &&
        slots[slot + TAIL] === tail
      if (isAlike && this.hasMiddle(slot, start, end)) break
    }
    if (slots[slot + LAST_LIST] === this.listNumber) return
    if (slots[slot + LENGTH] === 0) {
      slots[slot + HASH] = hash
      slots[slot + LENGTH] = length
      slots[slot + HEAD] = head
      slots[slot + TAIL] = tail
      slots[slot + MIDDLE] = this.keepMiddle(start, end)
      slots[slot + WORD] = this.words.push(decodeWord(bytes, start, end)) - 1
    }
    slots[slot + LAST_LIST] = this.listNumber
    this.list.push(slots[slot + WORD] as number)
    if (this.words.length * 2 * SLOT_SIZE > slots.length) this.grow()
  }

  /** The numbers of the distinct words added since the last call, in order of first sight. */
  takeList(): number[] {
    const { list } = this
    this.list = []
    this.listNumber++
    return list
  }

  private firstSlot(hash: number): number {
    return Math.imul(hash ^ (hash >>> 16), SLOT_SIZE) & (this.slots.length - 1)
  }

  private nextSlot(slot: number): number {
    return (slot + SLOT_SIZE) & (this.slots.length - 1)
  }

  private hasMiddle(slot: number, start: number, end: number): boolean {
    const { middles, view } = this
    let kept = this.slots[slot + MIDDLE] as number
    for (let index = start + 4; index < end - 4; index += 4)
      if (middles[kept++] !== view.getInt32(index, true)) return false
    return true
  }

  private keepMiddle(start: number, end: number): number {
    const place = this.middlesEnd
    if (place + end - start > this.middles.length) {
      const larger = new Int32Array((place + end - start) * 2)
      larger.set(this.middles)
      this.middles = larger
    }
    for (let index = start + 4; index < end - 4; index += 4)
      this.middles[this.middlesEnd++] = this.view.getInt32(index, true)
    return place
  }

  private grow(): void {
    const old = this.slots
    this.slots = new Int32Array(old.length * 2)
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + LENGTH] === 0) continue
      let slot = this.firstSlot(old[from + HASH] as number)
      while (this.slots[slot + LENGTH] !== 0) slot = this.nextSlot(slot)
      for (let field = 0; field < SLOT_SIZE; field++) this.slots[slot + field] = old[from + field] as number
    }
  }
}
