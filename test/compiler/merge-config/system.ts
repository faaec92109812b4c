import { createCompiler } from '../../../compiler/index.js'
import { stylesConfigOf } from '../../../compiler/merge-config/index.js'
import { createStyles } from '../../../src/index.js'
import { repositoryRoot } from '../../support/project.js'

/** The design system of `@import "windlass"` and this CSS, with the runtime that follows it. */
export async function themed(css = '', importOptions = '') {
  const compiler = await createCompiler(`@import "windlass" ${importOptions};\n${css}`, {
    base: repositoryRoot,
  })
  const config = stylesConfigOf(compiler.designSystem)
  return { compiler, system: compiler.designSystem, config, ...createStyles(config) }
}

/** Reads a merge that is written as one line, with the classes that it must drop in ‹›. */
export function mergeCase(line: string) {
  const kept = line.replace(/‹.*?›/g, '').split(' ').filter(Boolean)
  return { given: line.replace(/[‹›]/g, ''), expected: kept.join(' ') }
}
