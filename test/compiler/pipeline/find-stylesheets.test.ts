import { relative } from 'node:path'
import { expect, it } from 'vitest'
import { findStylesheets } from '../../../compiler/pipeline/find-stylesheets.js'
import { createProject, type Files } from '../../support/project.js'

const MAIN = '@import "windlass";'

it.each<[string, Files, string[]]>([
  ['nothing among plain stylesheets', { 'a.css': 'a { top: 0 }', 'b.css': `/* ${MAIN} */` }, []],
  ['one that is written for Tailwind', { 'src/a.css': "@import 'tailwindcss' prefix(ui);" }, ['src/a.css']],
  ['one with the three old lines', { 'a.css': '@tailwind base;\n@tailwind utilities;' }, ['a.css']],
  ['one that does not compile', { 'a.css': `${MAIN} a {` }, ['a.css']],
  ['one in UTF-16', { 'a.css': Buffer.from(`\ufeff${MAIN}`, 'utf16le') }, ['a.css']],
  ['one whose glob looks like a comment', { 'a.css': `@source "./*.html"; ${MAIN}` }, ['a.css']],
  ['the outermost of a chain', { 'base.css': MAIN, 'src/a.css': '@import "../base.css";' }, ['src/a.css']],
  [
    'one that gets its utilities from a package',
    { 'a.css': '@import "kit";', 'node_modules/kit/index.css': MAIN },
    ['a.css'],
  ],
  [
    'none that only refers to it',
    { 'a.css': MAIN, 'b.css': '@reference "./a.css";', 'c.css': '@import "./a.css" reference;' },
    ['a.css'],
  ],
  [
    'the app’s own before those of tools and nested packages',
    {
      'src/a.css': MAIN,
      '.storybook/preview.css': '@import "../src/a.css";',
      'docs/package.json': '{}',
      'docs/a.css': MAIN,
    },
    ['src/a.css'],
  ],
  ['all of several, the nearest first', { 'admin/a.css': MAIN, 'z.css': MAIN }, ['z.css', 'admin/a.css']],
])('finds %s', async (_, files, expected) => {
  const root = createProject(files)
  const { main } = await findStylesheets(root)
  expect(main.map((path) => relative(root, path).replaceAll('\\', '/'))).toEqual(expected)
})
