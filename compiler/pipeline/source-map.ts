import { addMapping, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping'
import type { CssNode } from '../core/css/ast.js'
import { printCss } from '../core/css/print.js'
import { positionAt } from '../core/diagnostics/locate.js'

/** `nameOf` gives the name under which the map lists a file. */
export function printWithMap(
  nodes: readonly CssNode[],
  nameOf: (path: string) => string,
): { css: string; map: string } {
  const map = new GenMapping()
  const names = new Map<string, string>()
  const css = printCss(nodes, (line, column, { file, start }) => {
    const source = names.get(file.path) ?? nameOf(file.path)
    if (!names.has(file.path)) setSourceContent(map, source, file.text)
    names.set(file.path, source)
    const original = positionAt(file, start)
    addMapping(map, {
      generated: { line, column },
      source,
      original: { ...original, column: original.column - 1 },
    })
  })
  return { css, map: JSON.stringify(toEncodedMap(map)) }
}
