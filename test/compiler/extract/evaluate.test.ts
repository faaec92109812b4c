import { describe, expect, test } from 'vitest'
import { computedIn } from './support.js'

/** The filter must not matter, so each case runs with it and without. */
async function expectComputed(_: string, source: string, classes: string) {
  expect(await computedIn(source)).toEqual({ classes, warnings: [] })
  expect(await computedIn(source, { precise: true })).toEqual({ classes, warnings: [] })
}

describe('strings', () => {
  test.each([
    ['a template with a constant', 'const n = 4; const c = `p-${n}`', 'p-4'],
    ['a chain of +', "const c = 'bg-' + 'red' + '-' + (on ? 100 : 200)", 'bg-red-100 bg-red-200'],
    ['arithmetic before text', "const n = 2; const c = 'p-' + (n + 1) + ' m-' + n * 4", 'm-8 p-3'],
    ['numbers added before the string starts', "const c = 1 + 1 + 'xl:flex'", '2xl:flex'],
    ['join', "const c = ['text', on ? 'red' : 'sky', 500].join('-')", 'text-red-500 text-sky-500'],
    [
      'join after filter(Boolean)',
      "const c = ['rounded', side && 't', 'lg'].filter(Boolean).join('-')",
      'rounded-lg rounded-t-lg',
    ],
    [
      'concat, as compilers write templates',
      "var c = 'gap-'.concat(on ? 1 : 2, ' top-').concat(3)",
      'gap-1 gap-2 top-3',
    ],
    [
      'logical operators',
      'const a = on && 1; const c = `p-${a || 2} m-${(on ? 3 : null) ?? 4}`',
      'm-3 m-4 p-1 p-2',
    ],
    ['a nested template', "const c = `${on ? 'hover' : 'focus'}:${`z-${10}`}`", 'focus:z-10 hover:z-10 z-10'],
    ['a negative sign in a hole', "const c = `${up ? '-' : ''}mt-${2}`", '-mt-2 mt-2'],
    ['an important mark', "const base = 'flex'; const c = `${base}!` + ` !p-${1}`", '!p-1'],
    [
      'a modifier',
      "const color = 'bg-black'; const c = `${color}/${on ? 10 : 20}`",
      'bg-black/10 bg-black/20',
    ],
    ['a side inside the root', "for (const axis of ['x', 'y']) use(`p${axis}-2`)", 'px-2 py-2'],
    [
      'an arbitrary value',
      'const w = 240; const c = `w-[${w}px] grid-cols-[${w}px_1fr]`',
      'grid-cols-[240px_1fr] w-[240px]',
    ],
    ['string methods', "const c = `bg-${'RED '.trim().toLowerCase()}-${'x500'.slice(1)}`", 'bg-red-500'],
    [
      'replace',
      "const a = 'bg-sky-500'; const c = [a.replace('bg-', 'text-'), a.replace(/\\d+/, '700')]",
      'bg-sky-700 text-sky-500',
    ],
    ['split and map', "const c = 'p-1 m-2'.split(' ').map((name) => `md:${name}`)", 'md:m-2 md:p-1'],
    ['markup in a template', 'const html = `<p class="gap-${3}">`', 'gap-3'],
    ['a tagged template', 'const c = tw`gap-${5}`', 'gap-5'],
    ['two halves in variables', "const start = 'px-'; const end = 6; const c = start + end", 'px-6'],
    [
      'a separator in a variable',
      "const dash = '-'; const [a, b] = ['gap', 9]; const c = a + dash + b",
      'gap-9',
    ],
    ['escapes', "const c = 'flex\\np-1\\t\\u006d-2'", 'm-2 p-1'],
    ['entities in an attribute', 'const c = <i className="[&amp;>p]:mt-2" />', '[&>p]:mt-2'],
  ])('follows %s', expectComputed)
})

