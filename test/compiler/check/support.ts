import { relative } from 'node:path'
import { check, type CheckOptions } from '../../../compiler/check/index.js'
import { toSlashes } from '../../../compiler/io/files.js'
import { createProject, type Files } from '../../support/project.js'

/** The findings of one rule, which is turned on. A string is the text of `a.tsx`. */
export async function findingsOf(code: string, files: Files | string, options: CheckOptions = {}) {
  const cwd = createProject(typeof files === 'string' ? { 'a.tsx': files } : files)
  const { diagnostics } = await check({ cwd, severity: { [code]: 'warning' }, ...options })
  return diagnostics
    .filter((diagnostic) => diagnostic.code === code)
    .map((diagnostic) => ({ ...diagnostic, file: toSlashes(relative(cwd, diagnostic.file ?? '')) }))
}

export const textsOf = async (...args: Parameters<typeof findingsOf>) =>
  (await findingsOf(...args)).map(({ text }) => text)
