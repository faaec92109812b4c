// The classes that have a rule of someone's own writing. `cn` merges `bg-hero` like any background, so a
// pruned build has to know it, or an override would win in development alone.

import { dirname } from 'node:path'
import { styleBlocksIn } from '../../check/style-blocks.js'
import { classesInSelector } from '../../core/css/selector.js'
import { readIfPresent } from '../../io/files.js'
import { discoverSources } from '../../extract/discovery/index.js'
import { type ImportResolver, resolveImported } from '../../pipeline/resolve-stylesheet.js'
import { surveyStylesheet } from '../../pipeline/survey.js'
import { findDependents } from './dependents.js'

/** Scripts, components and pages. */
const LOADS_STYLES = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|html)$/
/** `import 'kit/styles.css'`, `href="/theme.css"`, `from './app.css?url'`. */
const STYLESHEET_NAME = /["']([^"'\s]+\.css)["'?]/g

const STYLESHEET = /\.(?:css|pcss|postcss|scss|sass|less|styl|stylus|sss)$/

export interface WrittenClasses {
  readonly classes: string[]
  /** The stylesheets with a place for utilities that scripts and pages name. */
  readonly loadedStylesheets: string[]
}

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
): Promise<WrittenClasses> {
  const texts: string[] = []
  const loaded = new Set<string>()
  for (const file of files.filter((path) => LOADS_STYLES.test(path))) {
    const text = readIfPresent(file) ?? ''
    texts.push(...styleBlocksIn(text))
    // Few scripts name a stylesheet, and the pattern is slow.
    if (!text.includes('.css')) continue
    for (const [, name = ''] of text.matchAll(STYLESHEET_NAME)) {
      const path = await resolveImported(name, dirname(file), resolveImport)
      if (path !== undefined) loaded.add(path)
    }
  }
  const shipped = findDependents(root).flatMap(({ folder }) => stylesheetsOfPackage(folder))
  const paths = new Set([...files.filter((path) => STYLESHEET.test(path)), ...shipped, ...loaded])
  const loadedStylesheets: string[] = []
  for (const path of paths) {
    const css = readIfPresent(path) ?? ''
    texts.push(css)
    const { imports, hasUtilities } = await surveyStylesheet(css, dirname(path), resolveImport)
    for (const imported of imports) paths.add(imported)
    if (hasUtilities && loaded.has(path)) loadedStylesheets.push(path)
  }
  return { classes: [...new Set(texts.flatMap(classesInStylesheet))], loadedStylesheets }
}
