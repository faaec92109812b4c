import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { applyStep } from '../../../compiler/init/apply.js'
import { planInit, planWorkspace } from '../../../compiler/init/plan.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'

const manifest = (names: string[], rest = {}) =>
  JSON.stringify({
    dependencies: Object.fromEntries(['windlass', ...names].map((name) => [name, '*'])),
    ...rest,
  })

function isSubsequence(part: string, whole: string) {
  let found = 0
  for (let index = 0; index < whole.length; index++) if (whole[index] === part[found]) found++
  return found === part.length
}

/** Carries the plan out. Whatever the project, nothing may be lost and a second run may change nothing. */
async function init(files: Files, { postcss = false, editor = false } = {}) {
  const cwd = createProject({ 'package.json': manifest([]), ...files })
  const planSteps = async () => {
    const plan = await planInit({ cwd, postcss })
    return { plan, steps: editor ? [...plan.steps, ...plan.editorSteps] : plan.steps }
  }
  const { plan, steps } = await planSteps()
  const written: Record<string, string> = {}
  for (const step of steps.filter((step) => step.kind !== 'advice')) {
    applyStep(cwd, step)
    written[step.path] = readFileSync(join(cwd, step.path), 'utf8')
    expect(isSubsequence(String(files[step.path] ?? ''), written[step.path])).toBe(true)
  }
  expect((await planSteps()).steps.filter((step) => step.kind !== 'advice')).toEqual([])
  return { ...plan, written, advice: steps.flatMap((step) => (step.kind === 'advice' ? step.text : [])) }
}

const VITE = {
  'package.json': manifest(['vite']),
  'index.html': '<script type="module" src="/src/main.tsx"></script>',
  'src/main.tsx': "import './index.css'\n",
  'src/index.css': '.a { top: 0 }\n',
}

