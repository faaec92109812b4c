// Finds the script in a Vue, Svelte, Astro or MDX file, so that it can be rewritten like any other.

import { splitComponent } from '../../extract/component-file.js'
import { searchLibraryImport } from './libraries.js'

export interface ComponentScript {
  /** The file with all else blanked out, so that offsets and lines stay as they are. */
  readonly code: string
  /** All else: the markup, and other script blocks. It may use the names of `code`. */
  readonly outside: string
}

/** A zero-width space: the parser skips it, and an edit that takes white space along does not. */
const hide = (text: string): string => text.replace(/\S/g, '\u200b')

/** A code fence matches first, and so is skipped. MDX's own code is a paragraph that starts with `import` or `export`. */
const MDX_CODE =
  /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|(?<=(?<![^\ufeff])|\n[ \t]*\r?\n|---\r?\n)((?:import|export)\s.*(?:\r?\n.*\S.*)*)/gm

function mdxScript(text: string): ComponentScript {
  let [code, outside] = ['', '']
  for (const { index, 2: block } of text.matchAll(MDX_CODE)) {
    if (block === undefined) continue
    const before = text.slice(code.length, index)
    code += hide(before) + block
    outside += before
  }
  const rest = text.slice(code.length)
  return { code: code + hide(rest), outside: outside + rest }
}

/** Where the file's code imports one of the replaced libraries, or -1. A sample in its text does not count. */
export function searchComponentImport(path: string, text: string): number {
  return searchLibraryImport(path.endsWith('.mdx') ? mdxScript(text).code : splitComponent(text, path).script)
}

/** The script that imports the libraries. `undefined` if none does, or several do: their scopes depend on the framework. */
export function componentScript(path: string, text: string): ComponentScript | undefined {
  const at = searchComponentImport(path, text)
  if (at === -1) return undefined
  if (path.endsWith('.mdx')) return mdxScript(text)
  const { script, template } = splitComponent(text, path)
  const start = template.slice(0, at).trimEnd().length
  const end = template.length - template.slice(at).trimStart().length
  if (searchLibraryImport(script.slice(end)) !== -1) return undefined
  const [before, after] = [text.slice(0, start), text.slice(end)]
  return { code: hide(before) + text.slice(start, end) + hide(after), outside: before + after }
}
