import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { npmInstall } from '../support/package.js'
import { createFolder, read, removeFolder, writeFiles } from '../support/project.js'
import { addTailwindPlugin, createViteApp, HELPER, installWindlass, sh } from './migrate/support.js'

const BADGE = `import { cva, type VariantProps } from 'class-variance-authority'
import { cn } from '@/registry/nova/lib/utils'

const badge = cva('rounded-md px-2', { variants: { loud: { true: 'bg-primary px-11' } } })

export function Badge({ loud }: VariantProps<typeof badge>) {
  return <span className={cn(badge({ loud }))} />
}
`

/** By the last part of the path. As in shadcn's own registry, only `init` installs cva. */
const REGISTRY: Record<string, object> = {
  init: {
    name: 'radix-nova',
    type: 'registry:base',
    extends: 'none',
    config: { style: 'radix-nova', iconLibrary: 'lucide', tailwind: { baseColor: 'neutral' } },
    dependencies: ['class-variance-authority'],
    registryDependencies: ['utils'],
    cssVars: { light: { primary: 'oklch(0.2 0 0)', radius: '0.5rem' }, dark: { primary: 'oklch(0.9 0 0)' } },
    css: { '@layer base': { body: { '@apply text-primary': {} } } },
  },
  'utils.json': {
    name: 'utils',
    type: 'registry:lib',
    dependencies: ['clsx', 'tailwind-merge'],
    files: [{ path: 'registry/nova/lib/utils.ts', type: 'registry:lib', content: HELPER }],
  },
  ...Object.fromEntries(
    ['badge', 'pill'].map((name) => [
      `${name}.json`,
      {
        name,
        type: 'registry:ui',
        files: [{ path: `registry/nova/ui/${name}.tsx`, type: 'registry:ui', content: BADGE }],
      },
    ]),
  ),
  'neutral.json': {
    inlineColors: { light: {}, dark: {} },
    cssVars: { light: {}, dark: {} },
    inlineColorsTemplate: '',
    cssVarsTemplate: '',
  },
  'index.json': [],
  'registries.json': [],
}

const registry = createServer(({ url = '' }, response) => {
  const item = REGISTRY[url.replace(/\?.*/, '').split('/').at(-1)!]
  response.writeHead(item ? 200 : 404, { 'content-type': 'application/json' }).end(JSON.stringify(item ?? {}))
})

let tools: string

beforeAll(async () => {
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  tools = createFolder({ 'package.json': '{}' })
  await npmInstall(tools, ['shadcn@4.24.1'])
})

afterAll(() => {
  registry.close()
  removeFolder(tools)
})

function shadcn(root: string, line: string) {
  const REGISTRY_URL = `http://127.0.0.1:${(registry.address() as AddressInfo).port}/r`
  const env = {
    REGISTRY_URL,
    NO_PROXY: '127.0.0.1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  }
  return sh(root, `${join(tools, 'node_modules/.bin/shadcn')} ${line} < /dev/null`, env)
}

async function expectAddedComponentToBuild(root: string, name: string) {
  await shadcn(root, `add ${name} --yes`)
  writeFiles(root, {
    'src/App.tsx': `import { Badge } from '@/components/ui/${name}'\n\nexport default () => <Badge loud />\n`,
  })
  await sh(root, 'npm run build')
  const css = read(
    root,
    `dist/assets/${readdirSync(join(root, 'dist/assets')).find((file) => file.endsWith('.css'))}`,
  )
  expect(css).toContain('.px-11{')
  expect(css).toContain('.bg-primary{background-color:var(--primary)}')
}

describe('the shadcn CLI', () => {
  it('sets up and adds to a fresh app from `windlass init`', async () => {
    const root = await createViteApp()
    await installWindlass(root)
    expect(await sh(root, 'windlass init --yes')).toContain('Run `npm install`')
    await npmInstall(root, [])
    await shadcn(root, 'init --base radix --preset nova')
    await expectAddedComponentToBuild(root, 'badge')
    expect(await sh(root, 'windlass init --yes')).toContain('Windlass is set up already.')
  })

  it('sets up and adds to a migrated app, where `migrate` then converts what it wrote', async () => {
    const root = await createViteApp()
    addTailwindPlugin(root)
    writeFiles(root, { 'src/index.css': '@import "tailwindcss";\n' })
    await npmInstall(root, ['tailwindcss@4.3.5', '@tailwindcss/vite@4.3.5'])
    await installWindlass(root)
    await sh(root, 'windlass migrate --yes')
    await shadcn(root, 'init --base radix --preset nova')
    await expectAddedComponentToBuild(root, 'badge')

    await sh(root, 'windlass migrate --yes')
    expect(read(root, 'src/lib/utils.ts')).toMatch(/^export \{ cn \} from .windlass./)
    expect(read(root, 'src/components/ui/badge.tsx')).toContain('= recipe(')
    await expectAddedComponentToBuild(root, 'pill')
    const { files } = JSON.parse(await sh(root, 'windlass migrate --yes --json'))
    expect(files).toMatchObject([{ path: join(root, 'src/components/ui/pill.tsx') }])
  })
})
