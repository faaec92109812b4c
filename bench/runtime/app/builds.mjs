// What the table adds to a production build: a whole app under Vite and Next.js, with and without `prune`.

import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { repository } from '../../build/app.mjs'
import { fetchApp } from '../../build/real-apps.mjs'
import { inSeconds, medians, printHead, printRow } from '../report.mjs'
import { inTemporaryFolder, STYLESHEET } from './project.mjs'

const APP = 'shadcn-admin-kit@1.0.7'
const TOOLS = ['vite', 'next', 'react', 'react-dom', 'tw-animate-css']
const OPTIONS = "{ prune: process.env.PRUNE === 'true' }"

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  '.gitignore': 'node_modules\ndist\n.next\n',
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/app.css': STYLESHEET,
  'src/lib/utils.ts': "export { cn } from 'windlass'",
  'src/main.js': "import * as app from './components/admin'\nconsole.log(app)",

  'index.html':
    '<link rel="stylesheet" href="/src/app.css"><script type="module" src="/src/main.js"></script>',
  'vite.config.mjs': `import windlass from 'windlass/vite'
export default { plugins: [windlass(${OPTIONS})], resolve: { alias: { '@': '/src' } }, css: { postcss: {} } }`,

  'app/layout.js': `import '../src/app.css'
export default function Layout({ children }) { return <html><body>{children}</body></html> }`,
  'app/page.js': `'use client'
import '../src/main.js'
import { Button } from '@/components/ui/button'
export default function Page() { return <Button className="px-2" /> }`,
  'postcss.config.mjs': "export default { plugins: { 'windlass/postcss': {} } }",
  'next.config.mjs': `import { withWindlass } from 'windlass/next'
export default withWindlass({}, ${OPTIONS})`,
}

const NEXT = 'node_modules/next/dist/bin/next'
const BUILDS = {
  // A Vite build is short, so noise weighs more and rounds cost less.
  Vite: { command: ['node_modules/vite/bin/vite.js', 'build'], scripts: 'dist', rounds: 9 },
  'Next.js, Turbopack': { command: [NEXT, 'build', '--turbopack'], scripts: '.next/static' },
  'Next.js, webpack': { command: [NEXT, 'build', '--webpack'], scripts: '.next/static' },
}

/** Installs the packed tarball, as a user would, and the app's dependencies. */
function prepare(root) {
  fetchApp(root, APP)
  for (const name of ['node_modules', 'tsconfig.json']) rmSync(join(root, name), { recursive: true })
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--ignore-scripts', '--silent'], { cwd, encoding: 'utf8' }).trim()
  const tarball = npm(repository, 'pack', '--pack-destination', root).split('\n').at(-1)
  const { devDependencies } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  npm(root, 'install', `./${tarball}`, APP, ...TOOLS.map((name) => `${name}@${devDependencies[name]}`))
}

function hasTailwindMerge(folder) {
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))
  return scripts.some((name) => readFileSync(join(folder, name), 'utf8').includes('conflictingClassGroups'))
}

/** The seconds of a whole process, without any cache. */
function timeBuild(root, { command, scripts }, prune) {
  for (const name of ['node_modules/.cache', '.next', 'dist'])
    rmSync(join(root, name), { recursive: true, force: true })
  const env = { ...process.env, PRUNE: String(prune), NEXT_TELEMETRY_DISABLED: '1' }
  const start = performance.now()
  execFileSync(process.execPath, command, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' })
  const seconds = (performance.now() - start) / 1000
  if (hasTailwindMerge(join(root, scripts)) === prune)
    throw new Error(`The build ignored \`prune: ${prune}\`.`)
  return seconds
}

export function measureBuilds() {
  return inTemporaryFolder((root) => {
    prepare(root)
    printHead(`A cold build of ${APP}`, ['pruned', 'prune: false'])
    for (const [name, build] of Object.entries(BUILDS))
      printRow(
        name,
        medians([true, false], (prune) => timeBuild(root, build, prune), build.rounds),
        inSeconds,
      )
  })
}
