// Puts a stylesheet into a form in which two spellings of the same rule are equal.

import { Features, transform } from 'lightningcss'
import { type Container, parse } from 'postcss'
import { isCombinator, selectorList, selectorTokens } from '../../core/css/selector.js'

export interface Rule {
  readonly selector: string
  /** The at-rules around it, outermost first. */
  readonly context: readonly string[]
  /** The value in force for each property. */
  readonly declarations: Map<string, string>
}

/** By context and selector, in order of first appearance. */
export type Rules = Map<string, Rule>

const THEME_SELECTOR = /^:root,\s*:host$|^:root$/

function lower(css: string): string {
  const options = { filename: 'app.css', include: Features.Nesting, errorRecovery: true }
  return transform({ ...options, code: Buffer.from(css) }).code.toString()
}

const compact = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ ?([,/*]) ?|(\() | (\))/g, '$1$2$3')
    .replaceAll("'", '"')
    .trim()

/** A value as Lightning CSS spells it, for comparing. */
export const canonicalValue = (value: string): string => compact(lower(`a{--a:${value}}`))

/** The variables that the theme puts on the page, as written. */
export function themeVariablesIn(css: string): Map<string, string> {
  const variables = new Map<string, string>()
  parse(css).walkRules(THEME_SELECTOR, (rule) => {
    const { parent } = rule
    const isLayered = parent?.type === 'atrule' && 'params' in parent && parent.params === 'theme'
    if (isLayered || (parent?.type === 'root' && rule.selector !== ':root'))
      rule.walkDecls(/^--/, ({ prop, value }) => void variables.set(prop, value.replace(/\s+/g, ' ')))
  })
  return variables
}

/** Versions differ in where they write `var(--spacing)` and where its value, so each theme variable is filled in. */
function fillIn(value: string, variables: ReadonlyMap<string, string>, depth = 4): string {
  const filled = value.replace(
    /var\(\s*(--[\w-]+)\s*(?:,(?:[^()]|\((?:[^()]|\([^()]*\))*\))*)?\)/g,
    (call, name: string) => variables.get(name) ?? call,
  )
  return filled === value || depth === 0 ? filled : fillIn(filled, variables, depth - 1)
}

/** `input:where(a, b)` selects what `input:where(a), input:where(b)` does, with the same weight. */
function splitWhere(selector: string): string[] {
  const [, start, list] = /^(\w*):where\(([^()]*)\)$/.exec(selector) ?? []
  return list === undefined ? [selector] : selectorList(list).map((one) => `${start}:where(${one})`)
}

/** A prefixed property adds nothing to the standard one with the same value. */
function dropPrefixedTwins({ declarations }: Rule): void {
  for (const [property, value] of declarations) {
    const standard = /^-(?:webkit|moz|ms|o)-(.*)/.exec(property)?.[1]
    if (standard && declarations.get(standard) === value) declarations.delete(property)
  }
}

/** A selector's tokens, with each call such as `:is(…)` as one. */
function partsOf(selector: string): string[] {
  const parts: string[] = []
  let depth = 0
  for (const token of selectorTokens(selector)) {
    if (token === '(') depth++
    parts.push(depth > 0 ? `${parts.pop()}${token}` : token)
    if (token === ')') depth--
  }
  // The `*` of `*:hover` says nothing.
  return parts.filter((part, index) => part !== '*' || !/^[.#:[]/.test(parts[index + 1] ?? ''))
}

/** `:is(.group .a)` and `.a:is(.group *)` select the same, with the same weight. This gives the second form. */
function withSubjectFirst(selector: string): string[] {
  return partsOf(selector).flatMap((token) => {
    const inner = /^:is\((.*)\)$/.exec(token)?.[1]
    if (inner === undefined || selectorList(inner).length > 1) return token
    const tokens = withSubjectFirst(inner)
    const start = tokens.findLastIndex(isCombinator) + 1
    const subject = tokens.slice(start).filter((part) => part !== '*')
    return start === 0 ? token : [...subject, `:is(${tokens.slice(0, start).join('')}*)`]
  })
}

/** Works out `calc(.25rem*2)`, which Lightning CSS leaves alone in a variable or beside one. */
function foldProducts(value: string): string {
  const folded = value.replace(
    /calc\((-?[\d.]+)([a-z%]*)\*(-?[\d.]+)\)/g,
    (_, size: string, unit: string, factor: string) =>
      String(Number((Number(size) * Number(factor)).toFixed(6))).replace(/^(-?)0\./, '$1.') + unit,
  )
  return folded === value ? value.replace(/(?<![\w.#-])0(?:px|rem|deg)\b/g, '0') : foldProducts(folded)
}

function collect(
  container: Container,
  context: readonly string[],
  selectors: readonly string[],
  rules: Rules,
): void {
  for (const node of container.nodes ?? []) {
    if (node.type === 'rule') collect(node, context, node.selectors.flatMap(splitWhere), rules)
    else if (node.type === 'atrule') {
      const head = compact(`@${node.name} ${node.params}`)
      // It repeats the `@property` rules, for browsers that lack them.
      if (head === '@layer properties') continue
      // Every browser that Tailwind 4 runs in has `color-mix()`, so this rule replaces the fallback before it.
      const isAlwaysTrue = head.startsWith('@supports (color: color-mix(')
      collect(node, isAlwaysTrue ? context : [...context, head], selectors, rules)
    } else if (node.type === 'decl') {
      for (const selector of selectors) {
        const key = [...context, withSubjectFirst(selector).join('')].join(' ')
        const rule = rules.get(key) ?? { selector, context, declarations: new Map<string, string>() }
        rule.declarations.set(
          node.prop,
          foldProducts(compact(node.value)) + (node.important ? ' !important' : ''),
        )
        rules.set(key, rule)
      }
    }
  }
}

/** `variables` are left out, and their values filled in. */
export function rulesIn(css: string, variables: ReadonlyMap<string, string>): Rules {
  const root = parse(css)
  root.walkDecls((declaration) => {
    const { parent } = declaration
    const isTheme =
      parent?.type === 'rule' && 'selector' in parent && THEME_SELECTOR.test(String(parent.selector))
    if (isTheme && variables.has(declaration.prop)) declaration.remove()
    else declaration.value = fillIn(declaration.value, variables)
  })
  const rules: Rules = new Map()
  collect(parse(lower(root.toString())), [], [''], rules)
  rules.forEach(dropPrefixedTwins)
  return rules
}
