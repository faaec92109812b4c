import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../../support/project.js'
import { computedIn, extractorFor } from './support.js'

/** Together they are more than a short search reads. */
const longScripts = (start: (n: number) => string) =>
  Object.fromEntries([0, 1, 2, 3, 4].map((n) => [`c${n}.ts`, `${start(n)}\n// ${'long '.repeat(6000)}`]))

test.each<[string, Record<string, string>, string]>([
  [
    'a renamed import',
    { 'a.ts': "import { m as n } from './b.js'; const c = `p-${n}`", 'b.ts': 'export const m = 1' },
    'p-1',
  ],
  [
    'a default and a namespace import',
    {
      'a.js': "import d, * as all from './b'; const c = `p-${d} m-${all.m}`",
      'b.js': 'export default 1; const k = 2; export { k as m }',
    },
    'm-2 p-1',
  ],
  [
    'barrels in a cycle',
    {
      'a.ts': "import { n } from './lib'; const c = `p-${n}`",
      'lib/index.ts': "export * from './x'; export * from './y'",
      'lib/x.ts': "export * from '.'",
      'lib/y.ts': "export { m as n } from './z'",
      'lib/z.ts': 'export const m = 3',
    },
    'p-3',
  ],
  [
    'a type and an enum through a barrel',
    {
      'a.ts':
        "import type { N } from './i'; import * as t from './t'; export const f = (n: N, e: t.E) => `p-${n} m-${e}`",
      'i.ts': "export type { N } from './t'",
      't.ts': 'export type N = 1 | 2; export enum E { A = 5 }',
    },
    'm-5 p-1 p-2',
  ],
  [
    'JSON',
    {
      'a.js': "import t, { n } from './t.json'; const c = `p-${n} m-${t.deep.m}`",
      't.json': '{ "n": 4, "deep": { "m": 5 } }',
    },
    'm-5 p-4',
  ],
  [
    'CommonJS',
    {
      'a.cjs': "const { n } = require('./b.cjs'); const c = `p-${n} m-${require('./c.cjs').m}`",
      'b.cjs': 'module.exports = { n: 1 }',
      'c.cjs': 'exports.m = 2',
    },
    'm-2 p-1',
  ],
  [
    'paths in an extended tsconfig with comments',
    {
      'src/a.ts': "import { n } from '~/t'; const c = `p-${n}`",
      'src/t.ts': 'export const n = 5',
      'tsconfig.json': '{ "extends": "./conf/base.json", /* note */ }',
      'conf/base.json': '{"compilerOptions": {"paths": {"~/*": ["../src/*"]}}}',
    },
    'p-5',
  ],
  [
    'paths in a referenced tsconfig',
    {
      'src/a.ts': "import { n } from '@/t'; const c = `p-${n}`",
      'src/t.ts': 'export const n = 6',
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}',
    },
    'p-6',
  ],
  [
    'baseUrl in a jsconfig',
    {
      'src/a.js': "import { n } from 'lib/t'; const c = `p-${n}`",
      'src/lib/t.js': 'export const n = 7',
      'jsconfig.json': '{"compilerOptions": {"baseUrl": "src"}}',
    },
    'p-7',
  ],
  [
    'subpath imports',
    {
      'a.js': "import { n } from '#tokens'; const c = `p-${n}`",
      't.js': 'export const n = 8',
      'package.json': '{ "imports": { "#tokens": "./t.js" } }',
    },
    'p-8',
  ],
  [
    'the types of an installed package',
    {
      'a.ts': "import { useSize } from 'kit'; const c = `p-${useSize().n}`",
      'node_modules/kit/package.json': '{ "types": "t.d.ts" }',
      'node_modules/kit/t.d.ts': 'export declare function useSize(): { n: 1 | 2 }',
    },
    'p-1 p-2',
  ],
  [
    'a global type',
    { 'a.ts': 'export const f = (n: Step) => `p-${n}`', 'env.d.ts': 'type Step = 3 | 4' },
    'p-3 p-4',
  ],
  [
    'JSDoc',
    { 'a.js': '/** @param {{ n: 1 | 2 }} props */\nexport const A = ({ n }) => <i className={`p-${n}`} />' },
    'p-1 p-2',
  ],
  [
    'callers in other files, through a barrel',
    {
      'ui/pad.ts': 'export const pad = (n: number) => `p-${n}`',
      'ui/index.ts': "export { pad as space } from './pad'",
      'a.tsx': "import { space } from './ui'; const a = <i className={space(1)} />",
      'b.ts': "import * as ui from './ui'; ui.space(2)",
    },
    'p-1 p-2',
  ],
  [
    'callers behind an alias of another name',
    {
      'lib/values.tsx': 'export default function Box({ n }) { return <i className={`p-${n}`} /> }',
      'a.tsx': "import B from '@box'; const a = <B n={3} />",
      'tsconfig.json': '{"compilerOptions": {"paths": {"@box": ["./lib/values.tsx"]}}}',
    },
    'p-3',
  ],
  [
    'a helper with no class text of its own, from a class position and from another helper',
    {
      'name.ts': 'export const name = (root: string, n: number) => `${root}-${n}`',
      'a.tsx': "import { name } from './name'; const root = 'top'; const a = <i className={name(root, 1)} />",
      'b.ts': "import { name } from './name'; export const gap = (n: 2) => name('gap', n)",
    },
    'gap-1 gap-2 top-1 top-2',
  ],
  [
    'a helper with no class text of its own, whose result meets no class position',
    {
      'name.ts': 'export const name = (root: string, n: number) => `${root}-${n}`',
      'a.ts': "import { name } from './name'; use(['p', 'm'].map((root) => name(root, 4)))",
    },
    'm-4 p-4',
  ],
  [
    'such a helper to its one class position among many other callers',
    {
      'name.ts': 'export const name = (root: string, n: number) => `${root}-${n}`',
      ...longScripts((n) => `import { name } from './name'; use(name('user', 7), ${n})`),
      'z.tsx': "import { name } from './name'; <i className={name('p', 7)} />",
    },
    'p-7',
  ],
  [
    'every caller of a helper whose word could as well be an id',
    {
      'top.ts': 'export const top = (n: number) => `top-${n}`',
      ...longScripts((n) => `import { top } from './top'; use(top(${n}))`),
    },
    'top-0 top-1 top-2 top-3 top-4',
  ],
  [
    'imported parts that are joined',
    { 'a.ts': "import { parts } from './t'; use(parts.join('-'))", 't.ts': "export const parts = ['p', 3]" },
    'p-3',
  ],
  [
    'a fragment that is given to a callback',
    {
      'each.ts': "export const each = (visit) => visit('gap-')",
      'a.ts': "import { each } from './each'; each((start) => use(start + 4))",
    },
    'gap-4',
  ],
  [
    'a type that only the checker reads, in a word that meets no class position',
    {
      'a.ts':
        "type M = { [K in 'v']: 'sm' | 'lg' }; export const f = (m: M) => [`text-${m.v}`, `${m.v}:grow`]",
    },
    'lg:grow sm:grow text-lg text-sm',
  ],
  [
    'such a type in a word that may as well be an id, once it is used as a class',
    {
      'a.tsx':
        "type M = { [K in 'v']: 1 | 2 }; export const F = (m: M) => <p className={`row-${m.v}`} slot={`col-${m.v}`} />",
    },
    'row-1 row-2',
  ],
  [
    'parts that are all imported',
    {
      'a.ts': "import { root, n } from './t'; use(`${root}-${n}`)",
      't.ts': "export const root = 'top', n = 3",
    },
    'top-3',
  ],
  [
    'parts whose types are all imported',
    {
      'a.ts': "import type { Root, N } from './t'; export const f = (root: Root, n: N) => `${root}-${n}`",
      't.ts': "export type Root = 'top'; export type N = 1 | 2",
    },
    'top-1 top-2',
  ],
  [
    'a package that imports itself',
    {
      'package.json': '{ "name": "kit", "exports": { "./space": "./lib/pad.ts" } }',
      'lib/pad.ts': 'export const pad = (n: number) => `p-${n}`',
      'a.ts': "import { pad } from 'kit/space'; pad(2)",
    },
    'p-2',
  ],
  [
    'a fragment that another file completes',
    {
      't.ts': "export const START = 'gap-'",
      'a.ts': "import { START } from './t'; export const f = (n: 1 | 2) => START + n",
    },
    'gap-1 gap-2',
  ],
  [
    'a fragment that is itself computed',
    {
      't.ts': "const hue = 'red'; export const START = `bg-${hue}-`",
      'a.ts': "import { START } from './t'; export const f = (n: 50) => START + n",
    },
    'bg-red-50',
  ],
  [
    'a fragment that is passed to another file',
    {
      'glue.ts': 'export const glue = (a, b) => a + b',
      'a.ts': "import { glue } from './glue'; glue('gap-', 3)",
    },
    'gap-3',
  ],
  [
    'a fragment that is spread into a method named like that of a Set',
    {
      'list.ts': 'export const list = { add: (n, start) => use(start + n) }',
      'a.ts': "import { list } from './list'; list.add(...[5, 'gap-'])",
    },
    'gap-5',
  ],
  [
    'a fragment that is passed down twice',
    {
      'a.jsx': "import { B } from './b'; const a = <B start='gap-' />",
      'b.jsx': "import { C } from './c'; export const B = (p) => <C {...p} />",
      'c.jsx': 'export const C = ({ start }) => { const n = 4; return use(start + n) }',
    },
    'gap-4',
  ],
])('follows %s', async (_, files, classes) => {
  expect(await computedIn(files)).toEqual({ classes, warnings: [] })
})

