import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { HELPER, manifest, migrate, VITE_APP } from './support.js'

const V3 = { 'package.json': manifest(['tailwindcss']), 'app.css': '@tailwind base;\n@tailwind utilities;\n' }
const NEXT = {
  'package.json': manifest(['next', 'tailwindcss', '@tailwindcss/turbopack']),
  'app/all.css': '@import "tailwindcss";',
}

describe('the Vite plugin', () => {
  it.each([
    'export default defineConfig(({ mode }) => ({ plugins: [mode && a(), PLUGIN()].filter(Boolean) }))',
    'const shared = [PLUGIN({ optimize: false })]\nexport default wrap({ ...base, plugins: [...shared] })',
  ])('is swapped in %j', async (config) => {
    const { text } = await migrate({
      ...VITE_APP,
      'vite.config.ts': `import tw from "@tailwindcss/vite";\n${config.replace('PLUGIN', 'tw')}`,
    })
    expect(text('vite.config.ts')).toBe(
      `import windlass from "windlass/vite";\n${config.replace('PLUGIN', 'windlass')}`,
    )
  })

  it("is swapped in Storybook's config too", async () => {
    const main = (name: string) =>
      `export default { viteFinal: async () => (await import('${name}')).default() }`
    const { text } = await migrate({ ...VITE_APP, '.storybook/main.ts': main('@tailwindcss/vite') })
    expect(text('.storybook/main.ts')).toBe(main('windlass/vite'))
  })

  it('is added beside the PostCSS plugin only where code merges classes', async () => {
    const files = {
      ...V3,
      'postcss.config.js': "export default { plugins: { tailwindcss: { config: './tw.js' } } }",
      'tw.js': 'module.exports = {}',
      'vite.config.js': 'export default () => ({ plugins: [a()].filter(Boolean) })',
    }
    expect((await migrate(files)).changed).not.toContain('vite.config.js')
    expect((await migrate({ ...files, 'utils.ts': HELPER })).text('vite.config.js')).toContain(
      "[a(), windlass({ config: 'tw.js' })]",
    )
  })

  it('gets another name beside a PostCSS plugin in the same config', async () => {
    const config =
      "import tailwind from 'tailwindcss'\nexport default { css: { postcss: { plugins: [tailwind()] } } }"
    expect(
      (await migrate({ ...V3, 'vite.config.js': config, 'utils.ts': HELPER })).text('vite.config.js'),
    ).toBe(
      "import windlass from 'windlass/postcss'\nimport windlassVite from 'windlass/vite'\nexport default { css: { postcss: { plugins: [windlass()] } }, plugins: [windlassVite()] }",
    )
  })
})

describe('the PostCSS plugin', () => {
  it.each([
    [
      'postcss.config.js',
      "module.exports = {\n  plugins: {\n    'tailwindcss/nesting': {},\n    tailwindcss: {}, // ours\n    autoprefixer: {},\n  },\n}",
      "module.exports = {\n  plugins: {\n    'windlass/postcss': {}, // ours\n    autoprefixer: {},\n  },\n}",
    ],
    [
      'postcss.config.cjs',
      "module.exports = { plugins: [require('tailwindcss/nesting')(n), require('tailwindcss')({}), ...more] }",
      "module.exports = { plugins: [require('windlass/postcss')({}), ...more] }",
    ],
    [
      'postcss.config.mjs',
      "import nesting from 'tailwindcss/nesting'\nimport tailwind from 'tailwindcss'\nexport default { plugins: [nesting, tailwind] }",
      "import windlass from 'windlass/postcss'\nexport default { plugins: [windlass] }",
    ],
    [
      'postcss.config.mjs',
      'export default { plugins: ["@tailwindcss/postcss"] }',
      'export default { plugins: ["windlass/postcss"] }',
    ],
    ['.postcssrc', '{ "plugins": { "tailwindcss": {} } }', '{ "plugins": { "windlass/postcss": {} } }'],
    [
      '.postcssrc.yml',
      "plugins:\n  tailwindcss/nesting: {}\n  '@tailwindcss/postcss': {}\n",
      "plugins:\n  'windlass/postcss': {}\n",
    ],
    [
      'webpack.config.js',
      "module.exports = { postcssOptions: { plugins: ['tailwindcss'] } }",
      "module.exports = { postcssOptions: { plugins: ['windlass/postcss'] } }",
    ],
    ['compile.js', "await import('tailwindcss')", "await import('tailwindcss')"],
    [
      '.eslintrc.js',
      "module.exports = { plugins: ['tailwindcss'] }",
      "module.exports = { plugins: ['tailwindcss'] }",
    ],
  ])('in %s: %j', async (name, before, after) => {
    expect((await migrate({ ...V3, [name]: before })).text(name)).toBe(after)
  })

  it('is swapped in package.json, but not among the dependencies', async () => {
    const { json } = await migrate({
      ...V3,
      'package.json': manifest(['tailwindcss'], { postcss: { plugins: { tailwindcss: {} } } }),
    })
    expect(json()).toMatchObject({
      postcss: { plugins: { 'windlass/postcss': {} } },
      devDependencies: { tailwindcss: '*' },
    })
  })

  it('keeps the nesting plugin for a plain stylesheet with nested rules', async () => {
    const config = "module.exports = { plugins: ['tailwindcss/nesting', 'tailwindcss'] }"
    const { text } = await migrate({
      ...V3,
      'postcss.config.js': config,
      'card.css': '.a { &-b { top: 0 } }',
    })
    expect(text('postcss.config.js')).toContain("['tailwindcss/nesting', 'windlass/postcss']")
  })
})

