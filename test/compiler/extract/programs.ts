import fc from 'fast-check'

/** A random program that returns classes, as files to extract from and as a function to run. */
export interface Program {
  readonly files: Record<string, string>
  /** Every class that it returns, over all its inputs. */
  readonly classes: string[]
  /** Whether it reads an input whose type is not finite. */
  readonly isOpen: boolean
}

type Sort = 'number' | 'root' | 'fragment' | 'variant' | 'class'

const PROPS_TYPE = "{ on: boolean; off?: boolean; n: 1 | 2; key: 'a' | 'b'; open: number }"
const INPUTS = [true, false].flatMap((on) =>
  [true, undefined].flatMap((off) =>
    [1, 2].flatMap((n) => ['a', 'b'].map((key) => ({ on, off, n, key, open: 97 }))),
  ),
)
const LITERALS: Record<Sort, string[]> = {
  number: ['3', '4', '5', '6', '7', "'8'", '9', '11', '12'],
  root: ["'p'", "'m'", "'gap'", "'z'", "'top'"],
  fragment: ["'px-'", "'mt-'", "'w-'"],
  variant: ["'hover'", "'md'", "'dark'"],
  class: ["'flex'", "'h-1'", "'grow'"],
}

class Writer {
  readonly library: string[] = []
  readonly exported: string[] = []
  body: string[] = []
  isOpen = false
  #names = 0
  #seesProps = true

