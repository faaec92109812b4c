import { describe, expect, test } from 'vitest'
import { computedIn, extractFrom } from './support.js'

type Files = Record<string, string> | string

const NOTE = 'export const Note = ({ hue }: { hue: string }) => <p className={`bg-${hue}-50`} />'
const HOME = "import { Note } from './blocks/note'; export const Home = () => <Note hue='lime' />"

describe('gets exactly its CSS, and no warning', () => {
  test.each<[string, Files, string]>([
    ...['day', 'origin', 'month', 'count', 'profile', 'id', 'url', 'key'].map(
      (name): [string, Files, string] => [
        `a hole that is called ${name}`,
        {
          'a.ts': `export const ${name}Id = (${name}: 1 | 2, root: 'order') => [\`col-start-\${${name}}\`, \`\${root}-\${${name}}\`]`,
        },
        'col-start-1 col-start-2 order-1 order-2',
      ],
    ),
    [
      'a list that is called path',
      "const path = ['m']; path.push(11); export const a = path.join('-')",
      'm-11',
    ],
    [
      'a prop that is called id',
      'const Box = ({ id }) => <i className={id} />; const n = 2; <Box id={`row-${n}`} />',
      'row-2',
    ],
    [
      'a component that renders itself over literal data',
      `type Pane = { cols: number; top: Pane[]; bottom?: Pane[] }
      function Split({ pane }: { pane: Pane }) {
        return <div className={\`grid-cols-\${pane.cols}\`}>{pane.top.map((p) => <Split pane={p} />)}{pane.bottom?.map((p) => <Split pane={p} />)}</div>
      }
      <Split pane={{ cols: 2, top: [{ cols: 3, top: [], bottom: [{ cols: 4, top: [] }] }] }} />`,
      'grid-cols-2 grid-cols-3 grid-cols-4',
    ],
    [
      'a list that renders itself, with no types',
      `const menu = [{ pad: 1, items: [{ pad: 2, items: [{ pad: 3 }] }] }]
      const List = ({ items }) => items.map((item) => <li className={\`pl-\${item.pad}\`}>{item.items && <List items={item.items.filter(Boolean)} />}</li>);
      <List items={menu} />`,
      'pl-1 pl-2 pl-3',
    ],
    [
      'two components that render each other',
      `interface Item { gap: number; kids: Item[] }
      const Row = ({ item }: { item: Item }) => <i className={\`gap-\${item.gap}\`}><Rows items={item.kids} /></i>
      const Rows = ({ items }: { items: Item[] }) => items.map((item) => <Row item={item} />);
      <Rows items={[{ gap: 1, kids: [{ gap: 2, kids: [] }] }]} />`,
      'gap-1 gap-2',
    ],
    [
      'a recursive function over literal data',
      'const all = (node) => [node.n, ...(node.kids ?? []).flatMap(all)]; cn(all({ n: 1, kids: [{ n: 2 }] }).map((n) => `p-${n}`))',
      'p-1 p-2',
    ],
    [
      'state that is set from its earlier value',
      'function A() { const [n, setN] = useState(1); return <i className={`p-${n}`} onClick={() => setN((was) => (was === 1 ? 2 : was))} /> }',
      'p-1 p-2',
    ],
    [
      'replace with a function',
      "const hovered = (list: string) => list.replace(/\\S+/g, (word) => `hover:${word}`); <a className={hovered('underline p-1')} />",
      'hover:p-1 hover:underline',
    ],
    [
      'replace with a function that computes',
      "const darker = (color) => color.replace(/\\d+$/, (shade) => Number(shade) + 100); use(darker('bg-red-500'))",
      'bg-red-600',
    ],
    ['replace with groups', "use('p-1 m-2'.replace(/(\\S+)/g, 'md:$1'))", 'md:m-2 md:p-1'],
    [
      'replace of a root, in another file than the class',
      {
        'ink.ts': "export const ink = (fill: string) => fill.replace('bg', 'text')",
        'a.tsx': "import { ink } from './ink'; <i className={ink('bg-sky-500')} />",
      },
      'text-sky-500',
    ],
    [
      'replace of a placeholder',
      "const hue = on ? 'red' : 'sky'; use('bg-{}-50'.replace('{}', hue))",
      'bg-red-50 bg-sky-50',
    ],
    ['a variant before clsx', "import clsx from 'clsx'; use(`hover:${clsx('p-1')}`)", 'hover:p-1'],
    ['a variant before cn', "use('md:' + cn(on && 'p-1', 'm-1'))", 'md:m-1 md:p-1'],
    [
      'a variant on each class of cn',
      "use(cn('p-1', { 'm-1': on }).split(' ').map((name) => `md:${name}`))",
      'md:m-1 md:p-1',
    ],
    [
      'a change of case after a template',
      "const hue = 'RED'; const c = `bg-${hue}-50`; use(c.toLowerCase())",
      'bg-red-50',
    ],
    [
      'spaces that become underscores',
      "const cols = '1fr 2fr'; use(`grid-cols-[${cols.replace(/ /g, '_')}]`)",
      'grid-cols-[1fr_2fr]',
    ],
    ['a part of a class in a class attribute', "const c = 'md:p-7'.slice(3); <i className={c} />", 'p-7'],
    [
      'an optional modifier',
      "export const f = (c: 'bg-black', a?: 50) => `${c}${a ? `/${a}` : ''}`",
      'bg-black/50',
    ],
    ['an optional sign', "export const f = (c: 'mt-1', up: boolean) => `${up ? '-' : ''}${c}`", '-mt-1'],
    ['a separator in an object', "const style = { glue: '-' }; use(['p', 3].join(style.glue))", 'p-3'],
    ['text after a comment', "const n = 2; use('gap-' /* ) */ + // why\n n, `p-${n /* } */}`)", 'gap-2 p-2'],
    [
      'carriage returns alone',
      '// A row\rexport const Row = ({ n }: { n: 2 }) => <i className={`gap-${n}`} />',
      'gap-2',
    ],
    ['a regular expression in a hole', "use(`${'bg}'.replace(/[}`']/, '')}-red-50`)", 'bg-red-50'],
    [
      'a method of a class',
      "class Theme { soft(hue) { return `bg-${hue}-50` } both() { return this.soft('red') } }; const theme = new Theme(); cn(theme.soft('sky'))",
      'bg-red-50 bg-sky-50',
    ],
    [
      'a table of functions',
      'const by = { a: (n) => `p-${n}`, b: (n) => `m-${n}` }; cn(by[kind](1)); [(n) => `z-${n}`].forEach((f) => cn(f(2)))',
      'm-1 p-1 z-2',
    ],
    [
      'a function from a hook',
      {
        'hook.ts':
          'export function usePad() { const pad = useCallback((n: number) => `p-${n}`, []); return { pad } }',
        'a.tsx':
          "import { usePad } from './hook'; export function A() { const { pad } = usePad(); return <i className={pad(3)} /> }",
      },
      'p-3',
    ],
    [
      'a setter that goes through context',
      `const Ctx = createContext(null)
      function Top() { const [n, setN] = useState(1); return <Ctx.Provider value={{ setN }}><i className={\`p-\${n}\`} /></Ctx.Provider> }
      function Pick() { const { setN } = useContext(Ctx); return <b onClick={() => setN(2)} /> }`,
      'p-1 p-2',
    ],
    [
      'the values of providers',
      "const Hue = createContext('red'); const A = () => <i className={`bg-${useContext(Hue)}-50`} />; <Hue.Provider value='sky'><Hue value='lime' /></Hue.Provider>",
      'bg-lime-50 bg-red-50 bg-sky-50',
    ],
    [
      'changes through a holder, a getter function and this',
      'const t = { n: 1, set(to) { this.n = to } }; const all = { t }; all.t.n = 2; const get = () => t; get().n = 3; t.set(4); cn(`p-${t.n}`)',
      'p-1 p-2 p-3 p-4',
    ],
    [
      'a change to a default export',
      {
        'a.ts': 'export default { n: 1 }',
        'b.ts': "import t from './a'; t.n = 2",
        'c.ts': "import t from './a'; cn(`p-${t.n}`)",
      },
      'p-1 p-2',
    ],
    [
      'an element that its own script clones',
      'const B = ({ n }) => <i className={`p-${n}`} />; const b = <B n={1} />; cloneElement(b, { n: 2 })',
      'p-1 p-2',
    ],
    [
      'the entries of a Map',
      "const m = new Map([['red', 50]]); for (const [hue, shade] of m) cn(`bg-${hue}-${shade}`)",
      'bg-red-50',
    ],
    [
      'a hole in a variant',
      "const [of, on] = ['group', 'hover']; use(`${of}-${on}:${'p-1'}`)",
      'group-hover:p-1',
    ],
    [
      'a CommonJS export that its own script calls',
      { 'a.js': 'exports.pad = (n) => cn(`p-${n}`); exports.pad(1)', 'b.js': "require('./a').pad(2)" },
      'p-1 p-2',
    ],
    [
      'a helper with no class text, among many callers that make ids with it',
      {
        'name.ts': 'export const name = (a, b) => `${a}-${b}`',
        ...Object.fromEntries(
          [1, 2, 3, 4].map((n) => [`id${n}.ts`, "import { name } from './name'; track(name('user', 7))"]),
        ),
        'z.ts': "import { name } from './name'; store.set(name('gap', 7))",
      },
      'gap-7',
    ],
    [
      'a helper with no class text, three scripts from its class position',
      {
        'at.ts': 'export const at = (screen, name) => `${screen}:${name}`',
        'each.ts':
          "import { at } from './at'; export const each = (by) => Object.entries(by).map(([a, b]) => at(a, b))",
        'hook.ts': "import { each } from './each'; export const useAll = (by) => each(by).join(' ')",
        'a.tsx': "import { useAll } from './hook'; <i className={useAll({ md: 'p-7' })} />",
      },
      'md:p-7',
    ],
    [
      'a compound component',
      'const Item = ({ n }) => <i className={`p-${n}`} />; const Menu = () => null; Menu.Item = Item; <Menu.Item n={4} />',
      'p-4',
    ],
    [
      'a fragment in a shared object',
      {
        'state.ts': 'export const state = {}',
        'a.ts': "import { state } from './state'; export const f = (n: 2) => use(state.start + n)",
        'b.ts': "import { state } from './state'; state.start = 'gap-'",
      },
      'gap-2',
    ],
    [
      'a fragment as a child',
      "const Pad = ({ children }) => use(children + 3); <Pad>{'gap-'}</Pad>",
      'gap-3',
    ],
    [
      'a change through a namespace import and a function of a third file',
      {
        'theme.js': "export const theme = { hue: 'red' }; export const A = () => cn(`bg-${theme.hue}-50`)",
        'a.js': "import * as all from './theme'; all.theme.hue = 'sky'",
        'b.js': "import { theme } from './theme'; import { paint } from './paint'; paint(theme)",
        'paint.js': "export function paint(look) { look.hue = 'lime' }",
      },
      'bg-lime-50 bg-red-50 bg-sky-50',
    ],
    [
      'an object that is only read by others',
      "const look = { hue: 'red' }; console.log(look); JSON.stringify(look); track(look.hue); export const A = ({ onPick }) => <i className={`bg-${look.hue}-50`} onClick={() => onPick(look)} />",
      'bg-red-50',
    ],
    [
      'a typed object that is handed to a package',
      "import merge from 'lodash/merge'; const look: { n: 1 | 2 } = { n: 1 }; merge(look, read()); cn(`p-${look.n}`)",
      'p-1 p-2',
    ],
    [
      'moduleSuffixes',
      {
        'tsconfig.json': '{ "compilerOptions": { "moduleSuffixes": [".web", ""] } }',
        'pad.ts': 'export const n = 1',
        'pad.web.ts': 'export const n = 2; export const space = (m: number) => cn(`m-${m}`)',
        'a.ts': "import { n, space } from './pad'; cn(`p-${n}`); space(3)",
      },
      'm-3 p-2',
    ],
    [
      'a pattern in package.json imports, in both directions',
      {
        'package.json': '{ "imports": { "#ui/*": { "browser": "./src/ui/*.ts" } } }',
        'src/ui/pad.ts': 'export const n = 2; export const space = (m: number) => cn(`m-${m}`)',
        'a.ts': "import { n, space } from '#ui/pad'; cn(`p-${n}`); space(3)",
      },
      'm-3 p-2',
    ],
    [
      "Vue's script",
      {
        'a.vue': `<template><p :class="classes">it's {{ gap }}</p></template>
        <script setup lang="ts" generic="T extends Array<string>">
        import { hue } from './hue'
        const props = withDefaults(defineProps<{ gap?: 1 | 2 }>(), { gap: 1 })
        const size = ref<4 | 8>(4)
        const classes = computed(() => [\`gap-\${props.gap}\`, \`bg-\${hue}-50\`, 'w-' + size.value])
        </script>`,
        'hue.ts': "export const hue = 'red'",
      },
      'bg-red-50 gap-1 gap-2 w-4 w-8',
    ],
    [
      "Svelte's scripts",
      {
        'a.svelte':
          '<script lang="ts">export let n: 1 | 2 = 1\n$: look = `p-${n}`</script><i class={look} />',
        'b.svelte':
          '<script lang="ts">let { n }: { n: 3 } = $props(); const look = $derived(`m-${n}`)</script><i class={look} />',
      },
      'm-3 p-1 p-2',
    ],
    [
      "Astro's front matter",
      {
        'a.astro':
          '---\ninterface Props { n: 1 | 2 }\nconst { n } = Astro.props\nconst look = `p-${n}`\n---\n<i class={look} />',
      },
      'p-1 p-2',
    ],
    [
      'a type in a Vue file that only the checker reads',
      {
        'a.vue':
          '<script setup lang="ts">const p = defineProps<{ [K in "n"]: 5 }>(); const c = `p-${p.n}`</script>',
      },
      'p-5',
    ],
    [
      'the name of a member of a numeric enum',
      'enum Hue { red, sky }; export const Dot = (hue: Hue) => <i className={`bg-${Hue[hue]}-100`} />',
      'bg-red-100 bg-sky-100',
    ],
    [
      'a join with no text of its own in a class function',
      "const start = 'flex-c', end = 'ol'; save(cn(start + end))",
      'flex-col',
    ],
    [
      'a joining helper that many scripts import for other ends',
      {
        'join.ts': "export const dashed = (...parts) => parts.join('-')",
        ...Object.fromEntries(
          [1, 2, 3, 4, 5].map((n) => [
            `log${n}.ts`,
            "import { dashed } from './join'; track(dashed('user', 1))",
          ]),
        ),
        'space.ts': "import { dashed } from './join'; export const space = (side, n) => dashed(side, n)",
        'view.tsx': "import { space } from './space'; <i className={space('pt', 4)} />",
      },
      'pt-4',
    ],
    [
      'such a helper with dozens of importers, one of which keeps its result for a class',
      {
        'join.ts': "export const dashed = (...parts) => parts.join('-')",
        ...Object.fromEntries(
          Array.from({ length: 40 }, (_, n) => [
            `log${n}.ts`,
            "import { dashed } from './join'; track(dashed('user', 1))",
          ]),
        ),
        'view.tsx':
          "import { dashed } from './join'; const side = 'pt'; const look = dashed(side, 4); <i className={look} />",
      },
      'pt-4',
    ],
    ...Object.entries({
      'a function that descends into it':
        'const last = (n) => (on ? last(n.kids[0]) : n.v); <i className={`p-${last(tree)}`} />',
      'a component that spreads each child':
        'const N = ({ v, kids }) => <i className={`p-${v}`}>{kids.map((kid) => <N {...kid} />)}</i>; <N {...tree} />',
      'a component that hands on its own props':
        'const N = (p) => <i className={`p-${p.n.v}`}>{p.n.kids.map((kid) => <N {...p} n={kid} open />)}</i>; <N n={tree} />',
      'flattening with flatMap':
        'const flat = (ns) => ns.flatMap((n) => [n, ...flat(n.kids)]); flat([tree]).map((n) => <i className={`p-${n.v}`} />)',
      'flattening into a list that is handed down':
        'function flat(ns, out = []) { for (const n of ns) { out.push(n); flat(n.kids, out) } return out }; flat([tree]).map((n) => <i className={`p-${n.v}`} />)',
    }).map(([name, code]): [string, Files, string] => [
      `a literal tree and ${name}`,
      `const tree = { v: 4, kids: [{ v: 5, kids: [{ v: 6, kids: [] }] }] }; ${code}`,
      'p-4 p-5 p-6',
    ]),
    ...[
      'Object.values(rows).forEach((row) => { row.v = 7 })',
      'for (const [, row] of Object.entries(rows)) row.v = 7',
      'for (const [, row] of rows.entries()) row.v = 7',
      'const copy = [...rows]; copy[0].v = 7; copy.push({ v: 8 }); copy[0] = { v: 9 }',
      'rows.slice().sort().map((row) => { row.v = 7 })',
      'function raise(row) { row.v = 7 }; rows.forEach(raise)',
    ].map((change): [string, Files, string] => [
      `a table whose rows are changed by ${change}`,
      `const rows = [{ v: 1 }]; ${change}; <i className={\`p-\${rows[0].v}\`} />`,
      'p-1 p-7',
    ]),
    [
      'a list in state that is added to',
      'import { useState } from "react"; const [rows, set] = useState([{ v: 1 }]); set((old) => [...old, { v: 7 }]); rows.map((row) => <i className={`p-${row.v}`} />)',
      'p-1 p-7',
    ],
    [
      'an object in state that is copied with a change',
      'import { useState } from "react"; const [form, set] = useState({ v: 1, text: "" }); set((old) => ({ ...old, v: 7 })); set({ ...form, text: read() }); <i className={`p-${form.v}`} />',
      'p-1 p-7',
    ],
    [
      'a caller in a Vue script',
      {
        'pad.ts': 'export const pad = (n: number) => cn(`p-${n}`)',
        'a.vue': "<script setup>import { pad } from './pad'; const look = pad(6)</script><i :class='look' />",
      },
      'p-6',
    ],
  ])('%s', async (_, files, classes) => {
    expect(await computedIn(files)).toEqual({ classes, warnings: [] })
  })
})

