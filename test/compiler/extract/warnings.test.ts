import { describe, expect, test } from 'vitest'
import { extractFrom } from './support.js'

// `top-${x}` may be an id, so only a class position makes it a class.
const OPEN = 'declare const x: string\n'

describe.each([false, true])('with precise: %s', (precise) => {
  test.each([
    ['className', '<i className={`top-${x}`} />'],
    ['class', "<i class={'top-' + x} />"],
    ['a *ClassName prop', '<Menu itemClassName={`top-${x}`} />'],
    ['a classNames map', '<Menu classNames={{ item: `top-${x}` }} />'],
    ['a className function', '<Link className={({ on }) => on && `top-${x}`} />'],
    ['classList', "el.classList.add('a', `top-${x}`)"],
    ['an assignment to className', 'el.className += ` top-${x}`'],
    ['setAttribute', "el.setAttribute('class', `top-${x}`)"],
    ["jQuery's addClass", "$('p').addClass(`top-${x}`)"],
    ["D3's attr", "bars.attr('class', () => `top-${x}`)"],
    ['a key that is stored for clsx', 'const on = {}; on[`top-${x}`] = true; clsx(on)'],
    ['a reduce of unknown length', "cn(read().reduce((all, n) => `${all} top-${n}`, ''))"],
    ['compiled JSX', "(0, r.jsx)('i', { className: 'top-'.concat(x) })"],
    ['a key given to clsx', 'clsx({ [`top-${x}`]: true })'],
    ['a renamed import', "import join from 'classnames'; join([`top-${x}`])"],
    ['a namespace import', "import * as tm from 'tailwind-merge'; tm.twMerge(`top-${x}`)"],
    ['a wrapper', 'const merge = (...all) => twMerge(clsx(all)); merge(`top-${x}`)'],
    [
      'the result of createStyles',
      "import { createStyles } from 'windlass'; const { cn: c } = createStyles({}); c(`top-${x}`)",
    ],
    [
      'the cn of a generated module',
      "import { bindCn } from 'windlass/runtime'; const c = bindCn(merger); c(`top-${x}`)",
    ],
    ['a variant', 'recipe({ variants: { a: { b: `top-${x}` } } })'],
    ['a slot of a compound', "tv({ slots: { s: '' }, compoundVariants: [{ class: { s: `top-${x}` } }] })"],
    ["cva's base", "import { cva as v } from 'class-variance-authority'; v(`top-${x}`)"],
    ['a variable that a class position reads', 'const id = `top-${x}`; <i className={id} />'],
    [
      'a prop that ends up as a class',
      'const Box = ({ look }) => <i className={look} />; <Box look={`top-${x}`} />',
    ],
    ['an unknown function', '<i className={outside(`top-${x}`)} />'],
    ['a variant prefix', '<i className={`${x}:hidden`} />'],
    ['a whole utility behind a variant', '<i className={`hover:${x}`} />'],
    ['a modifier on a forwarded class', '<i className={`${x}/50`} />'],
    ['an arbitrary value', '<i className={`w-[${x}px]`} />'],
    ['a join', "<i className={['top', x].join('-')} />"],
    ['a replace', "<i className={x.replace('bg-', 'text-')} />"],
    ['a change of shade', "<i className={x.replace('500', '100')} />"],
    ['a store', 'store.set({ look: `bg-${x}-500` })'],
    ['context', "<Theme.Provider value={{ label: 'md:p-' + x }} />"],
    ['a store, by a root that only CSS has', 'store.set({ look: `px-${x}` })'],
    ['a store, by the name of its property', 'store.set({ fontSize: `text-${x}` })'],
    ['a store, by the name of its hole', 'export const pick = (size: string) => store.set(`text-${size}`)'],
    ['a prop of a library', '<Transition enter={`duration-${x}`} />'],
    ['a number that a class can end in', 'export const f = (n: number) => cn(`bg-red-${n}`)'],
    ['a number or a word', 'export const f = (n: number) => cn(`table-row-${n || read()}`)'],
    ['a returned object', 'export const useTheme = () => ({ accent: `text-${use(Theme).color}` })'],
    ['an array for a library', '<Table cells={[`px-2 text-${x}`]} />'],
    ['a breakpoint that is put in front', 'list.push(`lg:${x}`)'],
    ['a list that is pushed to', 'list.push(`grid-cols-${x}`)'],
    ['markup in a template', 'el.innerHTML = `<p class="flex top-${x}">`'],
    [
      'a finite variable that is given any number',
      'export function f(a: 1, b: number) { let n = a; const set = (to) => { n = to }; set(b); cn(`top-${n}`) }',
    ],
    ['a counter', 'let n = 0; n++; <i className={`top-${n}`} />'],
    [
      'a function that escapes',
      'const pad = (n: number) => <i className={`top-${n}`} />; pad(1); register(pad)',
    ],
    [
      'a widened typeof',
      "const t = { n: 1 }; export const f = (n: (typeof t)['n']) => <i className={`top-${n}`} />",
    ],
  ])('warns of an unbounded hole in %s', async (_, source) => {
    expect((await extractFrom(OPEN + source, { precise })).warnings).toEqual(['a.tsx:2'])
  })

  test.each([
    ['a forwarded className', "<i className={`p-1 ${x}`} />; cn('p-1', x); <i className={'p-1 ' + x} />"],
    [
      'ids, keys and URLs',
      '<a id={`top-${x}`} key={`row-${x}`} href={`/p-${x}`} aria-controls={`tab-${x}`} />',
    ],
    [
      'a number that no class ends in',
      'rows.map((_, i) => <tr className={`table-row-${i} list-${i} text-${i}`} />)',
    ],
    [
      'a prop that is a number, which no class ends in',
      'export const Row = ({ n }: { n: number }) => <tr className={`table-row-${n}`} />',
    ],
    ['keys that start like a class', 'rows.map((row, i) => use(`p-${i}`, `h-${row.id}`, { key: `w-${x}` }))'],
    [
      'a translation and a getter',
      'export const f = (color: string) => [t(`text-${color}`), getVar(`bg-${x}`)]',
    ],
    ['a placement', 'export const f = (align: string) => <Popper side={`top-${align}`} />'],
    ['a root that comes from other text', "use([...'Mod-z'.split('-').slice(1), x].join('-'))"],
    ['a vendor prefix', "use(x.replace(/^ms-/, '-ms-'))"],
    ['a string that no class position reads', 'const label = `order-${x}`; track(label)'],
    ['words that only start like a class', 'use(`text-${x}`, `border-${x}-width`, `row-${x}-col-${x}`)'],
    [
      'a class that is only named',
      '<Swatch name={`bg-${x}-500`} on={x === `bg-${x}-50`}>{`w-[${x}]`}</Swatch>',
    ],
    [
      'a method that a class position calls',
      "class A { soft(h) { return `bg-${h}-50` } render() { return cn(this.soft('red')) } }",
    ],
    ['a silenced position', 'const look = `bg-${x}-50`\ncn(look) // windlass-ignore'],
    [
      'own classes that start like a utility',
      '<i className={`list-item-${x} col-md-${x} text-${x}-wrapper`} />',
    ],
    ['classes of no utility', '<i className={`language-${x} card--${x} ${x}-wrapper ${x}__item`} />'],
    [
      "a library's own prefix",
      'const prefixCls = x; <i className={`${prefixCls}-item ${prefixCls}-content-${x}`} />',
    ],
    ['a lookup in a CSS module', '<i className={styles[`text-${x}`]} />'],
    [
      'a condition',
      "cn(x === `top-${x}` && 'p-1', { 'p-2': `left-${x}` }); <i className={`top-${x}` in all ? 'p-1' : ''} />",
    ],
    ['words that a condition adds', "<i className={`p-1${x ? ' m-1' : ''}`} />"],
    ['a joined list of classes', "<i className={[x, 'p-1', ...x.split(' ')].filter(Boolean).join(' ')} />"],
    [
      'the conditions of a recipe',
      "recipe({ variants: { a: { b: '' } }, defaultVariants: { a: `top-${x}` } })",
    ],
    [
      'twenty optional classes',
      "<i className={`${x ? 'p-0' : ''} ${x ? 'p-1' : ''} ${x ? 'p-2' : ''} ${x ? 'p-3' : ''} ${x ? 'p-4' : ''} ${x ? 'p-5' : ''} ${x ? 'p-6' : ''} ${x ? 'p-7' : ''} ${x ? 'p-8' : ''} ${x ? 'p-9' : ''} ${x ? 'p-10' : ''} ${x ? 'p-11' : ''} ${x ? 'p-12' : ''} ${x ? 'p-13' : ''} ${x ? 'p-14' : ''} ${x ? 'p-15' : ''} ${x ? 'p-16' : ''} ${x ? 'p-17' : ''} ${x ? 'p-18' : ''} ${x ? 'p-19' : ''} m-${1}`} />",
    ],
  ])('is quiet about %s', async (_, source) => {
    expect((await extractFrom(OPEN + source, { precise })).diagnostics).toEqual([])
  })
})

