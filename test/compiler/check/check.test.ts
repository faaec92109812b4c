import { relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { check, type CheckOptions } from '../../../compiler/check/index.js'
import { toSlashes } from '../../../compiler/io/files.js'
import { createProject, type Files } from '../../support/project.js'

/** A string is the text of `a.tsx`. */
async function checkProject(files: Files | string, options: CheckOptions = {}) {
  const cwd = createProject(typeof files === 'string' ? { 'a.tsx': files } : files)
  const { diagnostics } = await check({ cwd, ...options })
  const brief = diagnostics.map(
    ({ file = '', line, column, severity, code }) =>
      `${toSlashes(relative(cwd, file))}:${line}:${column} ${severity} ${code}`,
  )
  return { diagnostics, brief, hints: diagnostics.map(({ hint }) => hint) }
}

describe('unknown-class', () => {
  test('points at a typo and suggests the class', async () => {
    const { brief, hints } = await checkProject('<i className="felx p-1 text-md hovr:p-2" />')
    expect(brief).toEqual([15, 24, 32].map((column) => `a.tsx:1:${column} error unknown-class`))
    expect(hints).toEqual(['`flex`', '`text-base`', '`hover:p-2`'].map((name) => `Did you mean ${name}?`))
  })

  test('a missing token is an error, and a name that is no utility only a warning', async () => {
    const { brief } = await checkProject('cn("bg-primary site-header")')
    expect(brief).toEqual(['a.tsx:1:5 error unknown-class', 'a.tsx:1:16 warning unknown-class'])
  })

  test('finds words where they are written, once, however they reach a class position', async () => {
    const use = "import { sizes } from './sizes'; cn(sizes[size])"
    const { brief } = await checkProject({
      'sizes.ts': "export const sizes = { small: 'p-1 felx', large: `${x} itlaic` }",
      'a.tsx': use,
      'b.tsx': use,
      'c.ts':
        "tv({ slots: { head: 'blokc' }, variants: { tone: { quiet: { head: 'p-1' } } } }); clsx({ hiden: on })",
      'd.html': '<p class="p-1 felx"><!-- <p class="gird"> --><p class="{{ tone }} wide">',
    })
    expect(brief.map((line) => line.split(' ')[0])).toEqual([
      'c.ts:1:22',
      'c.ts:1:90',
      'd.html:1:15',
      'sizes.ts:1:36',
      'sizes.ts:1:56',
    ])
  })

  test('finds a typo in the arguments of a wrapper', async () => {
    const { brief } = await checkProject(
      "const merge = (...all) => clsx(all); merge('p-1 felx', { hiden: on })",
    )
    expect(brief).toEqual([49, 58].map((column) => `a.tsx:1:${column} error unknown-class`))
  })

  test('warns of a computed class that has no CSS, unless a condition may rule it out', async () => {
    const { diagnostics } = await checkProject(`export const f = (s: 'sm' | 'md', t?: 'xl' | 'off') =>
      cn(\`text-\${s}\`, t !== 'off' && \`rounded-\${t}\`)`)
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: 'This can be `text-md`, which has no CSS.' },
    ])
  })

  test('is quiet about markers, and about classes that some selector of the project names', async () => {
    const { brief } = await checkProject({
      'app.css': '@import "windlass"; @theme { --color-brand: red } .card { color: red }',
      'other.scss': '.menu { &-item { color: red } }',
      'b.vue': '<style>.scoped { color: red }</style>',
      'node_modules/kit/kit.css': '.kit-slide { color: red }',
      'a.tsx': `import 'kit/kit.css'; document.querySelector('.hook')
        cn('group group/row peer dark bg-brand card card--plain menu-item scoped kit-slide hook icon [&_.icon]:p-1')`,
    })
    expect(brief).toEqual([])
  })

  test('does not take other props for a className that comes from a type it cannot read', async () => {
    const { brief } = await checkProject(`type Props = ComponentProps<'a'> & { tone: 'ghost' }
      const Link = ({ className }: Props) => <a className={className} />
      const Quiet = (props: Props) => <Link {...props} label="close" />
      const a = <Quiet tone="ghost" title="felx" />`)
    expect(brief).toEqual([])
  })

  test('is quiet about strings that are no classes', async () => {
    const { brief } = await checkProject(`const characterClass = 'wizard'
      const button = cva('p-1', { variants: { tone: { primary: 'm-1' } }, compoundVariants: [{ tone: 'primary' }] })
      const a = <i title="felx" className={cn(button({ tone: 'primary' }), mode === 'wide' && styles['row'], t('key'))} />`)
    expect(brief).toEqual([])
  })
})

describe('conflicting-classes', () => {
  test('names both classes and the property', async () => {
    const { diagnostics } = await checkProject('<i className="flex p-2 p-4" />')
    expect(diagnostics).toMatchObject([
      { code: 'conflicting-classes', column: 20, message: '`p-2` and `p-4` both set padding.' },
    ])
  })

  test("follows the project's theme", async () => {
    const css = '@import "windlass"; @theme { --text-huge: 5rem }'
    expect((await checkProject('cn("text-huge text-red-500")', { css })).brief).toEqual([])
    expect((await checkProject('cn("text-huge text-sm")', { css })).brief).toEqual([
      'a.tsx:1:5 warning conflicting-classes',
    ])
  })

  test('reports a refinement in the wrong order only where a merge could drop it', async () => {
    const { brief } = await checkProject(
      '<i className="px-2 p-4 fa fa-home" />;\n<Card className="px-2 p-4" />',
    )
    expect(brief).toEqual(['a.tsx:2:18 warning conflicting-classes'])
  })

  test('is quiet about refinements, variants, and overrides in another literal', async () => {
    const { brief } = await checkProject(
      'cn("p-4 px-2 md:p-8 leading-6 text-lg", on && "p-0", `m-1 ${on ? "m-2" : "m-3"}`)',
    )
    expect(brief).toEqual([])
  })
})