test.each([[{ find: '@', replacement: '/src' }], [{ find: /^@\/(.*)$/, replacement: '/src/$1' }]])(
  'follows the Vite alias %o',
  async (alias) => {
    const files = { 'a.ts': "import { n } from '@/t'; const c = `p-${n}`", 'src/t.ts': 'export const n = 2' }
    expect((await computedIn(files, { aliases: [alias] })).classes).toBe('p-2')
  },
)

test.each([
  ['whose entry is its source', { 'ui/package.json': '{ "exports": "./src/main.ts" }' }],
  ['that is not built yet', { 'ui/package.json': '{ "main": "./dist/main.js" }' }],
  [
    'that is a project reference',
    {
      'ui/package.json': '{ "types": "./built/main.d.ts" }',
      'ui/tsconfig.json': '{ "compilerOptions": { "rootDir": "src", "outDir": "built" } }',
      'app/tsconfig.json': '{ "references": [{ "path": "../ui" }] }',
    },
  ],
])('follows a workspace package %s, in both directions', async (_, files) => {
  const root = createProject({
    ...files,
    'ui/src/main.ts': 'export const n = 2; export const space = (m: number) => `m-${m}`',
    'app/package.json': '{}',
    'app/a.ts': "import { n, space } from '@acme/ui'; const c = [`p-${n}`, space(3)]",
  })
  mkdirSync(join(root, 'app/node_modules/@acme'), { recursive: true })
  symlinkSync(join(root, 'ui'), join(root, 'app/node_modules/@acme/ui'), 'junction')
  expect((await extractorFor(root)()).classes).toEqual(['m-3', 'p-2'])
})