test('a warning names the expression, its type and the way out', async () => {
  const { diagnostics } = await extractFrom(
    'export const A = (p: { hue: string }) =>\n  <i className={`text-${p.hue}-500`} />',
  )
  expect(diagnostics).toMatchObject([
    {
      severity: 'warning',
      code: 'unbounded-class',
      line: 2,
      column: 25,
      message: '`p.hue` has type `string`, so `text-${p.hue}-500` cannot be bounded and may get no CSS.',
      hint: expect.stringContaining('union of literals'),
    },
  ])
})

test('a config and a test name classes without a warning', async () => {
  const source = 'export default all.map((hue) => `bg-${hue}-500`)'
  const files = { 'tailwind.config.js': source, 'a.test.js': source, 'a.js': source }
  expect((await extractFrom(files)).warnings).toEqual(['a.js:1'])
})

test('an arbitrary value is pointed to a CSS variable', async () => {
  const { diagnostics } = await extractFrom(
    'export const A = (n: number) => <i className={`w-[${n * 2}px]`} />',
  )
  expect(diagnostics).toMatchObject([
    {
      message: expect.stringContaining('`n * 2` has type `number`'),
      hint: expect.stringContaining('CSS variable'),
    },
  ])
})

test('the bounded part of an open value is still compiled', async () => {
  const { classes, warnings } = await extractFrom(
    "export const A = ({ hue = 'red' }: { hue?: 'sky' | (string & {}) }) => <i className={`bg-${hue}-50`} />",
  )
  expect({ classes, warnings }).toEqual({ classes: ['bg-red-50', 'bg-sky-50'], warnings: ['a.tsx:1'] })
})

