import { describe, expect, it } from 'vitest'
import { builtInUtilities } from '../../../../compiler/core/utilities/index.js'
import { createCompiler } from '../../../../compiler/index.js'
import { expectSameAsTailwind } from '../../../support/differential.js'
import { repositoryRoot } from '../../../support/project.js'
import { NAMESPACES, SETTINGS, SUB_KEYS } from './arbitraries.js'
import { tailwindVocabulary, WITHOUT_THEME } from './tailwind-names.js'

const { roots } = tailwindVocabulary
const functionals = builtInUtilities.filter((utility) => utility.kind === 'functional')

function themeOf(keys: readonly string[], option = '') {
  return `${WITHOUT_THEME} @theme ${option} { ${keys.map((key, index) => `--${key}: 0 ${index}px;`).join(' ')} }`
}

describe('theme namespaces', () => {
  // The token `t7` exists in the eighth namespace alone.
  const oneTokenEach = themeOf(NAMESPACES.map((namespace, index) => `${namespace}-t${index}`))

  it('are read by the same roots as in Tailwind', async () => {
    const classes = roots.flatMap((root) => NAMESPACES.map((_, index) => `${root}-t${index}`))
    await expectSameAsTailwind({ css: oneTokenEach, classes })
  })

  it('are the ones that each descriptor declares', async () => {
    const { theme } = (await createCompiler(oneTokenEach, { base: repositoryRoot })).designSystem
    for (const utility of functionals) {
      const read = NAMESPACES.filter((_, index) =>
        utility.styles({ value: { kind: 'named', text: `t${index}` } }, theme),
      )
      expect(new Set(utility.namespaces), utility.name).toEqual(new Set(read.map((name) => `--${name}`)))
    }
  })

  it('take precedence in the same order', async () => {
    // Every pair of a root's namespaces shares one name.
    const contests = functionals.flatMap(({ name, namespaces = [] }) =>
      namespaces.flatMap((first, index) =>
        namespaces.slice(index + 1).map((second) => {
          const pair = [first.slice(2), second.slice(2)]
          const token = `t${pair.map((namespace) => NAMESPACES.indexOf(namespace)).join('x')}`
          return { className: `${name}-${token}`, keys: pair.map((namespace) => `${namespace}-${token}`) }
        }),
      ),
    )
    await expectSameAsTailwind({
      css: themeOf([...new Set(contests.flatMap(({ keys }) => keys))]),
      classes: contests.map(({ className }) => className),
    })
  })

  it.each(['', 'inline', 'reference'])(
    'give the same rules when all are filled, under `@theme %s`',
    async (option) => {
      const keys = NAMESPACES.flatMap((namespace) => [
        namespace,
        `${namespace}-a`,
        `${namespace}-1\\/2`,
        ...SUB_KEYS.map((subKey) => `${namespace}-a--${subKey}`),
      ])
      const sizes = ['text-b', ...SUB_KEYS.map((subKey) => `text-b--${subKey}`)]
      await expectSameAsTailwind({
        css: themeOf([...keys, ...sizes, ...SETTINGS], option),
        classes: [
          ...roots.flatMap((root) => [root, `${root}-a`, `${root}-a/a`, `${root}-2`, `${root}-1/2`]),
          'text-b',
          'text-b/a',
        ],
      })
    },
  )
})
