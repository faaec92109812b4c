import { describe, expect, it } from 'vitest'
import { HELPER, migrateScript } from './support.js'

const MERGE = "import { twMerge } from 'tailwind-merge'\n"
const THEME = {
  'src/app.css': '@import "tailwindcss";\n@theme { --text-wee: 0.5rem; --spacing-gutter: 3px; }',
}

describe("the project's helper", () => {
  it.each([
    [HELPER, "export { cn } from 'windlass'\n"],
    [HELPER.replace('function cn', 'function cx'), "export { cn as cx } from 'windlass'\n"],
    [HELPER.replace('export', 'export default'), "export { cn as default } from 'windlass'\n"],
    [
      `import clsx from 'clsx'\n${MERGE}export const cn = (...a) => twMerge(clsx(...a))\n`,
      "export { cn } from 'windlass'\n",
    ],
    [
      `${MERGE}export const cn = (...a) => twMerge(a.filter(Boolean).join(' '))\n`,
      "export { cn } from 'windlass'\n",
    ],
    [`${MERGE}export const merge = twMerge\n`, "export { cn as merge } from 'windlass'\n"],
    ["export { cn } from 'cn'\n", "export { cn } from 'windlass'\n"],
    [
      "export { twMerge as cx, twJoin } from 'tailwind-merge'\n",
      "export { cn as cx, cx as twJoin } from 'windlass'\n",
    ],
    [
      "import { cnMerge } from 'tailwind-variants'\nexport const cn = (...a) => cnMerge(...a)({ twMerge: true })\n",
      "export { cn } from 'windlass'\n",
    ],
    [
      `${HELPER}export const wide = cn('w-full')\n`,
      "import { cn } from 'windlass'\n\nexport { cn }\nexport const wide = cn('w-full')\n",
    ],
    [
      `${HELPER.replace('export ', '')}export default cn\n`,
      "import { cn } from 'windlass'\n\nexport default cn\n",
    ],
  ])('becomes a re-export: %j', async (before, after) => {
    expect((await migrateScript(before)).code).toBe(after)
  })

  it('leaves its callers and its neighbours untouched', async () => {
    const before = `// Licence\n${HELPER.replace('export', '/** Merges. */\nexport')}\nexport const join = (a: ClassValue) => clsx(a, 'b')\n`
    const { code, changed } = await migrateScript(before, {
      'src/b.ts': "import { cn as merge } from './a'\nexport const cn = merge\ncn('p-1')",
    })
    expect(code).toBe(
      "// Licence\nimport { type ClassValue, clsx } from 'clsx'\n\n/** Merges. */\nexport { cn } from 'windlass'\n\nexport const join = (a: ClassValue) => clsx(a, 'b')\n",
    )
    expect(changed).not.toContain('src/b.ts')
  })

  it('keeps a helper that does more, and changes only what it calls', async () => {
    const { code } = await migrateScript(`${MERGE}export const cn = (...a) => twMerge('box-border', a)\n`)
    expect(code).toBe(
      "import { cn as twMerge } from 'windlass'\nexport const cn = (...a) => twMerge('box-border', a)\n",
    )
  })
})

describe('calls of a merge function', () => {
  it.each([
    [
      `${MERGE}twMerge('p-1'); f({ twMerge })`,
      "import { cn } from 'windlass'\ncn('p-1'); f({ twMerge: cn })",
    ],
    [
      `${MERGE}const f = (twMerge) => twMerge(1); twMerge('a')`,
      "import { cn } from 'windlass'\nconst f = (twMerge) => twMerge(1); cn('a')",
    ],
    ['import {cn, clsx} from "cn";\ncn(clsx("a"));', 'import {cn, cx} from "windlass";\ncn(cx("a"));'],
    [
      "import { cnMerge } from 'tailwind-variants'\ncnMerge('a')(); cnMerge('b')({ twMerge: false })",
      "import { cn, cx } from 'windlass'\ncn('a'); cx('b')",
    ],
    [
      `import { recipe } from 'windlass'\n${MERGE}twMerge(recipe()())`,
      "import { recipe, cn } from 'windlass'\ncn(recipe()())",
    ],
    [
      "import {\n  twMerge, // merges\n} from 'tailwind-merge'\ntwMerge('a')",
      "// merges\nimport { cn } from 'windlass'\ncn('a')",
    ],
  ])('are renamed: %j', async (before, after) => {
    expect((await migrateScript(before)).code).toBe(after)
  })

  it.each([
    ["import * as merge from 'tailwind-merge'\nuse(merge)", 'src/a.tsx:1 tailwind-merge is used as a whole'],
    [
      "import * as m from 'tailwind-merge'\nconst f = (m) => m.twMerge('a')",
      'src/a.tsx:1 tailwind-merge is used',
    ],
    ["start()\nconst { twMerge } = require('tailwind-merge')", 'src/a.tsx:2 tailwind-merge is used'],
    ["const {getDefaultConfig : get} = require( 'tailwind-merge' )\nget()", 'src/a.tsx:1 This use of'],
    [
      "import { getDefaultConfig } from 'tailwind-merge'\ngetDefaultConfig()",
      'src/a.tsx:1 This use of `getDefaultConfig`',
    ],
  ])('stay, with their package, and are listed: %j', async (before, note) => {
    const { code, notes, json } = await migrateScript(before)
    expect(code).toBe(before)
    expect(notes).toContain(note)
    expect(json().dependencies).toHaveProperty('tailwind-merge')
  })
})

describe('hand-written merge rules', () => {
  const helper = (rules: string) =>
    `import { clsx } from 'clsx'\nimport { extendTailwindMerge } from 'tailwind-merge'\n\nconst rules = ${rules}\nconst twMerge = extendTailwindMerge(rules)\n\nexport const cn = (...a) => twMerge(clsx(a))\n`

  it.each([
    "{ extend: { classGroups: { 'font-size': [{ text: ['wee'] }] } } }",
    "{ extend: { theme: { text: ['wee'], spacing: ['gutter'] } } }",
  ])('go where the theme says the same: %s', async (rules) => {
    expect((await migrateScript(helper(rules), THEME)).code).toBe("export { cn } from 'windlass'\n")
  })

  it.each([
    [
      "{ extend: { classGroups: { 'font-size': ['text-huge'] } } }",
      '`text-huge`, which the theme does not define',
    ],
    ["{ extend: { theme: { text: ['huge'] } } }", 'the token `huge`'],
    ["{ extend: { classGroups: { own: ['text-wee', 'p-gutter'] } } }", 'disagree on `text-wee p-gutter`'],
    ['{ extend: { classGroups: { own: [isOwn] } } }', 'cannot be read'],
    ["{ override: { conflictingClassGroups: { 'font-size': [] } } }", 'use `override`'],
    ["{ prefix: 'tw' }", 'prefix'],
  ])('stay where it does not: %s', async (rules, reason) => {
    const { code, notes } = await migrateScript(helper(rules), THEME)
    expect(code).toBe(helper(rules))
    expect(notes).toContain('src/a.tsx:5 `twMerge` stays')
    expect(notes).toContain(reason)
  })
})
