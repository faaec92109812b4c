import { dirname, relative, resolve } from 'node:path'
import { type AnyNode, type AtRule, Input, type Root, type Source, stringify } from 'postcss'
import type { Diagnostic, Position, SourceFile, SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { positionAt } from '../../core/diagnostics/locate.js'
import { toSlashes } from '../../io/files.js'

/** The directives that take a path, by how the path begins. Options of an import arrive as `@media`. */
const PATH_IN: Readonly<Record<string, RegExp>> = {
  source: /^((?:not\s+)?["'])([^"']+)/,
  config: /^(["'])(\.[^"']+)/,
  plugin: /^(["'])(\.[^"']+)/,
  reference: /^(["'])(\.[^"']+)/,
  media: /(\bsource\(["'])([^"']+)/,
  tailwind: /(\bsource\(["'])([^"']+)/,
}

/** postcss-import moves rules into the importing file, and leaves their paths as they were written. */
function rebasePath(rule: AtRule, directory: string): void {
  const pattern = Object.hasOwn(PATH_IN, rule.name) ? PATH_IN[rule.name] : undefined
  const file = rule.source?.input.file
  if (!pattern || file === undefined || dirname(file) === directory) return
  rule.params = rule.params.replace(
    pattern,
    (_, lead: string, path: string) =>
      `${lead}./${toSlashes(relative(directory, resolve(dirname(file), path)))}`,
  )
}

/**
 * The text of a PostCSS tree, and the way back from a place in it to where it was written. The two
 * differ once an earlier plugin has changed the tree.
 */
export class Origins {
  readonly file: SourceFile
  /** In the order of the text. */
  readonly #nodes = new Map<number, AnyNode>()
  readonly #inputs = new Map<string, Input>()

  constructor(
    readonly root: Root,
    path: string,
  ) {
    root.walkAtRules((rule) => rebasePath(rule, dirname(path)))
    let text = ''
    stringify(root, (part, node, side) => {
      if (node && side !== 'end') this.#nodes.set(text.length, node)
      text += part
    })
    this.file = { path, text }
  }

  /** Where one of our nodes was written. What the compiler made is put down to the stylesheet's start. */
  sourceOf(span: SourceSpan | undefined): Source | undefined {
    if (!span) return this.root.source
    const { file, start, end } = span
    if (file.path === this.file.path) return this.#nodes.get(start)?.source ?? this.root.source
    const input = this.#inputs.get(file.path) ?? new Input(file.text, { from: file.path, map: false })
    this.#inputs.set(file.path, input)
    const at = (offset: number): Position & { offset: number } => ({ ...positionAt(file, offset), offset })
    return { input, start: at(start), end: at(Math.max(start, end - 1)) }
  }

  /** The node that a diagnostic points into, and how far. Nothing for a place in another file. */
  find({ file, line, column = 1 }: Diagnostic): { node: AnyNode; index: number } | undefined {
    if (file !== this.file.path || line === undefined) return undefined
    const lineStart = [...this.file.text.matchAll(/\r\n?|\n/g)][line - 2]
    const offset = (lineStart ? lineStart.index + lineStart[0].length : 0) + column - 1
    const [start, node] = [...this.#nodes].findLast(([at]) => at <= offset) ?? [0, this.root]
    return { node, index: offset - start }
  }
}
