import { preambleOf } from '../../init/stylesheet.js'
import type { Draft } from '../draft.js'
import type { ChangedToken } from './compare.js'

/** Writes the old values into the stylesheet's theme, where they override the defaults. */
export function pinTokens(
  stylesheet: string,
  version: string,
  tokens: readonly ChangedToken[],
  draft: Draft,
): void {
  const css = draft.text(stylesheet)
  // Apps that share a stylesheet pin it once.
  const lines = tokens
    .map(({ name, tailwind }) => `  ${name}: ${tailwind};`)
    .filter((line) => !css.includes(line))
  if (lines.length === 0) return
  const block = [
    `/* The defaults of Tailwind ${version}. Delete a line to take the present value. */`,
    '@theme {',
    ...lines,
    '}',
  ].join('\n')
  // An `@import` must stay first, and `@layer a, b;` may stand among them.
  const imports = [...css.matchAll(/^\ufeff?@import\b.*;.*/gm)].at(-1)
  const lineEnd = imports ? imports.index + imports[0].length : 0
  const at = Math.max(preambleOf(css).length, lineEnd)
  draft.edit(stylesheet, 'pin changed theme values', [
    { at, text: at > 1 ? `\n\n${block}${/^\r?\n\S/.test(css.slice(at)) ? '\n' : ''}` : `${block}\n\n` },
  ])
}