describe('a Vite project', () => {
  const IMPORT = "import windlass from 'windlass/vite'"

  it.each([
    ['export default { plugins: [react()] }', 'export default { plugins: [react(), windlass()] }'],
    ['export default defineConfig({})', 'export default defineConfig({plugins: [windlass()]})'],
    [
      'export default {\n  plugins: [\n    a(),\n  ],\n}',
      'export default {\n  plugins: [\n    a(),\n    windlass(),\n  ],\n}',
    ],
    [
      'export default defineConfig(() => { return { css: { plugins: [] } } })',
      'export default defineConfig(() => { return { css: { plugins: [] }, plugins: [windlass()] } })',
    ],
    [
      'const c = { plugins: [] } satisfies C\nexport default c',
      'const c = { plugins: [windlass()] } satisfies C\nexport default c',
    ],
    [
      'export default () => ({ plugins: [dev && a()].filter(Boolean) })',
      'export default () => ({ plugins: [dev && a(), windlass()].filter(Boolean) })',
    ],
    [
      'export default function () { const plugins = [...a]; return dev ? { plugins } : withB({ ...c, plugins }) }',
      'export default function () { const plugins = [...a, windlass()]; return dev ? { plugins } : withB({ ...c, plugins }) }',
    ],
    [
      'export default mergeConfig(base, defineConfig({ plugins: [] }))',
      'export default mergeConfig(base, defineConfig({ plugins: [windlass()] }))',
    ],
  ])('gets the plugin in %j', async (before, after) => {
    const { written } = await init({ ...VITE, 'vite.config.ts': before })
    expect(written['vite.config.ts']).toBe(`${IMPORT}\n\n${after}`)
  })

  it.each([
    'export default mergeConfig(base, {})',
    'export default { ...base }',
    'export default { plugins }',
    'module.exports = {}',
    'const a = a\nexport default a',
  ])('leaves %j to the user', async (config) => {
    const { written, advice } = await init({ ...VITE, 'vite.config.js': config })
    expect(written).not.toHaveProperty(['vite.config.js'])
    expect(advice).toEqual([expect.stringContaining(IMPORT)])
  })

  it('keeps the quotes, semicolons, line ends and byte-order mark of a file', async () => {
    const { written } = await init({
      ...VITE,
      'vite.config.ts': '\ufeffimport a from "a";\r\nexport default { plugins: [a] };\r\n',
      'src/index.css': '\ufeffp {\r\n  top: 0;\r\n}\r\n',
    })
    expect(written['vite.config.ts']).toBe(
      '\ufeffimport a from "a";\r\nimport windlass from "windlass/vite";\r\nexport default { plugins: [a, windlass()] };\r\n',
    )
    expect(written['src/index.css']).toMatch(
      /^\ufeff@import "windlass";\r\n[^]*{\r\n {2}p {\r\n {4}top: 0;\r\n {2}}\r\n}\r\n$/,
    )
  })

  it('leaves a comment on the line that it is about', async () => {
    const config = "import a from 'a' // one\nexport default { plugins: [\n  a, // two\n] }"
    expect((await init({ ...VITE, 'vite.config.ts': config })).written['vite.config.ts']).toBe(
      `import a from 'a' // one\n${IMPORT}\nexport default { plugins: [\n  a, // two\n  windlass(),\n] }`,
    )
  })

  it('takes the module for its entry, and not a classic script before it', async () => {
    const page = `<script src="/stats.js"></script>${VITE['index.html']}`
    const { written } = await init({ ...VITE, 'index.html': page, 'stats.js': '' })
    expect(Object.keys(written)).toEqual(['src/index.css', 'vite.config.mjs'])
  })

  it('does not touch a file in another encoding', async () => {
    const { advice } = await init({ ...VITE, 'src/index.css': Buffer.from('/* é */', 'latin1') })
    expect(advice).toEqual(['In src/index.css, add `@import "windlass";` at the top.'])
  })

  it('puts the import below a web font, and element rules in a layer', async () => {
    const font = '@import url(https://fonts.example/css?wght@400;700);\n'
    const css = `${font}* { margin: 0 }\nh1, p { top: 0 }\n.a, b { top: 0 }\ni { top: 0 !important }\n`
    const { written } = await init({ ...VITE, 'src/index.css': css })
    expect(written['src/index.css'].replace(/\/\*.*\n/, '')).toBe(
      `${font}@import "windlass";\n@layer base {\n  * { margin: 0 }\n  h1, p { top: 0 }\n}\n.a, b { top: 0 }\ni { top: 0 !important }\n`,
    )
  })

  it('layers the element rules of a state or a media query too', async () => {
    const css = '@media print {\n  :root { top: 0 }\n  a:hover { top: 0 }\n  nav > a { top: 0 }\n}\n'
    const { written } = await init({ ...VITE, 'src/index.css': css })
    expect(written['src/index.css'].replace(/ *\/\*.*\n/, '')).toBe(
      '@import "windlass";\n\n@media print {\n  :root { top: 0 }\n  @layer base {\n    a:hover { top: 0 }\n    nav > a { top: 0 }\n  }\n}\n',
    )
  })

  it.each([
    ['{ site }', '{ site, vite: { plugins: [windlass()] } }'],
    ['{ vite: { ssr } }', '{ vite: { ssr, plugins: [windlass()] } }'],
    ['{ vite: { plugins: [a] } }', '{ vite: { plugins: [a, windlass()] } }'],
  ])('gets the plugin in the Astro config %s', async (before, after) => {
    const { written } = await init({ 'astro.config.mjs': `export default defineConfig(${before})` })
    expect(written['astro.config.mjs']).toBe(`${IMPORT}\n\nexport default defineConfig(${after})`)
  })

  it('uses the stylesheet that a root route links', async () => {
    const { written } = await init({
      'vite.config.ts': "import 'windlass/vite'",
      'app/root.tsx': "import own from './a.module.css'\nimport href from '~/app.css?url'",
      'app/a.module.css': '',
      'app/app.css': '',
    })
    expect(Object.keys(written)).toEqual(['app/app.css'])
  })

  it.each([
    ['src/windlass.css', "import './index.css'\nimport './windlass.css'"],
    ['src/css/windlass.css', "import './styles'"],
  ])('gets no second main stylesheet beside %s', async (path, entry) => {
    const { written } = await init({ ...VITE, 'src/main.tsx': entry, [path]: '@import "windlass";' })
    expect(Object.keys(written)).toEqual(['vite.config.mjs'])
  })

  it('gets a stylesheet and a config when it has neither', async () => {
    const { written } = await init({ ...VITE, 'src/main.tsx': "import App from './App'\n" })
    expect(written['src/main.tsx']).toBe("import App from './App'\nimport './windlass.css'\n")
    expect(written['src/windlass.css']).toContain('@import "windlass";')
    expect(written['vite.config.mjs']).toContain('plugins: [windlass()]')
  })
})

