import type { SourceFile, SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { isComponentFile, splitComponent } from '../component-file.js'
import { mayReachPage } from '../store/files.js'
import { listExports, type ExportTable } from './export-table.js'
import { ts } from './parser.js'
import { Scopes, type Binding } from './scopes.js'
import { lastName, mentions, walk } from './syntax.js'

/** In characters. A larger script is a bundle or data, and its tree would take a gigabyte. */
export const LARGEST_SCRIPT = 2 * 2 ** 20

function parse(path: string, text: string, kind?: ts.ScriptKind): ts.SourceFile | undefined {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  try {
    // `Scopes` links each node to its parent, in the walk that it makes anyway.
    return ts.createSourceFile(path, text, options, false, kind)
  } catch (error) {
    // The parser recurses, so thousands of nested brackets overflow the stack.
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** A parsed script, or the scripts of a Vue, Svelte or Astro file. */
export class Module implements SourceFile {
  readonly path: string
  readonly text: string
  readonly ast: ts.SourceFile
  readonly scopes: Scopes
  /** The markup around the scripts of a component file. It is not evaluated. */
  readonly template: string
  /** Why `ast` is empty, if it is. */
  readonly refusal: 'too-large' | 'too-deep' | undefined
  #exports: ExportTable | undefined
  #importCalls: ts.CallExpression[] | undefined

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
    const parts = isComponentFile(path) ? splitComponent(text, path) : undefined
    const kind = parts && (parts.hasJsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS)
    const isTooLarge = text.length > LARGEST_SCRIPT
    const ast = isTooLarge ? undefined : parse(path, parts?.script ?? text, kind)
    this.refusal = ast ? undefined : isTooLarge ? 'too-large' : 'too-deep'
    this.ast = ast ?? ts.createSourceFile(path, '', ts.ScriptTarget.Latest)
    this.scopes = new Scopes(this.ast)
    this.template = parts?.template ?? ''
  }

  get exports(): ExportTable {
    return (this.#exports ??= listExports(this.ast))
  }

  get isBarrel(): boolean {
    return (
      this.ast.statements.every((node) => ts.isExportDeclaration(node) || ts.isImportDeclaration(node)) &&
      !this.refusal
    )
  }

  /** Its calls of `require` and `import()`. */
  get importCalls(): readonly ts.CallExpression[] {
    if (this.#importCalls) return this.#importCalls
    const calls: ts.CallExpression[] = []
    const isImport = (callee: ts.Node): boolean =>
      callee.kind === ts.SyntaxKind.ImportKeyword || lastName(callee) === 'require'
    if (/(?:require|import)\s*\(/.test(this.text))
      walk(this.ast, (node) => {
        if (ts.isCallExpression(node) && isImport(node.expression)) calls.push(node)
      })
    return (this.#importCalls = calls)
  }

  get hasSyntaxErrors(): boolean {
    const { parseDiagnostics } = this.ast as { parseDiagnostics?: readonly unknown[] }
    return this.refusal !== undefined || !!parseDiagnostics?.length
  }

  get mayReachPage(): boolean {
    return mayReachPage(this.path)
  }

  templateUses(name: string): boolean {
    return mentions(this.template, name)
  }

  /** Whether a top-level variable is a Svelte prop, or the template may bind or assign it. */
  templateSets({ name, declarations: [declaration] }: Binding): boolean {
    if (this.template === '' || !declaration || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)
      return false
    const word = String.raw`(?<![\w$])${name.replaceAll('$', '\\$')}(?![\w$])`
    const write = new RegExp(
      String.raw`(?:bind:|v-model)[^\s>]*${word}|${word}(?:\s+[-+*/|&?]*=[^=>]|[-+*/]?=[^="'{>]|\+\+|--)`,
    )
    return this.exports.named.has(name) || write.test(this.template)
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
