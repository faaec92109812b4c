import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect } from 'vitest'
import { toSlashes } from '../../../compiler/io/files.js'
import { pinChangedTokens, planMigration, quietly } from '../../../compiler/migrate/plan.js'
import { createProject, type Files, repositoryRoot } from '../../support/project.js'

export const manifest = (names: string[], rest = {}) =>
  JSON.stringify(
    { private: true, dependencies: Object.fromEntries(names.map((name) => [name, '*'])), ...rest },
    null,
    2,
  )

export const LIBRARIES = ['class-variance-authority', 'clsx', 'cn', 'tailwind-merge', 'tailwind-variants']

export const VITE_APP = {
  'package.json': manifest(['@tailwindcss/vite', 'tailwindcss', 'vite', ...LIBRARIES]),
  'vite.config.ts':
    "import tailwindcss from '@tailwindcss/vite'\nexport default { plugins: [tailwindcss()] }\n",
  'src/app.css': '@import "tailwindcss";\n',
}

export const HELPER = `import { type ClassValue, clsx } from 'clsx'
import { twMerge } from 'tailwind-merge'

export function cn(...inputs: ClassValue[]) {
  return twMerge(clsx(inputs))
}
`

/** Links dev dependencies of this repository into a project. `name=other` links a package under another name. */
export function link(root: string, packages: readonly string[]) {
  for (const [name, source = name] of packages.map((one) => one.split('='))) {
    const path = join(root, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(join(repositoryRoot, 'node_modules', source), path, 'dir')
  }
}

export const plan = (root: string) => quietly(() => planMigration(root))

/** Plans and writes. Whatever the project, a second run may change nothing. */
export async function migrate(files: Files, installed: readonly string[] = LIBRARIES, folder = '.') {
  const root = createProject(files)
  link(root, installed)
  const migration = await plan(join(root, folder))
  pinChangedTokens(migration)
  migration.draft.write()
  expect((await plan(join(root, folder))).draft.changes).toEqual([])
  const text = (name: string) => readFileSync(join(root, name), 'utf8')
  const notes = migration.draft.notes.map(({ kind, file, line, message }) =>
    [kind, file && [toSlashes(relative(root, file)), line].filter(Boolean).join(':'), message]
      .filter(Boolean)
      .join(' '),
  )
  return {
    ...migration,
    root,
    text,
    json: (name = 'package.json') => JSON.parse(text(name)),
    notes: notes.join('\n'),
    changed: migration.draft.changes.map(({ path }) => toSlashes(relative(root, path))),
  }
}

/** Migrates one script in a Vite app. */
export async function migrateScript(code: string, more: Files = {}, installed = LIBRARIES) {
  const result = await migrate({ ...VITE_APP, 'src/a.tsx': code, ...more }, installed)
  return { ...result, code: result.text('src/a.tsx') }
}
