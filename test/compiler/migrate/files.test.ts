import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { writeAtomic } from '../../../compiler/io/write-atomic.js'
import { createProject, read, writeFiles } from '../../support/project.js'
import { HELPER, migrate, plan, VITE_APP } from './support.js'

describe('a rewritten file', () => {
  const before = `// café\n${HELPER}`.replaceAll('\n', '\r\n')
  const after = "// café\r\n\r\nexport { cn } from 'windlass'\r\n"

  it.each([
    ['UTF-8 with a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
    ['UTF-16LE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('keeps its line ends, in %s', async (_, encode) => {
    const { root } = await migrate({ ...VITE_APP, 'src/utils.ts': encode(before) })
    expect(readFileSync(join(root, 'src/utils.ts'))).toEqual(encode(after))
  })

  it('keeps the layout of package.json', async () => {
    const lines = (...entries: string[]) =>
      `\ufeff{\r\n\t"devDependencies": {\r\n\t\t${entries.join(',\r\n\t\t')}\r\n\t}\r\n}`
    const { text } = await migrate({
      ...VITE_APP,
      'package.json': lines('"@tailwindcss/vite": "^4.1.0"', '"windlass": "*"'),
    })
    expect(text('package.json')).toBe(lines('"tailwindcss": "^4.1.0"', '"windlass": "*"'))
  })
})

describe('writing', () => {
  const FILES = {
    'package.json': '{ "dependencies": { "next": "*" } }',
    'app/all.css': '@import "tailwindcss";',
    'postcss.config.js': "module.exports = { plugins: ['@tailwindcss/postcss'] }",
  }

  it('puts every file back when one cannot be written', async () => {
    const root = createProject(FILES)
    const { draft } = await plan(root)
    expect(draft.changes).toHaveLength(3)
    const failLast = (path: string, content: Buffer) =>
      writeAtomic(path.endsWith('postcss.config.js') ? join(path, 'x') : path, content)
    expect(() => draft.write(failLast)).toThrow('write-failed')
    expect(read(root, 'package.json')).toBe(FILES['package.json'])
    expect(existsSync(join(root, 'next.config.mjs'))).toBe(false)
  })

  it('does not start when a file was saved after the plan was made', async () => {
    const root = createProject(FILES)
    const { draft } = await plan(root)
    writeFiles(root, { 'postcss.config.js': 'saved' })
    expect(() => draft.write()).toThrow('file-changed')
    expect(read(root, 'package.json')).toBe(FILES['package.json'])
  })

  it('later converts only what is new', async () => {
    const { root } = await migrate({ ...VITE_APP, 'src/utils.ts': HELPER })
    writeFiles(root, {
      'src/badge.ts':
        "import { cva } from 'class-variance-authority'\nimport { cn } from './utils'\nconst a = cva('p-1 p-2')\ncn(a())",
    })
    const { changes } = (await plan(root)).draft
    expect(changes.map(({ after }) => after)).toEqual([
      "import { recipe } from 'windlass'\nimport { cn } from './utils'\nconst a = recipe('p-1 p-2')\ncn(a())",
    ])
  })

  it('refuses a folder without a package.json', async () => {
    await expect(plan(createProject())).rejects.toThrow('missing-manifest')
  })
})
