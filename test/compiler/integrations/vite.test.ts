import { join } from 'node:path'
import { createServer } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import windlass from '../../../compiler/integrations/vite/index.js'
import { buildOptionsOf } from '../../../compiler/integrations/vite/settings.js'
import { Stylesheets } from '../../../compiler/integrations/vite/stylesheets.js'
import { ThemeModule } from '../../../compiler/integrations/vite/theme-module.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'

const MAIN = '@import "windlass";'

async function serve(files: Files, outDir?: string) {
  const root = createProject({ 'app.css': MAIN, ...files })
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    build: { outDir },
    plugins: [
      windlass(),
      {
        name: 'bare',
        configResolved: (config) => void (config.environments.client.optimizeDeps.include = []),
      },
    ],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  onTestFinished(() => server.close())
  return { root, server }
}

it('serves a stylesheet again when Vite has read it in the middle of a save', async () => {
  const { root, server } = await serve({ 'page.html': '<p class="p-7">' })
  const served = async () => (await server.transformRequest('/app.css'))?.code
  expect(await served()).toContain('.p-7')

  const { client } = server.environments
  writeFiles(root, { 'app.css': '' })
  client.moduleGraph.invalidateAll()
  expect(await served()).not.toContain('.p-7')
  await client.pluginContainer.watchChange(join(root, 'app.css'), { event: 'update' })
  writeFiles(root, { 'app.css': MAIN })
  await expect.poll(served, { timeout: 20_000 }).toContain('.p-7')
})

it('scans what lies beside the output, apart from that of the other side', async () => {
  const files = { 'web/client/a.js': 'z-1', 'web/server/a.js': 'z-2', 'web/views/a.php': 'z-3' }
  const { server } = await serve(files, 'web/client')
  expect((await server.transformRequest('/app.css'))?.code.match(/z-\d/g)).toEqual(['z-3'])
})

it('keeps the merge rules of classes whose CSS someone has written', async () => {
  const rule = (name: string) =>
    `/* .bg-comment */ @media (width < 9px) { a, .bg-${name}:hover { top: 0.5px } }`
  const { root, server } = await serve({
    'package.json': '{ "dependencies": { "kit": "*", "maps": "*" } }',
    'app.css': `${MAIN} @import "maps/imported.css"; ${rule('main')}`,
    'src/theme.scss': rule('sass'),
    'src/main.js': "import 'maps/loaded.css'\ncn('bg-nowhere')",
    'index.html': `<link href="/public.css"><style>${rule('block')}</style>`,
    'public/public.css': rule('linked'),
    'node_modules/maps/package.json': '{}',
    'node_modules/maps/imported.css': rule('imported'),
    'node_modules/maps/loaded.css': rule('loaded'),
    'node_modules/maps/unused.css': rule('unused'),
    'node_modules/kit/package.json': '{ "peerDependencies": { "windlass": "*" } }',
    'node_modules/kit/dist/kit.css': rule('shipped'),
  })
  const stylesheets = new Stylesheets(buildOptionsOf(server.config, {}))
  const code = await new ThemeModule(root, stylesheets, { prune: true }).load()
  const names = ['block', 'imported', 'linked', 'loaded', 'main', 'sass', 'shipped']
  expect(/\bbg((?:\|\w+)+)/.exec(code)?.[1].match(/\w+/g)).toEqual(names)
})
