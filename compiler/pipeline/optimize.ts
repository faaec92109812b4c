import { Features, transform, type TransformResult } from 'lightningcss'
import type { CssNode } from '../core/css/ast.js'
import { checkFlattenedSize } from '../core/css/flattened-size.js'
import { printCss } from '../core/css/print.js'
import type { Diagnostic, SourceSpan } from '../core/diagnostics/diagnostic.js'
import { messageOf, WindlassError } from '../core/diagnostics/error.js'
import { diagnose } from '../core/diagnostics/locate.js'

export interface Printed {
  readonly css: string
  /** A source map, as JSON. */
  readonly map?: string | undefined
}

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8)
const TARGETS = {
  safari: version(16, 4),
  ios_saf: version(16, 4),
  chrome: version(111),
  firefox: version(128),
}

/** Selectors that a later tool resolves, in Vue, Svelte and CSS modules. */
const FOR_ANOTHER_TOOL = /'(?:deep|slotted|global|local)' is not recognized/

function run({ css, map }: Printed, minify: boolean): TransformResult {
  try {
    return transform({
      filename: 'windlass.css',
      code: Buffer.from(css),
      minify,
      sourceMap: map !== undefined,
      ...(map !== undefined && { inputSourceMap: map }),
      targets: TARGETS,
      include: Features.Nesting | Features.MediaQueries,
      // Lowering these would change what they select or inherit.
      exclude: Features.LogicalProperties | Features.DirSelector | Features.LightDark,
      drafts: { customMedia: true },
      nonStandard: { deepSelectorCombinator: true },
      errorRecovery: true,
    })
  } catch (error) {
    throw new WindlassError({
      code: 'invalid-css',
      message: `Could not optimise the CSS: ${messageOf(error)}`,
    })
  }
}

const printedOf = ({ code, map }: TransformResult): Printed => ({
  css: code.toString(),
  map: map?.toString(),
})

/** Places each warning in the file that its line was written in. A line made from a class is quoted instead. */
function locate(warnings: TransformResult['warnings'], nodes: readonly CssNode[]): Diagnostic[] {
  if (warnings.length === 0) return []
  const sources = new Map<number, SourceSpan>()
  const lines = printCss(nodes, (line, _, source) => sources.set(line, source)).split('\n')
  return warnings.map(({ message, loc }) => {
    const source = sources.get(loc.line)
    const hint = source ? undefined : `In the generated CSS: ${lines[loc.line - 1]?.trim().slice(0, 200)}`
    return diagnose('warning', { code: 'invalid-css', message, ...(hint && { hint }) }, source)
  })
}

/** Lowers nesting and new syntax for the browsers we support, and merges rules. `printed` is the text of `nodes`. */
export function optimize(
  printed: Printed,
  nodes: readonly CssNode[],
  minify: boolean,
): Printed & { diagnostics: Diagnostic[] } {
  checkFlattenedSize(nodes)
  const first = run(printed, minify)
  // Neighbours merge only once they are flat, which the first pass makes them.
  const second = run(printedOf(first), minify)
  const warnings = first.warnings.filter(({ message }) => !FOR_ANOTHER_TOOL.test(message))
  return { ...printedOf(second), diagnostics: locate(warnings, nodes) }
}