test('a helper is blamed once, with the class position in another file that reaches it', async () => {
  const use =
    "import { soft } from './lib'\nexport const A = (p: { hue: string }) => <i className={soft(p.hue)} />"
  const { diagnostics, warnings } = await extractFrom({
    'lib/soft.ts': 'export const soft = (hue: string) => `bg-${hue}-50`',
    'lib/index.ts': "export * from './soft'",
    'a.tsx': use,
    'b.tsx': use,
  })
  expect(warnings).toEqual(['lib/soft.ts:1'])
  expect(diagnostics[0]?.message).toContain('It is used as a class at a.tsx:2.')
})

test('an unbounded class is followed into a component and a renamed wrapper of other files', async () => {
  const { warnings } = await extractFrom({
    'box.tsx': 'export const Box = ({ look }: { look: string }) => <i className={look} />',
    'utils.ts': "import { clsx } from 'clsx'; export function merge(...all: unknown[]) { return clsx(all) }",
    'a.tsx': `import { Box } from './box'; import { merge as m } from './utils'; ${OPEN}<Box look={'top-' + x} />;\nm('left-' + x)`,
  })
  expect(warnings).toEqual(['a.tsx:2', 'a.tsx:3'])
})

test.each([
  ['a Vue file', { 'b.vue': "<script>import { pad } from './a'</script>{{ pad(2) }}" }],
  ['a dynamic import', { 'b.ts': "import('./a').then(use)" }],
  ['Storybook', { 'a.stories.ts': "import { pad } from './a'; export default { component: pad }" }],
])('call sites bound nothing when %s may call too', async (_, files) => {
  const source = 'export const pad = (n: number) => clsx(`top-${n}`); pad(1)'
  expect(await extractFrom({ ...files, 'a.ts': source })).toMatchObject({
    classes: ['top-1'],
    warnings: ['a.ts:1'],
  })
})

