import { expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { expectSameAsTailwind } from '../../support/differential.js'
import { repositoryRoot } from '../../support/project.js'

it("has Tailwind's tokens and keyframes, in the same order", async () => {
  await expectSameAsTailwind({ css: '@import "tailwindcss/theme" theme(static);' })
})

it('yields to a token that the project defined before the import', async () => {
  const css = '@theme { --color-white: snow; } @import "windlass";'
  const { designSystem } = await createCompiler(css, { base: repositoryRoot })
  expect(designSystem.theme.get('--color-white')).toBe('snow')
})