  constructor(private readonly below: (limit: number) => number) {}

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)] as Item
  }

  expression(sort: Sort, depth: number): string {
    if (depth <= 0) return sort === 'class' ? this.#glue(0) : this.#leaf(sort)
    if (sort === 'class' && this.below(3) > 0) return this.#glue(depth - 1)
    if (sort === 'number' && this.below(6) === 0) return `(${this.expression(sort, depth - 1)} * 2 + 1)`
    return this.#carry(() => this.expression(sort, depth - 1 - this.below(2)))
  }

  #leaf(sort: Sort) {
    if (sort !== 'number' || !this.#seesProps || this.below(3) > 0) return this.pick(LITERALS[sort])
    if (this.below(8) > 0) return 'p.n'
    this.isOpen = true
    return 'p.open'
  }

  #test = () => (this.#seesProps ? this.pick(['p.on', '!p.on', 'p.off']) : this.pick(['true', 'false']))
  #key = () => (this.#seesProps ? 'p.key' : "'b'")

  /** Writes statements that use a new name, and gives the name. */
  #declare(write: (name: string) => string, into = this.body) {
    const name = `v${this.#names++}`
    into.push(write(name))
    return name
  }

  /** Writes a constant or a helper, here or in the other file. */
  #share(write: () => string) {
    if (!this.#seesProps || this.below(2) === 0) return this.#declare((v) => `const ${v} = ${write()}`)
    const { body } = this
    this.body = this.library
    this.#seesProps = false
    const name = this.#declare((v) => `const ${v} = ${write()}`)
    this.body = body
    this.#seesProps = true
    this.exported.push(name)
    return name
  }

  /** Ways to move a value without changing it. */
  #carry(x: () => string): string {
    const on = this.#test
    const local = (write: (name: string) => string) => this.#declare(write)
    return this.pick([
      () => `(${on()} ? ${x()} : ${x()})`,
      () => `((${on()} && ${x()}) || ${x()})`,
      () => `((${on()} ? null : ${x()}) ?? ${x()})`,
      () => `({ a: ${x()}, b: ${x()} })[${this.#key()}]`,
      () => `({ a: ${x()}, ...(${on()} && { a: ${x()} }) }).a`,
      () => `[${x()}, ...[${x()}]][${on()} ? 0 : 1]`,
      () => `Object.values({ a: ${x()}, b: ${x()} }).at(-1)`,
      () => `Object.entries({ a: ${x()} }).map(([, value]) => value)[0]`,
      () => `[${x()}, ${x()}].filter((_, index) => index > 0)[0]`,
      () => this.#share(x),
      () => `${this.#share(() => `{ a: ${x()}, b: ${x()} }`)}[${this.#key()}]`,
      () => `${this.#share(() => `(value = ${x()}) => value`)}(${on()} ? undefined : ${x()})`,
      () => `${this.#share(() => '({ value }) => () => value')}({ value: ${x()} })()`,
      () => local((v) => `let ${v} = ${x()}; if (${on()}) ${v} = ${x()}`),
      () => local((v) => `let ${v} = ${x()}; { let ${v}; ${v} = 0 } ${v} = ${on()} ? ${v} : ${x()}`),
      () =>
        local(
          (v) =>
            `let ${v}; switch (${this.#key()}) { case 'a': ${v} = ${x()}; break; default: ${v} = ${x()} }`,
        ),
      () =>
        local(
          (v) => `let ${v} = ${x()}; const set${v} = (to) => { ${v} = to }; if (${on()}) set${v}(${x()})`,
        ),
      () =>
        local(
          (v) =>
            `let ${v}, next${v} = ${x()}; for (const item of [${x()}, 0]) { ${v} = next${v}; next${v} = item }`,
        ),
      () => local((v) => `const { a: ${v} = ${x()} } = ${on()} ? {} : { a: ${x()} }`),
      () =>
        `${local((v) => `const ${v} = { a: ${x()} }, alias${v} = ${v}; if (${on()}) alias${v}.a = ${x()}`)}.a`,
      () =>
        `${local((v) => `const ${v} = { a: ${x()} }; Object.assign(${v}, ${on()} ? { a: ${x()} } : {})`)}.a`,
      () => `${local((v) => `const ${v} = [${x()}]; if (${on()}) ${v}.unshift(${x()})`)}[0]`,
      () => `${local((v) => `const ${v} = {}; for (const k of ['a', 'b']) ${v}[k] = ${x()}`)}.b`,
    ])()
  }

  /** Ways to put a class together. */
  #glue(depth: number): string {
    const [number, root, fragment, variant] = (['number', 'root', 'fragment', 'variant'] as const).map(
      (sort) => () => this.expression(sort, depth),
    ) as [() => string, () => string, () => string, () => string]
    const word = () => `\`${this.pick(['py', 'mb', 'h'])}-\${${number()}}\``
    const list = () => (depth > 0 ? this.expression('class', depth) : word())
    const local = (write: (name: string) => string) => this.#declare(write)
    return this.pick([
      word,
      () => `('pl-' + ${number()})`,
      () => `\`\${${root()}}-\${${number()}}\``,
      () => `(${root()} + '-' + ${number()})`,
      () => `[${root()}, ${number()}].join('-')`,
      () => `(${fragment()} + ${number()})`,
      () => `\`\${${fragment()}}\${${number()}}\``,
      () => `'pr-'.concat(${number()})`,
      () => `\`\${${variant()}}:\${${word()}}\``,
      () => `\`\${${this.#test()} ? '-' : ''}ml-\${${number()}}\``,
      () => `\`\${${list()}} \${${list()}}\``,
      () => `[${list()}, ${this.#test()} && ${list()}].filter(Boolean).join(' ')`,
      () => `[${number()}, ${number()}].map((n) => \`size-\${n}\`).join(' ')`,
      () => `${this.#share(() => '(n) => `left-${n}`')}(${number()})`,
      () => `${this.#share(() => '(a, b) => a + b')}(${fragment()}, ${number()})`,
      () => `${this.#share(() => '(a, b) => `${a}-${b}`')}(${root()}, ${number()})`,
      () => local((v) => `let ${v} = ${fragment()}; ${v} += ${number()}`),
      () => local((v) => `let ${v} = ''; for (const n of [${number()}, ${number()}]) ${v} += \` pb-\${n}\``),
      () => `${local((v) => `const ${v} = [${root()}]; ${v}.push(${number()})`)}.join('-')`,
    ])()
  }
}

export const programs: fc.Arbitrary<Program> = fc.noBias(fc.infiniteStream(fc.nat())).map((choices) => {
  const writer = new Writer((limit) => (choices.next().value as number) % limit)
  const result = writer.expression('class', 3)
  const body = `${writer.body.join(';\n')};\nreturn { className: ${result} }`
  const library = writer.library.join(';\n')
  // oxlint-disable-next-line typescript/no-implied-eval -- running the program is the oracle
  const run = new Function('p', `${library};\n${body}`) as (props: object) => { className: string }
  const names = writer.exported.join(', ')
  return {
    files: {
      'library.ts': `${library};\nexport { ${names} }`,
      'main.ts': `import { ${names} } from './library'\nexport function main(p: ${PROPS_TYPE}) {\n${body}\n}`,
    },
    classes: [...new Set(INPUTS.flatMap((props) => run(props).className.split(' ')))].filter(Boolean),
    isOpen: writer.isOpen,
  }
})
