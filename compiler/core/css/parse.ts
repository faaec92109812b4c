// PostCSS's parser refuses slips that browsers and Tailwind pass over, and real projects have them.

import type { SourceFile, SourceSpan, Warn } from '../diagnostics/diagnostic.js'
import { WindlassError } from '../diagnostics/error.js'
import type { CssNode } from './ast.js'
import { checkDepth, commentEnd, hasStrayColon, readStatement, syntaxError } from './statement.js'

const AT_RULE = /^@([^\s"#'()/[\\\]]*)\s*([^]*)$/
const IMPORTANT = /!\s*important$/i
const SLASHES_HINT = 'In CSS `//` starts no comment, and spoils what follows it. Write `/* … */`.'

class Parser {
  #index = 0

  constructor(
    private readonly file: SourceFile,
    private readonly warn: Warn,
  ) {}

  /** Up to the end of the block that the statement at `owner` opens, or of the file. */
  nodes(depth = 0, owner = 0): CssNode[] {
    const { text } = this.file
    const nodes: CssNode[] = []
    while (this.#index < text.length) {
      const char = text.charAt(this.#index)
      if (char === '}') {
        if (depth === 0) throw syntaxError(this.file, this.#index, 'Unexpected }.')
        this.#index++
        return nodes
      }
      if (char <= ' ' || char === ';') this.#index++
      else {
        const node = text.startsWith('/*', this.#index) ? this.#comment() : this.#statement(depth)
        if (node) nodes.push(node)
      }
    }
    if (depth > 0) throw syntaxError(this.file, owner, 'Unclosed block.')
    return nodes
  }

  #slip(message: string, source: SourceSpan, hint?: string): undefined {
    this.warn({ code: 'css-syntax', message, ...(hint && { hint }) }, source)
  }

  #comment(): CssNode | undefined {
    const { file } = this
    const start = this.#index
    this.#index = commentEnd(file.text, start)
    const source = { file, start, end: this.#index }
    const text = file.text.slice(start + 2, source.end)
    if (!text.endsWith('*/')) return this.#slip('Unclosed comment.', source)
    return text[0] === '!' ? { kind: 'comment', text: text.slice(0, -2), source } : undefined
  }

  #statement(depth: number): CssNode | undefined {
    const { file } = this
    const start = this.#index
    const { text, end } = readStatement(file, start)
    const stop = file.text[end]
    this.#index = stop === ';' || stop === '{' ? end + 1 : end
    if (stop === '{') checkDepth(depth + 1, 'Rules', file, end)
    const nodes = stop === '{' ? this.nodes(depth + 1, start) : undefined
    const source = { file, start, end: this.#index }
    if (text[0] === '@') {
      const [, name, params = ''] = AT_RULE.exec(text) ?? []
      if (!name) return this.#slip('At-rule without name.', source)
      return { kind: 'at-rule', name, params, nodes: nodes ?? [], source }
    }
    if (!nodes) return text === '' ? undefined : this.#declaration(text, source, stop === undefined)
    if (text.startsWith('//')) this.#slip('Browsers ignore this rule.', source, SLASHES_HINT)
    return { kind: 'rule', selector: text, nodes, source }
  }

  #declaration(text: string, source: SourceSpan, endsFile: boolean): CssNode | undefined {
    const colon = text.indexOf(':')
    const property = text.slice(0, Math.max(0, colon)).trim()
    const hint = text.startsWith('//') ? SLASHES_HINT : undefined
    if (property === '' || hint || /\s/.test(property)) {
      const message = `Unknown word ${text.split(/\s/, 1).join('')}.`
      if (colon !== -1 || endsFile) return this.#slip(message, source, hint)
      throw new WindlassError({ code: 'css-syntax', message, ...(hint && { hint }) }, source)
    }
    const written = text.slice(colon + 1)
    const value = written.replace(IMPORTANT, '')
    if (hasStrayColon(property, value))
      return this.#slip('Browsers ignore this declaration.', source, 'Is a `;` missing after it?')
    return { kind: 'declaration', property, value: value.trim(), important: value !== written, source }
  }
}

const refuse: Warn = (problem, span) => {
  throw new WindlassError(problem, span)
}

/**
 * Comments are dropped, except licences (`/*!`). What a browser would skip goes to `warn`, or is thrown if
 * there is no `warn`.
 */
export function parseCss(source: SourceFile, warn = refuse): CssNode[] {
  const file = source.text.startsWith('\ufeff') ? { ...source, text: source.text.slice(1) } : source
  return new Parser(file, warn).nodes()
}
