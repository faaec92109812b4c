import { describe, expect, test } from 'vitest'
import { extractFrom } from './support.js'

const OPEN = 'declare const x: string\n'

describe.each([false, true])('with precise: %s', (precise) => {
  test.each([
    ['className', '<i className={`p-${x}`} />'],
    ['class', "<i class={'p-' + x} />"],
    ['a *ClassName prop', '<Menu itemClassName={`p-${x}`} />'],
    ['a classNames map', '<Menu classNames={{ item: `p-${x}` }} />'],
    ['a className function', '<Link className={({ on }) => on && `p-${x}`} />'],
    ['classList', "el.classList.add('a', `p-${x}`)"],
    ['an assignment to className', 'el.className += ` p-${x}`'],
    ['setAttribute', "el.setAttribute('class', `p-${x}`)"],
    ['compiled JSX', "(0, r.jsx)('i', { className: 'p-'.concat(x) })"],
    ['a key given to clsx', 'clsx({ [`p-${x}`]: true })'],
    ['a renamed import', "import join from 'classnames'; join([`p-${x}`])"],
    ['a namespace import', "import * as tm from 'tailwind-merge'; tm.twMerge(`p-${x}`)"],
    ['a wrapper', 'const merge = (...all) => twMerge(clsx(all)); merge(`p-${x}`)'],
    [
      'the result of createStyles',
      "import { createStyles } from 'windlass'; const { cn: c } = createStyles({}); c(`p-${x}`)",
    ],
    ['a variant', 'recipe({ variants: { a: { b: `p-${x}` } } })'],
    ['a slot of a compound', "tv({ slots: { s: '' }, compoundVariants: [{ class: { s: `p-${x}` } }] })"],
    ["cva's base", "import { cva as v } from 'class-variance-authority'; v(`p-${x}`)"],
    ['a variable that a class position reads', 'const id = `p-${x}`; <i className={id} />'],
    [
      'a prop that ends up as a class',
      'const Box = ({ look }) => <i className={look} />; <Box look={`p-${x}`} />',
    ],
    ['an unknown function', '<i className={outside(`p-${x}`)} />'],
    ['a variant prefix', '<i className={`${x}:hidden`} />'],
    ['a whole utility behind a variant', '<i className={`hover:${x}`} />'],
    ['a modifier on a forwarded class', '<i className={`${x}/50`} />'],
    ['an arbitrary value', '<i className={`w-[${x}px]`} />'],
    ['a join', "<i className={['p', x].join('-')} />"],
    ['a replace', "<i className={x.replace('bg-', 'text-')} />"],
    ['a change of shade', "<i className={x.replace('500', '100')} />"],
    ['a store', 'store.set({ look: `bg-${x}-500` })'],
    ['context', "<Theme.Provider value={{ label: 'md:p-' + x }} />"],
    ['a returned object', 'export const useTheme = () => ({ accent: `text-${use(Theme).color}` })'],
    ['an array for a library', '<Table cells={[`px-2 text-${x}`]} />'],
    ['a breakpoint that is put in front', 'list.push(`lg:${x}`)'],
    ['a list that is pushed to', 'list.push(`grid-cols-${x}`)'],
    ['markup in a template', 'el.innerHTML = `<p class="m-1 p-${x}">`'],
    [
      'a finite variable that is given any number',
      'export function f(a: 1, b: number) { let n = a; const set = (to) => { n = to }; set(b); cn(`p-${n}`) }',
    ],
    ['a counter', 'let n = 0; n++; <i className={`p-${n}`} />'],
    [
      'a function that escapes',
      'const pad = (n: number) => <i className={`p-${n}`} />; pad(1); register(pad)',
    ],
    [
      'a widened typeof',
      "const t = { n: 1 }; export const f = (n: (typeof t)['n']) => <i className={`p-${n}`} />",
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
    ['a string that no class position reads', 'const label = `order-${x}`; track(label)'],
    ['words that only start like a class', 'use(`bg-${x}`, `border-${x}-width`, `row-${x}-col-${x}`)'],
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
      "cn(x === `p-${x}` && 'p-1', { 'p-2': `m-${x}` }); <i className={`p-${x}` in all ? 'p-1' : ''} />",
    ],
    ['words that a condition adds', "<i className={`p-1${x ? ' m-1' : ''}`} />"],
    ['a joined list of classes', "<i className={[x, 'p-1', ...x.split(' ')].filter(Boolean).join(' ')} />"],
    [
      'the conditions of a recipe',
      "recipe({ variants: { a: { b: '' } }, defaultVariants: { a: `p-${x}` } })",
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
    'a.tsx': `import { Box } from './box'; import { merge as m } from './utils'; ${OPEN}<Box look={'p-' + x} />;\nm('m-' + x)`,
  })
  expect(warnings).toEqual(['a.tsx:2', 'a.tsx:3'])
})

test.each([
  ['a Vue file', { 'b.vue': "<script>import { pad } from './a'</script>" }],
  ['a dynamic import', { 'b.ts': "import('./a').then(use)" }],
])('call sites bound nothing when %s may call too', async (_, files) => {
  const source = 'export const pad = (n: number) => clsx(`p-${n}`); pad(1)'
  expect(await extractFrom({ ...files, 'a.ts': source })).toMatchObject({
    classes: ['p-1'],
    warnings: ['a.ts:1'],
  })
})

describe('a large set', () => {
  const union = (size: number) => Array.from({ length: size }, (_, index) => index + 1).join(' | ')
  const fractions = (size: number) =>
    `export const f = (a: ${union(64)}, b: ${union(size)}) => \`w-\${a}/\${b}\``

  test('is expanded up to 4,096 classes', async () => {
    const { classes, warnings } = await extractFrom(fractions(64))
    expect([classes.length, warnings]).toEqual([4096, []])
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
  ['above', '// windlass-ignore\ncn(`p-${x}`)\ncn(`m-${x}`)', ['a.tsx:4']],
  ['after', 'cn(`p-${x}`) // windlass-ignore: in the safelist\ncn(`m-${x}`)', ['a.tsx:3']],
  [
    'in JSX',
    '<p>{/* windlass-ignore unbounded-class */}</p>;\n<p>\n{/* windlass-ignore */}\n<i className={`p-${x}`} /></p>',
    [],
  ],
  ['above a long template', '// windlass-ignore\nconst className = `flex\n  p-${x}`', []],
  ['for another code', '// windlass-ignore unknown-class\ncn(`p-${x}`)', ['a.tsx:3']],
])('a comment %s silences only its own warning', async (_, source, warnings) => {
  expect((await extractFrom(OPEN + source)).warnings).toEqual(warnings)
})