describe('a Next.js project', () => {
  const NEXT = {
    'package.json': manifest(['next', 'vite']),
    'src/pages/_app.tsx': "import '@/styles/globals.css'",
    'src/styles/globals.css': '',
  }

  it('gets the import, the wrapper and a PostCSS config', async () => {
    const { toolchain, written } = await init({
      ...NEXT,
      'next.config.js': '/** @type {C} */\nconst c = {}\nmodule.exports = c\n',
    })
    expect(toolchain).toBe('next')
    expect(written).toEqual({
      'src/styles/globals.css': '@import "windlass";\n\n',
      'next.config.js':
        "const { withWindlass } = require('windlass/next')\n\n/** @type {C} */\nconst c = {}\nmodule.exports = withWindlass(c)\n",
      'postcss.config.mjs': expect.stringContaining("'windlass/postcss': {}"),
    })
  })

  it('keeps the PostCSS plugins that it has', async () => {
    const { written } = await init({
      ...NEXT,
      'postcss.config.js': 'module.exports = { plugins: { a: {} } }',
    })
    expect(written['postcss.config.js']).toBe(
      "module.exports = { plugins: { a: {}, 'windlass/postcss': {} } }",
    )
  })
})

describe('a plain project', () => {
  it('gets a stylesheet, a link and a command', async () => {
    const { written, buildCommand } = await init({ 'index.html': '<head>\n</head>' })
    expect(Object.keys(written)).toEqual(['app.css', 'index.html'])
    expect(written['index.html']).toBe('<head>\n  <link rel="stylesheet" href="dist/app.css" />\n</head>')
    expect(buildCommand).toBe('npx windlass -i app.css -o dist/app.css --watch')
  })

  it('gets no link when a script of its own builds the CSS', async () => {
    const { written, buildCommand } = await init({
      'package.json': manifest([], { scripts: { css: 'windlass -i a.css -o b.css' } }),
      'a.css': '@import "windlass";',
      'index.html': '<head></head>',
    })
    expect([written, buildCommand]).toEqual([{}, undefined])
  })

  it('is told to add the import to a stylesheet that cannot be read', async () => {
    expect((await init({ 'app.css/.keep': '' })).advice[0]).toContain('In app.css, add')
  })

  it('gets a PostCSS config on request', async () => {
    expect(Object.keys((await init({}, { postcss: true })).written)).toEqual([
      'app.css',
      'postcss.config.mjs',
    ])
  })

  it('is told to install Windlass, with its own package manager', async () => {
    expect((await init({ 'package.json': '{}', 'pnpm-lock.yaml': '' })).advice[0]).toBe(
      'Run `pnpm add windlass`.',
    )
  })
})

describe('a Tailwind project', () => {
  it.each([
    [
      { 'vite.config.ts': "import tw from '@tailwindcss/vite'" },
      'change `@tailwindcss/vite` to `windlass/vite`',
    ],
    [
      { 'postcss.config.js': "module.exports = { plugins: { 'tailwindcss/nesting': {}, tailwindcss: {} } }" },
      "change the plugin `tailwindcss` to `'windlass/postcss'`, and drop `tailwindcss/nesting`",
    ],
    [
      { '.postcssrc.json': '{ "plugins": ["@tailwindcss/postcss"] }' },
      'change the plugin `@tailwindcss/postcss`',
    ],
    [
      { 'package.json': manifest([], { scripts: { css: 'npx @tailwindcss/cli -i a.css' } }) },
      'npm script `css`',
    ],
    [
      {
        'next.config.js': "import 'windlass/next'; '@tailwindcss/turbopack'",
        '.postcssrc': 'windlass/postcss',
      },
      'delete the rule that loads `@tailwindcss/turbopack`',
    ],
  ])('keeps its files, and is told what to swap: %j', async (files, swap) => {
    const result = await init({ 'css/site.css': '@import "tailwindcss";', ...files })
    expect(result.written).toEqual({})
    expect(result).toMatchObject({ usesTailwind: true, advice: [expect.stringContaining(swap)] })
  })

  it('gets no second stylesheet beside one in Sass', async () => {
    const { written } = await init({ ...VITE, 'src/site.scss': '@tailwind base;\n@tailwind utilities;' })
    expect(Object.keys(written)).toEqual(['vite.config.mjs'])
  })
})