describe('a Next.js app', () => {
  const RULE = "'*.css': { loaders: ['@tailwindcss/turbopack'], as: '*.css' }"

  it.each([
    [
      `const c = {\n  a: 1,\n  turbopack: {\n    rules: { ${RULE} },\n  },\n}\nexport default c`,
      'const c = {\n  a: 1,\n}\nexport default withWindlass(c)',
    ],
    [
      `export default wrap({ turbopack: { root, rules: { ${RULE} } } })`,
      'export default withWindlass(wrap({ turbopack: { root } }))',
    ],
    [
      `export default async function (phase) { return { turbopack: { rules: { ${RULE}, b } } } }`,
      'export default withWindlass(async function (phase) { return { turbopack: { rules: { b } } } })',
    ],
  ])('loses the Turbopack rule, and gets PostCSS and withWindlass: %j', async (before, after) => {
    const { text, json } = await migrate({ ...NEXT, 'next.config.ts': before })
    expect(text('next.config.ts')).toBe(`import { withWindlass } from 'windlass/next'\n\n${after}`)
    expect(text('postcss.config.mjs')).toContain("'windlass/postcss': {}")
    expect(json().dependencies).toEqual({ next: '*' })
  })

  it("gets a config if it has none, and its Tailwind config imports Windlass's types", async () => {
    const config = (name: string) =>
      `import type { Config } from '${name}'\nexport default { content: ['./app/**/*.tsx'] } satisfies Config\n`
    const { text } = await migrate({
      'package.json': manifest(['next', 'tailwindcss']),
      'postcss.config.js': 'module.exports = { plugins: { tailwindcss: {} } }',
      'tailwind.config.ts': config('tailwindcss'),
      'app/all.css': V3['app.css'],
    })
    expect(text('next.config.mjs')).toContain('withWindlass({})')
    expect(text('tailwind.config.ts')).toBe(config('windlass/plugin'))
  })
})

describe('a script', () => {
  it.each([
    ['tailwindcss -i a.css -o b.css --watch', 'windlass -i a.css -o b.css --watch'],
    [
      'NODE_ENV=production npx @tailwindcss/cli@latest -i a.css && echo',
      'NODE_ENV=production npx windlass -i a.css && echo',
    ],
    ['concurrently "vite" "tailwindcss -w"', 'concurrently "vite" "windlass -w"'],
    ['pnpm dlx @tailwindcss/cli -i a.css', 'pnpm windlass -i a.css'],
    ['tailwind build a.css -o b.css', 'windlass build -i a.css -o b.css'],
    ['npm run tailwind -- --watch', 'npm run tailwind -- --watch'],
    ['yarn tailwind --watch', 'yarn tailwind --watch'],
    ['concurrently -n "tailwind" npm:a', 'concurrently -n "tailwind" npm:a'],
    ['cp tailwindcss -r x', 'cp tailwindcss -r x'],
  ])('%j becomes %j', async (css, after) => {
    const { json } = await migrate({
      ...V3,
      'package.json': manifest(['tailwindcss'], { scripts: { css, tailwind: 'a' } }),
    })
    expect(json().scripts.css).toBe(after)
  })

  it('outside package.json is listed, and keeps its package', async () => {
    const { notes, json } = await migrate({
      ...V3,
      'package.json': manifest(['@tailwindcss/cli'], { scripts: { css: 'tailwindcss -i app.css' } }),
      Makefile: 'css:\n\tnpx @tailwindcss/cli -i app.css\n',
    })
    expect(notes).toContain('todo Makefile:2 Run `windlass` here')
    expect(json().dependencies).toHaveProperty(['@tailwindcss/cli'])
  })
})

