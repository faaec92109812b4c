export type IdList = Uint16Array | Uint32Array

/**
 * The candidates of all files, each stored once and counted, so that a file costs a few bytes a candidate
 * and the last file to drop a candidate removes it.
 */
export class CandidatePool {
  readonly #names: string[]
  readonly #counts: number[]
  readonly #free: number[] = []
  #ids: Map<string, number> | undefined

  /** Takes the `spellings` of an earlier pool and the lists that its files held. */
  constructor(spellings: string[] = [], held: IdList = new Uint32Array()) {
    this.#names = spellings
    const counts = new Uint32Array(spellings.length)
    for (let index = 0; index < held.length; index++) (counts[held[index] as number] as number)++
    this.#counts = Array.from(counts)
    for (const [id, count] of this.#counts.entries()) if (count === 0) this.#free.push(id)
  }

  get spellings(): readonly string[] {
    return this.#names
  }

  /** An empty list that is just wide enough for the ids so far. */
  createList(length: number): IdList {
    return this.#names.length <= 0x10000 ? new Uint16Array(length) : new Uint32Array(length)
  }

  /** The id of a candidate, which some list must then hold. */
  idOf(name: string): number {
    const ids = this.#lookup()
    let id = ids.get(name)
    if (id === undefined) {
      id = this.#free.pop() ?? this.#counts.push(0) - 1
      this.#names[id] = name
      ids.set(name, id)
    }
    return id
  }

  /** Turns a list of a scanner's word numbers, in place, into one of ids, and counts them. */
  hold(list: Uint32Array, idByNumber: readonly number[]): void {
    const counts = this.#counts
    for (let index = 0; index < list.length; index++) {
      const id = idByNumber[list[index] as number] as number
      counts[id] = (counts[id] as number) + 1
      list[index] = id
    }
  }

  release(list: IdList): void {
    for (const id of list) {
      if (--(this.#counts[id] as number) > 0) continue
      this.#ids?.delete(this.#names[id] as string)
      this.#names[id] = ''
      this.#free.push(id)
    }
  }

  list(): string[] {
    return this.#names.filter((name) => name !== '')
  }

  /** Built on demand: a build in which no file changed never needs it. */
  #lookup(): Map<string, number> {
    return (this.#ids ??= new Map(this.#names.flatMap((name, id) => (name === '' ? [] : [[name, id]]))))
  }
}
