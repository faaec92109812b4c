import type { AtRule, CssNode } from './ast.js'

/** At-rules whose contents apply when a test holds. */
export const CONDITIONS: ReadonlySet<string> = new Set(['media', 'supports', 'container'])

/** At-rules that mean the same inside a style rule and around it. */
export const GROUPING: ReadonlySet<string> = new Set([...CONDITIONS, 'starting-style', 'layer'])

export const holdsStyleRules = ({ name }: AtRule): boolean => GROUPING.has(name) || name === 'scope'

/** `@keyframes`, with or without a vendor prefix. */
export const isKeyframes = (node: CssNode): boolean =>
  node.kind === 'at-rule' && node.name.endsWith('keyframes')

export const isCharset = (node: CssNode): boolean => node.kind === 'at-rule' && node.name === 'charset'