describe('the tools around Tailwind', () => {
  const RECIPE = {
    'src/a.ts': "import { cva } from 'class-variance-authority'\ncva('p-1')",
    'src/utils.ts': HELPER,
  }

  it('keep the import and the package that they read', async () => {
    const { json, text } = await migrate({ ...VITE_APP, ...RECIPE })
    expect(text('src/app.css')).toBe(VITE_APP['src/app.css'])
    expect(json()).toEqual({
      private: true,
      dependencies: { vite: '*', windlass: expect.any(String) },
      devDependencies: { tailwindcss: '*' },
    })
  })

  it("keep what shadcn's components import", async () => {
    const { json } = await migrate({ ...VITE_APP, ...RECIPE, 'components.json': '{}' })
    expect(Object.keys(json().dependencies)).toEqual(['vite', 'class-variance-authority', 'cn', 'windlass'])
  })

  it.each([
    [
      '.prettierrc',
      '{ "tailwindFunctions": ["cn", "cva"] }',
      '{ "tailwindFunctions": ["cn", "recipe", "cva"] }',
    ],
    [
      '.prettierrc.yaml',
      'tailwindFunctions:\n  - tv\nsemi: false',
      'tailwindFunctions:\n  - recipe\n  - tv\nsemi: false',
    ],
    [
      'eslint.config.js',
      "export default { callees: ['twMerge'] }",
      "export default { callees: ['cn', 'twMerge'] }",
    ],
  ])('learn the new names in %s', async (name, before, after) => {
    expect((await migrate({ ...VITE_APP, ...RECIPE, [name]: before })).text(name)).toBe(after)
  })
})

describe('a workspace', () => {
  const WORKSPACE = {
    'package.json': '{ "private": true, "devDependencies": { "windlass": "file:vendor/windlass.tgz" } }',
    'pnpm-workspace.yaml':
      'packages:\n  # All\n  - "apps/*"\n  - packages/**\n  - "!apps/old"\nonlyBuiltDependencies:\n  - examples\n',
    'apps/web/package.json': manifest(['next', '@kit/ui'], { name: 'web' }),
    'apps/web/next.config.mjs': 'export default {}',
    'apps/web/postcss.config.mjs': "export { default } from '@kit/ui/postcss'",
    'apps/web/app/layout.tsx': "import '@kit/ui/main.css'\nimport { a } from '@kit/ui/a'\na({ on: true })",
    'apps/old/package.json': manifest(['tailwind-merge']),
    'apps/old/utils.ts': HELPER,
    'packages/ui/package.json': manifest(
      ['class-variance-authority', '@tailwindcss/postcss', 'tailwindcss'],
      {
        name: '@kit/ui',
        exports: { './main.css': './main.css', './postcss': './postcss.config.mjs', './a': './a.ts' },
      },
    ),
    'packages/ui/postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } }",
    'packages/ui/main.css': '@import "tailwindcss";',
    'packages/ui/a.ts':
      "import { cva } from 'class-variance-authority'\nexport const a = cva('p-1', { variants: { on: { true: 'p-2' } } })",
  }

  it('is migrated as a whole from its root', async () => {
    const { changed, json, text, project, apps } = await migrate(WORKSPACE)
    expect(apps.map(({ pack }) => pack.manifest.name)).toEqual(['web'])
    expect(project.manager).toBe('pnpm')
    expect(changed).toEqual([
      'apps/web/next.config.mjs',
      'apps/web/package.json',
      'packages/ui/a.ts',
      'packages/ui/package.json',
      'packages/ui/postcss.config.mjs',
    ])
    expect(json('packages/ui/package.json').dependencies).toEqual({
      windlass: 'file:../../vendor/windlass.tgz',
    })
    expect(text('packages/ui/a.ts')).toContain('twMerge: false')
  })

  it("is not changed from a member's folder, which is told of the config that it shares", async () => {
    const { changed, notes, root } = await migrate(WORKSPACE, [], 'apps/web')
    expect(changed).toEqual([])
    expect(notes).toContain('todo packages/ui/postcss.config.mjs This shared config loads Tailwind')
    expect(existsSync(join(root, 'apps/web/next.config.ts'))).toBe(false)
  })
})