describe('a value that a guard rules out gives no class', () => {
  const ink = (body: string) =>
    `const Tab = ({ ink }: { ink?: 'red' | '#fff' | null }) => { ${body} }; const isHex = (text) => text.includes('#')`
  test.each([
    ['&&', 'return clsx(ink && `[--ink:${ink}]`)', '#fff red'],
    ['?:', "return ink == null ? '' : `[--ink:${ink}]`", '#fff red'],
    ['an early return', 'if (!ink) return null; return `[--ink:${ink}]`', '#fff red'],
    ['typeof', "return typeof ink === 'string' && on && `[--ink:${ink}]`", '#fff red'],
    ["a key of clsx's object", 'return clsx({ [`[--ink:${ink}]`]: ink })', '#fff red'],
    ['a case', "switch (ink) { case 'red': return `[--ink:${ink}]`; default: return '' }", 'red'],
    ['a helper', 'return ink && isHex(ink) ? `[--ink:${ink}]` : ink', '#fff'],
    ['a list', "if (!['red'].includes(ink)) return; return `[--ink:${ink}]`", 'red'],
    [
      'nothing, if the variable changes after it',
      'if (!ink) return; if (on) ink = null; return `[--ink:${ink}]`',
      '#fff null red undefined',
    ],
  ])('%s', async (_, body, values) => {
    const { classes } = await extractFrom(ink(body))
    expect(classes.filter((name) => name.startsWith('[--ink:'))).toEqual(
      values.split(' ').map((value) => `[--ink:${value}]`),
    )
  })

  test.each([
    ['a list', 'const NS = [1, 2]; export const f = (n: number) => NS.includes(n) && cn(`p-${n}`)'],
    [
      'the keys of a table',
      'const by = { 1: a, 2: b }; export const f = (n: string) => n in by && cn(`p-${n}`)',
    ],
    [
      'a type predicate',
      'const isStep = (n: number): n is 1 | 2 => read(n); export const f = (n: number) => isStep(n) && cn(`p-${n}`)',
    ],
  ])('%s bounds an open value', async (_, source) => {
    expect(await computedIn(source)).toEqual({ classes: 'p-1 p-2', warnings: [] })
  })
})

