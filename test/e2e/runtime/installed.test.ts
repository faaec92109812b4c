import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { breakpointDeclarations } from '../../../compiler/merge-config/index.js'
import { themed } from '../../compiler/merge-config/system.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { installPackedPackage, npmInstall, run } from '../../support/package.js'
import { removeFolder, repositoryRoot, writeFiles } from '../../support/project.js'

const THEME = '@theme { --breakpoint-*: initial; --breakpoint-tablet: 44rem }'
const FILES = {
  'app.css': `@import "windlass";\n${THEME}`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'nodenext',
      jsx: 'react-jsx',
      declaration: true,
      outDir: 'out',
      types: [],
      skipLibCheck: true,
    },
  }),
  'components.tsx': `
    import { createRef } from 'react'
    import { recipe } from 'windlass'
    import { createSlots, styled } from 'windlass/react'
    import { recipe as themedRecipe } from './styles.gen.js'

    const variants = { size: { sm: 'p-1', lg: 'p-4' } }
    export const button = recipe({ variants, responsive: ['size'] })
    export const card = recipe({ extend: button, slots: { title: 'font-bold' } })
    export const Button = styled('button', button, { type: 'button' })
    export const { root, part } = createSlots(card)
    const [Card, Title] = [root('div'), part('h2', 'title')]

    export const refs = [createRef<HTMLAnchorElement>(), createRef<HTMLHeadingElement>()] as const
    export const page = (
      <Card size="lg"><Title ref={refs[1]} /><Button as="a" href="#" size="sm" ref={refs[0]} /></Card>
    )

    export function typesOnly() {
      const bound = themedRecipe({ variants, responsive: ['size'] })
      bound({ size: { tablet: 'lg' } })
      button({ size: { tablet: 'lg' } })
      // @ts-expect-error -- the theme has no such breakpoint
      bound({ size: { md: 'lg' } })
      // @ts-expect-error -- the theme has no such breakpoint
      button({ size: { md: 'lg' } })
    }`,
  'client.js': `
    import { flushSync } from 'react-dom'
    import { createRoot } from 'react-dom/client'
    import { page, refs } from './out/components.js'
    flushSync(() => createRoot(document.querySelector('main')).render(page))
    document.title = refs.map((ref) => ref.current.tagName).join()`,
  'server.js': `
    import { recipe } from 'windlass'
    import { styled } from 'windlass/react'
    console.log(styled('a', recipe('p-1')).render({ className: 'p-2' }, null).props.className)`,
}

describe.each(['18', '19'])('the installed package with React %s', (major) => {
  let root: string

  beforeAll(async () => {
    root = await installPackedPackage(FILES)
    await npmInstall(
      root,
      ['react', 'react-dom', '@types/react'].map((name) => `${name}@${major}`),
    )
    writeFiles(root, { 'windlass-env.d.ts': breakpointDeclarations((await themed(THEME)).system) ?? '' })
    await run(root, 'npx', ['--no', 'windlass', 'generate', '-i', 'app.css', '-o', 'styles.gen.ts'])
    await run(root, join(repositoryRoot, 'node_modules/.bin/tsc'), []).catch((error) =>
      expect.fail(error.stdout),
    )
  })
  afterAll(() => removeFolder(root))

  it('lets a consumer emit flat declarations that name only public types', () => {
    const declarations = readFileSync(join(root, 'out/components.d.ts'), 'utf8').replace(/\s+/g, ' ')
    expect(declarations).toContain(
      'button: import("windlass").Recipe<{ size?: "lg" | "sm" | import("windlass").Responsive<"lg" | "sm", "tablet"> | null | undefined; }, never>',
    )
    expect(declarations).not.toContain('dist/')
  })

  it.skipIf(skipBrowserTests)('renders in a browser, and passes refs', async () => {
    const options = { write: false, rolldownOptions: { input: join(root, 'client.js') } }
    const { output } = (await build({ root, configFile: false, logLevel: 'error', build: options })) as {
      output: { code: string }[]
    }
    const browser = await launchChromium()
    try {
      const page = await browser.newPage()
      await page.setContent('<main></main>')
      await page.addScriptTag({ content: output[0]!.code })
      expect(await page.innerHTML('main')).toBe(
        '<div class="p-4"><h2 class="font-bold"></h2><a href="#" type="button" class="p-1"></a></div>',
      )
      expect(await page.title()).toBe('A,H2')
    } finally {
      await browser.close()
    }
  })

  // React 18 has no stable build for Server Components.
  it.runIf(major === '19')('loads and renders with the React of Server Components', async () => {
    const { stdout } = await run(root, process.execPath, ['--conditions=react-server', 'server.js'])
    expect(stdout).toBe('p-2\n')
  })
})
