import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { discoverSources } from '../../../../compiler/extract/discovery/index.js'
import { createProject, type Files } from '../../../support/project.js'

export const AUTOMATIC = '**/*'

/** A project with these files, and an empty one for each of `names`. */
export function projectOf(names: string[], files: Files = {}) {
  return createProject({ ...Object.fromEntries(names.map((name) => [name, ''])), ...files })
}

export function link(root: string, path: string, target: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  symlinkSync(join(root, target), join(root, path))
}

/** A leading `!` stands for `@source not`. */
export function sourcesOf(base: string, patterns: string[]) {
  return patterns.map((pattern) => ({
    base,
    pattern: pattern.replace(/^!/, ''),
    negated: pattern[0] === '!',
  }))
}

export function filesFound(root: string, patterns = [AUTOMATIC]) {
  const { files } = discoverSources({ root, sources: sourcesOf(root, patterns) })
  return files.map((file) => relative(root, file).replaceAll('\\', '/'))
}
