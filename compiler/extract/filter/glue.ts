/** A word that a script puts together, and where the string that holds it starts. */
export interface Glue {
  /** Nothing when the text is too tangled to read. */
  readonly word: string | undefined
  readonly offset: number
  /** Whether it is most likely an id, a path or prose, and so counts only where a class is due. */
  readonly isDoubtful?: () => boolean
}

/** No look-around goes further, which keeps the filter linear. */
export const REACH = 4000

const NEW_WORDS = String.raw`(?:'(?:\s[^']*)?'|"(?:\s[^"]*)?"|\x60\s[^\x60]*\x60)`
/** `? ' underline' : ''`, a choice of strings that are empty or start with a space. */
export const EITHER_NEW_WORDS = String.raw`\?\s*${NEW_WORDS}\s*:\s*${NEW_WORDS}\s*`

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

const WHITE_SPACE = /\s/

/** The text from the last space or `quote` up to `end`. */
export function wordBefore(text: string, end: number, quote: string): string {
  const limit = Math.max(0, end - REACH)
  const quoteCode = quote.charCodeAt(0)
  let start = end
  for (; start > limit; start--) {
    const code = text.charCodeAt(start - 1)
    if (code <= 32 || code === quoteCode || (code > 127 && WHITE_SPACE.test(text.charAt(start - 1)))) break
  }
  return text.slice(start, end)
}

/** The escape of a line break or a tab parts words too. */
export function afterLastBreak(word: string): string {
  return word.includes('\\') ? word.replace(/^.*\\[ntr]/, '') : word
}

const SENTENCE = /(?<=['"`][A-Z][a-z]+,? [a-z][^'"`<>]{0,300})/y

/** Whether the string around `offset` opens as a sentence does: `'Falling back to default:'`. */
export const isInSentence = (text: string, offset: number): boolean => matchesAt(SENTENCE, text, offset)
