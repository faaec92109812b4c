import { type AtRule, type CssNode, type Declaration, declaration, withChildren } from '../core/css/ast.js'
import { holdsStyleRules, isCharset, isKeyframes } from '../core/css/at-rules.js'
import { checkFlattenedSize } from '../core/css/flattened-size.js'
import { printCss } from '../core/css/print.js'
import { flattenNesting } from '../core/css/unwrap.js'
import { transform } from '../core/css/walk.js'
import type { Diagnostic, SourceSpan, Warn } from '../core/diagnostics/diagnostic.js'
import { WarningList } from '../core/diagnostics/warnings.js'
import { optimizeBlocks } from './optimizer/declarations.js'
import { lower, type Lowered, type Printed } from './optimizer/lightning.js'

export type { Printed }

/** Text that took the place of a placeholder: it ended at `end`, and is longer by `growth`. */
export interface FilledPlaceholder {
  readonly end: number
  readonly growth: number
}

/** Prints with or without a source map. */
export interface Printer {
  print(nodes: readonly CssNode[]): Printed
  /** The map of `before`, for the text that these edits made of it. */
  moveMappings?(before: Printed, after: string, edits: readonly FilledPlaceholder[]): string
}

/** Lightning CSS keeps these but warns: those that Vue, Svelte and CSS modules resolve after us, and Chromium's own. */
const KNOWN_PSEUDO_CLASS = /^'(?:deep|slotted|global|local|host-context)' is not recognized/

const isDeclaration = (node: CssNode): node is Declaration => node.kind === 'declaration'

/**
 * Whether a later `@keyframes` replaces this one. Lightning CSS would move that one up here, past any in a
 * `@media` between.
 */
function isRedefined(keyframes: AtRule, siblings: readonly CssNode[]): boolean {
  const { name, params } = keyframes
  const last = siblings.findLast(
    (node) => node.kind === 'at-rule' && node.params === params && node.name === name,
  )
  return last !== keyframes
}

/** Gives each style rule one placeholder for its declarations. Blocks that come out the same share a name. */
function withPlaceholders(
  nodes: readonly CssNode[],
  minify: boolean,
  uniqueName: string,
  warn: Warn,
): { nodes: readonly CssNode[]; texts: readonly string[] } {
  const blocks: (readonly Declaration[])[] = []
  const placeholders: CssNode[][] = []
  const outline = transform(nodes, (node, parent) => {
    if (node.kind === 'at-rule') {
      if (isKeyframes(node)) return isRedefined(node, parent?.nodes ?? nodes) ? [] : undefined
      return holdsStyleRules(node) ? undefined : [node]
    }
    if (node.kind !== 'rule') return [node]
    const own = node.nodes.filter(isDeclaration)
    const children =
      own.length === node.nodes.length ? [] : node.nodes.filter((child) => !isDeclaration(child))
    blocks.push(own)
    placeholders.push(children)
    return [withChildren(node, children)]
  })
  const texts = optimizeBlocks(blocks, { minify, uniqueName, warn })
  const byText = new Map<string, CssNode>()
  texts.forEach((text, index) => {
    let placeholder = byText.get(text)
    if (!placeholder) byText.set(text, (placeholder = declaration(uniqueName + index, '0')))
    if (text !== '') placeholders[index]?.unshift(placeholder)
  })
  return { nodes: outline, texts }
}

/** Places each warning in the file that its line was written in. A line made from a class is quoted instead. */
function reportDropped({ warnings }: Lowered, nodes: readonly CssNode[], warn: Warn): void {
  const ours = warnings.filter(({ message }) => !KNOWN_PSEUDO_CLASS.test(message))
  if (ours.length === 0) return
  const sources = new Map<number, SourceSpan>()
  const lines = printCss(nodes, (line, _, source) => sources.set(line, source)).split('\n')
  for (const { message, loc } of ours) {
    const source = sources.get(loc.line)
    const hint = source ? undefined : `In the generated CSS: ${lines[loc.line - 1]?.trim().slice(0, 200)}`
    warn({ code: 'invalid-css', message, ...(hint && { hint }) }, source)
  }
}

/**
 * Flattens nesting, lowers new syntax for the browsers we support, and merges rules. Lightning CSS works on
 * the declarations one by one, and then on the rules with a placeholder for each block.
 */
export function optimize(
  stylesheet: readonly CssNode[],
  minify: boolean,
  printer: Printer,
): Printed & { diagnostics: Diagnostic[] } {
  checkFlattenedSize(stylesheet)
  const warnings = new WarningList()
  const uniqueName = `w${Math.random().toString(36).slice(2, 10)}w`
  // Lightning CSS drops `@charset`, and with it a licence that follows.
  const hasCharset = stylesheet.some(isCharset)
  const flat = flattenNesting(hasCharset ? stylesheet.filter((node) => !isCharset(node)) : stylesheet)
  const { nodes, texts } = withPlaceholders(flat, minify, uniqueName, warnings.add)
  const outline = lower(printer.print(nodes), minify)
  reportDropped(outline, nodes, warnings.add)

  const charset = hasCharset ? `@charset "UTF-8";${minify ? '' : '\n'}` : ''
  const edits: FilledPlaceholder[] = [{ end: 0, growth: charset.length }]
  const placeholder = new RegExp(`${uniqueName}(\\d+): ?0`, 'g')
  const filled = outline.css.replace(placeholder, (found: string, index: string, start: number) => {
    const block = texts[Number(index)] ?? ''
    const text = minify
      ? block
      : block.replaceAll('\n', outline.css.slice(outline.css.lastIndexOf('\n', start), start))
    if (outline.map) edits.push({ end: start + found.length, growth: text.length - found.length })
    return text
  })
  const css = charset + filled
  return { css, map: printer.moveMappings?.(outline, css, edits), diagnostics: warnings.list }
}
