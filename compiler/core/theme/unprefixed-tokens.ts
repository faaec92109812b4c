import type { CssNode } from '../css/ast.js'
import { declarationsOf } from '../css/walk.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { diagnose, spanOfWord } from '../diagnostics/locate.js'
import { unescapeIdentifier } from '../text/escape.js'
import type { Theme } from './theme.js'
import { variablesIn } from './variables.js'

/** Under `prefix(ui)`, `var(--color-red-100)` in a token finds nothing: the variable is `--ui-color-red-100`. */
export function checkUnprefixedTokens(theme: Theme, stylesheet: readonly CssNode[]): Diagnostic[] {
  if (theme.prefix === undefined) return []
  const declared = new Set(declarationsOf(stylesheet).map(({ property }) => property))
  return [...theme.tokens].flatMap(([reader, { value, source }]) =>
    [...new Set(variablesIn(value))].flatMap((variable) => {
      const key = unescapeIdentifier(variable)
      // `--font-sans: var(--font-sans)` takes in a variable from elsewhere, such as a font loader's.
      if (key === reader || !theme.tokens.has(key) || declared.has(variable)) return []
      const problem = {
        code: 'unprefixed-token',
        message: `\`${reader}\` reads \`${variable}\`, but under \`prefix(${theme.prefix})\` that variable is \`${theme.variableName(key)}\`.`,
        hint: `Write \`--theme(${variable})\`, which adds the prefix.`,
      }
      return diagnose('warning', problem, spanOfWord(source, `var(${variable}`))
    }),
  )
}
