import type { Diagnostic, Position } from '../core/diagnostics/diagnostic.js'
import { positionAt } from '../core/diagnostics/locate.js'
import { compareNatural } from '../core/text/compare.js'
import { responsiveClasses } from '../merge-config/index.js'
import { inspectProject, type InspectedProject, type InspectOptions } from './inspect.js'

export type ExtractOptions = InspectOptions

export interface ClassSource extends Position {
  readonly file: string
}

export interface ExtractResult {
  /** Every class with CSS that the project can put on a page, sorted. */
  readonly classes: string[]
  /** Where each class is written or built. One that only `@source inline(…)` lists has no place. */
  readonly sources: Record<string, ClassSource[]>
  readonly diagnostics: Diagnostic[]
}

export function listClasses(inspected: InspectedProject): ExtractResult {
  const { designSystem, sources: listed } = inspected.project.compiler
  const { classes: candidates, responsive } = inspected.extraction
  const all = new Set([...listed.included, ...candidates, ...responsiveClasses(responsive, designSystem)])
  const classes = [...all]
    .filter((name) => !listed.excluded.has(name) && inspected.hasCss(name))
    .sort(compareNatural)

  const places = new Map<string, ClassSource[]>(classes.map((name) => [name, []]))
  for (const { text, file, offset } of inspected.classMentions())
    places.get(text)?.push({ file, ...positionAt(inspected.file(file), offset) })
  // The form that a responsive prop marks comes from where the plain class is written.
  const sources = classes.map((name) => {
    const own = places.get(name) ?? []
    return [
      name,
      own.length > 0 ? own : (places.get(designSystem.parse(name)?.sortName ?? name) ?? []),
    ] as const
  })
  return { classes, sources: Object.fromEntries(sources), diagnostics: inspected.diagnostics }
}

/** Lists every class that a project can produce, and where. */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  return listClasses(await inspectProject(options))
}
