import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { runCli } from '../../support/cli.js'
import { installPackedPackage, npmInstall, run } from '../../support/package.js'
import { createProject, manifest, read, removeFolder, writeFiles } from '../../support/project.js'

describe('windlass init', () => {
  it('without --yes writes new files only, and shows what it would add', () => {
    const root = createProject({ 'index.html': '<head></head><p class="bg-brand">' })
    const { status, stdout } = runCli(root, ['init'])
    expect(status).toBe(0)
    expect(stdout).toMatch(/Create app\.css[^]*Add to index\.html[^]*--yes[^]*init --editor/)
    expect(read(root, 'index.html')).toBe('<head></head><p class="bg-brand">')

    runCli(root, /npx windlass (.*) --watch/.exec(stdout)![1].split(' '))
    expect(read(root, 'dist/app.css')).toContain('.bg-brand {')
  })

  it('writes nothing in a dry run', () => {
    const root = createProject()
    expect(runCli(root, ['init', '-p', '--editor', '--dry-run']).stdout).toContain(
      'Create postcss.config.mjs',
    )
    expect(readdirSync(root)).toEqual([])
  })
})

// Node.js for Windows comes without npm when it is installed from npm.
const withNpm = describe.skipIf(process.platform === 'win32')

withNpm('a Vite project after `windlass init --yes --editor`', () => {
  let root: string
  const runTool = async (name: string, ...args: string[]) =>
    (await run(root, join(root, 'node_modules/.bin', name), args)).stdout

  beforeAll(async () => {
    const files = {
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'vite.config.js': 'export default {}\n',
      'src/main.js': "import { cn } from 'windlass'\ndocument.body.className = cn('p-2', 'bg-brand')\n",
    }
    root = await installPackedPackage(files, ['vite', 'prettier', 'prettier-plugin-tailwindcss'])
    await runTool('windlass', 'init', '--yes', '--editor')
  })
  afterAll(() => removeFolder(root))

  async function expectSorting() {
    writeFiles(root, {
      'src/sorted.js': 'cn("bg-brand md:p-2 flex"); recipe({ variants: { a: { b: "p-4 flex" } } })',
    })
    expect(await runTool('prettier', 'src/sorted.js')).toBe(
      'cn("flex bg-brand md:p-2");\nrecipe({ variants: { a: { b: "flex p-4" } } });\n',
    )
  }

  it('builds, and needs no second run', async () => {
    await runTool('vite', 'build')
    const css = readdirSync(join(root, 'dist/assets')).find((name) => name.endsWith('.css'))
    expect(read(root, `dist/assets/${css}`)).toContain('.bg-brand{')
    expect(await runTool('windlass', 'init', '--yes', '--editor')).toContain('Windlass is set up already.')
  })

  it('has Prettier sort inside cn and recipe, without Tailwind installed and with it', async () => {
    expect(readdirSync(join(root, 'node_modules'))).not.toContain('tailwindcss')
    await expectSorting()
    await npmInstall(root, [`tailwindcss@${manifest.devDependencies.tailwindcss}`])
    await expectSorting()
  })
})
