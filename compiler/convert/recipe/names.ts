/** `.card__title--large` is the block `card`, the element `title` and the modifier `large`. */
export interface BemName {
  readonly block: string
  readonly element: string
  readonly modifier: string | undefined
}

export function parseBem(className: string): BemName {
  const [stem = '', ...modifier] = className.split(/(?<=[^-])--(?=.)/)
  const [block = '', ...element] = stem.split(/(?<=[^_])__(?=.)/)
  return {
    block,
    element: element.join('__'),
    modifier: modifier.length > 0 ? modifier.join('--') : undefined,
  }
}

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while with yield`

/** What a module cannot call its exports. */
export const RESERVED_EXPORTS = [...RESERVED.split(/\s+/), 'recipe']
/** What React, a recipe or any object already means by these props and slots. */
export const RESERVED_KEYS = [
  'base',
  'class',
  'className',
  'children',
  'key',
  'ref',
  'style',
  'constructor',
  'toString',
  'valueOf',
]

/** Hands out identifiers in camel case, each once. */
export class Identifiers {
  readonly #taken: Set<string>

  /** `suffix` is added to a name that is reserved or taken. */
  constructor(
    reserved: readonly string[],
    private readonly suffix: string,
  ) {
    this.#taken = new Set(reserved)
  }

  claim(text: string): string {
    const [first = this.suffix, ...rest] = text.match(/[\p{L}\p{Nd}]+/gu) ?? []
    const words = [
      first.replace(/^./u, (char) => char.toLowerCase()),
      ...rest.map((word) => word.replace(/^./u, (char) => char.toUpperCase())),
    ]
    const wanted = words
      .join('')
      .replace(/[^\p{ID_Continue}]/gu, '')
      .replace(/^(?!\p{ID_Start})/u, '_')
    let name = wanted
    for (let attempt = 1; this.#taken.has(name); attempt++)
      name = `${wanted}${this.suffix}${attempt > 1 ? attempt : ''}`
    this.#taken.add(name)
    return name
  }
}