describe('variables', () => {
  test.each([
    ['the nearest of two declarations', 'const n = 1; function f() { const n = 2; return `p-${n}` }', 'p-2'],
    ['block scope', 'const n = 1; { const n = 2 } const c = `p-${n}`', 'p-1'],
    ['a hoisted var', 'function f() { if (on) { var n = 3 } return `p-${n}` }', 'p-3'],
    ['a conditional assignment', 'let n = 1; if (on) n = 2; const c = `p-${n}`', 'p-1 p-2'],
    ['an assignment that always runs', 'let n = 1; n = 2; const c = `p-${n}`; n = 3', 'p-2'],
    ['an assignment in a closure', 'let n = 1; const set = () => { n = 2 }; const c = `p-${n}`', 'p-1 p-2'],
    ['a later assignment in a loop', 'let n = 1; while (on) { use(`p-${n}`); n = 2 }', 'p-1 p-2'],
    ['a switch', 'let n; switch (k) { case 1: n = 4; break; default: n = 8 } const c = `p-${n}`', 'p-4 p-8'],
    ['appending', "let c = 'bg-'; c += on ? 'red' : 'sky'; c += '-50'", 'bg-red-50 bg-sky-50'],
    [
      'appending in a loop',
      "let c = ''; for (const n of [1, 2]) c += `p-${n} `; el.className = c",
      'p-1 p-2',
    ],
    ['a counting loop', 'for (let i = 1; i <= 3; i++) use(`z-${i * 10}`)', 'z-10 z-20 z-30'],
    ['for…in', 'for (const hue in { red: 1, sky: 2 }) use(`bg-${hue}-50`)', 'bg-red-50 bg-sky-50'],
  ])('follows %s', expectComputed)
})

describe('objects and arrays', () => {
  test.each([
    ['a nested property', 'const t = { a: { n: 1 }, b: { n: 2 } }; const c = `p-${t.a.n}`', 'p-1'],
    [
      'a property under an unknown key',
      'const t = { a: { n: 1, m: 5 }, b: { n: 2 } }; const c = `p-${t[k]?.n ?? 3}`',
      'p-1 p-2 p-3',
    ],
    [
      'spreads',
      'const a = { n: 1 }; const b = { ...a, m: 2 }; const l = [...[3], 4]; const c = `p-${b.n} m-${l[1]}`',
      'm-4 p-1',
    ],
    [
      'destructuring with defaults and rest',
      'const { a: { n }, m = 2, ...rest } = { a: { n: 1 }, z: 30 }; const c = `p-${n} m-${m} z-${rest.z}`',
      'm-2 p-1 z-30',
    ],
    ['array destructuring', 'const [, n, ...more] = [1, 2, 3]; const c = `p-${n} m-${more[0]}`', 'm-3 p-2'],
    [
      'a numeric enum',
      'enum Gap { S = 2, M, L = Gap.S * 4 } const c = `gap-${Gap.M} p-${Gap.L}`',
      'gap-3 p-8',
    ],
    [
      'Object.keys, values and entries',
      'const t = { red: 100 }; Object.keys(t).map((k) => `bg-${k}-50`); Object.values(t).map((v) => `z-${v}`); Object.entries(t).forEach(([k, v]) => use(`text-${k}-${v}`))',
      'bg-red-50 text-red-100 z-100',
    ],
    ['Object.fromEntries', "const t = Object.fromEntries([['a', 1], ['b', 2]]); const c = `p-${t.b}`", 'p-2'],
    [
      'find, filter and flatMap',
      'const rows = [{ n: 1 }, { n: 2 }]; const c = `p-${rows.find(f).n}`; rows.filter(f).flatMap((r) => [r.n]).map((n) => `m-${n}`)',
      'm-1 m-2 p-1 p-2',
    ],
    ['the index of map', "['a', 'b'].map((_, i) => `delay-${i * 100}`)", 'delay-0 delay-100'],
    [
      'Array.from with a length',
      'Array.from({ length: 2 }, (_, i) => `order-${i + 1}`); [...Array(2)].map((_, i) => `z-${i}`)',
      'order-1 order-2 z-0 z-1',
    ],
    ['reduce', "const c = ['red', 500].reduce((text, part) => `${text}-${part}`, 'bg')", 'bg-red-500'],
    [
      'push',
      "const parts = ['bg']; parts.push('red'); parts.push(500); const c = parts.join('-')",
      'bg-red-500',
    ],
    [
      'a stored property, through an alias',
      'const t = { n: 1 }; const u = t; u.n = 2; const c = `p-${t.n}`',
      'p-1 p-2',
    ],
    [
      'a property stored by a helper',
      'const t = { n: 1 }; function grow(o) { o.n = 3 } grow(t); const c = `p-${t.n}`',
      'p-1 p-3',
    ],
    [
      'a property stored in an element that was looked up',
      'const rows = [{ n: 1 }]; rows.find(f).n = 2; const row = given ?? rows.at(0); row.n = 3; const c = `p-${rows[0].n}`',
      'p-1 p-2 p-3',
    ],
    [
      'pushes into the lists of a table',
      'const t = { a: [1] }, m = new Map([[k, [2]]]); (t[k] ??= []).push(3); m.get(k).push(4); t.a.concat(m.get(k)).map((n) => `p-${n}`)',
      'p-1 p-2 p-3 p-4',
    ],
    [
      'Map and Set',
      "const m = new Map([['a', 1]]); m.set('b', 2); const c = `p-${m.get(k)}`; for (const n of new Set([3])) use(`m-${n}`)",
      'm-3 p-1 p-2',
    ],
    [
      'an index that is wrapped, and a length that is capped',
      'export const f = (xs: string[]) => xs.map((_, i) => `delay-${(i % 2) * 75} z-${Math.min(xs.length, 1)}`)',
      'delay-0 delay-75 z-0 z-1',
    ],
    ['a getter', 'const t = { get n() { return 7 } }; const c = `p-${t.n}`', 'p-7'],
  ])('follows %s', expectComputed)
})