describe('gets CSS for what is known, and a warning for the rest', () => {
  const withNote = (files: Record<string, string>) => ({
    'blocks/note.tsx': NOTE,
    'home.tsx': HOME,
    ...files,
  })
  test.each<[string, Files, string, string]>([
    ...Object.entries<Record<string, string>>({
      'a map of MDX components': {
        'mdx-components.tsx':
          "import { Note } from './blocks/note'; export const useMDXComponents = () => ({ Note })",
      },
      'an MDX page': { 'post.mdx': "import { Note } from './blocks/note'\n\n<Note hue='pink' />" },
      'import.meta.glob': {
        'all.ts': "import.meta.glob<Block>(['./blocks/*.{ts,tsx}', '!**/x.ts'], { eager: true })",
      },
      'a glob under an alias': {
        'all.ts': "import.meta.glob('@/blocks/**')",
        'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      },
      'require.context': { 'all.ts': "require.context('./blocks', true)" },
      'a templated import()': { 'all.ts': 'import(/* webpackMode: "eager" */ `./blocks/${name}.tsx`)' },
      'a joined import()': { 'all.ts': "import('./blocks/' + name)" },
      'a package': {
        'all.ts':
          "import { Note } from './blocks/note'; import { register } from 'kit'; register({ blocks: [Note] })",
      },
      "a package's component": {
        'all.tsx': "import { Note } from './blocks/note'; import { Slot } from 'kit'; <Slot as={Note} />",
      },
      'a method named like that of a map': {
        'all.ts': "import { Note } from './blocks/note'; import { router } from 'kit'; router.get('/', Note)",
      },
      'a function named like a method of a set': {
        'all.ts': "import { Note } from './blocks/note'; import { add } from 'kit'; add(Note)",
      },
      'a global': { 'all.ts': "import { Note } from './blocks/note'; window.blocks.note = Note" },
      'a Vue template': {
        'a.vue': "<script setup>import { Note } from './blocks/note'</script><Note hue='pink' />",
      },
      'a barrel that cannot be resolved': {
        'blocks/index.ts': "export * from './note'",
        'a.tsx': "import { Note } from '~/blocks'; <Note hue='lime' />",
      },
      'an alias of another name': { 'a.tsx': "import { Note } from '@ui'; <Note hue='lime' />" },
    }).map(([name, files]): [string, Files, string, string] => [
      `a component that goes to ${name}`,
      withNote(files),
      'bg-lime-50',
      'blocks/note.tsx:1',
    ]),
    [
      'a caller behind an alias that only the bundler knows',
      withNote({ 'far.tsx': "import { Note } from '~/blocks/note'; <Note hue='sky' />" }),
      'bg-lime-50 bg-sky-50',
      'blocks/note.tsx:1',
    ],
    [
      'an object that is handed to a package',
      "import merge from 'lodash/merge'; const look = { ink: { hue: 'lime' } }; merge(look, read()); cn(`bg-${look.ink.hue}-50`)",
      'bg-lime-50',
      'a.tsx:1',
    ],
    [
      'an object that another script hands to a package',
      {
        'a.ts': 'export const steps = [1]; cn(steps.map((n) => `p-${n}`))',
        'b.ts': "import { steps } from './a'; import { fill } from 'kit'; fill(steps)",
      },
      'p-1',
      'a.ts:1',
    ],
    [
      'a depth that grows with each level',
      'const Tree = ({ depth = 0 }) => <i className={`pl-${depth * 4}`}><Tree depth={depth + 1} /></i>; <Tree />',
      'pl-0',
      'a.tsx:1',
    ],
    [
      'a recursive type with two fields and no data',
      `type Pane = { cols: number; top: Pane[]; bottom: Pane[] }; export function Split({ pane }: { pane: Pane }) { return <div className={\`grid-cols-\${pane.cols}\`}>{pane.top.map((p) => <Split pane={p} />)}{pane.bottom.map((p) => <Split pane={p} />)}</div> }`,
      '',
      'a.tsx:1',
    ],
    [
      'a pattern that is made at run time',
      "<i className={'p-1'.replace(new RegExp(read()), read())} />",
      '',
      'a.tsx:1',
    ],
    [
      'a fragment that a package joins',
      "import { join } from 'lodash'; <i className={join(['bg-', 'red-50'], '')} />",
      '',
      'a.tsx:1',
    ],
    ['a fragment in a store', "store.set({ start: 'grid-cols-' })", '', 'a.tsx:1'],
    [
      'a word that is appended',
      "let look = 'flex'; look += ` top-${read()}`; <i className={look} />",
      '',
      'a.tsx:1',
    ],
    [
      'a word that goes through context',
      'const Ctx = createContext({}); const A = () => <Ctx value={{ look: `top-${read()}` }} />\nconst B = () => <i className={useContext(Ctx).look} />',
      '',
      'a.tsx:1',
    ],
    [
      'a word that a Vue template uses',
      { 'a.vue': '<script setup>const look = computed(() => `top-${read()}`)</script><i :class="look" />' },
      '',
      'a.vue:1',
    ],
    [
      'a Svelte prop with no type',
      { 'a.svelte': '<script>export let n = 1; const look = `top-${n}`</script><i class="a {look}" />' },
      'top-1',
      'a.svelte:1',
    ],
    [
      "a computed property of Vue's options",
      {
        'a.vue':
          '<script>export default { computed: { look() { return `order-${this.n || 1}` } } }</script><template><i :class="look" /></template>',
      },
      'order-1',
      'a.vue:1',
    ],
    [
      'a count in an object in state',
      'import { useState } from "react"; const [form, set] = useState({ v: 1 }); set((old) => ({ ...old, v: old.v + 1 })); <i className={`p-${form.v}`} />',
      'p-1',
      'a.tsx:1',
    ],
    [
      'a variable that a Svelte template binds',
      { 'a.svelte': '<script>let n = 1; $: look = `top-${n}`</script><input bind:value={n} class={look} />' },
      'top-1',
      'a.svelte:1',
    ],
  ])('%s', async (_, files, classes, warning) => {
    const { diagnostics } = await extractFrom(files)
    expect(diagnostics.map(({ message }) => message).join()).not.toContain('too complex')
    expect(await computedIn(files)).toEqual({ classes, warnings: [warning] })
  })

  test('a glob of other files, and a package of the same name, change nothing', async () => {
    const files = withNote({
      'all.ts':
        "import.meta.glob('./pages/*.tsx'); import(`./locales/${lang}.json`); import { Note } from 'kit/note'; use(Note)",
      'package.json': '{ "dependencies": { "kit": "1" } }',
    })
    expect(await computedIn(files)).toEqual({ classes: 'bg-lime-50', warnings: [] })
  })

  test('the hint says where the function got out of sight', async () => {
    const { diagnostics } = await extractFrom(
      withNote({ 'all.ts': "import { Note } from './blocks/note'\nregister(Note)" }),
    )
    expect(diagnostics[0]?.hint).toContain('by way of `register` at all.ts:2')
  })
})

test('a part of a class that is put into the store of a package gets the warning', async () => {
  const source =
    "import { store } from 'kit'; store.set('side', 'w-'); export const a = (n: 1) => store.get('side') + n"
  expect((await extractFrom(source)).diagnostics).toMatchObject([{ code: 'unbounded-class', column: 48 }])
})

test('the classes that a generated module lists get no CSS', async () => {
  const { classes } = await extractFrom({
    'styles.ts':
      "// Written by Windlass from the project's stylesheet.\nexport const groups = ['animate-spin']",
    'a.tsx': "import './styles'; <i className='flex' />",
  })
  expect(classes).toEqual(['flex'])
})

test('a class for a slot that goes to a package gets the warning, though the slot is named like a caption', async () => {
  const source = "import { merge } from 'kit'; export const f = (n: number) => merge({ title: `pl-${n}` })"
  expect((await extractFrom(source)).warnings).toEqual(['a.tsx:1'])
})
