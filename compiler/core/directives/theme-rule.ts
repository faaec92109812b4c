import type { AtRule, Declaration } from '../css/ast.js'
import type { Warn } from '../diagnostics/diagnostic.js'
import { WindlassError } from '../diagnostics/error.js'
import { spanOfWord } from '../diagnostics/locate.js'
import { unescapeIdentifier } from '../text/escape.js'
import type { Theme, TokenOptions } from '../theme/theme.js'
import { checkKeyframes } from './keyframes.js'
import { mistake } from './mistake.js'

const OPTION_NAMES = ['inline', 'reference', 'static', 'default'] as const

export function setPrefix(theme: Theme, prefix: string, rule: AtRule): void {
  if (!/^[a-z]+$/.test(prefix)) {
    const problem = {
      code: 'invalid-prefix',
      message: `The prefix \`${prefix}\` must be lowercase letters only.`,
    }
    throw new WindlassError(problem, rule.source)
  }
  theme.prefix = prefix
}

function addToken(theme: Theme, { property, value, source }: Declaration, options: TokenOptions): void {
  const key = unescapeIdentifier(property)
  if (!key.endsWith('-*')) return theme.set(key, value, options, source)
  if (value !== 'initial') {
    const problem = {
      code: 'invalid-theme',
      message: `\`${key}\` clears a namespace, so its value must be \`initial\`.`,
    }
    throw new WindlassError(problem, source)
  }
  theme.clear(key === '--*' ? '--' : key.slice(0, -2))
}

function checkOptions(words: readonly string[], rule: AtRule, warn: Warn): void {
  for (const word of words) {
    if (word === '' || word.startsWith('prefix(') || OPTION_NAMES.some((name) => name === word)) continue
    const problem = {
      code: 'invalid-theme',
      message: `\`@theme\` has no option \`${word}\`.`,
      hint: `Its options are ${OPTION_NAMES.join(', ')} and prefix(…).`,
    }
    warn(problem, spanOfWord(rule.source, word))
  }
}

/** Adds an `@theme` block. `inherited` are the options that its `@import` gave, as in `theme(static)`. */
export function readThemeRule(
  rule: AtRule,
  theme: Theme,
  inherited: readonly string[],
  warn: Warn,
): TokenOptions {
  checkOptions(rule.params.split(/\s+/), rule, warn)
  const words = [...rule.params.split(/\s+/), ...inherited]
  const options = Object.fromEntries(OPTION_NAMES.map((name) => [name, words.includes(name)]))
  const prefix = words.find((word) => /^prefix\(.*\)$/.test(word))
  if (prefix) setPrefix(theme, prefix.slice('prefix('.length, -1), rule)

  for (const node of rule.nodes) {
    if (node.kind === 'declaration' && node.property.startsWith('--')) addToken(theme, node, options)
    else if (node.kind === 'at-rule' && node.name === 'keyframes') {
      checkKeyframes(node)
      theme.keyframes.push(node)
    } else if (node.kind !== 'comment') {
      const hint = 'To change a token under a selector or a query, set its variable in ordinary CSS.'
      throw mistake(
        { ...rule, source: node.source },
        '`@theme` holds only custom properties and `@keyframes`.',
        hint,
      )
    }
  }
  return options
}
