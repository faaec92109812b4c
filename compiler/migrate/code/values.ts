// Reads a recipe's config from its syntax. The project's code is never run.

import { type ClassValue, clsx } from 'clsx'
import { ts } from 'ts-morph'
import { isRecord } from '../../io/json.js'
import type { Scripts } from './scripts.js'

/** A value that the syntax does not give, such as a call's result. */
export class Unknown {
  constructor(readonly node: ts.Node) {}

  /** Stands in for it as a key or a class, so `[Size.Small]` and a default of `Size.Small` still meet. */
  get symbol(): string {
    return `unknown_${this.node.getText().replace(/\W/g, '_')}`
  }
}

export const isKnownRecord = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !(value instanceof Unknown)

export function hasUnknown(value: unknown): boolean {
  return (
    value instanceof Unknown ||
    (typeof value === 'object' && value !== null && Object.values(value).some(hasUnknown))
  )
}

export function withSymbols(value: unknown): unknown {
  if (value instanceof Unknown) return value.symbol
  if (Array.isArray(value)) return value.map(withSymbols)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withSymbols(inner)]))
}

export const classTextOf = (value: unknown): string => clsx(withSymbols(value) as ClassValue)

/** Without parentheses, `as`, `satisfies` and `!`. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  return isWrapped ? bare(node.expression) : node
}

/** The initializer of a `const`, or the value of `export default`. */
export function constantOf(declaration: ts.Node | undefined): ts.Expression | undefined {
  if (declaration && ts.isExportAssignment(declaration)) return declaration.expression
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const
  return isConstant ? declaration.initializer : undefined
}

const KEYWORDS = new Map<ts.SyntaxKind, unknown>([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
])

export class Values {
  /** The strings that the migration edits. They are read with their new text. */
  readonly replacedTexts = new Map<ts.StringLiteralLike, string>()
  readonly #open = new Set<ts.Node>()
  #trial: { texts: ReadonlyMap<ts.Node, string>; literals: Set<ts.StringLiteralLike> } | undefined

  constructor(
    private readonly scripts: Scripts,
    private readonly takesClasses: (callee: ts.Expression) => boolean,
  ) {}

  /** Plain data, in which any part may be `Unknown`. */
  of(expression: ts.Expression | undefined): unknown {
    if (!expression) return undefined
    const node = bare(expression)
    if (this.#open.has(node)) return new Unknown(node)
    this.#open.add(node)
    const value = this.#read(node)
    this.#open.delete(node)
    return value
  }

  textOf(literal: ts.StringLiteralLike): string {
    this.#trial?.literals.add(literal)
    return this.#trial?.texts.get(literal) ?? this.replacedTexts.get(literal) ?? literal.text
  }

  /** Calls `read` as if some strings had these texts. Also returns the strings that it read. */
  supposing<Result>(
    texts: ReadonlyMap<ts.Node, string>,
    read: () => Result,
  ): { result: Result; literals: ts.StringLiteralLike[] } {
    const { literals } = (this.#trial = { texts, literals: new Set<ts.StringLiteralLike>() })
    const result = read()
    this.#trial = undefined
    return { result, literals: [...literals] }
  }

  #text(expression: ts.Expression): string {
    const value = this.of(expression)
    return value instanceof Unknown ? value.symbol : String(value)
  }

  #read(node: ts.Expression): unknown {
    if (KEYWORDS.has(node.kind)) return KEYWORDS.get(node.kind)
    if (ts.isStringLiteralLike(node)) return this.textOf(node)
    if (ts.isNumericLiteral(node)) return Number(node.text)
    if (ts.isTemplateExpression(node))
      return (
        node.head.text +
        node.templateSpans.map((span) => this.#text(span.expression) + span.literal.text).join('')
      )
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
      return this.#text(node.left) + this.#text(node.right)
    if (ts.isIdentifier(node)) return node.text === 'undefined' ? undefined : this.#named(node, node)
    if (ts.isArrayLiteralExpression(node)) return this.#list(node.elements)
    if (ts.isObjectLiteralExpression(node)) return this.#record(node)
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.of(node.expression)
      return isKnownRecord(owner) ? owner[node.name.text] : this.#named(node.name, node)
    }
    return ts.isCallExpression(node) ? this.#called(node) : new Unknown(node)
  }

  #named(name: ts.MemberName, node: ts.Node): unknown {
    const constant = ts.isIdentifier(name) ? constantOf(this.scripts.declarationOf(name)) : undefined
    return constant ? this.of(constant) : new Unknown(node)
  }

  #list(elements: readonly ts.Expression[]): unknown[] {
    return elements.flatMap((element) =>
      ts.isSpreadElement(element) ? this.of(element.expression) : [this.of(element)],
    )
  }

  #record(node: ts.ObjectLiteralExpression): unknown {
    const entries: [string, unknown][] = []
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.of(property.expression)
        if (!isKnownRecord(spread)) return new Unknown(node)
        entries.push(...Object.entries(spread))
        continue
      }
      const { name } = property
      const key = ts.isComputedPropertyName(name) ? this.#text(name.expression) : name.text
      if (ts.isShorthandPropertyAssignment(property)) entries.push([key, this.of(property.name)])
      else
        entries.push([
          key,
          ts.isPropertyAssignment(property) ? this.of(property.initializer) : new Unknown(property),
        ])
    }
    return Object.fromEntries(entries)
  }

  #called(node: ts.CallExpression): unknown {
    const { expression: callee, arguments: given } = node
    if (this.takesClasses(callee)) return classTextOf(this.#list(given))
    const list =
      ts.isPropertyAccessExpression(callee) && callee.name.text === 'join' && this.of(callee.expression)
    return Array.isArray(list) && this.of(given[0]) === ' ' ? classTextOf(list) : new Unknown(node)
  }
}
