// The classes that have a rule of someone's own writing. `cn` merges `bg-hero` like any background, so a
// pruned build has to know it, or an override would win in development alone.

import { dirname } from 'node:path'
import { styleBlocksIn } from '../../check/style-blocks.js'
import { classesInSelector } from '../../core/css/selector.js'
import { readIfPresent } from '../../io/files.js'
import { discoverSources } from '../../extract/discovery/index.js'
import { type ImportResolver, resolveImported } from '../../pipeline/resolve-stylesheet.js'
import { surveyStylesheet } from '../../pipeline/survey.js'
import { findDependents } from '../shared/dependents.js'
import { PLAIN_CSS, PREPROCESSED_CSS } from './requests.js'

/** Scripts, components and pages. */
const LOADS_STYLES = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|html)$/
/** `import 'kit/styles.css'`, `href="/theme.css"`, `from './app.css?url'`. */
const STYLESHEET_NAME = /["']([^"'\s]+\.css)["'?]/g

const isStylesheetFile = (path: string): boolean => PLAIN_CSS.test(path) || PREPROCESSED_CSS.test(path)

/** Reads any dialect, and may take a word too many, which costs only its bytes. */
function classesInStylesheet(css: string): string[] {
  const heads = css.split('{').slice(0, -1)
  return heads.flatMap((head) => classesInSelector(head.split(/[;}]|\*\//).at(-1) ?? ''))
}

function stylesheetsOfPackage(folder: string): string[] {
  const sources = [{ base: folder, pattern: '**/*.css', negated: false, entersIgnored: true }]
  return discoverSources({ root: folder, sources }).files
}

/**
 * Looks in the project's `files`, in the stylesheets that they load, and in those of the packages that
 * import `windlass`. It goes by the disk, so that a client and a server build find the same.
 */
export async function findWrittenClasses(
  root: string,
  files: readonly string[],
  resolveImport?: ImportResolver,
): Promise<string[]> {
  const shipped = findDependents(root).flatMap(({ folder }) => stylesheetsOfPackage(folder))
  const paths = new Set([...files.filter(isStylesheetFile), ...shipped])
  const texts: string[] = []
  for (const file of files.filter((path) => LOADS_STYLES.test(path))) {
    const text = readIfPresent(file) ?? ''
    texts.push(...styleBlocksIn(text))
    for (const [, name = ''] of text.matchAll(STYLESHEET_NAME)) {
      const path = await resolveImported(name, dirname(file), resolveImport)
      if (path !== undefined) paths.add(path)
    }
  }
  for (const path of paths) {
    const css = readIfPresent(path) ?? ''
    texts.push(css)
    for (const imported of (await surveyStylesheet(css, dirname(path), resolveImport)).imports)
      paths.add(imported)
  }
  return [...new Set(texts.flatMap(classesInStylesheet))]
}
