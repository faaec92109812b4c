import type { CssNode } from '../core/css/ast.js'
import { printCss } from '../core/css/print.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import type { Printed, Printer } from './optimize.js'

export interface RenderOptions {
  /** Lowers nesting and new syntax, and merges rules, with Lightning CSS. */
  readonly optimize?: boolean | undefined
  /** The same, and removes white space. */
  readonly minify?: boolean | undefined
  /** Makes a source map. */
  readonly map?: boolean | undefined
}

export interface RenderedCss extends Printed {
  readonly diagnostics: readonly Diagnostic[]
}

/** Prints a stylesheet. The source map library and Lightning CSS load only when they are asked for. */
export async function render(
  nodes: readonly CssNode[],
  options: RenderOptions,
  sourceName: (path: string) => string = (path) => path,
): Promise<RenderedCss> {
  const printer: Printer = options.map
    ? (await import('./source-map.js')).mappingPrinter(sourceName)
    : { print: (stylesheet) => ({ css: printCss(stylesheet) }) }
  if (!options.optimize && !options.minify) return { ...printer.print(nodes), diagnostics: [] }
  const { optimize } = await import('./optimize.js')
  return optimize(nodes, options.minify ?? false, printer)
}
