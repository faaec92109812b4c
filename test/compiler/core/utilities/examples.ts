import { expect, it } from 'vitest'
import type { CssNode } from '../../../../compiler/core/css/ast.js'
import { createCompiler } from '../../../../compiler/index.js'
import { WITHOUT_PREFLIGHT } from '../../../support/differential.js'
import { repositoryRoot } from '../../../support/project.js'

export interface Examples {
  /** Tokens to add to the default theme. */
  readonly theme?: string
  /** A class, and its declarations. `…` stands for any text. */
  readonly gives: Readonly<Record<string, string>>
  /** Classes that come close to these, and have no CSS. */
  readonly rejects?: string
}

function declarationsOf(nodes: readonly CssNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'declaration') return `${node.property}: ${node.value}`
    return node.kind === 'rule' || node.kind === 'at-rule' ? declarationsOf(node.nodes) : []
  })
}

function patternOf(expected: string) {
  const literals = expected.split('…').map((text) => text.replace(/[^\w\s]/g, '\\$&'))
  return new RegExp(`^${literals.join('.*')}$`)
}

/** A test of what some classes mean. */
export function examples(behaviour: string, { theme = '', gives, rejects }: Examples) {
  it(behaviour, async () => {
    const { designSystem } = await createCompiler(`${WITHOUT_PREFLIGHT} @theme { ${theme} }`, {
      base: repositoryRoot,
    })
    for (const [className, expected] of Object.entries(gives))
      expect(declarationsOf(designSystem.rulesFor(className)).join('; '), className).toMatch(
        patternOf(expected),
      )
    for (const className of rejects?.split(' ') ?? [])
      expect(designSystem.cssFor(className), className).toBeUndefined()
  })
}
