import { describe, expect, it } from 'vitest'
import { migrate, migrateScript, VITE_APP } from './support.js'

async function migrateFile(name: string, code: string, more = {}) {
  const result = await migrate({ ...VITE_APP, [name]: code, ...more })
  return { ...result, code: result.text(name) }
}

describe('a namespace import', () => {
  it.each([
    [
      "import * as m from 'tailwind-merge'\nm.twMerge(m.twJoin('a'))",
      "import { cn, cx } from 'windlass'\ncn(cx('a'))",
    ],
    [
      "import * as V from 'class-variance-authority'\nconst cva = V.cva('a')\ncva()\ntype P = V.VariantProps<typeof cva>",
      "import { recipe, type VariantProps } from 'windlass'\nconst cva = recipe('a')\ncva()\ntype P = VariantProps<typeof cva>",
    ],
  ])('is rewritten: %j', async (before, after) => {
    expect((await migrateScript(before)).code).toBe(after)
  })
})

describe('a CommonJS file', () => {
  it.each([
    [
      `'use strict';\nconst React = require('react');\nconst clsx = require('clsx');\nconst { twMerge } = require('tailwind-merge');\n\nfunction cn(...a) { return twMerge(clsx(a)); }\n\nmodule.exports = { cn };\n`,
      `'use strict';\nconst React = require('react');\nconst { cn } = require('windlass');\n\nmodule.exports = { cn };\n`,
    ],
    [
      "const { tv: make } = require('tailwind-variants')\nexports.a = make({ base: 'a' })",
      "const { recipe } = require('windlass')\nexports.a = recipe({ base: 'a' })",
    ],
    [
      `const merge = require("tailwind-merge").twMerge\nconst cn = 1\nmerge('a')`,
      `const { cn: merge } = require("windlass")\nconst cn = 1\nmerge('a')`,
    ],
    ["const m = require('tailwind-merge')\nm.twMerge('a')", "const { cn } = require('windlass')\ncn('a')"],
  ])('requires Windlass: %j', async (before, after) => {
    const { code, json } = await migrateFile('src/a.cjs', before)
    expect(code).toBe(after)
    expect(json().dependencies).not.toHaveProperty('tailwind-merge')
  })
})

describe('a component file', () => {
  it.each([
    [
      'a.vue',
      `<template><p :class="twMerge('a')" /></template>\r\n<script setup lang="ts">\r\nimport { twJoin, twMerge } from 'tailwind-merge'\r\nconst a = twMerge(twJoin(<string>b))\r\n</script>`,
      `<template><p :class="twMerge('a')" /></template>\r\n<script setup lang="ts">\r\nimport { cn as twMerge, cx } from 'windlass'\r\nconst a = twMerge(cx(<string>b))\r\n</script>`,
    ],
    [
      'a.svelte',
      `<script module>\n\timport { tv } from "tailwind-variants";\n\texport const a = tv({ base: "p-1" });\n</script>\n<script>let b</script>\n<p class={a()} />`,
      `<script module>\n\timport { recipe } from "windlass";\n\texport const a = recipe({ base: "p-1" });\n</script>\n<script>let b</script>\n<p class={a()} />`,
    ],
    [
      'a.astro',
      `---\nimport { cva } from 'class-variance-authority'\nconst box = cva('p-1', {})\n---\n<p class={box({ class: 'p-2' })} />`,
      `---\nimport { recipe } from 'windlass'\nconst box = recipe('p-1', {twMerge: false})\n---\n<p class={box({ class: 'p-2' })} />`,
    ],
    [
      'b.vue',
      `<script>import clsx from 'clsx'\nimport { twMerge } from 'tailwind-merge'\nconst cn = (...a) => twMerge(clsx(a))</script><template>{{ cn('😀') }}</template>`,
      `<script>\nimport { cn } from 'windlass'\n</script><template>{{ cn('😀') }}</template>`,
    ],
    [
      'a.mdx',
      "import { twMerge } from 'tailwind-merge'\n\n# Title\n\n```js\n\nimport { cva } from 'cva'\n```\n\n<p className={twMerge('a')} />\n",
      "import { cn as twMerge } from 'windlass'\n\n# Title\n\n```js\n\nimport { cva } from 'cva'\n```\n\n<p className={twMerge('a')} />\n",
    ],
  ])('has its script rewritten, and its markup left alone: %s', async (name, before, after) => {
    const { code, json } = await migrateFile(`src/${name}`, before)
    expect(code).toBe(after)
    expect(json().dependencies).toHaveProperty('windlass')
  })

  it.each([
    ["<script>import { tv } from 'tailwind-variants'</script>{tv({})()}", 'This use of `tv`'],
    ["<script>import { tv } from 'tailwind-variants'\nconst a = tv({})</script>{a.base}", '`.base` is read'],
    [
      "<script module>import { twJoin } from 'tailwind-merge'</script><script>import { tv } from 'tailwind-variants'</script>",
      'Several script blocks',
    ],
  ])('stays, and is listed, where the result is not sure: %j', async (before, note) => {
    const { code, notes } = await migrateFile('src/a.svelte', before)
    expect(code).toBe(before)
    expect(notes).toContain(note)
  })

  it('keeps a recipe that a staying one in another file extends', async () => {
    const before = "<script module>import { tv } from 'tailwind-variants'\nexport const a = tv({})</script>"
    const child =
      "import { tv } from 'tailwind-variants'\nimport { a } from './a.svelte'\ntv({ extend: a, variants: make() })"
    expect((await migrateFile('src/a.svelte', before, { 'src/b.ts': child })).code).toBe(before)
  })
})
