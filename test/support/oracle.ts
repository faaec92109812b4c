import { compile } from '@tailwindcss/node'
import { repositoryRoot } from './project.js'

/** Tailwind as a black box. Its compiler remembers classes between builds, so each call makes a new one. */
export async function buildWithTailwind(css: string, classes: readonly string[], base = repositoryRoot) {
  const compiler = await compile(css, { base, shouldRewriteUrls: true, onDependency() {} })
  return compiler.build([...classes])
}