describe('repeated-arbitrary-value', () => {
  const checkRepeats = (files: Files | string) =>
    checkProject(files, { severity: { 'repeated-arbitrary-value': 'warning', 'non-canonical-class': 'off' } })

  test('proposes a token at the third use, across files and utilities', async () => {
    const twice = {
      'a.tsx': 'cn("bg-[#1DA1F2] text-[13px] w-[13px]")',
      'b.html': '<p class="text-[#1da1f2] text-[13px]">',
    }
    expect((await checkRepeats(twice)).brief).toEqual([])
    const { brief, hints } = await checkRepeats({
      ...twice,
      'c.tsx': 'cn("hover:border-[#1da1f2] text-[13px]")',
    })
    expect(brief).toEqual([5, 28].map((column) => `c.tsx:1:${column} warning repeated-arbitrary-value`))
    expect(hints).toEqual([
      expect.stringContaining('--color-NAME: #1da1f2'),
      expect.stringContaining('--text-NAME: 13px'),
    ])
  })

  test('leaves keywords alone', async () => {
    expect((await checkRepeats('cn("bg-[Highlight]"); '.repeat(3))).brief).toEqual([])
  })

  test('points to a token that exists', async () => {
    const { hints } = await checkRepeats('cn("rounded-[0.5rem]"); '.repeat(3))
    expect(hints).toEqual(['The theme has it as `--radius-lg`: write `rounded-lg`.'])
  })
})

test('client-recipe reports only recipes that a client module exports', async () => {
  const recipes =
    "import { recipe } from 'windlass'\nconst own = recipe({}), shared = recipe({})\nexport { shared }\nexport const A = () => own()"
  const { brief } = await checkProject({ 'a.tsx': `'use client'\n${recipes}`, 'b.tsx': recipes })
  expect(brief).toEqual(['a.tsx:4:10 warning client-recipe'])
})

test('client-recipe reports in an app only what a Server Component may import', async () => {
  const files = {
    'a.tsx':
      "'use client'\nexport const forPage = recipe({})\nexport const forMenu = recipe({}), spare = recipe({})",
    'page.tsx': "import { forPage } from './a'",
    'menu.tsx': "'use client'\nimport { forMenu } from './a'",
  }
  const inAppWith = async (name: string) => {
    const manifest = JSON.stringify({ private: true, dependencies: { [name]: '*' } })
    return (await checkProject({ ...files, 'package.json': manifest })).brief
  }
  expect(await inAppWith('next')).toEqual(['a.tsx:2:14 warning client-recipe'])
  expect(await inAppWith('vite')).toEqual([])
})

test('unresponsive-class reports a plain CSS class under a responsive variant', async () => {
  const source = "recipe({ base: 'btn', variants: { size: { lg: 'btn-lg p-4' } }, responsive: ['size'] })"
  const { brief } = await checkProject(source, { css: '@import "windlass"; .btn, .btn-lg { color: red }' })
  expect(brief).toEqual(['a.tsx:1:48 warning unresponsive-class'])
})

test('an installed package is blamed only for tokens that the theme lacks', async () => {
  const files = { 'node_modules/kit/a.js': 'cn("bg-muted kit-row p-1 p-2")' }
  const { brief } = await checkProject(files, { css: '@import "windlass"; @source "./node_modules/kit";' })
  expect(brief).toEqual(['node_modules/kit/a.js:1:5 warning unknown-class'])
})

describe('settings', () => {
  const source = 'export const f = (x: string) => cn(`p-${x}`, "felx swiper-slide")'

  test('come from package.json, with options on top', async () => {
    const settings = {
      severity: { 'unbounded-class': 'error', 'unknown-class': 'off' },
      ignore: ['swiper-*'],
    }
    const files = { 'a.tsx': source, 'package.json': JSON.stringify({ windlass: { check: settings } }) }
    expect((await checkProject(files)).brief).toEqual(['a.tsx:1:41 error unbounded-class'])
    const { brief } = await checkProject(files, {
      severity: { 'unbounded-class': 'off', 'unknown-class': 'warning' },
    })
    expect(brief).toEqual(['a.tsx:1:47 warning unknown-class'])
  })

  test('with a mistake are refused', async () => {
    const files = { 'package.json': '{ "windlass": { "check": { "severity": { "unkown-class": "off" } } } }' }
    await expect(checkProject(files)).rejects.toThrow('Did you mean `unknown-class`?')
  })

  test('yield to a comment', async () => {
    expect((await checkProject(`// windlass-ignore unknown-class\n${source}`)).brief).toEqual([
      'a.tsx:2:41 warning unbounded-class',
    ])
  })
})

test('a class in a table that a callback of the same script reads is checked', async () => {
  const cwd = createProject({ 'a.tsx': "[{ ink: 'text-red-550' }].map(({ ink }) => <i className={ink} />)" })
  expect((await check({ cwd })).diagnostics).toMatchObject([{ code: 'unknown-class', line: 1 }])
})
