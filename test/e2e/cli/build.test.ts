import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { cliPath, runCli } from '../../support/cli.js'
import { createProject, manifest, read } from '../../support/project.js'

const PROJECT = {
  'src/app.css': '@import "windlass/utilities";\n\n.card {\n  color: red;\n}\n',
  'index.html': '<p class="flex">',
}

const placeOfCard = (css: string, map: string, url: string) => {
  const line = css.split('\n').findIndex((row) => row.startsWith('.card')) + 1
  return originalPositionFor(new TraceMap(map, url), { line, column: 0 })
}

describe('windlass build', () => {
  it('writes the file, and one line of summary to stderr', () => {
    const root = createProject(PROJECT)
    const { status, stdout, stderr } = runCli(root, ['-i', 'src/app.css', '-o', 'dist/app.css', '--minify'])
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
    expect(read(root, 'dist/app.css')).toBe('.flex{display:flex}.card{color:red}')
    expect(stderr).toMatch(/^Done in [\d.]+ m?s: dist[\\/]app\.css, 35 B from 2 files\n$/)
  })

  it('builds the default stylesheet to stdout when given no flags', () => {
    const { stdout } = runCli(createProject(PROJECT), [])
    expect(stdout).toContain('@layer base')
    expect(stdout).toContain('.flex {')
  })

  it('reads stdin, and starts every path from --cwd', () => {
    const root = createProject({
      'site/a.html': 'grid',
      'site/more.css': '.b { top: 0 }',
      'other.html': 'flex',
    })
    const css = '@import "windlass/utilities"; @import "./more.css";'
    runCli(root, ['build', '--cwd', 'site', '-i', '-', '-o', 'out.css', '-m'], css)
    expect(read(root, 'site/out.css')).toBe('.grid{display:grid}.b{top:0}')
  })

  it("takes Tailwind 3's --content and --no-autoprefixer", () => {
    const root = createProject({ 'a/x.html': 'flex', 'a/y.js': 'grid', 'a/z.js': 'table', 'b.html': 'block' })
    const args = ['-i', '-', '-m', '--no-autoprefixer', '--content', './a/*.{html,js},!./a/z.js']
    expect(runCli(root, args, '@import "windlass/utilities";').stdout).toBe(
      '.flex{display:flex}.grid{display:grid}',
    )
  })

  it.each([
    ['config/tw.cjs', ['-c', 'config/tw.cjs']],
    ['tailwind.config.cjs', []],
  ])("builds Tailwind 3's default stylesheet for %s", (name, args) => {
    const root = createProject({
      [name]: "module.exports = { content: ['./*.html'], theme: { extend: { colors: { sea: '#00f' } } } }",
      'a.html': 'bg-sea bg-opacity-50',
    })
    expect(runCli(root, args).stdout).toMatch(/\.bg-sea \{[^]*\.bg-opacity-50 \{/)
  })

  it('prints errors alone with --silent', () => {
    const root = createProject({
      'warns.css': '@tailwind utilities; @source "./none/*";',
      'fails.css': '.a {',
    })
    expect(runCli(root, ['-i', 'warns.css']).stderr).toContain('1 warning')
    expect(runCli(root, ['-i', 'warns.css', '--silent'])).toMatchObject({ status: 0, stderr: '' })
    const failed = runCli(root, ['-i', 'fails.css', '--silent'])
    expect(failed.status).toBe(1)
    expect(failed.stderr).toMatch(/^fails\.css:1:1 error css-syntax/)
  })

  it('colours on request, unless NO_COLOR is set', () => {
    const cwd = createProject(PROJECT)
    const stderrWith = (env: object) =>
      String(spawnSync(process.execPath, [cliPath], { cwd, env: { ...env } }).stderr)
    expect(stderrWith({ FORCE_COLOR: '1' })).toContain('\u001b[32mDone')
    expect(stderrWith({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\u001b')
  })

  it('ends quietly when the reader of stdout goes away', async () => {
    const child = spawn(process.execPath, [cliPath, '--silent'], { cwd: createProject(PROJECT) })
    child.stdout.destroy()
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]])
  })
})

describe('--map', () => {
  it('inlines the map when no file is named', () => {
    const root = createProject(PROJECT)
    runCli(root, ['-i', 'src/app.css', '--map', '-o', 'dist/app.css'])
    const css = read(root, 'dist/app.css')
    const map = atob(/sourceMappingURL=data:application\/json;base64,(\S+) \*\/\n$/.exec(css)![1])
    expect(placeOfCard(css, map, '/dist/app.css')).toMatchObject({ source: '/src/app.css', line: 3 })
  })

  it.skipIf(process.platform === 'win32')(
    'writes a file in any folder, under a name that cannot close the comment',
    () => {
      const root = createProject(PROJECT)
      runCli(root, ['-i', 'src/app.css', '-o', 'dist/app.css', '--map', 'maps/a */b.map'])
      const css = read(root, 'dist/app.css')
      expect(css).toContain('/*# sourceMappingURL=../maps/a%20%2A/b.map */')
      const place = placeOfCard(css, read(root, 'maps/a */b.map'), '/maps/a/b.map')
      expect(place).toMatchObject({ source: '/src/app.css', line: 3 })
    },
  )
})

describe('--postcss', () => {
  const configOf = (...plugins: string[]) => `export default { plugins: [${plugins.join()}] }`
  const neverRun = (name: string) => `{ postcssPlugin: '${name}', Once() { throw new Error('It ran.') } }`
  const LATER = `{ postcssPlugin: 'later', Once(root, { result }) { root.prepend('a {\\n}'); result.warn('Done.') } }`

  it('runs the plugins that follow the compiler, and keeps the map true', () => {
    const config = configOf(neverRun('postcss-import'), neverRun('tailwindcss'), LATER)
    const root = createProject({ ...PROJECT, 'postcss.config.mjs': config })
    const { stderr } = runCli(
      root,
      '-i src/app.css -o dist/css/a.css --map dist/css/a.map --postcss'.split(' '),
    )
    expect(stderr).toContain('warning postcss: later: Done.')
    const css = read(root, 'dist/css/a.css')
    expect(css).toMatch(/^a \{\n\}\s*\.flex/)
    const place = placeOfCard(css, read(root, 'dist/css/a.map'), '/dist/css/a.map')
    expect(place).toMatchObject({ source: '/src/app.css', line: 3 })
  })

  it.each([
    ['early.mjs', 'mixins has to run before the compiler'],
    ['fails.mjs', 'It ran.'],
    ['missing.mjs', 'This config does not exist.'],
  ])('explains what is wrong with %s', (name, message) => {
    const root = createProject({
      'postcss.config.mjs': configOf(),
      'early.mjs': configOf(neverRun('mixins'), neverRun('windlass')),
      'fails.mjs': configOf(neverRun('later')),
    })
    expect(runCli(root, ['--postcss', name])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`error postcss-failed: ${message}`),
    })
  })
})

