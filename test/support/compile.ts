import { createCompiler, WindlassError } from '../../compiler/index.js'
import { rulesAsWritten } from './normalize.js'

/** The default theme as values only, so that the output is just the classes' rules. */
export const BARE = '@import "windlass/theme" theme(reference inline); @tailwind utilities;'

/** A line for each rule that a stylesheet and some classes give: `@media print » .a { color: red }`. */
export async function rulesOf(css: string, classes = '', base?: string) {
  return rulesAsWritten((await createCompiler(css, { base })).build(classes.split(' ')))
}

/** The diagnostic of a stylesheet that must be refused. */
export async function errorOf(css: string, base?: string) {
  try {
    await createCompiler(css, { base, from: 'app.css' })
  } catch (error) {
    if (error instanceof WindlassError) return error.diagnostic
    throw error
  }
  throw new Error('The stylesheet was accepted.')
}
