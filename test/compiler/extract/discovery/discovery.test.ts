import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { discoverSources } from '../../../../compiler/extract/discovery/index.js'
import { AUTOMATIC, filesFound, link, projectOf, sourcesOf } from './support.js'

describe('automatic detection', () => {
  it('leaves out dependencies, build caches, binaries, lock files and secrets', () => {
    const skipped =
      'node_modules/a.js .next/a.js .git/a logo.PNG a.log yarn.lock package-lock.json .env.local'
    const root = projectOf(['a.tsx', '.storybook/preview.ts', 'Makefile', ...skipped.split(' ')])
    expect(filesFound(root)).toEqual(['.storybook/preview.ts', 'Makefile', 'a.tsx'])
  })

  it('leaves out what editors and other builds leave behind', () => {
    const root = projectOf([
      'a.js',
      'a.js~',
      '#a.js#',
      '.#a.js',
      '.a.js.swp',
      '.out.css.7.tmp',
      'out.css.map',
    ])
    expect(filesFound(root)).toEqual(['a.js'])
  })

  it('lets a nested .gitignore bring back a folder that an outer one ignores', () => {
    const root = projectOf(['dist/a.js', 'ui/dist/a.js', 'ui/dist/a.gen.js'], {
      '.gitignore': 'dist\n*.gen.js',
      'ui/.gitignore': '!dist',
    })
    expect(filesFound(root)).toEqual(['ui/dist/a.js'])
  })

  it('reads the ignore rules above the project, as far as the repository goes', () => {
    const root = projectOf(
      ['a.js', 'b.js', 'c.js'].map((name) => `repo/app/${name}`),
      {
        '.gitignore': 'a.js',
        'repo/.gitignore': '/app/b.js',
        'repo/.git/info/exclude': 'c.js',
      },
    )
    expect(filesFound(join(root, 'repo/app'))).toEqual(['a.js'])
  })

  it('scans a project that an outer rule ignores as a whole, by its own rules', () => {
    const root = projectOf(['app/a.js', 'app/dist/b.js', 'app/node_modules/c.js'], {
      '.gitignore': '*',
      'app/.gitignore': 'dist',
    })
    expect(filesFound(join(root, 'app'))).toEqual(['a.js'])
  })

  it.each([
    ['CRLF and a byte-order mark', Buffer.from('\uFEFFdist\r\ncafé\r\n')],
    ['UTF-16', Buffer.from('\uFEFFdist\r\ncafé\r\n', 'utf16le')],
    ['a legacy code page', Buffer.from('dist\ncafé\n', 'latin1')],
  ])('reads a .gitignore saved with %s', (_, rules) => {
    const root = projectOf(['a.js', 'dist/b.js', 'café/c.js'], { '.gitignore': rules })
    expect(filesFound(root)).toEqual(['a.js'])
  })

  it('never lists the output', () => {
    const root = projectOf(['a.js', 'out.css'])
    const { files } = discoverSources({
      root,
      sources: sourcesOf(root, [AUTOMATIC]),
      exclude: [join(root, 'out.css')],
    })
    expect(files).toEqual([join(root, 'a.js')])
  })

  it('lists the folders that it walked', () => {
    const root = projectOf(['src/a/logo.png', 'node_modules/b.js'])
    const { directories } = discoverSources({ root, sources: sourcesOf(root, [AUTOMATIC]) })
    expect(directories).toEqual([root, join(root, 'src'), join(root, 'src/a')])
  })

  it.skipIf(process.platform === 'win32')('does not wait on a named pipe', () => {
    const root = projectOf(['a.js'])
    execFileSync('mkfifo', [join(root, 'pipe.js'), join(root, '.gitignore')])
    expect(filesFound(root, [AUTOMATIC, 'pipe.js'])).toEqual(['a.js'])
  })
})

it.each(['src/**/*.js', 'src/**/*'])("enters ignored folders for %s in Tailwind 3's content", (pattern) => {
  const root = projectOf(['src/generated/a.js', 'src/node_modules/b.js'], { 'src/.gitignore': 'generated' })
  const { files } = discoverSources({
    root,
    sources: [{ base: root, pattern, negated: false, entersIgnored: true }],
  })
  expect(files).toEqual([join(root, 'src/generated/a.js')])
})

