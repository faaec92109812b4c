import { type AtRule, atRule, type CssNode } from '../css/ast.js'
import { parseCss } from '../css/parse.js'
import { isOversized } from '../css/size.js'
import { transform, walk } from '../css/walk.js'
import type { SourceFile, Warn } from '../diagnostics/diagnostic.js'
import { placed, WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import { splitTopLevel, unquote } from '../text/split.js'
import { mistake } from './mistake.js'
import { rebaseUrls } from './urls.js'

export interface Stylesheet extends SourceFile {
  /** The folder that its imports, sources and URLs are relative to. */
  readonly directory: string
}

/** Finds and reads what an `@import` in `directory` names. A `WindlassError` that it throws gets the import's place. */
export type StylesheetLoader = (specifier: string, directory: string) => Stylesheet | Promise<Stylesheet>

interface ImportRequest {
  readonly specifier: string
  readonly layer: string | undefined
  readonly supports: string | undefined
  /** Media queries, and our own options such as `source(none)`. */
  readonly media: string
}

/** `undefined` for an import that is the browser's to load. */
function readRequest(rule: AtRule): ImportRequest | undefined {
  // Minifiers leave no space after the path: `@import"a.css"layer(b)`.
  const spaced = rule.params.replace(/^(?:"[^"\\]*"|'[^'\\]*')/, '$& ')
  const [target = '', ...options] = splitTopLevel(spaced, ' ').filter(Boolean)
  const specifier = unquote(target)
  if (specifier === undefined && rule.name === 'import' && /^url\(/i.test(target)) return undefined
  if (!specifier)
    throw mistake(rule, `\`@${rule.name}\` needs a path in quotes.`, 'Is a `;` missing after it?')
  if (/^(?:https?:|data:|\/\/)/i.test(specifier)) return undefined
  if (options.some((option) => option.startsWith('@')))
    throw mistake(rule, `A \`;\` is missing after this \`@${rule.name}\`.`)
  if (rule.name === 'reference')
    return { specifier, layer: undefined, supports: undefined, media: 'reference' }

  const take = (pattern: RegExp): string | undefined => {
    const index = options.findIndex((option) => pattern.test(option))
    return index === -1 ? undefined : options.splice(index, 1).join('').replace(pattern, '$1')
  }
  return {
    specifier,
    layer: take(/^layer(?:\((.*)\))?$/i),
    supports: take(/^supports\((.*)\)$/i),
    media: options.join(' '),
  }
}

function wrap(
  nodes: readonly CssNode[],
  { layer, supports, media }: ImportRequest,
  { source }: AtRule,
): readonly CssNode[] {
  let wrapped = nodes
  if (layer !== undefined) wrapped = [{ ...atRule('layer', layer, wrapped), source }]
  if (media) wrapped = [{ ...atRule('media', media, wrapped), source }]
  if (supports)
    wrapped = [{ ...atRule('supports', supports[0] === '(' ? supports : `(${supports})`, wrapped), source }]
  return wrapped
}

/** Joins a stylesheet and everything it imports into one tree. */
export class ImportInliner {
  /** Every imported file, by path. */
  readonly #imported = new Map<string, Stylesheet>()
  readonly #inlined = new Map<string, readonly CssNode[]>()

  constructor(
    private readonly entry: Stylesheet,
    private readonly load: StylesheetLoader,
    private readonly warn: Warn,
  ) {}

  /** The folder of the file in which a node was written. */
  directoryOf(node: CssNode): string {
    return (this.#imported.get(node.source?.file.path ?? '') ?? this.entry).directory
  }

  async inline(sheet = this.entry, trail: readonly string[] = []): Promise<readonly CssNode[]> {
    const nodes = rebaseUrls(parseCss(sheet, this.warn), sheet.directory, this.entry.directory)
    const rules: AtRule[] = []
    walk(nodes, (node) => {
      if (node.kind === 'at-rule' && (node.name === 'import' || node.name === 'reference')) rules.push(node)
    })
    const contents = new Map<CssNode, readonly CssNode[]>()
    for (const rule of rules) {
      const request = readRequest(rule)
      if (!request) continue
      try {
        const imported = await this.#import(request.specifier, sheet, [...trail, sheet.path])
        contents.set(rule, wrap(imported, request, rule))
      } catch (error) {
        throw placed(error, rule.source)
      }
    }
    return transform(nodes, (node) => contents.get(node))
  }

  async #import(
    specifier: string,
    importer: Stylesheet,
    trail: readonly string[],
  ): Promise<readonly CssNode[]> {
    const sheet = await this.load(specifier, importer.directory)
    if (trail.includes(sheet.path)) {
      const names = [...trail.slice(trail.indexOf(sheet.path)), sheet.path].map((path) =>
        path.split(/[\\/]/).at(-1),
      )
      throw new WindlassError({
        code: 'import-cycle',
        message: `This import closes a cycle: ${names.join(' → ')}.`,
      })
    }
    this.#imported.set(sheet.path, sheet)
    const nodes = this.#inlined.get(sheet.path) ?? (await this.inline(sheet, trail))
    this.#inlined.set(sheet.path, nodes)
    // Repeated imports can double the size at each level, so the total is limited.
    if (trail.length > LIMITS.cssNesting || isOversized(nodes, LIMITS.stylesheetNodes)) {
      throw new WindlassError({
        code: 'expansion-too-large',
        message: 'The imports under this one are too deep or too large.',
      })
    }
    return nodes
  }
}
