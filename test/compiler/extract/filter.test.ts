import { describe, expect, test } from 'vitest'
import { Vocabulary } from '../../../compiler/extract/shape/vocabulary.js'
import { createCompiler } from '../../../compiler/index.js'
import { designSystem, extractFrom } from './support.js'

async function isEvaluated(source: string) {
  let evaluated = false
  await extractFrom(source, { onProgress: ({ phase }) => void (evaluated ||= phase === 'evaluate') })
  return evaluated
}

test.each([
  '<a id={`top-${n}`} href={`/p-${n}`} key={`row-${i}`} aria-controls={`tab-${i}`} />',
  '<input name={`field-${i}`} />; <Row key={`row-${i}`} data-testid={"order-" + n} />',
  "fetch(`${api}/users/${n}?q=${q}`, { headers: { 'x-request-id': `order-${Date.now()}` } })",
  'track(`user-${name}`, `cache-${kind}:${id}`, `${id}-wrapper`)',
  "const next = count + step, label = `${count} items`, size = `${width}px`, file = path.join('a', b)",
  "<i className={`flex ${on ? 'p-1' : ''} ${className}`} />; <i className={'flex ' + className} />",
  '<i className={cn("top-[calc(--spacing(4)+var(--x))] -mt-2 after:content-[\'\']", index + 1 === n && "p-1")} />',
  "const isLast = index + step === n; <i className={cn(isLast && 'p-1', { 'm-1': isLast })} />",
  "if (name.startsWith('bg-')) animate({ y: '-100%' }, '-1')",
  'const chart = { responsive: true }; const theme = { extend: {} }',
  "cva('', { variants: { flow: { responsive: ['flex-col md:flex-row'] } } })",
  `cn("[&_svg:not([class*='size-'])]:size-4 [&>[data-a]+span]:grow")`,
  "cn('flex p-1 ' +\n  'hover:p-2 ' +\n  'focus:p-3')",
  "cn(\n  // a card + border\n  'p-1')",
  '<i className="p-1 font-" />; <i className="-w-full" />',
  "if (flag === '-h') query({ fields: '-order,-content', title: name || '-' }, text.replace(/\\s+/g, ' '))",
  "warn('Falling back to default:', `Done with ${done}/${all}`)",
  'export const link = (page) => `/${page}`',
])('a script that computes no class is not evaluated: %s', async (source) => {
  expect(await isEvaluated(source)).toBe(false)
})

test.each([
  'const c = `gap-${n}`',
  'const id = `row-${n}`; <i className={id} />',
  'const c = `order-${item.id}`; <i className={cn(c)} />',
  'const c = a + b; <i className={c} />',
  '<i className={name.toLowerCase()} />',
  'const c = `${a}-${b}`',
  'export const rowId = (n) => `row-${n}`',
  'const item = { themeKey: `bg-${hue}-300` }',
  'export const toneByKey = (key: 1 | 2) => `z-${key}`',
  "export const START = 'hover:'",
  "const c = 'flex p-' +\n  '2'",
  "const c = 'flex ' + 'p-' + n",
  "const c = root + ('-2')",
  "const c = `p-1${on ? ' m-' : ''}${n}`",
  'const c = root +\n  size; <i className={c} />',
  '<Box prefix="bg-" />',
  'export const fade = (profileColor, amount) => `${profileColor}/${amount}`',
  'export const faded = (color, opacity) => color + (opacity ? `/${opacity}` : "")',
  'const url = `${base}/${page}`',
  '<Box id={`top-${n}`} />',
  '// A comment\rconst c = `gap-${n}`',
  '/* key={ */ const c = `gap-${n}`',
  'const c = `${n /* } */}-500`',
  "const c = 'p' /* ; */ + axis + '-2'",
  "const c = fill.replace('bg', 'text')",
  'export const look = (side, n) => `flex ${side.id}-${n}`',
  'export const edge = (id) => `${sideOf(id)}-${size}`',
  "recipe({ responsive: ['size'] })",
])('a script that may compute a class is evaluated: %s', async (source) => {
  expect(await isEvaluated(source)).toBe(true)
})

describe('the vocabulary', () => {
  const accepted = (vocabulary: Vocabulary, shapes: string) =>
    shapes.split(' ').filter((shape) => vocabulary.mayBeClass(shape.replaceAll('◌', '\ufdd0')))

  test('tells shapes of classes from their neighbours', () => {
    const classes =
      'gap-◌ -mt-◌ 2xl:p-◌ items-◌ p◌-4 ◌-500 ◌/50 ◌:flex hover:◌ data-[a=◌]:flex [color:◌] w-[◌px] ◌!'
    const others = 'user-◌ h◌ ◌px ◌-wrapper ◌/users ◌:port mailto:◌ https://◌ top-◌.png /p-◌ Row-◌ ◌◌ [◌]'
    expect(accepted(new Vocabulary(designSystem), `${classes} ${others}`)).toEqual(classes.split(' '))
  })

  test("follows a project's utilities, tokens, variants and prefix", async () => {
    const css = `@import "windlass" prefix(ui); @theme { --color-brand: red } @custom-variant night (&.night);
      @utility avatar-* { width: --value([length]) }`
    const shapes = 'ui:avatar-◌ ui:◌-brand ui:night:◌ ui:gap-◌'
    expect(accepted(new Vocabulary((await createCompiler(css)).designSystem), shapes)).toEqual(
      shapes.split(' '),
    )
    expect(accepted(new Vocabulary(designSystem), shapes)).toEqual([])
  })
})
