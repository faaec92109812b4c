import type { Stats } from 'node:fs'
import { isComponentFile } from '../component-file.js'

const SCRIPT = /\.[cm]?[jt]sx?$/i
const OFF_PAGE = /\.(?:config|test|spec)\.\w+$|[\\/]__tests__[\\/]/
const MARKUP = /\.(?:html?|vue|svelte|astro|mdx|erb|php|twig|liquid|njk|hbs|heex|cshtml|razor|jinja2?)$/

export const isScript = (path: string): boolean => SCRIPT.test(path)

export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path)

export const isMarkup = (path: string): boolean => MARKUP.test(path)

/** A script, or a file with script blocks that the evaluator reads. */
export const hasScript = (path: string): boolean => isScript(path) || isComponentFile(path)

/** A config's safelist and a test's expectation name classes without putting them on a page. */
export const mayReachPage = (path: string): boolean => !OFF_PAGE.test(path)

export const isInPackage = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path)

/**
 * A file with the same stamp has the same content. A file written within the last tick of the file
 * system's clock gets none, because a second write in that tick would not change it.
 */
export function stampOf({ mtimeMs, ctimeMs, size, ino }: Stats): string | undefined {
  const tick = Number.isInteger(ctimeMs / 1000) ? 2000 : 25
  return Math.abs(Date.now() - ctimeMs) < tick ? undefined : `${mtimeMs}/${ctimeMs}/${size}/${ino}`
}
