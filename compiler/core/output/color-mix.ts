import { atRule, type CssNode } from '../css/ast.js'
import { isKeyframes } from '../css/at-rules.js'
import { transform } from '../css/walk.js'
import { LIMITS } from '../limits.js'
import { replaceOutermostCalls } from '../text/calls.js'
import { splitTopLevel } from '../text/split.js'
import type { Theme } from '../theme/theme.js'

const SUPPORTED = '(color: color-mix(in lab, red, red))'
const PERCEPTUAL_SPACE = /color-mix\(\s*in (?:ok)?l(?:ab|ch)\b/g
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

/** Writes each token's value for its `var()`. `complete` says that nothing is left for the browser to look up. */
function inlineTokens(
  text: string,
  theme: Theme,
  depth = 0,
): { readonly text: string; readonly complete: boolean } {
  let complete = true
  const inlined = replaceOutermostCalls(text, 'var', (args) => {
    const value = tokenValue(variableIn(args), theme)
    if (value !== undefined && !CURRENT_COLOR.test(value)) return value
    complete = false
    const [name, ...fallback] = splitTopLevel(args, ',')
    return fallback.length === 0 || depth > LIMITS.cssNesting
      ? `var(${args})`
      : `var(${name},${inlineTokens(fallback.join(','), theme, depth + 1).text})`
  })
  return { text: inlined, complete: complete && !CURRENT_COLOR.test(inlined) }
}

/** A mix that a bundler can work out for an older browser, or else the first of its colours. */
function staticMix(args: string, theme: Theme, depth: number): string {
  const { text, complete } = inlineTokens(args, theme)
  if (complete) return `color-mix(${text})`.replace(PERCEPTUAL_SPACE, 'color-mix(in srgb')
  const [firstColor = ''] = splitTopLevel(splitTopLevel(args, ',')[1]?.trim() ?? '', ' ')
  return firstColor.startsWith('color-mix(')
    ? fallbackValue(firstColor, theme, depth + 1)
    : inlineTokens(firstColor, theme).text
}

function fallbackValue(value: string, theme: Theme, depth = 0): string {
  if (depth > LIMITS.cssNesting) return value
  let forOlderBrowser = depth > 0
  return replaceOutermostCalls(value, 'color-mix', (args) => {
    // Once one mix has a fallback, the rest of the value is for an older browser too.
    forOlderBrowser ||= args.includes('var(') || CURRENT_COLOR.test(args)
    return forOlderBrowser ? staticMix(args, theme, depth) : `color-mix(${args})`
  })
}

/** Safari 16.4 and Chrome 111 mishandle `color-mix()` of a variable or `currentcolor`, so those get a fallback. */
export function withColorMixFallbacks(nodes: readonly CssNode[], theme: Theme): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind === 'at-rule') {
      const spared = isKeyframes(node) || (node.name === 'supports' && node.params.includes('color-mix('))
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
