import { ts } from 'ts-morph'
import type { SourceFile, SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { listExports, type ExportTable } from './export-table.js'
import { Scopes } from './scopes.js'

/** In characters. A larger script is a bundle or data, and its tree would take a gigabyte. */
export const LARGEST_SCRIPT = 2 * 2 ** 20
const OFF_PAGE = /\.(?:config|test|spec)\.\w+$|[\\/]__tests__[\\/]/

function parse(path: string, text: string): ts.SourceFile | undefined {
  const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo
  try {
    return ts.createSourceFile(
      path,
      text,
      { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode },
      true,
    )
  } catch (error) {
    // The parser recurses, so thousands of nested brackets overflow the stack.
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** A parsed script. */
export class Module implements SourceFile {
  readonly path: string
  readonly text: string
  readonly ast: ts.SourceFile
  /** Why `ast` is empty, if it is. */
  readonly refusal: 'too-large' | 'too-deep' | undefined
  #scopes: Scopes | undefined
  #exports: ExportTable | undefined

  /** `isTooDeep` is for a script that parses, but has overflowed the evaluator's stack. */
  constructor(path: string, text: string, isTooDeep = false) {
    this.path = path
    this.text = text
    const isTooLarge = text.length > LARGEST_SCRIPT && !path.endsWith('.d.ts')
    const ast = isTooLarge || isTooDeep ? undefined : parse(path, text)
    this.refusal = ast ? undefined : isTooLarge ? 'too-large' : 'too-deep'
    this.ast = ast ?? ts.createSourceFile(path, '', ts.ScriptTarget.Latest)
  }

  get scopes(): Scopes {
    return (this.#scopes ??= new Scopes(this.ast))
  }

  get exports(): ExportTable {
    return (this.#exports ??= listExports(this.ast))
  }

  get hasSyntaxErrors(): boolean {
    const { parseDiagnostics } = this.ast as { parseDiagnostics?: readonly unknown[] }
    return this.refusal !== undefined || !!parseDiagnostics?.length
  }

  /** A config's safelist and a test's expectation name classes without putting them on a page. */
  get mayReachPage(): boolean {
    return !OFF_PAGE.test(this.path)
  }

  spanOf(node: ts.Node): SourceSpan {
    return { file: this, start: node.getStart(this.ast), end: node.end }
  }

  textOf(node: ts.Node): string {
    return node.getText(this.ast)
  }
}

/** A node, and the script that it is in. */
export interface Place<Node extends ts.Node = ts.Node> {
  readonly module: Module
  readonly node: Node
}