describe('usage', () => {
  it('prints help and the version to stdout', () => {
    const root = createProject()
    expect(runCli(root, ['--help']).stdout).toMatch(/Usage: windlass[^]*--watch \[always\][^]*Commands:/)
    expect(runCli(root, ['help', 'build']).stdout).toBe(runCli(root, ['build', '-h']).stdout)
    expect(runCli(root, ['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' })
  })

  it.each([
    ['biuld', 'Did you mean `windlass build`?'],
    ['watch', 'Did you mean `windlass build --watch`?'],
    ['--wacth', 'Did you mean `--watch`?'],
    ['--watch=often', '`--watch` takes `always`'],
    ['-w --poll=0', '`--poll` takes a number'],
    ['--map -', 'cannot go to stdout'],
    ['-o dist/', 'such as `dist/app.css`'],
    ['-o a.css --map ./a.css', 'name the same file'],
  ])('exits with 2 for `windlass %s`', (line, advice) => {
    expect(runCli(createProject(), line.split(' '))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(advice),
    })
  })

  it.each([
    ['-i nope.css', 'nope.css error unreadable-file'],
    ['--cwd nope', 'nope error missing-folder'],
  ])('exits with 1 for `windlass %s`', (line, heading) => {
    expect(runCli(createProject(), line.split(' '))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(heading),
    })
  })
})
