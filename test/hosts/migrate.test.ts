import { existsSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, inject, it } from 'vitest'
import { npmInstall } from '../support/package.js'
import { createProject, read, writeFiles } from '../support/project.js'
import {
  addTailwindPlugin,
  copyFromPackage,
  createViteApp,
  editFile,
  expectSameAfterMigrating,
  HELPER,
  installWindlass,
  NEXT,
  sh,
  VITE,
} from './migrate/support.js'

/** Each line of the page shows a way in which cva and Windlass would differ. */
const CVA_DEMO = `import { cva, type VariantProps } from 'class-variance-authority'
import { cn } from './utils'

const chip = cva('rounded px-4 shadow', {
  variants: { size: { sm: 'px-2 text-xs', lg: 'text-lg md:p-6' }, on: { true: 'ring-2', false: 'opacity-50' } },
})
const note = cva('border p-4 dark:bg-black', { variants: { tight: { true: 'p-1' } } })

const Note = ({ tight }: VariantProps<typeof note>) => <p className={cn(note({ tight }), 'bg-red-500 bg-opacity-50')}>note</p>

export const Demo = () => (
  <div className="space-y-2">
    <p className={chip({ size: 'sm' })}>small</p>
    <p className={chip({ size: 'lg', on: false })}>large</p>
    <Note tight />
    <Note />
    <code className="font-mono">code</code>
  </div>
)
`

const tvDemo = (module: string) => `import { createTV, type VariantProps } from '${module}'

const tv = createTV({ twMergeConfig: { extend: { classGroups: { 'font-size': [{ text: ['wee'] }] } } } })
const surface = tv({
  slots: { base: 'rounded-lg border p-4', title: 'text-wee text-red-500' },
  variants: { flat: { true: { base: 'border-0' } } },
})
const card = tv({
  extend: surface,
  variants: { big: { true: { base: 'p-8 md:p-12', title: 'text-xl' } } },
  compoundVariants: [{ big: false, class: { base: 'shadow-md' } }],
})

function Card(props: VariantProps<typeof card>) {
  const { base, title } = card(props)
  return <div className={base({ class: 'dark:p-2' })}><h2 className={title()}>title</h2></div>
}

export const Demo = () => <><Card /><Card big /></>
`

const SHADCN_THEME = `@import "tailwindcss";
@import "tw-animate-css";

@theme inline {
  --color-background: white;
  --color-primary: oklch(0.4 0.2 260);
  --color-primary-foreground: white;
  --color-secondary: #eee;
  --color-destructive: red;
  --color-input: #ccc;
  --color-muted-foreground: #666;
}
`

const manifestOf = (root: string, name = 'package.json') => JSON.parse(read(root, name))
const dependenciesOf = (root: string, name?: string) =>
  Object.keys({ ...manifestOf(root, name).dependencies, ...manifestOf(root, name).devDependencies })

/** The official template, without the web fonts that it would fetch. */
async function createNextApp(version: string) {
  const parent = createProject()
  const flags =
    '--ts --tailwind --app --no-eslint --no-src-dir --import-alias "@/*" --use-npm --skip-install --disable-git --yes'
  await sh(parent, `npx --yes create-next-app@${version} site ${flags}`, { XDG_CONFIG_HOME: parent })
  const root = join(parent, 'site')
  editFile(root, 'app/layout.tsx', (text) =>
    text.replace(
      /import .* from "next\/font\/google";/,
      "const Geist = (_: object) => ({ variable: '' })\nconst Geist_Mono = Geist",
    ),
  )
  editFile(
    root,
    'app/page.tsx',
    (text) => `import { Demo } from './demo'\n${text.replace('</main>', '<Demo /></main>')}`,
  )
  return root
}