describe('functions', () => {
  test.each([
    [
      "a helper's result",
      'function size(big) { if (big) return 8; return 4 } const c = `p-${size(x)}`',
      'p-4 p-8',
    ],
    ['a default parameter', 'const pad = (n = 2) => `p-${n}`; pad(); pad(3)', 'p-2 p-3'],
    [
      'a curried helper',
      "const make = (hue) => (shade) => `bg-${hue}-${shade}`; const red = make('red'); red(50)",
      'bg-red-50',
    ],
    ['a method', 'const ui = { pad(n) { return `p-${n}` } }; ui.pad(5)', 'p-5'],
    ['a helper given to map', 'const pad = (n) => `p-${n}`; [1, 2].map(pad)', 'p-1 p-2'],
    ['a helper given to another', 'const run = (f) => f(6); run((n) => `p-${n}`)', 'p-6'],
    [
      'the methods of a class',
      'class K { static pad(n) { return `p-${n}` } gap = (n) => `gap-${n}`; render() { return cn(K.pad(1), this.gap(2), new K().gap(3)) } }',
      'gap-2 gap-3 p-1',
    ],
    ['rest parameters', "const name = (...parts) => parts.join('-'); name('gap', 'x', 2)", 'gap-x-2'],
    [
      "a component's call sites",
      "const Box = ({ gap }) => <i className={`gap-${gap}`} />; const a = [<Box gap={1} />, <Box {...{ gap: '2' }} />]",
      'gap-1 gap-2',
    ],
    [
      'props passed down, and around',
      'const Tree = memo(({ n }) => <i className={`p-${n}`}><Tree n={n} /></i>); const Top = (props) => <Tree {...props} />; const a = <Top n={3} />',
      'p-3',
    ],
    [
      'a setter that is passed as a prop',
      'const Pick = ({ onPick }) => <b onClick={() => onPick(2)} />; const Menu = (props) => <Pick {...props} />; function A() { const [n, setN] = useState(1); return <i className={`p-${n}`}><Menu onPick={setN} /></i> }',
      'p-1 p-2',
    ],
    [
      'a function as a child',
      'const Steps = ({ children }) => [1, 2].map((n) => children(n)); const a = <Steps>{(n) => <i className={`p-${n}`} />}</Steps>',
      'p-1 p-2',
    ],
    [
      'props from cloneElement and defaultProps',
      'const Box = ({ n }) => <i className={`p-${n}`} />; Box.defaultProps = { n: 1 }; const Group = (p) => Children.map(p.children, (child) => cloneElement(child, { n: 2 })); const a = <Group><Box n={3} /></Group>',
      'p-1 p-2 p-3',
    ],
    [
      'the keys that call sites give a record',
      'const cols = (by: Record<string, number>) => Object.entries(by).map(([at, n]) => `${at}:grid-cols-${n}`); cols({ md: 2 })',
      'md:grid-cols-2',
    ],
    ['compiled JSX', "const Box = ({ n }) => jsx('i', { className: `p-${n}` }); jsx(Box, { n: 9 })", 'p-9'],
    [
      'useMemo and useState',
      "function A() { const [hue, setHue] = useState('red'); const c = useMemo(() => `bg-${hue}-50`, [hue]); return <i className={c} onClick={() => setHue('sky')} /> }",
      'bg-red-50 bg-sky-50',
    ],
  ])('follows %s', expectComputed)
})

