import { classOperationsIn } from '../filter/class-attributes.js'
import type { Module } from '../program/module.js'
import { ts } from '../program/parser.js'
import { isAssignment, nameText, walk } from '../program/syntax.js'
import { hasText, isDistinctive, isFragment } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import { isPieceOfChain, isSite, wordsOfSite, type Word } from './sites.js'

/** A site or a fragment, and those of its words that may be classes. */
export interface Start {
  readonly node: ts.Expression
  readonly words: readonly Word[]
  /**
   * How much it shows of a class: `gap-${n}` is `distinctive`, `${a}-${b}` is `vague`, `/${page}` is only a `separator`,
   * and `a + b` is `bare`.
   */
  readonly kind: 'distinctive' | 'vague' | 'separator' | 'bare'
}

/** The nodes of a script that matter, found in one walk. */
export interface Inventory {
  readonly starts: Start[]
  readonly calls: ts.CallExpression[]
  /** Object literals with a `responsive` property. */
  readonly responsiveConfigs: ts.ObjectLiteralExpression[]
}

/** `const dash = '-'` and `up ? '-' : ''`, but not `name || '-'` or `split('-')`. */
function isKeptSeparator(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent))
    return [parent.whenTrue, parent.whenFalse].some(
      (branch) => ts.isStringLiteralLike(branch) && branch.text === '',
    )
  return (
    isAssignment(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent)
  )
}

const isLooseFragment = (node: ts.Node): node is ts.StringLiteralLike =>
  ts.isStringLiteralLike(node) &&
  (node.text.length === 1 ? isKeptSeparator(node) : isFragment(node.text)) &&
  !isPieceOfChain(node)

export const hasProperty = (node: ts.Node, names: readonly string[]): boolean =>
  ts.isObjectLiteralExpression(node) &&
  node.properties.some(({ name }) => names.includes(nameText(name) ?? ''))

export function takeInventory(module: Module, facts: Facts): Inventory {
  const inventory: Inventory = { starts: [], calls: [], responsiveConfigs: [] }
  let operations: number[] | undefined
  // Nearly every `a + b` is arithmetic, so one with no text of its own counts only where a class attribute uses it.
  const isClassOperation = ({ pos, end }: ts.Node): boolean =>
    (operations ??= classOperationsIn(module.ast.text)).some((offset) => pos <= offset && offset < end)

  function addStart(node: ts.Expression): void {
    const all = wordsOfSite(node, module)
    const shapesOf = ({ shapes }: Word): string[] =>
      shapes
        .map(({ shape }) => shape)
        .filter((shape) => (hasText(shape) || module.mayReachPage) && facts.mayBeClass(shape))
    const isLiteralJoin = ({ pieces }: Word): boolean =>
      pieces.length > 1 &&
      pieces.every((piece) => typeof piece === 'string') &&
      facts.mayBeClass(pieces.join(''))
    const isOperation = ({ pieces }: Word): boolean =>
      (pieces.length > 1 || pieces[0] === node) && isClassOperation(node)
    const words = all.filter((word) => shapesOf(word).length > 0 || isLiteralJoin(word) || isOperation(word))
    const shapes = words.flatMap(shapesOf)
    const isBare = shapes.length === 0 && !words.some(isLiteralJoin)
    const isSeparator = words.every(
      (word) => word.shapes.length > 0 && word.shapes.every((built) => built.isSeparator),
    )
    const kind = shapes.some(isDistinctive)
      ? 'distinctive'
      : isBare
        ? 'bare'
        : isSeparator
          ? 'separator'
          : 'vague'
    if (words.length > 0) inventory.starts.push({ node, words, kind })
  }

  walk(module.ast, (node) => {
    if (ts.isIdentifier(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false
    if (isSite(node) || isLooseFragment(node)) addStart(node)
    if (ts.isCallExpression(node)) inventory.calls.push(node)
    else if (ts.isObjectLiteralExpression(node) && hasProperty(node, ['responsive']))
      inventory.responsiveConfigs.push(node)
    return true
  })
  return inventory
}
