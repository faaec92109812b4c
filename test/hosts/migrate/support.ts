import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { expect, inject } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { npmInstall, run, userEnvironment } from '../../support/package.js'
import { createProject, read, writeFiles } from '../../support/project.js'

export const HELPER = `import { type ClassValue, clsx } from 'clsx'
import { twMerge } from 'tailwind-merge'

export function cn(...inputs: ClassValue[]) {
  return twMerge(clsx(inputs))
}
`

/** Runs a line as an npm script would, and shows its output if it fails. */
export async function sh(cwd: string, line: string, env: Record<string, string> = {}) {
  const PATH = [join(cwd, 'node_modules/.bin'), env.PATH ?? process.env.PATH].join(delimiter)
  const { stdout } = await run(cwd, 'bash', ['-c', line], {
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
    ...env,
    PATH,
  }).catch((failure) => {
    throw new Error(`${line}\n${failure.stdout}\n${failure.stderr}`)
  })
  return stdout
}

/** Copies a folder of a published package into a project. Nothing of the package is run. */
export async function copyFromPackage(specifier: string, folder: string, target: string) {
  const scratch = createProject()
  await sh(scratch, `npm pack ${specifier} --silent --prefer-offline`)
  await sh(scratch, `tar -xzf ${readdirSync(scratch)[0]}`)
  mkdirSync(target, { recursive: true })
  cpSync(join(scratch, 'package', folder), target, { recursive: true })
}

export function editFile(root: string, name: string, edit: (text: string) => string) {
  writeFiles(root, { [name]: edit(read(root, name)) })
}

/** create-vite's React template, with the `@/` alias that shadcn asks for. */
export async function createViteApp() {
  const root = createProject()
  await copyFromPackage('create-vite@9.4.1', 'template-react-ts', root)
  const paths = '"compilerOptions": { "paths": { "@/*": ["./src/*"] }'
  writeFiles(root, { '.gitignore': read(root, '_gitignore') })
  editFile(root, 'tsconfig.app.json', (text) => text.replace('"compilerOptions": {', `${paths},`))
  editFile(root, 'tsconfig.json', (text) => text.replace('{', `{ ${paths} },`))
  editFile(root, 'vite.config.ts', (text) =>
    text.replace('plugins:', "resolve: { alias: { '@': '/src' } },\n  plugins:"),
  )
  return root
}

export function addTailwindPlugin(root: string) {
  editFile(
    root,
    'vite.config.ts',
    (text) =>
      `import tailwindcss from '@tailwindcss/vite'\n${text.replace('react()', 'react(), tailwindcss()')}`,
  )
}

export const installWindlass = (root: string) => npmInstall(root, [inject('tarball')])

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Every computed property of every element, narrow and light, then wide and dark. */
async function computedStyles(url: string) {
  const browser = await launchChromium()
  try {
    const styles: Record<string, string>[] = []
    for (const [width, colorScheme] of [
      [400, 'light'],
      [1300, 'dark'],
    ] as const) {
      const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme })
      await page.route(
        (target) => target.hostname !== '127.0.0.1',
        (route) => route.abort(),
      )
      await page.goto(url, { waitUntil: 'networkidle' })
      const json = await page.evaluate(async () => {
        // An image has the size of its attributes until it has loaded.
        const shown = [...document.images].filter((image) => image.checkVisibility())
        await Promise.all(shown.map((image) => Object.assign(image, { loading: 'eager' }).decode()))
        for (const animation of document.getAnimations()) animation.cancel()
        const elements = [
          ...document.querySelectorAll('html, body, body *:not(script, next-route-announcer)'),
        ]
        const valuesOf = (element: Element) => {
          const style = getComputedStyle(element)
          const names = [...style].filter((name) => !name.startsWith('--'))
          const values = names.map((name) => [
            name,
            style.getPropertyValue(name).replaceAll(location.host, ''),
          ])
          return { element: element.tagName, ...Object.fromEntries(values) }
        }
        return JSON.stringify(elements.map(valuesOf))
      })
      styles.push(...JSON.parse(json))
    }
    return styles
  } finally {
    await browser.close()
  }
}

export interface App {
  /** The type check and the production build. */
  build: string
  /** Serves the build on `$PORT`, on loopback. */
  serve: string
  env?: Record<string, string>
}

export const VITE: App = { build: 'npm run build', serve: 'vite preview --host 127.0.0.1 --port $PORT' }
export const NEXT: App = {
  build: 'rm -rf .next && next build && tsc --noEmit',
  serve: 'next start -H 127.0.0.1',
}

export async function buildAndLook(root: string, { build, serve, env }: App) {
  await sh(root, build, env)
  const PORT = String(await freePort())
  const PATH = [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  const options = {
    cwd: root,
    env: userEnvironment({ PORT, PATH, HOST: '127.0.0.1' }),
    stdio: 'ignore',
    detached: true,
  } as const
  const server = spawn('bash', ['-c', serve], options)
  try {
    const url = `http://127.0.0.1:${PORT}/`
    await expect.poll(() => fetch(url).then(({ status }) => status, String), { timeout: 120_000 }).toBe(200)
    return await computedStyles(url)
  } finally {
    process.kill(-server.pid!)
  }
}

/** Migrates with no edit by hand, and expects the same page. Returns the report. */
export async function expectSameAfterMigrating(root: string, app: App) {
  const before = await buildAndLook(root, app)
  expect(before.length).toBeGreaterThan(20)
  const report = JSON.parse(await sh(root, 'windlass migrate --yes --json', app.env))
  expect(report).toMatchObject({ written: true, installed: true })
  expect(report.notes.filter(({ kind }: { kind: string }) => kind === 'todo' || kind === 'skipped')).toEqual(
    [],
  )
  expect(await sh(root, 'windlass migrate --yes', app.env)).toContain('nothing to migrate')

  const after = await buildAndLook(root, app)
  const differences = before.flatMap((style, index) =>
    Object.keys(style)
      .filter((name) => after[index]?.[name] !== style[name])
      .map((name) => `${index} ${style.element} ${name}: ${style[name]} → ${after[index]?.[name]}`),
  )
  expect(differences.slice(0, 20)).toEqual([])
  expect(after).toHaveLength(before.length)
  return report
}
