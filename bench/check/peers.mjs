import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { repository } from '../build/app.mjs'
import { install } from './apps.mjs'

const VERSIONS = {
  eslint: '9.39.5',
  '@typescript-eslint/parser': '8.76.0',
  typescript: '5.9.3',
  tailwindcss: '4.3.5',
  'eslint-plugin-better-tailwindcss': '4.7.0',
  '@shadcn/lint': '0.2.5',
  'eslint-plugin-tailwindcss': '4.4.0',
}

/** Each peer with only its rules about correctness. Its rules about order, wrapping and spelling would add to its time. */
const CONFIGS = `import parser from '@typescript-eslint/parser'

const PEERS = {
  better: async () => ({
    plugin: (await import('eslint-plugin-better-tailwindcss')).default,
    rules: ['no-unknown-classes', 'no-conflicting-classes', 'no-concatenated-classes'],
    settings: { 'better-tailwindcss': { entryPoint: 'app.css' } },
  }),
  shadcn: async () => ({ plugin: (await import('@shadcn/lint')).plugin, rules: ['no-unknown-classes'] }),
  tailwindcss: async () => ({
    plugin: (await import('eslint-plugin-tailwindcss')).default,
    rules: ['no-custom-classname', 'no-contradicting-classname'],
    settings: { tailwindcss: { cssConfigPath: process.cwd() + '/app.css' } },
  }),
}

export async function configFor(names) {
  const configs = [{ languageOptions: { parser }, linterOptions: { noInlineConfig: true } }]
  for (const name of names) {
    const { plugin, rules, settings = {} } = await PEERS[name]()
    const levels = Object.fromEntries(rules.map((rule) => [name + '/' + rule, 'warn']))
    configs.push({ plugins: { [name]: plugin }, rules: levels, settings })
  }
  return configs.map((config) => ({ ...config, files: ['**/*.{ts,tsx}'] }))
}
`

export function installPeers(folder) {
  const root = join(folder, 'peers')
  mkdirSync(root, { recursive: true })
  if (!existsSync(join(root, 'node_modules/eslint'))) install(root, VERSIONS)
  writeFileSync(join(root, 'configs.js'), CONFIGS)
  return root
}

/** One whole process that prints JSON. Times are in milliseconds. */
function run(root, ...command) {
  const started = performance.now()
  const { stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--require', join(repository, 'bench/build/report-usage.cjs'), ...command],
    { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  )
  if (!/^[[{]/.test(stdout)) throw new Error(`${command[0]} failed in ${root}:\n${stderr}`)
  return { time: performance.now() - started, ...JSON.parse(output[3]), printed: JSON.parse(stdout) }
}

export function runWindlass(root) {
  const bin = join(repository, 'dist/compiler/cli/bin.js')
  const { printed, ...usage } = run(root, bin, 'check', '-i', 'app.css', '--json')
  return { ...usage, findings: printed.diagnostics }
}

export function runPeers(root, peers, names) {
  // @shadcn/lint finds the theme through this file.
  const components = {
    tailwind: { css: 'app.css' },
    aliases: { components: '@/components', utils: '@/lib/utils' },
  }
  writeFileSync(join(root, 'components.json'), JSON.stringify(components))
  const config = join(peers, 'eslint.config.js')
  const configs = JSON.stringify(pathToFileURL(join(peers, 'configs.js')))
  writeFileSync(
    config,
    `import { configFor } from ${configs}\nexport default configFor(${JSON.stringify(names)})`,
  )
  const bin = join(peers, 'node_modules/eslint/bin/eslint.js')
  const { printed, ...usage } = run(root, bin, '-c', config, '--format', 'json', 'src')
  const findings = printed.flatMap(({ filePath, messages }) =>
    messages.flatMap((message) => (message.ruleId ? { ...message, file: filePath } : [])),
  )
  return { ...usage, findings }
}