describe('a workspace', () => {
  const WORKSPACE = {
    'package.json': '{ "workspaces": ["apps/*", "packages/*"] }',
    'apps/site/package.json': manifest(['vite', '@kit/ui']),
    'apps/site/index.html': VITE['index.html'],
    'apps/site/src/main.tsx': "import '@kit/ui/main.css'\n",
    'apps/site/vite.config.ts': 'export default {}',
    'packages/ui/package.json': '{ "name": "@kit/ui", "exports": { "./main.css": "./src/all.css" } }',
    'packages/ui/src/all.css': '@import "tailwindcss";',
  }

  it('gives an app no second stylesheet beside the one that it imports from a package', async () => {
    const { steps } = await planInit({ cwd: join(createProject(WORKSPACE), 'apps/site') })
    expect(steps).toMatchObject([
      {
        path: 'vite.config.ts',
        after: expect.stringContaining("windlass({ stylesheet: '../../packages/ui/src/all.css' })"),
      },
    ])
  })

  it('is known at its root, with its apps', () => {
    const root = createProject(WORKSPACE)
    expect(planWorkspace(root)).toEqual({ apps: ['apps/site'] })
    expect(planWorkspace(join(root, 'apps/site'))).toBeUndefined()
  })
})

describe('a React app', () => {
  it('gets what the shadcn CLI looks for, and is no Tailwind project for it', async () => {
    const { written, usesTailwind } = await init({ ...VITE, 'package.json': manifest(['vite', 'react']) })
    expect(written['src/index.css']).toMatch(/^@import "windlass"; \/\*.*@import "tailwindcss"/)
    expect(JSON.parse(written['package.json']).devDependencies).toHaveProperty('tailwindcss')
    expect(usesTailwind).toBe(false)
  })
})

describe('editor settings', () => {
  const PRETTIER = { 'package.json': manifest(['prettier-plugin-tailwindcss']) }

  it('adds to lists, and keeps comments and other values', async () => {
    const settings =
      '{\n  // Ours\n  "tailwindCSS.classFunctions": ["cva", "cn"],\n  "editor.quickSuggestions": false,\n}'
    const { written } = await init(
      { ...PRETTIER, '.vscode/settings.json': settings, '.prettierrc': '{ "semi": false }' },
      { editor: true },
    )
    expect(written['.vscode/settings.json']).toBe(
      '{\n  // Ours\n  "tailwindCSS.classFunctions": ["cva", "cn", "recipe"],\n  "editor.quickSuggestions": false,\n  "files.associations": { "*.css": "tailwindcss" },\n}',
    )
    expect(JSON.parse(written['.prettierrc'])).toEqual({
      semi: false,
      plugins: ['prettier-plugin-tailwindcss'],
      tailwindStylesheet: './app.css',
      tailwindFunctions: ['cn', 'recipe'],
    })
  })

  it.each([
    ['is not JSON', { ...PRETTIER, '.prettierrc': 'semi: false' }, 'In .prettierrc, set "plugins"'],
    ['would name a plugin that is not installed', {}, 'npm install -D prettier'],
  ])('writes no Prettier config that %s', async (_, files, told) => {
    const { written, advice } = await init(files, { editor: true })
    expect(Object.keys(written)).toEqual(['app.css', '.vscode/settings.json'])
    expect(advice.at(-1)).toContain(told)
  })
})

it('leaves a file alone that was saved after the plan was made', async () => {
  const cwd = createProject(VITE)
  const steps = (await planInit({ cwd })).steps.filter((step) => step.kind !== 'advice')
  expect(steps.map(({ kind }) => kind)).toEqual(['insert', 'create'])
  for (const step of steps) {
    writeFiles(cwd, { [step.path]: 'saved' })
    expect(() => applyStep(cwd, step)).toThrow('file-changed')
  }
})
