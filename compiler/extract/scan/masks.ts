/** Blanks out the syntax that hides classes from the scan. Every other character keeps its offset. */
export type Mask = (text: string) => string

const blank = (text: string): string => ' '.repeat(text.length)

function blanking(syntax: RegExp): Mask {
  return (text) => text.replace(syntax, blank)
}

/** `syntax` has three groups, of which the middle one stays. */
function keeping(syntax: RegExp): Mask {
  return (text) =>
    text.replace(syntax, (_, lead: string, kept: string, tail: string) => blank(lead) + kept + blank(tail))
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' }

/** For literals with a free choice of delimiter. `opening` must end at the opening one. */
function undelimiting(opening: RegExp): Mask {
  return (text) => {
    let masked = ''
    for (const match of text.matchAll(opening)) {
      if (match.index < masked.length) continue
      const opener = match[0].slice(-1)
      const closer = CLOSERS[opener] ?? opener
      const start = match.index + match[0].length
      let end = start
      for (let depth = 1; end < text.length; end++) {
        if (text[end] === closer && --depth === 0) break
        if (text[end] === opener) depth++
      }
      masked += `${text.slice(masked.length, match.index)}${blank(match[0])}${text.slice(start, end)} `
    }
    return masked.slice(0, text.length) + text.slice(masked.length)
  }
}

/** `<p class=flex>`, as HTML minifiers leave it. */
export const unquotedAttributes = keeping(/((?<=\s)class=)([^\s"'`<>{]+)(>?)/g)

/** `<p class:italic={on}>` in Svelte and Leptos. */
export const classDirectives = keeping(/(\bclass:)([\w-]*)((?:\/?>)?)/g)

/** `%w[flex p-2]`. */
export const rubyLiterals = undelimiting(/%[wW][^\w\s]|%[qQ][([{]/g)

/** The delimiters of `[% IF roomy %]`. */
export const bracketedTags = blanking(/\[%|%\]/g)

export const rubyComments = blanking(/^[ \t]*# .*/gm)

/** `~w(flex p-2)`. */
export const elixirSigils = undelimiting(/~[wWsScC][([{<|/]/g)

/** `'(flex p-2)`. */
export const clojureQuotedLists = blanking(/(?<![^\s([{])'[([]/g)

/** `@@container` and `@("@")md:flex`, Razor's ways to write an at sign. */
export const razorEscapes: Mask = (text) => text.replaceAll('@@', ' @').replaceAll('@("@")', '     @')

/** The dot in `.p-5.2xl:flex` starts a class, though it stands between digits. */
export const numberedVariants = blanking(/\.(?=\d{1,2}[a-z]{2,4}:)/g)
