import { execFile, spawnSync } from 'node:child_process'
import { linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { cliPath, runCli } from '../../support/cli.js'
import { createProject, read, writeFiles } from '../../support/project.js'

const PROJECT = {
  'app.css': '@import "windlass";\n@import "./parts/theme.css";\n',
  'parts/theme.css': '@theme { --color-sea: blue }\n',
  'page.html': '<p class="bg-sea">',
  'out/app.css': 'the last good output',
  'node_modules/.keep': '',
}
const BUILD = ['-i', 'app.css', '-o', 'out/app.css']

const cleanBuild = (root: string) => runCli(root, ['-i', 'app.css', '--no-cache']).stdout
const inShell = (cwd: string, script: string) =>
  spawnSync('sh', ['-c', `windlass() { "$NODE" "$CLI" "$@"; }; ${script}`], {
    cwd,
    env: { NODE: process.execPath, CLI: cliPath },
    encoding: 'utf8',
  })

describe.skipIf(process.platform === 'win32')('the output', () => {
  it.each([
    '-i app.css -o ./out/../app.css',
    '-i app.css -o parts/theme.css',
    '-i app.css -o symbolic.css',
    '-i symbolic.css -o app.css',
    '-i app.css -o hard.css',
    '-i app.css -o folder/theme.css',
    '-i app.css -o out/app.css --map parts/theme.css',
    '-i - -o app.css < app.css',
    'convert -o app.css < app.css',
  ])('may not be an input: windlass %s', (args) => {
    const root = createProject(PROJECT)
    symlinkSync('app.css', join(root, 'symbolic.css'))
    symlinkSync('parts', join(root, 'folder'))
    linkSync(join(root, 'app.css'), join(root, 'hard.css'))
    expect(inShell(root, `windlass ${args}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('error output-is-input'),
    })
    for (const [name, text] of Object.entries(PROJECT)) expect(read(root, name)).toBe(text)
  })

  it('stays whole when the disk fills up', () => {
    const root = createProject(PROJECT)
    // A limit on file size fails a write part of the way through, as a full disk does.
    const { status, stderr } = inShell(root, `ulimit -f 1; windlass ${BUILD.join(' ')}`)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^out\/app\.css error write-failed/)])
    expect(read(root, 'out/app.css')).toBe(PROJECT['out/app.css'])
    expect(readdirSync(join(root, 'out'))).toEqual(['app.css'])
  })

  it('stays whole when the build is killed in mid-write, and the next build is right', () => {
    const tools = createProject({
      'kill.cjs': `const fs = require('node:fs'), write = fs.writeFileSync
        fs.writeFileSync = (path, content, options) => {
          if (!path.includes('app.css')) return write(path, content, options)
          write(path, content.slice(0, content.length / 2), options)
          process.kill(process.pid, 'SIGKILL')
        }`,
    })
    const root = createProject(PROJECT)
    const expected = cleanBuild(root)
    const killed = spawnSync(process.execPath, ['-r', join(tools, 'kill.cjs'), cliPath, ...BUILD], {
      cwd: root,
    })
    expect(killed.signal).toBe('SIGKILL')
    expect(read(root, 'out/app.css')).toBe(PROJECT['out/app.css'])
    runCli(root, BUILD)
    expect(read(root, 'out/app.css')).toBe(expected)
  })

  it('is right after several builds at once', async () => {
    const root = createProject(PROJECT)
    const expected = cleanBuild(root)
    await Promise.all(
      [1, 2, 3].map(() => promisify(execFile)(process.execPath, [cliPath, ...BUILD], { cwd: root })),
    )
    expect(read(root, 'out/app.css')).toBe(expected)
    expect(readdirSync(join(root, 'out'))).toEqual(['app.css'])
  })

  it('and its map are no sources of the next build', () => {
    const root = createProject({ ...PROJECT, 'app.css': '@import "windlass"; .a { display: grid }' })
    const build = () => (runCli(root, [...BUILD, '--map', 'out/map.json']), read(root, 'out/app.css'))
    expect(build()).toBe(build())
  })
})

describe('the cache', () => {
  it.each([
    ['cut short', (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1)],
    [
      'altered',
      (bytes: Buffer) => Buffer.from(bytes.toString('latin1').replace('bg-sea', 'bg-sky'), 'latin1'),
    ],
  ])('is ignored when it is %s', (_, damage) => {
    const root = createProject(PROJECT)
    runCli(root, BUILD)
    const expected = read(root, 'out/app.css')
    const folder = join(root, 'node_modules/.cache/windlass')
    const files = readdirSync(folder).map((name) => join(folder, name))
    expect(files.some((file) => readFileSync(file).includes('bg-sea'))).toBe(true)
    for (const file of files) writeFileSync(file, damage(readFileSync(file)))
    expect(runCli(root, BUILD).status).toBe(0)
    expect(read(root, 'out/app.css')).toBe(expected)
  })

  it('is done without when it cannot be written', () => {
    const root = createProject(PROJECT)
    // A file in the folder's place stops the superuser too, which permissions would not.
    writeFiles(root, { 'node_modules/.cache': '' })
    expect(runCli(root, BUILD)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Done/) })
    expect(read(root, 'out/app.css')).toContain('.bg-sea {')
  })
})

describe('files as people save them', () => {
  const FILES = {
    'ma feuille é.css': '@import "windlass/utilities";\n@import "./thème à moi.css";\n',
    'thème à moi.css': '.a::after {\n  @apply flex\n    italic;\n  content: "déjà";\n}\n',
    'la page.html': '<p class="grid\nblock">déjà</p>\n',
  }

  it.each([
    ['with a byte-order mark and CRLF', (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['as big-endian UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['as Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
  ])('give the same CSS %s, under accented paths', (_, save) => {
    const files = Object.entries(FILES).map(([name, text]) => [`mon café/${name}`, save(text)])
    const root = createProject(Object.fromEntries(files))
    expect(runCli(root, ['--cwd', 'mon café', '-i', 'ma feuille é.css', '-m']).stdout).toBe(
      '.block{display:block}.grid{display:grid}.a:after{display:flex;font-style:italic;content:"déjà"}',
    )
  })
})
