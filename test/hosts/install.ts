import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, inject } from 'vitest'
import { npmInstall } from '../support/package.js'
import { createFolder, type Files, manifest, removeFolder, writeFiles } from '../support/project.js'

/** A name without a version is a dev dependency of this repository, and gets the same version. */
export const pinned = (name: string) => (/.@/.test(name) ? name : `${name}@${manifest.devDependencies[name]}`)

/** Installs the packed tarball and these packages once for the tests around the call. */
export function useInstall(packages: readonly string[], fields: object = {}) {
  const install = {
    root: '',
    /** A project below the install. */
    createApp(files: Files) {
      const root = mkdtempSync(join(install.root, 'case-'))
      writeFiles(root, { 'package.json': '{}', ...files })
      return root
    },
  }
  beforeAll(async () => {
    install.root = createFolder({ 'package.json': JSON.stringify({ private: true, ...fields }) })
    await npmInstall(install.root, [inject('tarball'), ...packages.map(pinned)])
  })
  afterAll(() => removeFolder(install.root))
  return install
}
