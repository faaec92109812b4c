import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest'
import { readAll } from '../e2e/toolchains/tools.js'
import { run } from '../support/package.js'
import { createFolder, manifest, read, removeFolder } from '../support/project.js'
import { useInstall } from './install.js'

const tools = useInstall(['@yarnpkg/cli-dist@4.18.1', 'pnpm@10.18.0', 'bun@1.5.0'])

const versionsOf = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]))

const WORKSPACE = {
  'package.json': '{ "private": true, "workspaces": ["app", "ui"] }',
  'pnpm-workspace.yaml': 'packages: [app, ui]',
  'yarn.lock': '',
  '.gitignore': 'dist',
  'ui/package.json': JSON.stringify({
    name: 'ui',
    type: 'module',
    exports: './index.js',
    peerDependencies: { windlass: '*' },
  }),
  'ui/index.js': `import { cn } from 'windlass'\nexport const merged = cn('text-note', 'text-red-500', 'z-7')\nexport const depth = 41`,
  'app/package.json': JSON.stringify({
    name: 'app',
    type: 'module',
    scripts: { serve: 'node dist/server/server.js' },
    dependencies: {
      windlass: 'file:../windlass.tgz',
      ui: 'workspace:*',
      postcss: manifest.dependencies.postcss,
      ...versionsOf(
        'vite',
        'postcss-cli',
        'tw-animate-css',
        '@tailwindcss/typography',
        'streamdown',
        'react',
      ),
    },
  }),
  'app/app.css': `@import "windlass";
    @import "tw-animate-css";
    @plugin "@tailwindcss/typography";
    @source "streamdown/dist/*.js";
    @theme { --text-note: 11px }`,
  'app/index.html': '<link rel="stylesheet" href="/app.css"><p class="prose animate-in">',
  'app/list.tsx': 'export default (n: 31 | 32) => <p className={`gap-${n}`} />',
  'app/layer.tsx': 'import { depth } from "ui"\nexport default () => <p className={`z-${depth}`} />',
  'app/server.js': `import { merged } from 'ui'\nconsole.log(merged)`,
  'app/tools/postcss.config.js': `export default { plugins: { 'windlass/postcss': {} } }`,
  'app/vite.config.js': `import windlass from 'windlass/vite'\nexport default { plugins: [windlass()] }`,
}

/** From Preflight, the package's stylesheet, the plugin, the package's scripts, the workspace and the evaluator. */
const EXPECTED = ['box-sizing', '.animate-in', '.prose', '.list-decimal', '.z-7', '.gap-32', '.z-41']

describe.each([
  ['Yarn Plug’n’Play', 'yarn', '.pnp.cjs', ['install']],
  [
    'pnpm',
    'pnpm',
    'node_modules/.pnpm',
    ['install', '--no-frozen-lockfile', '--config.auto-install-peers=false'],
  ],
  ['Bun', 'bun', 'bun.lock', ['install']],
])('under %s', (_, manager, sign, installation) => {
  let root: string
  let env: Record<string, string>
  const exec = async (...args: string[]) =>
    (await run(join(root, 'app'), join(tools.root, 'node_modules/.bin', manager), args, env)).stdout
  const missingIn = (css: string) => EXPECTED.filter((part) => !css.includes(part))

  beforeAll(async () => {
    root = createFolder(WORKSPACE)
    cpSync(inject('tarball'), join(root, 'windlass.tgz'))
    // Yarn does not read npm's settings.
    const registry = new URL((await run(root, 'npm', ['config', 'get', 'registry'])).stdout)
    env = {
      YARN_NPM_REGISTRY_SERVER: registry.href,
      YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
      YARN_ENABLE_TELEMETRY: '0',
      DO_NOT_TRACK: '1',
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    }
    await exec(...installation)
    expect(existsSync(join(root, sign))).toBe(true)
  })
  afterAll(() => removeFolder(root))

  it('the command line builds', async () => {
    await exec('windlass', '-i', 'app.css', '-o', 'dist/cli.css', '--minify')
    expect(missingIn(read(root, 'app/dist/cli.css'))).toEqual([])
  })

  it('PostCSS builds', async () => {
    await exec('postcss', 'app.css', '-o', 'dist/postcss.css', '--config', 'tools')
    expect(missingIn(read(root, 'app/dist/postcss.css'))).toEqual([])
  })

  it('Vite builds, and a workspace package follows the theme', async () => {
    await exec('vite', 'build', '--outDir', 'dist/client')
    expect(missingIn(readAll(join(root, 'app/dist/client'), '.css'))).toEqual([])
    await exec('vite', 'build', '--ssr', 'server.js', '--outDir', 'dist/server')
    expect(await exec('run', 'serve')).toContain('text-note text-red-500')
  })
})
