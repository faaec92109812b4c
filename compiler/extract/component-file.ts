/** Vue, Svelte and Astro files: scripts inside a template. */

const COMPONENT_FILE = /\.(?:vue|svelte|astro)$/
/** Comments match first, and so are skipped. An attribute may hold a `>`, as Vue's `generic` does. */
const SCRIPT_BLOCK = /<!--[^]*?(?:-->|$)|(<script\b(?:"[^"]*"|'[^']*'|[^'">])*(?<!\/)>)([^]*?)<\/script\s*>/g
const FRONT_MATTER = /^(\s*---)([^]*?)[\r\n]---/
const NOT_JAVASCRIPT = /\stype=["']?(?!module|text\/(?:java|type)script)[a-z]/

export const isComponentFile = (path: string): boolean => COMPONENT_FILE.test(path)

export interface ComponentParts {
  /** The file with all but its scripts blanked out, so that offsets and lines stay as they are. */
  readonly script: string
  /** The file with its scripts blanked out. */
  readonly template: string
  readonly hasJsx: boolean
}

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

export function splitComponent(text: string, path: string): ComponentParts {
  const frontMatter = path.endsWith('.astro') ? FRONT_MATTER.exec(text) : null
  const blocks = [...(frontMatter ? [frontMatter] : []), ...text.matchAll(SCRIPT_BLOCK)]
  let [script, template, hasJsx] = ['', '', false]
  for (const { index, 1: opening, 2: code } of blocks) {
    if (opening === undefined || code === undefined || index < script.length || NOT_JAVASCRIPT.test(opening))
      continue
    const before = text.slice(script.length, index + opening.length)
    // The semicolon keeps one block from running on into the next.
    script += `${blank(before.slice(0, -1))};${code}`
    template += before + blank(code)
    hasJsx ||= /\slang=["']?[jt]sx/.test(opening)
  }
  return { script, template: template + text.slice(script.length), hasJsx }
}
