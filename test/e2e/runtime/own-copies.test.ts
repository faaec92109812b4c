import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { installPackedPackage, npmInstall, run } from '../../support/package.js'
import { manifest, removeFolder, writeFiles } from '../../support/project.js'
import { openPage, PATIENCE, runTool, startServer } from '../toolchains/tools.js'

/** tailwind-merge 1 does not know `size-*`, so its result shows whose copy has merged. */
const EXPECTED = 'ours: text-note text-black size-2; kit: text-note text-black; app: w-1 size-2'

const FILES = {
  'app.css': '@import "windlass"; @theme { --text-note: 11px }',
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': `import { twMerge } from 'tailwind-merge'
    import { recipe } from 'windlass'
    import { fromKit } from 'kit'
    const ours = recipe('text-note text-black w-1')({ className: 'size-2' })
    console.log(\`ours: \${ours}; kit: \${fromKit}; app: \${twMerge('w-1 size-2')}\`)`,
  'vite.config.js': `import windlass from 'windlass/vite'
    export default {
      plugins: [windlass({ prune: false })],
      resolve: { alias: { clsx: '/nowhere.js' } },
      logLevel: process.env.QUIET ? 'silent' : 'info',
    }`,
  'serve.js': `import { createServer } from 'vite'
    const optimised = { resolve: { noExternal: true }, optimizeDeps: { noDiscovery: false, entries: ['main.js'] } }
    const environments = { ssr: process.argv[2] === 'optimised' ? optimised : {} }
    const server = await createServer({ environments, server: { middlewareMode: true, ws: false } })
    await server.environments.ssr.runner.import('/main.js')
    process.exit()`,
}

describe('under Vite, in an app with tailwind-merge 1 and an alias for clsx', () => {
  let root: string
  const printedBy = async (...args: string[]) =>
    (await run(root, process.execPath, args, { QUIET: '1' })).stdout.trim()

  beforeAll(async () => {
    root = await installPackedPackage(FILES)
    await npmInstall(root, ['tailwind-merge@1.14.0', `vite@${manifest.devDependencies.vite}`])
    writeFiles(root, {
      'package.json': '{ "type": "module", "dependencies": { "kit": "*", "tailwind-merge": "*" } }',
      'node_modules/kit/package.json':
        '{ "type": "module", "main": "index.js", "peerDependencies": { "windlass": "*" } }',
      'node_modules/kit/index.js':
        "import { cn } from 'windlass'\nexport const fromKit = cn('text-note text-black')",
    })
  })
  afterAll(() => removeFolder(root))

  it('a server build merges with our copies, and leaves the app its own', async () => {
    await runTool(root, root, ['vite', 'build', '--ssr', 'main.js'])
    expect(await printedBy(join(root, 'dist/main.js'))).toBe(EXPECTED)
  })

  it.each(['plain', 'optimised'])('so does a server environment that is %s', async (kind) => {
    expect(await printedBy('serve.js', kind)).toBe(EXPECTED)
  })

  it.skipIf(skipBrowserTests)('so does a page in development', async () => {
    const server = await startServer(root, root, ['vite', '--host'])
    onTestFinished(server.stop)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const { log, errors } = await openPage(browser, server.url)
    await expect.poll(() => [...errors, ...log.map(({ text }) => text)], PATIENCE).toContain(EXPECTED)
  })
})
