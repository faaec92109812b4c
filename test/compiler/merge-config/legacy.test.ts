import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { stylesConfigOf } from '../../../compiler/merge-config/index.js'
import { mergeTableOf } from '../../../compiler/merge-config/table.js'
import { createStyles } from '../../../src/index.js'
import { bindCn, mergerFromTable } from '../../../src/runtime.js'
import { createProject } from '../../support/project.js'
import { mergeCase } from './system.js'

const THEME = {
  extend: {
    fontSize: { caption: '11px' },
    colors: { brand: '#123' },
    spacing: { page: '3rem' },
    zIndex: { modal: '9' },
  },
}
const LINES = [
  '‹bg-opacity-10› bg-opacity-50 ‹bg-black› bg-brand',
  'bg-black bg-opacity-[var(--a)]',
  'text-brand text-opacity-50 ‹text-lg› text-caption',
  'bg-black ‹bg-gradient-to-r› bg-gradient-to-t',
  'flex flex-1 ‹flex-grow› grow-0',
  '‹outline› outline-2 outline-dashed',
  'shadow-brand ‹shadow-inner› shadow',
  'ring-brand ring-opacity-5 ‹ring› ring-2',
  '‹px-page› p-4 ‹z-10› z-modal',
  '‹-mt-1› m-2',
]

describe.each(['', 'tw-'])('Tailwind 3 mode with the prefix "%s"', (prefix) => {
  it('follows its class meanings and the config’s theme, also when pruned', async () => {
    const base = createProject({
      'tailwind.config.cjs': `module.exports = ${JSON.stringify({ prefix, theme: THEME })}`,
    })
    const { designSystem } = await createCompiler('@tailwind base; @tailwind utilities;', { base })
    const config = stylesConfigOf(designSystem)
    const cases = LINES.map((line) => mergeCase(line.replace(/(?<=(?:^| )‹?-?)(?=[a-z])/g, prefix)))
    const classes = cases.flatMap(({ given }) => given.split(' '))
    const pruned = { cn: bindCn(mergerFromTable(mergeTableOf(config, classes, designSystem.syntax))) }

    expect(classes.filter((className) => !designSystem.cssFor(className))).toEqual([])
    for (const { cn } of [createStyles(config), pruned])
      expect(cases.map(({ given }) => cn(given))).toEqual(cases.map(({ expected }) => expected))
  })
})
