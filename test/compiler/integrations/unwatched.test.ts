import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import postcss from 'postcss'
import { createServer, type Plugin } from 'vite'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import postcssPlugin from '../../../compiler/integrations/postcss/index.js'
import { catchingLateSaves } from '../../../compiler/integrations/shared/late-saves.js'
import { removeAbandonedTriggers } from '../../../compiler/integrations/shared/trigger-files.js'
import vitePlugin from '../../../compiler/integrations/vite/index.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'

const PATIENCE = { timeout: 30_000 }
const MAIN = '@import "windlass/utilities";'

describe('under a PostCSS host', () => {
  it.each<[string, Files]>([
    ['a new file beside an ignored folder', { 'views/b.html': 'z-2' }],
    ['a new top-level folder', { 'new/deep/a.html': 'z-2' }],
    ['a save before the host has begun to watch', { 'views/a.html': 'z-2' }],
  ])('a dependency changes after %s', async (_, change) => {
    const root = createProject({ '.gitignore': 'cache', 'views/cache/a.html': '', 'views/a.html': 'z-1' })
    const from = join(root, 'app.css')
    const { messages } = await postcss([postcssPlugin({ base: root })]).process(MAIN, { from, to: from })
    writeFiles(root, change)

    const contents = () => messages.flatMap(({ file }) => (file ? readFileSync(file, 'utf8') : []))
    const asTheHostFirstSeesThem = contents()
    await expect.poll(contents, PATIENCE).not.toEqual(asTheHostFirstSeesThem)
  })

  it('the trigger files of a killed process are removed, and those of a running one stay', () => {
    const { pid } = spawnSync(process.execPath, ['--version'], { stdio: 'ignore' })
    const names = [pid, process.pid].map(
      (id) => `node_modules/.cache/windlass/.windlass-trigger-${id}-abcdef/1.txt`,
    )
    const root = createProject(Object.fromEntries(names.map((name) => [name, ''])))
    removeAbandonedTriggers(root)
    expect(names.map((name) => existsSync(join(root, name)))).toEqual([false, true])
  })
})

it('a Turbopack loader gets a dependency that changes after a save during its run', async () => {
  vi.stubEnv('TURBOPACK', '1').stubEnv('NODE_ENV', 'development')
  onTestFinished(() => void vi.unstubAllEnvs())
  const root = createProject({ 'app.css': 'old', 'node_modules/.keep': '' })
  const dependencies: string[] = []
  const context = { rootContext: root, addDependency: (path: string) => void dependencies.push(path) }
  await catchingLateSaves(async function () {
    this.addDependency(join(root, 'app.css'))
    writeFiles(root, { 'app.css': 'new' })
    return ''
  }).call(context, '')

  const contents = () => dependencies.map((path) => readFileSync(path, 'utf8'))
  const asTurbopackFirstSeesThem = contents()
  await expect.poll(contents, PATIENCE).not.toEqual(asTurbopackFirstSeesThem)
})

describe('Vite’s dev server', () => {
  async function serve(root: string, plugins: Plugin[] = vitePlugin()) {
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [
        plugins,
        {
          name: 'bare',
          configResolved: (config) => void (config.environments.client.optimizeDeps.include = []),
        },
      ],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false },
    })
    onTestFinished(() => server.close())
    return async () => (await server.transformRequest('/app.css'))?.code.match(/z-\d/g)
  }

  it('follows an edit in each of two servers that share the plugin, as in Nuxt', async () => {
    const root = createProject({ 'app.css': MAIN, 'a.html': 'z-1' })
    const plugins = vitePlugin()
    const servers = [await serve(root, plugins), await serve(root, plugins)]
    for (const classes of servers) expect(await classes()).toEqual(['z-1'])
    writeFiles(root, { 'a.html': 'z-2' })
    for (const classes of servers) await expect.poll(classes, PATIENCE).toEqual(['z-2'])
  })

  it('follows new files and folders in a source that holds its root', async () => {
    const root = createProject({
      'web/app.css': '@import "windlass/utilities" source("..");',
      'a.php': 'z-1',
    })
    const classes = await serve(join(root, 'web'))
    expect(await classes()).toEqual(['z-1'])
    writeFiles(root, { 'b.php': '' })
    writeFiles(root, { 'views/c.php': 'z-3' })
    await expect.poll(classes, PATIENCE).toEqual(['z-1', 'z-3'])
    writeFiles(root, { 'b.php': 'z-2' })
    await expect.poll(classes, PATIENCE).toEqual(['z-1', 'z-2', 'z-3'])
  })
})
