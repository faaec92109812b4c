import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export type Files = Record<string, string | Uint8Array>

export const repositoryRoot = fileURLToPath(new URL('../..', import.meta.url))

export const read = (root: string, name: string) => readFileSync(join(root, name), 'utf8')

/** This repository's package.json. */
export const manifest = JSON.parse(read(repositoryRoot, 'package.json'))

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
}

/** A new folder with these files. The caller removes it. */
export function createFolder(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'windlass-')))
  writeFiles(root, files)
  return root
}

export function removeFolder(root: string) {
  rmSync(root, { recursive: true, force: true, maxRetries: 3 })
}

/** A folder that lasts for the current test. */
export function createProject(files: Files = {}) {
  const root = createFolder(files)
  onTestFinished(() => removeFolder(root))
  return root
}
