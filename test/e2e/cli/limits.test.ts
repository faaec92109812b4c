import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../../compiler/core/limits.js'
import { cliPath } from '../../support/cli.js'
import { createProject, type Files } from '../../support/project.js'

const onPosix = describe.skipIf(process.platform === 'win32')

const UTILITIES = '@import "windlass/utilities";\n'
const LONG_CLASS = `w-[${'1'.repeat(LIMITS.classLength)}px]`

const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth)
const times = (length: number, make: (index: number) => string) =>
  Array.from({ length }, (_, index) => make(index)).join('')
const stylesheet = (css: string): Files => ({ 'app.css': UTILITIES + css })

/** The caps are far above what any case needs: they turn a hang or a runaway into a failure. */
function buildUnderCaps(files: Files) {
  const cwd = createProject({ 'app.css': UTILITIES, ...files })
  const args = ['--max-old-space-size=512', cliPath, '-i', 'app.css', '-o', 'out.css', '--minify']
  // The heap's cap does not hold for Lightning CSS, which is native code.
  const capped = ['-c', 'ulimit -d 2000000; exec "$0" "$@"', process.execPath, ...args]
  const { status, stderr } = spawnSync('sh', capped, { cwd, timeout: 60_000, encoding: 'utf8' })
  const output = join(cwd, 'out.css')
  return { status, stderr, css: existsSync(output) ? readFileSync(output, 'utf8') : undefined }
}

onPosix('past a limit, a build stops with the place and the reason', () => {
  it.each<[string, string, () => Files]>([
    ['a large stylesheet', 'file-too-large', () => stylesheet(' '.repeat(LIMITS.fileBytes))],
    ['deep rules', 'nesting-too-deep', () => stylesheet(nested('.a{', '', '}', 1e6))],
    ['deep functions', 'nesting-too-deep', () => stylesheet(`.a{top:${nested('calc(', '0', ')', 1e5)}}`)],
    ['a long class', 'class-too-long', () => stylesheet(`.a{@apply ${LONG_CLASS}}`)],
    ['a long range', 'too-many-expansions', () => stylesheet('@source inline("p-{0..100000}");')],
    [
      'many ranges',
      'too-many-expansions',
      () => stylesheet(times(300, (n) => `@source inline("${n}-{1..99999}");`)),
    ],
    ['many paths', 'too-many-expansions', () => stylesheet(`@source "${'{a,b}'.repeat(40)}";`)],
    [
      'an import cycle',
      'import-cycle',
      () => ({ ...stylesheet('@import "./b.css";'), 'b.css': '@import "./app.css";' }),
    ],
    ['an @apply cycle', 'definition-cycle', () => stylesheet('@utility a{@apply b} @utility b{@apply a}')],
    ['a variant cycle', 'definition-cycle', () => stylesheet('@custom-variant a{@variant a{@slot}}')],
    [
      'an @apply that doubles',
      'expansion-too-large',
      () =>
        stylesheet(`@utility u0{top:0}${times(40, (n) => `@utility u${n + 1}{@apply u${n} hover:u${n}}`)}`),
    ],
    ['selectors that double', 'expansion-too-large', () => stylesheet(nested('.a,.b{', 'top:0', '}', 40))],
  ])('%s', (_, code, files) => {
    expect(buildUnderCaps(files())).toEqual({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`^\\w+\\.css(:\\d+:\\d+)? error ${code}:[^]{1,1000}$`)),
      css: undefined,
    })
  })

  it('too much on stdin', () => {
    const input = Buffer.alloc(LIMITS.fileBytes + 1, ' ')
    const { status, stderr } = spawnSync(process.execPath, [cliPath, '-i', '-'], {
      cwd: createProject(),
      input,
    })
    expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^<input> error file-too-large/)])
  })
})

onPosix('a source past a limit gets a warning, and the rest is built', () => {
  it.each<[string, () => Files]>([
    ['file-too-large', () => ({ 'a.html': ' '.repeat(LIMITS.fileBytes + 1) })],
    ['class-too-long', () => ({ 'a.html': `<p class="${LONG_CLASS}">` })],
    ['unevaluated-script', () => ({ 'a.ts': `cn(\`p-\${${nested('(', '1', ')', 1e5)}}\`)` })],
  ])('%s', (code, files) => {
    expect(buildUnderCaps({ ...files(), 'b.html': 'flex' })).toEqual({
      status: 0,
      stderr: expect.stringContaining(` warning ${code}:`),
      css: '.flex{display:flex}',
    })
  })
})

onPosix('below the limits, awkward input builds', () => {
  it.each<[string, () => Files]>([
    ['rules nested to the limit', () => stylesheet(nested('.a{', 'display:flex', '}', LIMITS.cssNesting))],
    ['long runs of brackets', () => ({ 'a.html': `${'w-['.repeat(1e6)} flex`, 'a.tsx': '['.repeat(3e6) })],
    ['a sum of 200,000 terms', () => ({ 'a.ts': `cn("flex", "p-"+${'a+'.repeat(2e5)}1)` })],
    [
      'a 10 MB bundle on one line',
      () => ({
        'a.js': times(
          130_000,
          (n) => `function f${n}(a){return a?"p-"+a.b:\`x${n} \${a}\`+[1,2,{c:"flex"}].length};`,
        ),
      }),
    ],
  ])('%s', (_, files) => {
    expect(buildUnderCaps(files())).toMatchObject({ status: 0, css: expect.stringContaining('display:flex') })
  })
})
