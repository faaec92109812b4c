import type { Stats } from 'node:fs'

const SCRIPT = /\.[cm]?[jt]sx?$/i
const COMPONENT_TEMPLATE = /\.(?:vue|svelte|astro|mdx)$/
const MARKUP = /\.(?:html?|vue|svelte|astro|mdx|erb|php|twig|liquid|njk|hbs|heex|cshtml|razor|jinja2?)$/

export const isScript = (path: string): boolean => SCRIPT.test(path)

export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path)

export const isMarkup = (path: string): boolean => MARKUP.test(path)

/** Templates import scripts too, but the evaluator cannot read them. */
export const canImport = (path: string): boolean => isScript(path) || COMPONENT_TEMPLATE.test(path)

export const isInPackage = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path)

/**
 * A file with the same stamp has the same content. A file written within the last tick of the file
 * system's clock gets none, because a second write in that tick would not change it.
 */
export function stampOf({ mtimeMs, ctimeMs, size, ino }: Stats): string | undefined {
  const tick = Number.isInteger(ctimeMs / 1000) ? 2000 : 25
  return Math.abs(Date.now() - ctimeMs) < tick ? undefined : `${mtimeMs}/${ctimeMs}/${size}/${ino}`
}
