import { type AtRule, type CssNode, hoisted } from '../css/ast.js'
import { someNode, transform } from '../css/walk.js'
import type { Warn } from '../diagnostics/diagnostic.js'
import { splitTopLevel } from '../text/split.js'
import { branches, isSlot, type Template } from '../variants/variant.js'
import { mistake } from './mistake.js'

export interface CustomVariant {
  readonly name: string
  /** May still hold `@variant`, `@apply` and theme functions. */
  readonly template: Template
  /** One that is made of other variants takes no `not-` or `group-`. */
  readonly standsAlone: boolean
}

/** `&:hover, &:focus, @media print`: the selectors share one rule, and each at-rule is a branch. */
function templateOfHeads(heads: readonly string[]): Template {
  const selectors = heads.filter((head) => head[0] !== '@')
  return branches(
    ...(selectors.length > 0 ? [selectors.join(', ')] : []),
    ...heads.filter((head) => head[0] === '@'),
  )
}

/** `@keyframes` and `@property` mean nothing inside a rule. */
function hoistGlobals(nodes: readonly CssNode[]): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind === 'hoisted') return [node]
    return node.kind === 'at-rule' && (node.name === 'keyframes' || node.name === 'property')
      ? [hoisted([node])]
      : undefined
  })
}

export function readCustomVariant(written: AtRule, warn: Warn): CustomVariant {
  const rule = { ...written, name: 'custom-variant' }
  const [, name = '', shorthand = ''] = /^([^\s(]*)\s*(.*)$/.exec(rule.params) ?? []
  if (!/^@?[a-z\d][\w-]*(?<![_-])$/.test(name)) {
    const hint = 'Use letters, digits, `-` and `_`, and start with a lowercase letter or a digit.'
    throw mistake(rule, `\`${name}\` cannot be the name of a variant.`, hint)
  }
  if (rule.nodes.length > 0) {
    if (shorthand)
      throw mistake(rule, `The variant \`${name}\` has both a selector and a block.`, 'Keep one of them.')
    if (!someNode(rule.nodes, isSlot)) {
      const message = `The variant \`${name}\` has no \`@slot\`, so a class that uses it loses its own styles.`
      warn(
        { code: 'invalid-custom-variant', message, hint: 'Write `@slot;` where they belong.' },
        rule.source,
      )
    }
    const standsAlone = someNode(rule.nodes, (node) => node.kind === 'at-rule' && node.name === 'variant')
    return { name, template: hoistGlobals(rule.nodes), standsAlone }
  }
  const heads = splitTopLevel(/^\((.*)\)$/.exec(shorthand)?.[1] ?? '', ',').map((head) => head.trim())
  if (heads.includes('')) {
    const hint = `For example \`@custom-variant ${name} (&:where(.${name} *));\`.`
    throw mistake(
      rule,
      `The variant \`${name}\` needs selectors in parentheses, or a block with \`@slot\`.`,
      hint,
    )
  }
  return { name, template: templateOfHeads(heads), standsAlone: false }
}