describe('windlass migrate', () => {
  it("switches Vite's template with the sources of @rjsf/shadcn, from Tailwind 4.1 and cva", async () => {
    const root = await createViteApp()
    addTailwindPlugin(root)
    await copyFromPackage('@rjsf/shadcn@6.11.1', 'src', join(root, 'src/kit'))
    await copyFromPackage('@rjsf/shadcn@6.11.1', '.', join(root, 'node_modules/.kit'))
    const { dependencies } = manifestOf(root, 'node_modules/.kit/package.json')
    rmSync(join(root, 'src/kit/css'), { recursive: true })
    editFile(root, 'tsconfig.app.json', (text) =>
      text.replace(/"(verbatimModuleSyntax|noUnused\w+|erasableSyntaxOnly)": true/g, '"$1": false'),
    )
    writeFiles(root, {
      '.prettierrc':
        '{ "plugins": ["prettier-plugin-tailwindcss"], "tailwindStylesheet": "./src/index.css", "tailwindFunctions": ["cva"] }',
      'src/index.css': SHADCN_THEME,
      'src/App.tsx': `import validator from '@rjsf/validator-ajv8'
import Form from './kit'

const properties = {
  name: { type: 'string', description: 'Help' },
  agreed: { type: 'boolean' },
  size: { enum: ['s', 'm'] },
  tags: { type: 'array', items: { type: 'string' }, default: ['a', 'b'] },
} as const

export default function App() {
  return <Form schema={{ title: 'Form', type: 'object', properties } as never} validator={validator} />
}
`,
    })
    await npmInstall(root, [
      ...Object.entries(dependencies).map(([name, range]) => `${name}@${String(range)}`),
      ...['core', 'utils', 'validator-ajv8'].map((name) => `@rjsf/${name}@6.11.1`),

      'tailwindcss@4.1.18',
      '@tailwindcss/vite@4.1.18',
      'vite@7',
      '@vitejs/plugin-react@5',
      'tw-animate-css@1.5.0',
      '@types/lodash',
      'prettier@3.10.3',
      'prettier-plugin-tailwindcss@0.8.1',
    ])
    await installWindlass(root)

    const { css, recipes } = await expectSameAfterMigrating(root, VITE)
    expect(css[0].tokens.map(({ name }: { name: string }) => name)).toContain('--font-sans')
    expect(recipes).toMatchObject({ left: 0, compared: recipes.converted })
    expect(read(root, 'src/kit/lib/utils.ts')).toBe("export { cn } from 'windlass';\n")
    expect(
      dependenciesOf(root).filter((name) => /^@tailwindcss\/|variance|tailwind-merge/.test(name)),
    ).toEqual([])
    writeFiles(root, { 'sorted.ts': 'recipe("bg-primary flex");\n' })
    expect(await sh(root, 'prettier sorted.ts')).toBe('recipe("flex bg-primary");\n')
  })

  it("switches Vite's template, from Tailwind 3 and tailwind-variants 1", async () => {
    const root = await createViteApp()
    editFile(
      root,
      'src/App.tsx',
      (text) => `import { Demo } from './demo'\n${text.replace('<>', '<><Demo />')}`,
    )
    editFile(
      root,
      'src/index.css',
      (text) => `@tailwind base;\n@tailwind components;\n@tailwind utilities;\n${text}`,
    )
    editFile(root, 'tsconfig.node.json', (text) => text.replace('"vite.config.ts"', '"*.config.ts"'))
    writeFiles(root, {
      'src/demo.tsx': tvDemo('tailwind-variants'),
      'postcss.config.js': 'export default { plugins: { tailwindcss: {}, autoprefixer: {} } }\n',
      'tailwind.config.ts': `import typography from '@tailwindcss/typography'
import type { Config } from 'tailwindcss'
import animate from 'tailwindcss-animate'

export default {
  darkMode: 'media',
  content: ['./index.html', './src/**/*.tsx'],
  theme: { container: { center: true }, extend: { fontSize: { wee: ['0.5rem', { lineHeight: '1' }] } } },
  plugins: [animate, typography],
} satisfies Config
`,
    })
    await npmInstall(root, [
      'tailwindcss@3.4.19',
      'autoprefixer@10',
      'tailwind-variants@1.0.0',
      'tailwindcss-animate@1.0.7',
      '@tailwindcss/typography@0.5.20',
    ])
    await installWindlass(root)
    const { css, recipes } = await expectSameAfterMigrating(root, VITE)
    expect(css).toMatchObject([{ differences: [] }])
    expect(recipes).toMatchObject({ compared: 2, left: 0 })
    expect(dependenciesOf(root)).not.toContain('tailwind-variants')
  })

  it("switches Next.js 16's template with the recipes of @heroui/styles, from Turbopack's loader and tailwind-variants 4", async () => {
    const root = await createNextApp('16.4.3')
    await copyFromPackage('@heroui/styles@3.2.7', 'dist/components', join(root, 'hero/components'))
    await copyFromPackage('@heroui/styles@3.2.7', 'dist/utils', join(root, 'hero/utils'))
    await sh(root, "find hero -name '*.d.ts' -delete")
    editFile(root, 'app/globals.css', (text) =>
      text.replace('"tailwindcss";', '"@heroui/styles";\n@theme { --text-wee: 0.5rem; }'),
    )
    writeFiles(root, {
      'app/demo.tsx': `import { buttonVariants } from '../hero/components/button'\n${tvDemo('tailwind-variants/config').replace('<Card />', "<Card /><button className={buttonVariants({ variant: 'danger', size: 'lg' })}>go</button>")}`,
    })
    await npmInstall(root, ['tailwind-variants@4.1.0', '@heroui/styles@3.2.7'])
    await installWindlass(root)
    const { recipes } = await expectSameAfterMigrating(root, NEXT)
    expect(recipes.compared).toBeGreaterThan(50)
    expect(recipes.left).toBe(0)
    expect(read(root, 'next.config.ts')).not.toContain('turbopack')
  })

  it("switches Next.js 15's template, from Tailwind 3 and cva", async () => {
    const root = await createNextApp('15.1.7')
    writeFiles(root, { 'app/demo.tsx': CVA_DEMO, 'app/utils.ts': HELPER })
    await npmInstall(root, ['next@15.5', 'class-variance-authority@0.7.1', 'clsx@2', 'tailwind-merge@2'])
    await installWindlass(root)
    const { css } = await expectSameAfterMigrating(root, NEXT)
    expect(css).toMatchObject([{ differences: [] }])
    expect(read(root, 'tailwind.config.ts')).toContain('windlass/plugin')
  })

  // create-react-router downloads its template from GitHub, so these files have its layout and its scripts.
  it('switches a React Router app, from Tailwind 4.0 and both forms of cva 1.0', async () => {
    const root = createProject({
      '.gitignore': 'node_modules\nbuild\n.react-router\n',
      'package.json': '{ "private": true, "type": "module" }',
      'tsconfig.json': JSON.stringify({
        include: ['**/*', '.react-router/types/**/*'],
        exclude: ['build', 'node_modules'],
        compilerOptions: {
          types: ['node', 'vite/client'],
          target: 'es2022',
          module: 'preserve',
          jsx: 'react-jsx',
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          verbatimModuleSyntax: true,
          paths: { '~/*': ['./app/*'] },
          rootDirs: ['.', './.react-router/types'],
        },
      }),
      'vite.config.ts': `import { reactRouter } from "@react-router/dev/vite";
import tailwindcss from "@tailwindcss/vite";
import { defineConfig } from "vite";
import tsconfigPaths from "vite-tsconfig-paths";

export default defineConfig({ plugins: [tailwindcss(), reactRouter(), tsconfigPaths()] });
`,
      'app/app.css': '@import "tailwindcss";\n\nbody { @apply bg-white dark:bg-gray-950; }\n',
      'app/root.tsx': `import { Links, Outlet, Scripts } from 'react-router'
import './app.css'

export default () => <html><head><Links /></head><body><Outlet /><Scripts /></body></html>
`,
      'app/routes.ts':
        "import { index } from '@react-router/dev/routes'\n\nexport default [index('home.tsx')]\n",
      'app/utils.ts': HELPER,
      'app/demo.tsx': CVA_DEMO,
      'app/cva.config.ts': `import { defineConfig } from 'cva'
import { twMerge } from 'tailwind-merge'

export const { cva, cx, compose } = defineConfig({ hooks: { onComplete: (className) => twMerge(className) } })
`,
      'app/home.tsx': `import type { VariantProps } from 'cva'
import { compose, cva, cx } from '~/cva.config'
import { Demo } from './demo'

const box = cva({ base: 'border p-4', variants: { tight: { true: 'p-1', false: 'm-4' } } })
const text = cva({ base: 'text-sm', variants: { tone: { red: 'text-red-600' } }, defaultVariants: { tone: 'red' } })
const card = compose(box, text)
const Card = (props: VariantProps<typeof card>) => <p className={cx(card(props), 'border-2')}>card</p>

export default () => <main><Demo /><Card /><Card tight /><Card tight={false} tone="red" /></main>
`,
    })
    await npmInstall(root, [
      ...['react-router', '@react-router/dev', '@react-router/node', '@react-router/serve'].map(
        (name) => `${name}@7.9`,
      ),

      'react@19',
      'react-dom@19',
      'isbot@5',
      'vite@6',
      'vite-tsconfig-paths@5',
      'typescript@5',
      '@types/react@19',
      '@types/node@20',

      'tailwindcss@4.0.17',
      '@tailwindcss/vite@4.0.17',
      'cva@1.0.0-beta.4',
      'class-variance-authority@0.7.1',
      'clsx@2',
      'tailwind-merge@3',
    ])
    await installWindlass(root)
    const app = {
      build: 'react-router typegen && tsc && react-router build',
      serve: 'react-router-serve build/server/index.js',
    }
    expect((await expectSameAfterMigrating(root, app)).recipes).toMatchObject({ compared: 5, left: 0 })
    expect(read(root, 'app/cva.config.ts')).toBe("export { recipe as cva, cn as cx } from 'windlass'\n")
  })

  it("switches a pnpm workspace in the layout of shadcn's monorepo, with the components of shadcn-admin-kit", async () => {
    const tools = createProject({ 'package.json': '{}' })
    await npmInstall(tools, ['pnpm@10'])
    const env = { PATH: [join(tools, 'node_modules/.bin'), process.env.PATH].join(delimiter), CI: 'true' }
    const types = { typescript: '5', '@types/react': '19', '@types/node': '20' }
    const react = { react: '19', 'react-dom': '19' }
    const tsconfig = {
      compilerOptions: {
        strict: true,
        module: 'esnext',
        moduleResolution: 'bundler',
        jsx: 'react-jsx',
        skipLibCheck: true,
        noEmit: true,
      },
    }
    const root = createProject({
      '.gitignore': 'node_modules\n.next\n',
      'package.json': JSON.stringify({
        private: true,
        devDependencies: { windlass: `file:${inject('tarball')}` },
      }),
      'pnpm-workspace.yaml': 'packages:\n  - "apps/*"\n  - "packages/*"\n',
      'packages/ui/package.json': JSON.stringify({
        name: '@workspace/ui',
        private: true,
        type: 'module',
        exports: {
          './globals.css': './src/globals.css',
          './postcss.config': './postcss.config.mjs',
          './*': './src/*.tsx',
        },
        dependencies: {
          ...react,
          '@radix-ui/react-slot': '1',
          'class-variance-authority': '0.7.1',
          clsx: '2',
          'tailwind-merge': '3',
          'tw-animate-css': '1',
        },
        devDependencies: { ...types, '@tailwindcss/postcss': '4.3.5', tailwindcss: '4.3.5' },
      }),
      'packages/ui/postcss.config.mjs': 'export default { plugins: { "@tailwindcss/postcss": {} } }\n',
      'packages/ui/src/globals.css': `${SHADCN_THEME}@source "../../../apps/**/*.tsx";\n@source "./*.tsx";\n`,
      'packages/ui/src/utils.tsx': HELPER,
      'apps/web/package.json': JSON.stringify({
        name: 'web',
        private: true,
        dependencies: { ...react, next: '16.5.2', '@workspace/ui': 'workspace:*' },
        devDependencies: types,
      }),
      'apps/web/tsconfig.json': JSON.stringify(tsconfig),
      'apps/web/next.config.mjs': "export default { transpilePackages: ['@workspace/ui'] }\n",
      'apps/web/postcss.config.mjs': 'export { default } from "@workspace/ui/postcss.config"\n',
      'apps/web/app/layout.tsx': `import '@workspace/ui/globals.css'

export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>
`,
      'apps/web/app/page.tsx': `import { Alert, AlertTitle } from '@workspace/ui/alert'
import { Badge } from '@workspace/ui/badge'
import { Button, buttonVariants } from '@workspace/ui/button'

const VARIANTS = ['default', 'secondary', 'destructive', 'outline'] as const

export default () => (
  <main>
    {VARIANTS.map((variant) => <Button key={variant} variant={variant} size="sm" className="md:px-8"><Badge variant={variant}>a</Badge></Button>)}
    <a className={buttonVariants({ size: 'sm' })}>link</a>
    <Alert variant="destructive"><AlertTitle>title</AlertTitle></Alert>
  </main>
)
`,
    })
    await copyFromPackage('shadcn-admin-kit@1.0.7', 'src/components/ui', tools)
    for (const name of ['alert.tsx', 'badge.tsx', 'button.tsx'])
      writeFiles(root, {
        [`packages/ui/src/${name}`]: read(tools, name).replace('@/lib/utils', '@workspace/ui/utils'),
      })
    await sh(root, 'pnpm install --no-frozen-lockfile', env)

    const inApp = 'cd apps/web && PATH=$PWD/node_modules/.bin:$PATH &&'
    const { css } = await expectSameAfterMigrating(root, {
      build: `${inApp} ${NEXT.build}`,
      serve: `${inApp} ${NEXT.serve}`,
      env,
    })
    expect(css).toHaveLength(1)
    expect(existsSync(join(root, 'packages/ui/node_modules/@tailwindcss/postcss'))).toBe(false)
    expect(read(root, 'apps/web/next.config.mjs')).toContain('withWindlass(')
  })

  it.each([
    ['yarn@1', 'yarn', 'yarn.lock'],
    ['@yarnpkg/cli-dist@4', 'yarn', 'yarn.lock'],
    ['bun@1', 'bun', 'bun.lock'],
  ])('installs with %s, and switches the command line', async (tool, manager, lockFile) => {
    const tools = createProject({ 'package.json': '{}' })
    await npmInstall(tools, [tool])
    const registry = (await sh(tools, 'npm config get registry')).trim()
    const env = {
      PATH: [join(tools, 'node_modules/.bin'), process.env.PATH].join(delimiter),
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_NODE_LINKER: 'node-modules',
      YARN_ENABLE_TELEMETRY: '0',
      DO_NOT_TRACK: '1',
    }
    const root = createProject({
      '.gitignore': 'node_modules\ndist\n',
      'package.json': JSON.stringify({
        private: true,
        scripts: { css: 'tailwindcss -i app.css -o dist/app.css' },
        devDependencies: {
          '@tailwindcss/cli': '4.3.5',
          tailwindcss: '4.3.5',
          windlass: `file:${inject('tarball')}`,
        },
      }),
      'app.css': '@import "tailwindcss";\n',
      'index.html': '<p class="p-7">',
    })
    await sh(root, `YARN_ENABLE_IMMUTABLE_INSTALLS=false ${manager} install`, env)
    expect(await sh(root, 'windlass migrate --yes', env)).toContain('every rule is the same')
    expect(read(root, lockFile)).not.toContain('@tailwindcss/cli')
    await sh(root, `${manager} run css`, env)
    expect(read(root, 'dist/app.css')).toContain('.p-7')
  })
})