describe('paths', () => {
  const root = () =>
    projectOf(['app/[id]/(shop)/a.tsx', 'app/i/shop/b.tsx', 'app/[...slug]/c.tsx', 'mes pagés/d.tsx'])

  it.each([
    ['app/[id]', 'app/[id]/(shop)/a.tsx'],
    ['app/[id]/(shop)/*.tsx', 'app/[id]/(shop)/a.tsx'],
    ['app/\\[id\\]/**/*.tsx', 'app/[id]/(shop)/a.tsx'],
    ['**/[id]/(shop)/*.tsx', 'app/[id]/(shop)/a.tsx'],
    ['**/[...slug]/*.{tsx}', 'app/[...slug]/c.tsx'],
    ['app/[h-j]/**/*.+(ts|tsx)', 'app/i/shop/b.tsx'],
    ['.\\app\\[id]\\**\\*.tsx', 'app/[id]/(shop)/a.tsx'],
    ['./mes pagés/', 'mes pagés/d.tsx'],
  ])('%s finds %s', (pattern, file) => {
    expect(filesFound(root(), [pattern])).toEqual([file])
  })

  it('does not read the folder of the stylesheet as a glob', () => {
    expect(filesFound(join(root(), 'app/[id]'), ['*/*.tsx'])).toEqual(['(shop)/a.tsx'])
  })

  it('takes an absolute pattern', () => {
    const project = root()
    expect(filesFound(project, [join(project, 'app/i/**/*.tsx')])).toEqual(['app/i/shop/b.tsx'])
  })
})

describe('links', () => {
  it('lists a linked file once, at its real place, and survives loops and dead ends', () => {
    const root = projectOf(['app/a.js', 'shared/b.js'])
    link(root, 'app/one', 'shared')
    link(root, 'app/two', 'shared')
    link(root, 'app/alias.js', 'app/a.js')
    link(root, 'shared/back', 'app')
    link(root, 'app/self', 'app/self')
    link(root, 'app/dead', 'nowhere')
    expect(filesFound(join(root, 'app'))).toEqual(['a.js', '../shared/b.js'])
  })

  it('follows a package that pnpm linked', () => {
    const root = projectOf(['node_modules/.pnpm/kit/dist/a.js'])
    link(root, 'node_modules/kit', 'node_modules/.pnpm/kit')
    expect(filesFound(root, ['node_modules/kit/**/*.js'])).toEqual(['node_modules/.pnpm/kit/dist/a.js'])
  })

  it('spells paths from a root that is itself a link', () => {
    const root = projectOf(['real/a.js'])
    link(root, 'alias', 'real')
    expect(filesFound(join(root, 'alias'))).toEqual(['a.js'])
  })
})

describe('a mistaken @source', () => {
  function discover(pattern: string, ...later: string[]) {
    const root = projectOf(['src/a.js'])
    const text = `@import "windlass";\n@source "${pattern}";`
    const span = { file: { path: 'app.css', text }, start: 20, end: text.length }
    const sources = [
      ...sourcesOf(root, [AUTOMATIC]),
      { base: root, pattern, negated: false, span },
      ...sourcesOf(root, later),
    ]
    return { root, ...discoverSources({ root, sources }) }
  }

  it.each(['missing', 'src/*.vue', 'src/a.js/b', 'src/{a'])('warns that %s matches nothing', (pattern) => {
    expect(discover(pattern).diagnostics).toMatchObject([
      { severity: 'warning', code: 'empty-source', file: 'app.css', line: 2 },
    ])
  })

  it('is quiet when its files were found before, or are negated later', () => {
    expect(discover('src').diagnostics).toEqual([])
    expect(discover('src', '!src').diagnostics).toEqual([])
  })

  it("warns of a config's content only if all of it is empty, and then once", () => {
    const root = projectOf(['src/a.js'])
    const span = { file: { path: 'app.css', text: '@config "a.js";' }, start: 0, end: 7 }
    const warningsFor = (...globs: string[]) => {
      const sources = sourcesOf(root, globs).map((source) => ({ ...source, span, optional: true }))
      return discoverSources({ root, sources }).diagnostics
    }
    expect(warningsFor('pages/**/*.js', 'src/**/*.js')).toEqual([])
    expect(warningsFor('pages/**/*.js', 'app/**/*.js', '!old')).toMatchObject([{ code: 'empty-source' }])
  })

  it('refuses braces that stand for too many paths', () => {
    expect(() => discover('{a,b}'.repeat(40))).toThrow(/app\.css:2:1.*too-many-expansions/s)
  })
})