describe('types, by syntax', () => {
  test.each([
    [
      'an alias and an interface with a parent',
      'type N = 1 | 2; interface Base { n?: N } interface P extends Base, External { x: string } export const A = (p: P) => <i className={`p-${p.n}`} />',
      'p-1 p-2',
    ],
    [
      'keyof typeof',
      "const t = { red: 'a', sky: 'b' }; export const f = (k: keyof typeof t) => `bg-${k}-50`",
      'bg-red-50 bg-sky-50',
    ],
    [
      'the elements of a constant array',
      'const ns = [1, 2] as const; export const f = (n: (typeof ns)[number]) => `p-${n}`',
      'p-1 p-2',
    ],
    [
      'utility types',
      "type P = { n: 1 | 2 | 3; m: 4 }; export const f = (p: Partial<Omit<P, 'm'>>, n: Exclude<P['n'], 1 | 2>, r: Record<string, 5>) => `p-${p.n} m-${n} z-${r[x]}`",
      'm-3 p-1 p-2 p-3 z-5',
    ],
    [
      'generics',
      "type Of<T> = { value: T }; export const f = <H extends 'red'>(h: H, s: Of<50>) => `bg-${h}-${s.value}`",
      'bg-red-50',
    ],
    [
      'a template literal type',
      "type C = `${'red' | 'sky'}-${100}`; export const f = (c: C) => `bg-${c}`",
      'bg-red-100 bg-sky-100',
    ],
    [
      'React.FC and forwardRef',
      'export const A: React.FC<{ n: 1 }> = ({ n }) => <i className={`p-${n}`} />; export const B = forwardRef<HTMLElement, { n: 2 }>((p, ref) => <i className={`m-${p.n}`} />)',
      'm-2 p-1',
    ],
    [
      'the props of a class component',
      "export class A extends React.Component<{ n: 4 | 8 }> { render() { return <i className={'m-' + this.props.n} /> } }",
      'm-4 m-8',
    ],
    [
      'the type of a context',
      'const Theme = createContext<{ n: 1 | 2 } | null>(null); const useTheme = () => useContext(Theme)!; const c = `p-${useTheme().n}`',
      'p-1 p-2',
    ],
    [
      'VariantProps',
      "const box = cva('', { variants: { gap: { 1: '', 2: '' } } }); export const f = (p: VariantProps<typeof box>) => `gap-${p.gap}`",
      'gap-1 gap-2',
    ],
    [
      'an assertion and a return type',
      'const read = (): 1 | 2 => load(); const c = `p-${read()} m-${load() as 3}`',
      'm-3 p-1 p-2',
    ],
    [
      'a value or a map of values by breakpoint',
      "export const f = (n: 1 | { md?: 2 }) => cn(typeof n === 'object' ? Object.entries(n).map(([at, m]) => `${at}:p-${m}`) : `p-${n}`)",
      'md:p-2 p-1',
    ],
    [
      'an array of objects',
      'export const f = (rows: { span: 1 | 2 }[]) => rows.map(({ span }) => `col-span-${span}`)',
      'col-span-1 col-span-2',
    ],
  ])('follows %s', expectComputed)
})

describe('types, by the checker', () => {
  test.each([
    [
      'a mapped and a conditional type',
      "type M = { [K in 'a' | 'b']: K extends 'a' ? 1 : 2 }; export const f = (m: M) => `p-${m.a} m-${m.b}`",
      'm-2 p-1',
    ],
    [
      'a discriminated union',
      "export const f = (p: { kind: 'step'; n: 1 | 2 } | { kind: 'free'; n: number }) => p.kind === 'step' && cn(`p-${p.n}`)",
      'p-1 p-2',
    ],
    [
      'a class member',
      'export class A { constructor(private n: 3 | 4) {} get c() { return `p-${this.n}` } }',
      'p-3 p-4',
    ],
    [
      'a narrowed string',
      "export const A = ({ s }: { s: string }) => s === 'sm' || s === 'lg' ? <i className={`text-${s}`} /> : null",
      'text-lg text-sm',
    ],
    [
      'a contextual parameter',
      'declare function on(f: (n: 5 | 6) => void): void; on((n) => { el.className = `p-${n}` })',
      'p-5 p-6',
    ],
  ])('follows %s', expectComputed)
})
