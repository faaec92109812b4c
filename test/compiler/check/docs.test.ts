import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { check, extract } from '../../../compiler/check/index.js'
import { createProject, repositoryRoot } from '../../support/project.js'

/** Each example ends in a comment that states its result. */
function examplesIn(page: string) {
  const text = readFileSync(join(repositoryRoot, 'docs', page), 'utf8')
  const examples = [...text.matchAll(/```tsx\n([^]*?)\n(.*)\n```/g)]
  if (examples.length === 0) throw new Error(`${page} has no examples to run.`)
  return examples.map(([, source = '', result = '']) => [result, source])
}

test.each(examplesIn('extraction.md'))('extraction.md: %s', async (result, source) => {
  const { classes, diagnostics } = await extract({ cwd: createProject({ 'a.tsx': source }) })
  const [warning] = diagnostics
  expect(warning ? `// warns: ${warning.message}` : `// gives: ${classes.join(' ')}`).toBe(result)
})

test.each(examplesIn('check.md'))('check.md: %s', async (result, source) => {
  const { diagnostics } = await check({ cwd: createProject({ 'a.tsx': source }) })
  expect(
    `// reports: ${diagnostics.map(({ severity, code }) => `${severity} ${code}`).join(', ') || 'nothing'}`,
  ).toBe(result)
})
