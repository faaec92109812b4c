import { runInNewContext } from 'node:vm'
import { recipe } from '../../../src/index.js'

/** The exports of a generated module, made with the real `recipe`. */
export function runRecipes(module: string): Record<string, ReturnType<typeof recipe>> {
  const exports = {}
  const body = module.replace(/^import .*/, '').replace(/^export const /gm, 'exports.')
  runInNewContext(body, { exports, recipe })
  return exports
}
