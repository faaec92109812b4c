import { atRule, type CssNode } from '../css/ast.js'
import { transform } from '../css/walk.js'
import { LIMITS } from '../limits.js'
import { rewriteCalls } from '../text/calls.js'
import { closingParen, splitTopLevel } from '../text/split.js'
import type { Theme } from '../theme/theme.js'

const SUPPORTED = '(color: color-mix(in lab, red, red))'
const CURRENT_COLOR = /(?<![\w-])currentcolor(?![\w-])/i

const variableIn = (args: string): string => splitTopLevel(args, ',')[0]?.trim() ?? ''

/** The value at the end of a chain of tokens. */
function tokenValue(name: string, theme: Theme): string | undefined {
  let value = theme.get(name)
  for (let hops = 0; value?.startsWith('var('); hops++) {
    value = hops < LIMITS.cssNesting ? theme.get(variableIn(value.slice(4, -1))) : undefined
  }
  return value
}

/** A mix that a bundler can work out for an older browser, or else the first of its colours. */
function staticMix(args: string, theme: Theme, depth: number): string {
  if (!args.includes('var(') && !CURRENT_COLOR.test(args)) return `color-mix(${args})`
  let known = true
  const inlined = rewriteCalls(args, (name, inner) => {
    if (name !== 'var') return undefined
    const value = tokenValue(variableIn(inner), theme)
    if (value === undefined || CURRENT_COLOR.test(value)) known = false
    else return value
    return undefined
  })
  if (known && !CURRENT_COLOR.test(inlined))
    return `color-mix(${inlined.replace(/^in (?:ok)?l(?:ab|ch)\b/, 'in srgb')})`
  const firstStop = splitTopLevel(inlined, ',')[1]?.trim() ?? ''
  return fallbackValue(splitTopLevel(firstStop, ' ')[0] ?? '', theme, depth + 1)
}

function fallbackValue(value: string, theme: Theme, depth = 0): string {
  if (depth > LIMITS.cssNesting) return value
  let result = ''
  let copied = 0
  for (let start = value.indexOf('color-mix('); start !== -1; start = value.indexOf('color-mix(', copied)) {
    const open = start + 'color-mix'.length
    const close = closingParen(value, open)
    if (close === -1) break
    result += value.slice(copied, start) + staticMix(value.slice(open + 1, close), theme, depth)
    copied = close + 1
  }
  return result + value.slice(copied)
}

/** Safari 16.4 and Chrome 111 mishandle `color-mix()` of a variable or `currentcolor`, so those get a fallback. */
export function withColorMixFallbacks(nodes: readonly CssNode[], theme: Theme): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind === 'at-rule') {
      const spared =
        node.name === 'keyframes' || (node.name === 'supports' && node.params.includes('color-mix('))
      return spared ? [node] : undefined
    }
    if (node.kind !== 'declaration' || !node.value.includes('color-mix(')) return undefined
    const value = fallbackValue(node.value, theme)
    if (value === node.value) return undefined
    return [
      { ...node, value },
      { ...atRule('supports', SUPPORTED, [node]), source: node.source },
    ]
  })
}
