import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { __unstable__loadDesignSystem as loadDesignSystem } from '@tailwindcss/node'
import { Scanner as TailwindScanner } from '@tailwindcss/oxide'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Scanner, scanText } from '../../../../compiler/extract/scan/index.js'
import { repositoryRoot } from '../../../support/project.js'
import { runs, seed } from '../../../support/random.js'

const design = await loadDesignSystem('@import "tailwindcss";', { base: repositoryRoot })

const isValid = (word: string) =>
  word.startsWith('--')
    ? design.theme.get([word as `--${string}`]) !== null
    : design.candidatesToCss([word])[0] !== null

const scanWithTailwind = (files: { content: string; extension: string }[]) =>
  new TailwindScanner({}).scanFiles(files).filter(isValid)

it.each(['flowbite-react', 'streamdown', 'fumadocs-ui', 'daisyui', '@heroui/styles'])(
  'finds the same valid classes and theme variables as Tailwind in %s',
  (name) => {
    const folder = join(repositoryRoot, 'node_modules', name)
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.([cm]?js|ts|md)$/.test(path) && !path.includes('node_modules'))
      .map((path) => ({
        path,
        content: readFileSync(join(folder, path), 'utf8'),
        extension: extname(path).slice(1),
      }))
    const scanner = new Scanner()
    for (const { path, content } of files) scanner.scan(Buffer.from(content), path)
    const expected = scanWithTailwind(files)
    expect(expected.length).toBeGreaterThan(20)
    expect(scanner.words.filter(isValid).sort()).toEqual(expected.sort())
  },
)

const variant = fc.constantFrom(
  ...'md 2xl * ** @md @[30rem] group-hover/a data-[a=b] [&>p] [[data-a]_&] has-[>svg] min-[1.5rem] supports-(--a) [@media(hover:hover)]'.split(
    ' ',
  ),
)
const utility = fc.constantFrom(
  ...`flex p-1.5 w-1/2 -m-1 !flex flex! from-10% @container w-[calc(1px*(2+3))] bg-(--a) bg-(color:--a)/50 bg-black/[.5]
    [color:red] [--a:1px] content-['a_]'] bg-[url(/a.png)] text-[#fff]! grid-cols-[[a]_1fr] --color-red-500`.split(
    /\s+/,
  ),
)
const className = fc
  .tuple(fc.array(variant, { maxLength: 2 }), utility)
  .map(([variants, last]) => (last.startsWith('--') ? last : [...variants, last].join(':')))

/** In a template, `¤` stands for a class. */
const COMMON = [
  '"¤ ¤"',
  "['¤','¤']",
  '`¤${a}¤`',
  '{ "¤": a }',
  '<a>¤</a>',
  'f("¤\n\t¤")',
  '[class.¤]="a"',
  '{{a}}¤{{b}}',
]
const OWN: Record<string, string[]> = {
  'tsx html vue astro php twig hbs py': [],
  json: [],
  svelte: ['<p class:¤={a}>'],
  'md mdx': ['{.¤ .¤}', '{.¤.¤}'],
  pug: ['p.¤.¤(a="b")', '.¤ text'],
  'haml slim': ['p.¤.¤{a: "b"}', '.¤= a', '%w[¤ ¤]'],
  'rb erb': ['%w[¤ ¤]', '%w(¤ ¤)', '%w{¤}'],
  'ex heex': ['~w(¤ ¤)', '~w[¤ ¤]'],
  cljs: ['[:p.¤.¤ a]', '[:¤ :¤]', "'(¤ ¤)", "'[¤ ¤]"],
  rs: ['html! { p.¤.¤ {} }', '<p class:¤=a>'],
  cshtml: ['"@¤"', '@(a ? "¤" : "¤")'],
}

it.each(Object.entries(OWN))(
  'finds every written class that Tailwind finds in generated %s',
  (extensions, own) => {
    const template = fc.constantFrom(...COMMON, ...own, ...own)
    const classes = fc.array(className, { minLength: 2, maxLength: 2 })
    fc.assert(
      fc.property(
        fc.constantFrom(...extensions.split(' ')),
        template,
        classes,
        (extension, template, classes) => {
          const unused = [...classes]
          const content = `${template.replaceAll('¤', () => unused.pop()!)}\n`
          const expected = scanWithTailwind([{ content, extension }]).filter((word) => classes.includes(word))
          expect(scanText(content, `a.${extension}`)).toEqual(expect.arrayContaining(expected))
        },
      ),
      { seed, numRuns: runs(600) },
    )
  },
)
