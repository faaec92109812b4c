import type { Draft } from '../draft.js'
import { isComponentFile, isScript, type Package, type Project } from '../project.js'
import { componentScript, searchComponentImport } from './components.js'
import { CodeContext } from './context.js'
import { rewriteHelpers } from './helpers.js'
import { useNamedImports } from './import-forms.js'
import { searchLibraryImport } from './libraries.js'
import { keepMergeResults } from './merge-calls.js'
import type { Runtime } from './merging.js'
import { type RecipeSummary, rewriteRecipes } from './recipes.js'

const importsLibrary = (path: string, draft: Draft): boolean =>
  isScript(path)
    ? searchLibraryImport(draft.text(path)) !== -1
    : isComponentFile(path) && searchComponentImport(path, draft.text(path)) !== -1

export const usesLibraries = (pack: Package, draft: Draft): boolean =>
  pack.files.some((path) => importsLibrary(path, draft))

/** Moves the project's code from cva, tailwind-variants, tailwind-merge and `cn` to Windlass. */
export async function rewriteCode(
  project: Project,
  draft: Draft,
  runtimes: ReadonlyMap<Package, Runtime>,
): Promise<RecipeSummary> {
  const importers = project.packages
    .flatMap(({ files }) => files)
    .filter((path) => importsLibrary(path, draft))
  for (const path of importers.filter(isComponentFile)) {
    const text = draft.text(path)
    const message = 'Several script blocks import such libraries here, so this file stays as it is.'
    if (!componentScript(path, text)) draft.note('kept', message, path, searchComponentImport(path, text))
  }
  const restorers = importers.filter(isScript).map((path) => useNamedImports(path, draft))
  const context = new CodeContext(project, draft, runtimes)
  await keepMergeResults(context)
  const summary = await rewriteRecipes(context)
  for (const file of context.scripts.files)
    if (searchLibraryImport(file.text) !== -1) await rewriteHelpers(file, context)
  context.applyRewrites()
  for (const restore of restorers) restore()
  return summary
}
