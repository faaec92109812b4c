import type { Mention } from '../extract/analysis.js'
import { isMarkup } from '../extract/store/files.js'

/** Comments, scripts and the text of a `<textarea>` match first, and so are skipped. A value with any template syntax is left alone. */
const CLASS_ATTRIBUTE =
  /<!--[^]*?(?:-->|$)|<script\b[^]*?(?:<\/script>|$)|>(?<=<textarea\b[^<>]*[^<>/]>|<textarea>)[^]*?<\/textarea>|\sclass=(?:"([^"{}<>$]*)"|'([^'{}<>$]*)')/g

/** The words of each plain `class="…"` in a template file. */
export function classLiteralsInMarkup(file: string, read: (path: string) => string): Mention[][] {
  // Most markup in an MDX page is a sample.
  if (!isMarkup(file) || file.endsWith('.mdx')) return []
  return Array.from(read(file).matchAll(CLASS_ATTRIBUTE)).flatMap((match) => {
    const value = match[1] ?? match[2]
    if (value === undefined || /&\w+;|(?:^|\s)@[A-Z(]/.test(value)) return []
    const start = match.index + match[0].length - 1 - value.length
    return [
      Array.from(value.matchAll(/\S+/g), (word) => ({ text: word[0], file, offset: start + word.index })),
    ]
  })
}