test.each([
  ['a table', 'export const all = [{ look: `top-${x}` }]', 'all.map(({ look }) => <i className={look} />)'],
  [
    'a hook',
    'export function all() { const [a, set] = useState(); set(`top-${x}`); return { a } }',
    'cn(all().a)',
  ],
  ['CommonJS', 'module.exports = { all: `top-${x}` }', 'cn(all)'],
  ['the keys of an object', 'export const all = { [`top-${x}`]: 1 }', 'for (const key in all) cn(key)'],
  ['a list that is pushed to', 'export const all = []; all.push(`top-${x}`)', "cn(all.join(' '))"],
  ['a method', 'export class all { look() { return `top-${x}` } }', 'cn(new all().look())'],
  ['a helper with no class text', 'export const all = (a, b) => `${a}:${b}`', 'cn(all(read(), read()))'],
])('an unbounded class is followed out of %s into another file', async (_, source, use) => {
  const { warnings } = await extractFrom({
    'a.ts': OPEN + source,
    'b.tsx': `import { all } from './a'; ${use}`,
  })
  expect(warnings).toEqual(['a.ts:2'])
})

test('call sites bound nothing for a route that only its test imports', async () => {
  const { warnings } = await extractFrom({
    'page.jsx': 'export default ({ params }) => <i className={`top-${params.n}`} />',
    'page.test.jsx': "import Page from './page'; render(<Page params={{ n: 1 }} />)",
  })
  expect(warnings).toEqual(['page.jsx:1'])
})

describe('a large set', () => {
  const union = (size: number) => Array.from({ length: size }, (_, index) => index + 1).join(' | ')
  const fractions = (size: number) =>
    `export const f = (a: ${union(64)}, b: ${union(size)}) => \`w-\${a}/\${b}\``

  test('is expanded up to 4,096 classes', async () => {
    const { classes, warnings } = await extractFrom(fractions(64))
    expect([classes.length, warnings]).toEqual([4096, []])
  })

  test('of strings that are no classes is not reported', async () => {
    const source = `const n: ${union(65)} = read(); export const f = (x: string) => use(\`\${x}:\${n}-\${n}\`)`
    expect((await extractFrom(source)).warnings).toEqual([])
  })

  test('is reported, not expanded, past that', async () => {
    const { classes, diagnostics } = await extractFrom(fractions(65))
    expect(classes.length).toBeLessThan(100)
    expect(diagnostics).toMatchObject([
      { code: 'unbounded-class', message: expect.stringContaining('4,096') },
    ])
  })
})

test.each([
  ['above', '// windlass-ignore\ncn(`top-${x}`)\ncn(`left-${x}`)', ['a.tsx:4']],
  ['after', 'cn(`top-${x}`) // windlass-ignore: in the safelist\ncn(`left-${x}`)', ['a.tsx:3']],
  [
    'in JSX',
    '<p>{/* windlass-ignore unbounded-class */}</p>;\n<p>\n{/* windlass-ignore */}\n<i className={`top-${x}`} /></p>',
    [],
  ],
  ['above a long template', '// windlass-ignore\nconst className = `flex\n  p-${x}`', []],
  ['for another code', '// windlass-ignore unknown-class\ncn(`top-${x}`)', ['a.tsx:3']],
])('a comment %s silences only its own warning', async (_, source, warnings) => {
  expect((await extractFrom(OPEN + source)).warnings).toEqual(warnings)
})

test.each([
  [
    "a callback's argument",
    'export const each = (visit, x: string) => visit(`top-${x}`)',
    "import { each } from './a'; export const B = ({ x }) => each((look) => <i className={look} />, x)",
  ],
  [
    'a change through an alias',
    "export const state = { look: '' }; const alias = state; export const f = (x: string) => { alias.look = `top-${x}` }",
    "import { state } from './a'; export const B = () => <i className={state.look} />",
  ],
])('warns of a word that reaches the class position of another file as %s', async (_, a, b) => {
  expect((await extractFrom({ 'a.ts': a, 'b.tsx': b })).warnings).toEqual(['a.ts:1'])
})
