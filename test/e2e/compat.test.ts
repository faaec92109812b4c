import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { installPackedPackage, run } from '../support/package.js'
import { read, removeFolder, repositoryRoot } from '../support/project.js'

const USE =
  'console.log(plugin(() => {}).config, typeof plugin.withOptions, colors.red[500], theme.screens.sm)'
const FILES = {
  'postcss.config.cjs': "module.exports = { plugins: { 'windlass/postcss': { config: './config/tw.js' } } }",
  'config/tw.js': `const { fontFamily } = require('tailwindcss/defaultTheme')
    module.exports = {
      content: ['./src/*.html'],
      theme: { extend: { colors: { brand: require('tailwindcss/colors').lightBlue }, fontFamily: { body: ['Inter', ...fontFamily.sans] } } },
      plugins: [require('@tailwindcss/forms')],
    }`,
  'src/app.css':
    "@import 'tailwindcss/base';\n@import 'tailwindcss/components';\n@import 'tailwindcss/utilities';",
  'src/card.module.css': '.card { @apply font-body md:shadow-sm; }',
  'src/index.html': '<input class="form-input bg-brand-500 bg-opacity-50">',
  'required.cjs': `const [plugin, colors, theme] = ['plugin', 'colors', 'defaultTheme'].map((name) => require('windlass/' + name))\n${USE}`,
  'imported.mjs': `import plugin from 'windlass/plugin'\nimport colors from 'windlass/colors'\nimport theme from 'windlass/defaultTheme'\n${USE}`,
  'typed.ts': `import forms from '@tailwindcss/forms'
    import colors from 'windlass/colors'
    import { fontFamily } from 'windlass/defaultTheme'
    import plugin, { type Config } from 'windlass/plugin'
    export default {
      theme: { colors: { a: colors.sky }, fontFamily: { a: fontFamily.mono } },
      plugins: [forms, forms({ strategy: 'class' }), plugin(({ addVariant }) => addVariant('a', '&:hover'))],
    } satisfies Config
    // @ts-expect-error -- there is no such strategy
    export const wrong: Config = { darkMode: 'auto' }`,
  // The plugin names Tailwind as a peer, which npm would install.
  '.npmrc': 'legacy-peer-deps=true',
}

describe('a Tailwind 3 project with the package installed, and no Tailwind', () => {
  let root: string
  beforeAll(async () => {
    root = await installPackedPackage(FILES, ['@tailwindcss/forms', 'postcss-cli'])
    expect(existsSync(join(root, 'node_modules/tailwindcss'))).toBe(false)
  })
  afterAll(() => removeFolder(root))

  function expectPage(css: string) {
    expect(css).toContain('rgb(14 165 233 / var(--tw-bg-opacity, 1))')
    expect(css).toContain('.form-input')
  }

  it('builds through PostCSS, its CSS modules too', async () => {
    await run(root, 'npx', ['postcss', 'src/app.css', 'src/card.module.css', '--dir', 'out', '--no-map'])
    expectPage(read(root, 'out/app.css'))
    expect(read(root, 'out/card.module.css')).toMatch(
      /^\.card \{\s+font-family: Inter, ui-sans-serif[^]*min-width: 768px/,
    )
  })

  it('builds with the command line', async () => {
    await run(root, 'npx', ['windlass', '-i', 'src/app.css', '-c', 'config/tw.js', '-o', 'cli.css'])
    expectPage(read(root, 'cli.css'))
  })

  it.each(['required.cjs', 'imported.mjs'])('offers the modules for configs to %s', async (script) => {
    const { stdout } = await run(root, process.execPath, [script])
    expect(stdout).toBe('undefined function oklch(63.7% 0.237 25.331) 40rem\n')
  })

  it('offers their types', async () => {
    const tsc = join(repositoryRoot, 'node_modules/.bin/tsc')
    const { stdout } = await run(root, tsc, ['--noEmit', '--strict', '--module', 'nodenext', 'typed.ts'])
    expect(stdout).toBe('')
  })
})
