import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { repositoryRoot } from '../../support/project.js'
import { HELPER, migrateScript } from './support.js'

const CVA = "import { cva } from 'class-variance-authority'\n"
const TV = "import { tv } from 'tailwind-variants'\n"
const RECIPE = "import { recipe } from 'windlass'\n"
const THEME = { 'src/app.css': '@import "tailwindcss";\n@theme { --text-wee: 0.5rem; }' }
const RULES = "{ extend: { classGroups: { 'font-size': ['text-wee'] } } }"

describe('a cva recipe', () => {
  it('gets the new import, in the style of the old one', async () => {
    const { code, recipes } = await migrateScript(
      `import { cva, type VariantProps } from "class-variance-authority";\nconst a = cva("p-1", { variants: { on: { true: "m-1" } } });\ntype A = VariantProps<typeof a>;\n`,
    )
    expect(code).toBe(
      `import { recipe, type VariantProps } from "windlass";\nconst a = recipe("p-1", { variants: { on: { true: "m-1" } } });\ntype A = VariantProps<typeof a>;\n`,
    )
    expect(recipes).toMatchObject({ converted: 1, compared: 1, combinations: 4 })
  })

  it('keeps its name where the file has a `recipe` of its own', async () => {
    const rest = "const a = cva('p-1')\nconst Card = ({ recipe }) => a()"
    expect((await migrateScript(CVA + rest)).code).toBe(`import { recipe as cva } from 'windlass'\n${rest}`)
  })

  it.each([
    [
      "{ variants: { on: { false: 'm-1' } } }",
      "{ variants: { on: { false: 'm-1' } }, defaultVariants: { on: null } }",
    ],
    [
      "{ variants: { on: { true: '' }, up: { true: '' } }, compoundVariants: [{ on: false, class: 'm-1' }], defaultVariants: { up: true } }",
      "{ variants: { on: { true: '' }, up: { true: '' } }, compoundVariants: [{ on: false, class: 'm-1' }], defaultVariants: { up: true, on: null } }",
    ],
  ])('still does not take an omitted boolean for false: %s', async (before, after) => {
    const { code, notes } = await migrateScript(`${CVA}const a = cva('p-1', ${before})`)
    expect(code).toBe(`${RECIPE}const a = recipe('p-1', ${after})`)
    expect(notes).toContain('src/a.tsx:2 `a` gets `null` as the default of `on`')
  })

  const CONFLICT = `${CVA}import { cn } from './utils'\nexport const a = cva('px-4', { variants: { size: { sm: 'px-2', lg: 'h-9' } } })\n`

  it.each([
    ["cn(on && a({ size, className }), 'm-1')", false],
    ["a({ size: 'lg' })", false],
    ["a({ size: 'sm' })", true],
    ['a({ size })', true],
    ["a({ size: 'lg', className })", true],
    ['a(props)', true],
    ['cn(a()); pass(a)', true],
    ['', true],
  ])('that has conflicting classes and is used as %j stops merging: %s', async (use, joins) => {
    const { code } = await migrateScript(CONFLICT + use, { 'src/utils.ts': HELPER })
    expect(code).toContain('recipe(')
    expect(code.includes("lg: 'h-9' } }, twMerge: false })")).toBe(joins)
  })

  it.each([
    ['src/b.tsx', "import { a as b } from '@/a'\nb({ size: 'sm' })"],
    ['src/b.tsx', "import * as all from './a'\nall.a({ size: 'sm' })"],
    ['src/b.vue', "<script>import { a } from './a'</script>"],
  ])('is followed to its calls in %s: %j', async (name, text) => {
    const { code } = await migrateScript(`${CONFLICT}cn(a())`, { 'src/utils.ts': HELPER, [name]: text })
    expect(code).toContain('twMerge: false')
  })

  it('is read through the constants of other files', async () => {
    const { code } = await migrateScript(
      `${CVA}import { tones } from './b'\nconst a = cva('', { variants: { ...tones } })`,
      {
        'src/b.ts': 'export const tones = { on: { false: `m-${1}` } } as const',
      },
    )
    expect(code).toContain('defaultVariants: { on: null }')
  })

  it.each([
    ["cva('p-1', makeConfig())", 'cannot be read'],
    ["cva<Shape>('p-1')", 'own types'],
    [
      "cva('', { variants: { on: { true: '' } }, compoundVariants: [{ on: undefined, class: 'm-1' }] })",
      'it would add `m-1`',
    ],
  ])('stays beside a converted one, and is listed: %s', async (call, reason) => {
    const { code, notes, json } = await migrateScript(`${CVA}const a = ${call}\nconst b = cva('p-1')`)
    expect(code).toBe(`${CVA}${RECIPE}const a = ${call}\nconst b = recipe('p-1')`)
    expect(notes).toMatch(new RegExp(`src/a.tsx:3 \`a\` stays.*${reason}`))
    expect(json().dependencies).toHaveProperty('class-variance-authority')
  })

  it("is compared without running the project's code", async () => {
    const { code } = await migrateScript(`${CVA}throw new Error()\nconst a = cva(process.exit(1))`)
    expect(code).toContain('recipe(process.exit(1))')
  })

  it('is tried on pairs and compounds when it has too many combinations', async () => {
    const variants = Array.from({ length: 10 }, (_, index) => `v${index}: { true: '' }`).join(', ')
    const compound = "{ v1: true, v7: true, v9: true, v0: false, class: 'm-1' }"
    const { code, recipes } = await migrateScript(
      `${CVA}cva('', { variants: { ${variants} }, compoundVariants: [${compound}] })`,
    )
    expect(code).toContain('defaultVariants: { v0: null }')
    expect(recipes).toMatchObject({ sampled: 1 })
  })
})

