import { dirname, sep } from 'node:path'
import { isWithin, readIfPresent } from '../io/files.js'
import { resolveImported } from '../pipeline/resolve-stylesheet.js'
import { surveyStylesheet } from '../pipeline/survey.js'
import type { ProjectResolver } from './resolver.js'

const CSS_IMPORT = /\bimport\s*(?:\w+\s+from\s*)?["']([^"'?]+)(?:\?url)?["']/g

/** The main stylesheets that an app's scripts import from its workspace, as from `@acme/ui/globals.css`. */
export async function findImportedStylesheets(
  root: string,
  files: readonly string[],
  { resolveStylesheet }: ProjectResolver,
): Promise<string[]> {
  const imported = new Set<string>()
  for (const file of files.filter((path) => /\.(?:[cm]?[jt]sx?|astro|vue|svelte)$/.test(path))) {
    for (const [statement, specifier = ''] of (readIfPresent(file) ?? '').matchAll(CSS_IMPORT)) {
      // A package may export its stylesheet without the ending, as `@acme/ui/styles`.
      if (!specifier.endsWith('.css') && /\sfrom\b/.test(statement)) continue
      const path = await resolveImported(specifier, dirname(file), resolveStylesheet)
      if (path?.endsWith('.css') && !isWithin(root, path) && !path.split(sep).includes('node_modules'))
        imported.add(path)
    }
  }
  const main: string[] = []
  for (const path of imported) {
    const survey = await surveyStylesheet(readIfPresent(path) ?? '', dirname(path), resolveStylesheet)
    if (survey.hasUtilities) main.push(path)
  }
  return main
}
