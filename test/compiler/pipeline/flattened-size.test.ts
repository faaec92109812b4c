import { expect, it } from 'vitest'
import { build } from '../../../compiler/index.js'
import { createProject } from '../../support/project.js'

const nested = (selector: string, depth: number) =>
  `a {${`${selector} {`.repeat(depth)} top: 0 ${'}'.repeat(depth)}}`
const minify = (css: string) => build({ cwd: createProject(), css, minify: true })

it.each([
  ['repeated parents', nested('& &', 40)],
  ['selector lists', nested('.a, .b', 40)],
])('refuses to flatten %s that double at each level', async (_, css) => {
  await expect(minify(css)).rejects.toThrow('expansion-too-large')
})

it('flattens deep nesting that does not multiply', async () => {
  expect((await minify(nested('b', 150))).css).toContain(`a${' b'.repeat(150)}{top:0}`)
})
