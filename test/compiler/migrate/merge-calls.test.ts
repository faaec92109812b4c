import { describe, expect, it } from 'vitest'
import { HELPER, migrateScript } from './support.js'

const FILES = {
  'src/app.css': '@import "tailwindcss";\n@theme { --text-wee: 0.5rem; }\n.text-plain { font-size: 3px }',
  'src/utils.ts': HELPER,
}
const CN = "import { cn } from './utils'\n"
const CVA = "import { cva } from 'class-variance-authority'\n"
const RECIPE = "import { recipe } from 'windlass'\n"

describe('a merge whose result would change', () => {
  it.each([
    ["cn('p-1 bg-red-500 bg-opacity-50', className)", "cn('p-1 bg-opacity-50', className)"],
    ["cn('text-wee p-1', on ? 'text-black' : 'text-white')", "cn('p-1', on ? 'text-black' : 'text-white')"],
    ["cn(['text-wee flex text-black', on && 'p-1'])", "cn(['flex text-black', on && 'p-1'])"],
    [
      "const SMALL = `flex text-wee`\ncn(SMALL, 'text-black')",
      "const SMALL = `flex`\ncn(SMALL, 'text-black')",
    ],
  ])('loses the class that never reached the page: %j', async (before, after) => {
    const { code, notes, json } = await migrateScript(CN + before, FILES)
    expect(code).toBe(CN + after)
    expect(notes).toMatch(/^kept src\/a.tsx:\d `[\w-]+` is deleted/m)
    expect(json().dependencies).not.toHaveProperty('tailwind-merge')
  })

  it('keeps a class that Windlass would drop, by its place in the string', async () => {
    const css = '@import "tailwindcss";\n@utility panel { padding: 1rem }'
    const { code } = await migrateScript(`${CN}cn('px-2 panel ', className)`, {
      ...FILES,
      'src/app.css': css,
    })
    expect(code).toBe(`${CN}cn('panel px-2 ', className)`)
  })

  it.each([
    "cn('text-wee', on && 'text-black')",
    "cn('text-wee', a ? 'flex' : 'text-black', b ? 'p-1' : 'text-white')",
    "cn(SHARED, 'text-black')",
  ])('stays on its library where no edit gives the old result: %s', async (call) => {
    const rest = "export const SHARED = 'text-wee'\ncn('p-1')\n"
    const { code, text, notes, json } = await migrateScript(CN + rest + call, FILES)
    expect(code).toBe(
      `import { twMerge } from 'tailwind-merge'\n${CN}import { cx } from 'windlass'\n${rest}twMerge(cx${call.slice(2)})`,
    )
    expect(text('src/utils.ts')).toBe("export { cn } from 'windlass'\n")
    expect(notes).toContain('kept src/a.tsx:6 This call stays on tailwind-merge')
    expect(json().dependencies).toHaveProperty('tailwind-merge')
  })

  it('stays as it is, where it calls the library itself', async () => {
    const staying = "twMerge('text-wee', on && 'text-black')\n"
    const merge = "import { twMerge } from 'tailwind-merge'\n"
    const { code } = await migrateScript(`${merge}${staying}twMerge('p-1')`, FILES)
    expect(code).toBe(`${merge}import { cn } from 'windlass'\n${staying}cn('p-1')`)
  })

  it('is reported where its merge rules are gone', async () => {
    const helper =
      "import { extendTailwindMerge } from 'tailwind-merge'\nexport const cn = extendTailwindMerge({})"
    const { notes } = await migrateScript(`${CN}cn('text-wee', on && 'text-black')`, {
      ...FILES,
      'src/utils.ts': helper,
    })
    expect(notes).toContain('differs src/a.tsx:2 `cn` follows the theme, and will add `text-wee` here.')
  })
})

describe('a recipe whose classes `cn` would merge differently', () => {
  const recipe = (red: string) =>
    `('flex', { variants: { tone: { red: '${red}', none: 'text-wee' } } })\ncn(a(props))`

  it('loses the class where it never reached the page', async () => {
    const { code } = await migrateScript(`${CVA}${CN}const a = cva${recipe('text-wee text-red-500')}`, FILES)
    expect(code).toBe(`${RECIPE}${CN}const a = recipe${recipe('text-red-500')}`)
  })

  it('stays, where it merges by itself and only a production build would differ', async () => {
    const before = "import { tv } from 'tailwind-variants'\ntv({ base: 'bg-red-500 bg-opacity-50' })"
    const { code, notes } = await migrateScript(before)
    expect(code).toBe(before)
    expect(notes).toContain('it would add `bg-red-500`')
  })

  it('stays with its calls, where the class also shows without `cn`', async () => {
    const before = `${CVA}${CN}const a = cva${recipe('text-wee text-red-500')}\nuse(a(props))`
    const { code, recipes } = await migrateScript(before, FILES)
    expect(code).toContain("red: 'text-wee text-red-500'")
    expect(code).toContain('twMerge(cx(a(props)))')
    expect(recipes).toMatchObject({ converted: 0, left: 1 })
  })
})
