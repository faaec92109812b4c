/**
 * What a script imports, read from its text. A stray match, as in a comment, costs only a failed look-up. A pattern
 * such as that of `import.meta.glob` has a `*` in it. One string for a file passes between threads at little cost.
 */
export type ImportList = string

const IMPORT =
  /(?:from|import|require)\s*(?:\(\s*(?:\/\*[^]{0,200}?\*\/\s*)*)?(['"`])([^'"`\s][^'"`\n]{0,300})\1(\s*\+)?/g
const GLOB =
  /(?:import\.meta\.glob\w*|Astro\.glob)(?:<[^()]{0,400}>)?\(\s*(\[[^]{0,2000}?['"`],?\s*\]|(['"`]).*?\2)/g
const CONTEXT = /(?:require\.context|import\.meta\.webpackContext)\(\s*['"`]([^'"`]*)/g
const QUOTED = /['"`]([^'"`!,\s][^'"`]*)['"`]/g
const TYPE_ONLY = /(?<=(?:import|export) type\b[^;'"]{0,2000})/y

function patternsIn(text: string): string[] {
  const globs = text.includes('.glob') ? [...text.matchAll(GLOB)] : []
  const folders = text.includes('ontext(') ? [...text.matchAll(CONTEXT)] : []
  return [
    ...globs.flatMap(([, list = '']) =>
      Array.from(list.matchAll(QUOTED), ([, glob = '']) => (glob.includes('*') ? glob : `${glob}*`)),
    ),
    ...folders.map(([, folder = '']) => `${folder}/**`),
  ]
}

export function findImports(text: string): ImportList {
  const found = patternsIn(text)
  IMPORT.lastIndex = 0
  for (let match = IMPORT.exec(text); match; match = IMPORT.exec(text)) {
    const [, quote, specifier = '', plus] = match
    TYPE_ONLY.lastIndex = match.index
    if (text[match.index] === 'f' && TYPE_ONLY.test(text)) continue
    // `from 'the start'` is prose.
    if (specifier.includes(' ') && !specifier.includes('/')) continue
    const hole = quote === '`' ? specifier.indexOf('${') : -1
    found.push(hole >= 0 ? `${specifier.slice(0, hole)}**` : plus ? `${specifier}**` : specifier)
  }
  // Joining copies the pieces, which would otherwise keep the whole text in memory.
  return found.length > 0 ? `${found.join('\n')}\n` : ''
}

export const specifiersOf = (list: ImportList): string[] => list.split('\n').slice(0, -1)

export const isPattern = (specifier: string): boolean => specifier.includes('*')
