import { transformSync } from 'esbuild'
import fc from 'fast-check'

/** A random program that puts classes on a page. */
export interface Program {
  /** With everyday names, many of which suggest an id, a date or a path. */
  readonly files: Record<string, string>
  /** The same program with other names for every variable, parameter and property. */
  readonly renamed: Record<string, string>
  /** Every class that it uses when it is run, over all its inputs. */
  readonly classes: string[]
  /** Whether it reads an input whose type is not finite, or relies on a package. */
  readonly isOpen: boolean
}

const NAMES =
  `id day origin month count profile url href path slug rowId itemKey label title locale port total index
  color tone size gap look style classes activeClass prefix base item value result data file route year`.split(
    /\s+/,
  )
const PLACEHOLDER = /\b(?:(?:set|next|alias)?[vV]\d+|value|to|item|index|node|kids|[abkn])\b(?!-)/g

/** A package, which the extractor cannot read. */
const createKit = () => ({
  store: new Map(),
  merge: Object.assign,
  callWith: (callback: (value: unknown) => unknown, value: unknown) => callback(value),
})

type Sort = 'number' | 'root' | 'fragment' | 'variant' | 'class'

const PROPS_TYPE = "{ on: boolean; off?: boolean; n: 1 | 2; side: 'a' | 'b'; open: number }"
const INPUTS = [true, false].flatMap((on) =>
  [true, undefined].flatMap((off) =>
    [1, 2].flatMap((n) => ['a', 'b'].map((side) => ({ on, off, n, side, open: 97 }))),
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
  readonly components: string[] = []
  readonly componentNames: string[] = []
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
    if (this.below(40) === 0) return this.#throughPackage(() => this.expression(sort, depth - 1))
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
  #key = () => (this.#seesProps ? 'p.side' : "'b'")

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

  /** Ways to move a value that cannot be followed. */
  #throughPackage(x: () => string): string {
    this.isOpen = true
    return this.pick([
      () => `(store.set('k', ${x()}), store.get('k'))`,
      () => `${this.#declare((v) => `const ${v} = { a: ${x()} }; merge(${v}, { a: ${x()} })`)}.a`,
      () => `callWith(${this.#share(() => '(value) => value')}, ${x()})`,
    ])()
  }

  /** Renders a component of a third file, which makes a class of its props. */
  renderComponent() {
    const name = `V${this.#names++}`
    const number = () => this.expression('number', 1)
    const tree = (depth: number): string =>
      `{ n: ${number()}, kids: [${Array.from({ length: depth && this.below(3) }, () => tree(depth - 1)).join()}] }`
    const [component, props] = this.pick([
      () => [`({ n }: { n: number | string }) => <i className={\`mr-\${n}\`} />`, `n={${number()}}`],
      () => ['({ value }) => <i className={value} />', `value={${this.expression('class', 1)}}`],
      () => [
        `({ node }: { node: Tree }) => <i className={\`pt-\${node.n}\`}>{node.kids.map((item) => <${name} node={item} />)}</i>`,
        `node={${tree(2)}}`,
      ],
    ])()
    this.components.push(`const ${name} = ${component}`)
    this.componentNames.push(name)
    this.body.push(`void <${name} ${props} />`)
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
      () =>
        `${local((v) => `const ${v} = (node) => (node.kids.length > 0 ? ${v}(node.kids[0]) : node.a)`)}({ a: ${x()}, kids: [{ a: ${x()}, kids: [] }] })`,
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
      () => `${word()}.replace(/\\S+/g, (value) => \`focus:\${value}\`)`,
      () => {
        if (this.below(4) > 0) return word()
        this.isOpen = true
        return `callWith(${this.#share(() => '(n) => `mx-${n}`')}, ${number()})`
      },
      () => `${this.#share(() => '(a, b) => a + b')}(${fragment()}, ${number()})`,
      () => `${this.#share(() => '(a, b) => `${a}-${b}`')}(${root()}, ${number()})`,
      () => local((v) => `let ${v} = ${fragment()}; ${v} += ${number()}`),
      () => local((v) => `let ${v} = ''; for (const n of [${number()}, ${number()}]) ${v} += \` pb-\${n}\``),
      () => `${local((v) => `const ${v} = [${root()}]; ${v}.push(${number()})`)}.join('-')`,
    ])()
  }
}

/** Gives each placeholder a name of its own. */
function withNames(files: Record<string, string>, nameAt: (index: number) => string) {
  const names = new Map<string, string>()
  const rename = (placeholder: string) => {
    if (!names.has(placeholder)) {
      const name = nameAt(names.size)
      names.set(placeholder, placeholder.startsWith('V') ? `The${name}` : name)
    }
    return names.get(placeholder)!
  }
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(PLACEHOLDER, rename)]),
  )
}

/** Runs the program, which is the oracle. */
function classesOf(code: string): string[] {
  const used: string[] = []
  const h = (type: string | ((props: object) => unknown), props: { className?: string }) =>
    typeof type === 'string' ? used.push(props.className!) : type(props)
  const script = transformSync(`function main(p) { ${code} }`, { loader: 'tsx', jsxFactory: 'h' }).code
  // oxlint-disable-next-line typescript/no-implied-eval -- running the program is the oracle
  const load = new Function('h', '{ store, merge, callWith }', `${script}; return main`)
  for (const props of INPUTS) used.push(load(h, createKit())(props).className)
  return [...new Set(used.flatMap((list) => list.split(' ')))].filter(Boolean)
}

export const programs: fc.Arbitrary<Program> = fc.noBias(fc.infiniteStream(fc.nat())).map((choices) => {
  const below = (limit: number) => (choices.next().value as number) % limit
  const writer = new Writer(below)
  if (below(2) === 0) writer.renderComponent()
  const result = writer.expression('class', 3)
  const body = `${writer.body.join(';\n')};\nreturn { className: ${result} }`
  const [library, components] = [writer.library.join(';\n'), writer.components.join(';\n')]
  const [names, componentNames] = [writer.exported.join(', '), writer.componentNames.join(', ')]
  const kit = "import { store, merge, callWith } from 'kit'"
  const files = {
    'lib/helpers.ts': `${kit}\n${library};\nexport { ${names} }`,
    'lib/index.ts': "export * from './helpers'",
    'parts.tsx': `interface Tree { n: number | string; kids: Tree[] }\n${components};\nexport { ${componentNames} }`,
    'main.tsx': `${kit}\nimport { ${names} } from './lib'\nimport { ${componentNames} } from './parts'\nexport function main(p: ${PROPS_TYPE}) {\n${body}\n}`,
  }
  const start = below(NAMES.length)
  const everyday = (index: number) =>
    `${NAMES[(start + index) % NAMES.length]}${'$'.repeat(Math.floor(index / NAMES.length))}`
  return {
    files: withNames(files, everyday),
    renamed: withNames(files, (index) => `x${index}`),
    classes: classesOf(`${library};\n${components};\n${body}`),
    isOpen: writer.isOpen,
  }
})