test('a broken tsconfig does not stop relative imports', async () => {
  const files = {
    'a.ts': "import { n } from './t'; import { m } from 'gone'; const c = `p-${n} m-${m}`",
    't.ts': 'export const n = 2',
    'tsconfig.json':
      '{ "extends": "./tsconfig.json", "references": [{ "path": "nowhere" }, 3], "compilerOptions": {',
  }
  expect((await computedIn(files)).classes).toBe('p-2')
})

test('an object has what another script stores in it', async () => {
  const files = {
    'theme.js': "export const theme = { hue: 'red', steps: [1], gap: 1 }",
    'index.js': "export * from './theme'",
    'a.js':
      "import { theme } from './theme'; cn(`bg-${theme.hue}-50`, theme.steps.map((n) => `p-${n}`))\ncn(`top-${theme.gap}`)",
    'b.js': "import { theme as t } from './index'; t.hue = 'sky'; t.steps.push(2); t.gap = read()",
  }
  expect(await computedIn(files)).toEqual({
    classes: 'bg-red-50 bg-sky-50 p-1 p-2 top-1',
    warnings: ['a.js:2'],
  })
})

test('a class that is named like an id is followed into the script that uses it', async () => {
  const files = {
    'ids.ts':
      'export const rowId = (n: number) => `row-${n}`\nexport const colId = (n: number) => `col-${n}`',
    'a.tsx': "import { rowId, colId } from './ids'; <i id={colId(n)} className={cn(rowId(2), rowId(n))} />",
  }
  expect(await computedIn(files)).toEqual({ classes: 'row-2', warnings: ['ids.ts:1'] })
})

test('follows a type of the DOM', async () => {
  const source = 'export const f = (align: CanvasTextAlign) => cn(`text-${align}`)'
  expect((await computedIn(source)).classes).toBe('text-center text-end text-left text-right text-start')
})
