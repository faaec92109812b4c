import { mapValue } from './text.js'

const underscored = (text: string): string => text.replace(/[_\s]/g, (char) => (char === '_' ? '\\_' : '_'))

/** A class stands between double quotes in markup, so it uses single ones where it can. */
function requoted(literal: string): string {
  return literal[0] === '"' && !/['"]/.test(literal.slice(1, -1)) ? `'${literal.slice(1, -1)}'` : literal
}

/** CSS as it is written between a class's brackets. In a URL and a variable's name an underscore is itself. */
export function bracketed(css: string): string {
  const parts = mapValue(css, (code) => code, requoted).split(
    /(\burl\((?:"[^"]*"|'[^']*'|[^()]*)\)|\bvar\(--[\w-]+)/,
  )
  return parts.map((part, index) => (index % 2 === 0 ? underscored(part) : part)).join('')
}

/**
 * The ways to write a value in a class, shortest first. The short ones leave out spaces that the
 * compiler may or may not put back, so each has to be checked.
 */
export function spellings(value: string): string[] {
  const compact = mapValue(value, (code) =>
    code
      .replace(/ ?([,/*]) ?|(\() | (\))/g, '$1$2$3')
      .replace(/#[\dA-F]{3,8}\b/gi, (hex) => hex.toLowerCase()),
  )
  const withoutOperatorSpaces = mapValue(compact, (code) => code.replace(/ ([+-]) /g, '$1'))
  return [...new Set([withoutOperatorSpaces, compact, value].map(bracketed))]
}

/** Single spaces, and URLs without any: a class has no way to write one there. */
export function tidyValue(value: string): string {
  const spaced = mapValue(value, (code) => code.replace(/\s+/g, ' '))
  // Other strings are matched too, so that one which holds the text `url(` is passed over.
  return spaced.replace(
    /\burl\( ?("[^"]*"|'[^']*'|[^()\s]*) ?\)|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/gi,
    (text, url?: string) => (url === undefined ? text : `url(${url.replaceAll(' ', '%20')})`),
  )
}