describe('a tailwind-variants recipe', () => {
  it.each([
    [
      `${TV}tv({ slots: { a: 'p-1' } }, { twMerge: false })`,
      "recipe({ slots: { a: 'p-1' } }, { twMerge: false })",
    ],
    [
      "import { tv } from 'tailwind-variants/lite'\ntv({ base: 'p-1 p-2' })",
      "recipe({ base: 'p-1 p-2' }, { twMerge: false })",
    ],
    [
      "import { tv } from 'tailwind-variants/lite'\nimport { twMerge } from 'tailwind-merge'\ntv({ base: 'p-1 p-2' }, { twMerge })",
      "recipe({ base: 'p-1 p-2' })",
    ],
    [
      `import { tv } from 'tailwind-variants/config'\nconst twMergeConfig = ${RULES}\ntv({ base: 'text-wee text-black' }, { twMergeConfig })`,
      "recipe({ base: 'text-wee text-black' })",
    ],
  ])('keeps the meaning of its options: %j', async (before, after) => {
    expect((await migrateScript(before, THEME)).code).toBe(RECIPE + after)
  })

  it.each([
    ["tv({ base: 'text-wee text-black' })", 'with no props it would add `text-wee`'],
    ["tv({ base: 'p-1' }, { responsiveVariants: true })", 'cannot be read'],
    ['tv({ extend: foreign })', 'not defined in this project'],
    ["tv({ base: 'p-1' }); a.base", '`.base` is read'],
    ["tv({ base: 'p-1' }); wrapped({ extend: a })", 'a recipe that stays extends it'],
  ])('stays where the result would differ: %s', async (call, reason) => {
    const { code, notes } = await migrateScript(`${TV}const a = ${call}`, THEME)
    expect(code).toBe(`${TV}const a = ${call}`)
    expect(notes).toContain(reason)
  })

  it('moves together with the recipes that extend it, or not at all', async () => {
    const child = (classes: string) => ({
      ...THEME,
      'src/b.ts': `${TV}import { a } from './a'\ntv({ extend: a, base: '${classes}' })`,
    })
    const parent = `${TV}export const a = tv({ base: 'text-black' })`
    expect((await migrateScript(parent, child('p-1'))).recipes).toMatchObject({ converted: 2, left: 0 })
    expect((await migrateScript(parent, child('text-wee'))).recipes).toMatchObject({ converted: 0, left: 2 })
  })

  const FACTORY = `import { createTV } from 'tailwind-variants/config'\n\nexport const tv = createTV({ twMergeConfig: ${RULES} })\n`
  const USER = "import { tv } from './a'\ntv({ base: 'text-wee text-black' })"

  it.each([FACTORY, "export { tv } from 'tailwind-variants'\n"])(
    'comes from a re-export in place of %j',
    async (before) => {
      const { code, changed, recipes } = await migrateScript(before, {
        ...THEME,
        'src/b.ts': "import { tv } from './a'\ntv({})",
      })
      expect(code).toBe("export { recipe as tv } from 'windlass'\n")
      expect(changed).not.toContain('src/b.ts')
      expect(recipes).toMatchObject({ compared: 1 })
    },
  )

  it.each([
    [{ 'src/b.ts': USER }, 'the theme does not define'],
    [{ ...THEME, 'src/b.ts': `${USER}\ntv({ extend: foreign })` }, 'a recipe that it makes has to stay'],
  ])('keeps a `createTV` that is still needed', async (files, reason) => {
    const { code, notes } = await migrateScript(FACTORY, files)
    expect(code).toBe(FACTORY)
    expect(notes).toMatch(new RegExp(`src/a.tsx:3 \`tv\` stays.*${reason}`))
  })

  it('is followed through a module that gives `tv` another name', async () => {
    const before = "import { base } from './b'\nexport const tv = base\ntv({})"
    const { code, text, recipes } = await migrateScript(before, {
      'src/b.ts': "export { tv as base } from 'tailwind-variants'",
    })
    expect(code).toBe(before)
    expect(text('src/b.ts')).toBe("export { recipe as base } from 'windlass'")
    expect(recipes).toMatchObject({ compared: 1 })
  })

  it('says that it was not compared when the library is not installed', async () => {
    const { code, notes } = await migrateScript(`${TV}tv({})`, {}, [])
    expect(code).toBe(`${RECIPE}recipe({})`)
    expect(notes).toContain('skipped Recipes of tailwind-variants were not compared')
  })

  it('converts every recipe of @heroui/styles', async () => {
    const folder = join(repositoryRoot, 'node_modules/@heroui/styles/dist')
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.js'),
    )
    const files = Object.fromEntries(
      names.map((name) => [`src/hero/${name}`, readFileSync(join(folder, name), 'utf8')]),
    )
    const written = Object.values(files)
      .join('')
      .match(/\btv\(/g)?.length
    expect(written).toBeGreaterThan(50)
    expect((await migrateScript('', files)).recipes).toMatchObject({ compared: written, left: 0 })
  })
})
