// A real shadcn/ui app from npm, with a merger made for it by Windlass and by the `cn` package.

import { execFileSync } from 'node:child_process'
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build as buildCnTables } from 'cn/build'
import { BuildSession } from '../../../dist/compiler/pipeline/session.js'
import { repository } from '../../build/app.mjs'
import { TOOLS } from '../../build/measure.mjs'
import { fetchApp } from '../../build/real-apps.mjs'

const PAIRED_COLORS = 'card popover primary secondary muted accent sidebar sidebar-primary sidebar-accent'
const COLORS = [
  ...'background foreground destructive border input ring sidebar-border sidebar-ring'.split(' '),
  ...PAIRED_COLORS.split(' ').flatMap((name) => [name, `${name}-foreground`]),
]

/** The packages leave the theme to their users. This one has shadcn/ui's colour names. */
export const STYLESHEET = `@import 'tailwindcss';
@import 'tw-animate-css';
@custom-variant dark (&:is(.dark *));
@theme inline {
${COLORS.map((name) => `  --color-${name}: var(--${name});`).join('\n')}
}
`

/** The modules that give each library's `cn`, by their path in the app. Git ignores `dist`, so none is scanned. */
export const MERGERS = {
  windlass: 'dist/windlass.js',
  'cn build': 'dist/cn-built.js',
  cn: 'dist/cn.js',
  'tailwind-merge': 'dist/tailwind-merge.js',
}

export async function inTemporaryFolder(work) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'windlass-bench-')))
  try {
    await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** The strings of the app that hold nothing but classes. */
function classListsIn(root, classes) {
  const scripts = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => name.endsWith('.tsx'))
  const strings = scripts
    .sort((a, b) => a.localeCompare(b, 'en'))
    .flatMap((name) => readFileSync(join(root, 'src', name), 'utf8').match(/"[^"\n]+"/g) ?? [])
  const lists = new Set(strings.map((quoted) => quoted.slice(1, -1)))
  return [...lists].filter((list) => list.split(' ').every((word) => classes.has(word)))
}

/** Returns the number of classes that have CSS. */
export async function prepareApp(root, specifier) {
  fetchApp(root, specifier)
  const write = (name, text) => writeFileSync(join(root, name), text)
  symlinkSync(repository, join(root, 'node_modules/windlass'), 'junction')
  symlinkSync(join(repository, 'node_modules/cn'), join(root, 'node_modules/cn'), 'junction')
  write('src/app.css', STYLESHEET)

  const generate = [TOOLS.windlass, 'generate', '--prune', '-i', 'src/app.css', '-o', MERGERS.windlass]
  execFileSync(process.execPath, generate, { cwd: root, stdio: 'pipe' })
  await buildCnTables({ cwd: root, content: ['src'], css: 'src/app.css', out: 'dist/cn-tables.js' })
  write(
    MERGERS['cn build'],
    "import { createCn } from 'cn/engine'\nimport tables from './cn-tables.js'\nexport const cn = createCn(tables)",
  )
  write(MERGERS.cn, "export { cn } from 'cn'")
  write(
    MERGERS['tailwind-merge'],
    "import { clsx } from 'clsx'\nimport { twMerge } from 'tailwind-merge'\nexport const cn = (...inputs) => twMerge(clsx(inputs))",
  )

  const { candidates, designSystem } = await new BuildSession({ cwd: root, input: 'src/app.css' }).build()
  const classes = new Set(candidates.filter((word) => designSystem.rulesFor(word).length > 0))
  write('dist/lists.json', JSON.stringify(classListsIn(root, classes)))
  return classes.size
}
