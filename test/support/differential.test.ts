import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../compiler/index.js'
import { diffCss, WITHOUT_PREFLIGHT } from './differential.js'
import { buildWithTailwind } from './oracle.js'

async function diffWithFault(plant: (css: string) => string) {
  const classes = ['flex', 'italic', 'md:underline']
  const ours = (await createCompiler(WITHOUT_PREFLIGHT)).build(classes)
  return diffCss(plant(ours), await buildWithTailwind(WITHOUT_PREFLIGHT, classes))
}

describe('the differential harness', () => {
  it('sees through spelling and nesting', () => {
    expect(diffCss('.a { &:hover { color: #f00 } }', '.a:hover{color:red}')).toBe('')
  })

  it('shows a planted wrong value from both sides', async () => {
    expect(await diffWithFault((css) => css.replace('display: flex', 'display: grid'))).toBe(
      'Only Tailwind has:\n  .flex { display: flex }\nOnly Windlass has:\n  .flex { display: grid }',
    )
  })

  it('catches a planted wrong condition', async () => {
    expect(await diffWithFault((css) => css.replace('48rem', '47rem'))).toContain('@media (width >= 47rem)')
  })

  it('catches a planted wrong order', async () => {
    const firstRuleLast = (css: string) => css.replace(/^([^}]*})([^]*)$/, '$2$1')
    expect(await diffWithFault(firstRuleLast)).toContain('The order differs from rule 1.')
  })
})
