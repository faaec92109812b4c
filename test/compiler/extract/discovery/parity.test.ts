import { Scanner } from '@tailwindcss/oxide'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { discoverSources } from '../../../../compiler/extract/discovery/index.js'
import { writeFiles } from '../../../support/project.js'
import { AUTOMATIC, projectOf, sourcesOf } from './support.js'
import { runs, seed } from '../../../support/random.js'

function expectSameFiles(root: string, patterns: string[]) {
  const sources = sourcesOf(root, patterns)
  const scanner = new Scanner({ sources })
  scanner.scan()
  const expected = scanner.files.filter((file) => !file.endsWith('.gitignore')).sort()
  expect(discoverSources({ root, sources }).files).toEqual(expected)
}

const FILES = `
  a.html a.gen.html a.css a.png src/b.html src/b.gen.html src/.c.html src/b.png src/out/d.html
  src/node_modules/e.html out/f.html out/f.gen.html out/sub/g.html node_modules/kit/h.js
  node_modules/kit/dist/i.js node_modules/kit/node_modules/dep/j.js
`

it.each([
  AUTOMATIC,
  'src',
  'src/**',
  'src/*',
  'src/**/*.html',
  '*.html',
  '**/*.{css,png}',
  'a.gen.html',
  'out',
  'out/sub',
  'out/**/*.html',
  '{src,out/sub}',
  '*/f.html',
  'node_modules/kit',
  'node_modules/kit/**/*.js',
  'node_modules/*/dist/*.js',
  '**/* out',
  '**/* !src',
  '**/* !*.html',
  '**/* !**/b.html',
  '**/* !s*',
  '**/* !src src/b.html',
  '**/* src/b.html !src',
  '!src/b.html src',
  'node_modules/kit !node_modules/kit/dist',
])('finds the files that Tailwind finds for %s', (patterns) => {
  const root = projectOf(['.git/HEAD', ...FILES.trim().split(/\s+/)], { '.gitignore': 'out/\n*.gen.html' })
  expectSameFiles(root, patterns.split(' '))
})

it('agrees with Tailwind on any mix of nested ignore rules', () => {
  const folders = ['', 'a/', 'b/', 'a/a/', 'a/b/', 'b/a/', 'a/b/a/']
  const root = projectOf(['.git/HEAD', ...folders.flatMap((folder) => [`${folder}x.html`, `${folder}y.js`])])
  const rule = fc.constantFrom(
    ...'a b/ /a *.js !*.js !a !b/ a/* a/b !a/b **/b/x.html x.html !x.html * !*/ a/** [xy].* ?.js \\x.html'.split(
      ' ',
    ),
  )
  const ruleFiles = fc.array(fc.array(rule, { maxLength: 3 }), { minLength: 5, maxLength: 5 })
  fc.assert(
    fc.property(ruleFiles, (rules) => {
      writeFiles(
        root,
        Object.fromEntries(rules.map((lines, index) => [`${folders[index]}.gitignore`, lines.join('\n')])),
      )
      expectSameFiles(root, [AUTOMATIC])
    }),
    { seed, numRuns: runs(200) },
  )
})
