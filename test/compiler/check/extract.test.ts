import { join } from 'node:path'
import { expect, test } from 'vitest'
import { extract } from '../../../compiler/check/index.js'
import { tailwindSafelist } from '../../../compiler/check/tailwind-safelist.js'
import { escapeIdentifier } from '../../../compiler/core/text/escape.js'
import { buildWithTailwind } from '../../support/oracle.js'
import { createProject } from '../../support/project.js'
import { designSystem } from '../extract/support.js'

test('lists valid classes only, each with its places', async () => {
  const cwd = createProject({
    'app.css': '@import "windlass"; @source inline("z-10"); @source not inline("italic");',
    'a.tsx': '// a fixed table\nconst A = (n: 2 | 10) => <i className={`flex nope italic p-${n}`} />',
    'b.html': '<p\n class="flex">',
  })
  const place = (name: string, line: number, column: number) => ({ file: join(cwd, name), line, column })
  expect(await extract({ cwd, input: 'app.css' })).toEqual({
    classes: ['flex', 'p-2', 'p-10', 'z-10'],
    sources: {
      flex: [place('a.tsx', 2, 41), place('b.html', 2, 9)],
      'p-2': [place('a.tsx', 2, 40)],
      'p-10': [place('a.tsx', 2, 40)],
      'z-10': [],
    },
    diagnostics: [],
  })
})

test('lists the marked classes of a responsive recipe', async () => {
  const cwd = createProject({
    'a.ts': "recipe({ variants: { size: { sm: 'p-1' } }, responsive: { size: ['md'] } })",
  })
  const { classes, sources } = await extract({ cwd })
  expect(classes).toEqual(['p-1', 'range-base--md:p-1', 'range-md:p-1'])
  expect(sources['range-md:p-1']).toEqual(sources['p-1'])
})

test('the safelist makes Tailwind emit every class, whatever its spelling', async () => {
  const classes = [
    'p-1',
    'grid-cols-[repeat(2,1fr)]',
    "content-['a']",
    'content-["a"]',
    "before:content-['{a,b}']",
    "content-['{']",
    `content-['"']`,
    'range-base--md:p-2',
    'range-md--lg:hover:p-3',
  ]
  const css = await buildWithTailwind(
    `@import "tailwindcss";\n${tailwindSafelist(classes, designSystem)}`,
    [],
  )
  expect(classes.filter((name) => !css.includes(`.${escapeIdentifier(name)}`))).toEqual([])
  expect(css).toContain("--tw-content: '{a,b}'")
  expect(css).toContain('@media (width >= 48rem) and (width < 64rem)')
})
