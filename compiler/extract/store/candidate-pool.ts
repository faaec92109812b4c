export type IdList = Uint16Array | Uint32Array

/** The candidates of all files, each stored once, so that a file costs a few bytes a candidate. */
export class CandidatePool {
  /** By id. An empty name marks an id that is free. */
  readonly #names: string[]
  #free: number[] = []
  /** Built on demand: a build in which no file changed never needs it. */
  #ids: Map<string, number> | undefined

  constructor(spellings: string[] = []) {
    this.#names = spellings
  }

  get spellings(): readonly string[] {
    return this.#names
  }

  list(): string[] {
    return this.#names.filter((name) => name !== '')
  }

  /** An empty list that is just wide enough for the ids so far. */
  createList(length: number): IdList {
    return this.#names.length <= 0x10000 ? new Uint16Array(length) : new Uint32Array(length)
  }

  idOf(name: string): number {
    const ids = (this.#ids ??= this.#index())
    let id = ids.get(name)
    if (id === undefined) {
      id = this.#free.pop() ?? this.#names.length
      this.#names[id] = name
      ids.set(name, id)
    }
    return id
  }

  /** Forgets the candidates that none of these lists holds. */
  keepOnly(lists: Iterable<IdList>): void {
    const isHeld = new Uint8Array(this.#names.length)
    for (const list of lists)
      for (let index = 0; index < list.length; index++) isHeld[list[index] as number] = 1
    this.#names.forEach((name, id) => {
      if (isHeld[id] || name === '') return
      this.#ids?.delete(name)
      this.#names[id] = ''
      this.#free.push(id)
    })
  }

  #index(): Map<string, number> {
    const ids = new Map<string, number>()
    this.#free = []
    this.#names.forEach((name, id) => (name === '' ? this.#free.push(id) : ids.set(name, id)))
    return ids
  }
}
