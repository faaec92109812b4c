// What the table adds to a production build: the whole app under Vite, with and without `prune`.

import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { repository } from '../../build/app.mjs'

const CONFIG = `import windlass from 'windlass/vite'
export default {
  plugins: [windlass({ prune: process.env.PRUNE === 'true' })],
  resolve: { alias: { '@': '/src' }, dedupe: ['react', 'react-dom'] },
  build: { outDir: 'dist/site' },
  logLevel: 'error',
}`

/** Installs the app's dependencies in the folder above it, and gives it a page that uses Windlass's `cn`. */
export function prepareViteBuild(root, specifier) {
  const write = (name, text) => writeFileSync(join(root, name), text)
  mkdirSync(join(dirname(root), 'node_modules'), { recursive: true })
  const install = ['install', '--ignore-scripts', '--no-save', '--silent', specifier]
  execFileSync('npm', install, { cwd: dirname(root) })
  write('vite.config.mjs', CONFIG)
  write('src/lib/utils.ts', "export { cn } from 'windlass'")
  write('src/main.ts', "import './app.css'\nimport * as app from './components/admin'\nconsole.log(app)")
  write('index.html', '<script type="module" src="/src/main.ts"></script>')
}

/** The nanoseconds of a whole process, without Windlass's cache. */
export function timeViteBuild(root, prune) {
  rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true })
  const start = process.hrtime.bigint()
  execFileSync(process.execPath, [join(repository, 'node_modules/vite/bin/vite.js'), 'build'], {
    cwd: root,
    env: { ...process.env, PRUNE: String(prune) },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  return Number(process.hrtime.bigint() - start)
}
