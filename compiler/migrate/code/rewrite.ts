import type { Draft } from '../draft.js'
import { isComponentFile, isScript, type Package, type Project } from '../project.js'
import { CodeContext } from './context.js'
import { compareMergeCalls, rewriteHelpers } from './helpers.js'
import { searchLibraryImport } from './libraries.js'
import type { Runtime } from './merging.js'
import { type RecipeSummary, rewriteRecipes } from './recipes.js'

export const usesLibraries = (pack: Package, draft: Draft): boolean =>
  pack.files.some(
    (path) => (isScript(path) || isComponentFile(path)) && searchLibraryImport(draft.text(path)) !== -1,
  )

/** Moves the project's code from cva, tailwind-variants, tailwind-merge and `cn` to Windlass. */
export async function rewriteCode(
  project: Project,
  draft: Draft,
  runtimes: ReadonlyMap<Package, Runtime>,
): Promise<RecipeSummary> {
  for (const path of project.packages.flatMap(({ files }) => files).filter(isComponentFile)) {
    const at = searchLibraryImport(draft.text(path))
    if (at !== -1)
      draft.note(
        'kept',
        'Only JavaScript and TypeScript files are rewritten, so this import stays.',
        path,
        at,
      )
  }
  const context = new CodeContext(project, draft, runtimes)
  const summary = await rewriteRecipes(context)
  for (const file of context.scripts.files)
    if (searchLibraryImport(file.text) !== -1) await rewriteHelpers(file, context)
  await compareMergeCalls(context)
  context.applyRewrites()
  return summary
}
