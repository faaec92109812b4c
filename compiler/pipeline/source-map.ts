import {
  addMapping,
  allMappings,
  fromMap,
  GenMapping,
  setSourceContent,
  toEncodedMap,
} from '@jridgewell/gen-mapping'
import type { CssNode } from '../core/css/ast.js'
import { printCss } from '../core/css/print.js'
import { positionAt } from '../core/diagnostics/locate.js'
import type { FilledPlaceholder, Printed, Printer } from './optimize.js'

function printWithMap(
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

function moveMappings(before: Printed, after: string, edits: readonly FilledPlaceholder[]): string {
  const old = fromMap(before.map ?? '')
  const { sources, sourcesContent } = toEncodedMap(old)
  const map = new GenMapping()
  sources.forEach((source, index) => setSourceContent(map, source ?? '', sourcesContent?.[index] ?? null))

  const lineStarts = [0, ...Array.from(before.css.matchAll(/\n/g), ({ index }) => index + 1)]
  const file = { path: '', text: after }
  let [passed, growth] = [0, 0]
  for (const { generated, source, original } of allMappings(old)) {
    const offset = (lineStarts[generated.line - 1] ?? 0) + generated.column
    for (let edit = edits[passed]; edit && edit.end <= offset; edit = edits[++passed]) growth += edit.growth
    const { line, column } = positionAt(file, offset + growth)
    if (source !== undefined) addMapping(map, { generated: { line, column: column - 1 }, source, original })
  }
  return JSON.stringify(toEncodedMap(map))
}

/** `nameOf` gives the name under which the map lists a file. */
export function mappingPrinter(nameOf: (path: string) => string): Printer {
  return { print: (nodes) => printWithMap(nodes, nameOf), moveMappings }
}
