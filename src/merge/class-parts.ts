/** `md:hover:p-4!` */
export interface ClassParts {
  /** A theme's prefix counts as the first. */
  readonly variants: readonly string[]
  readonly utility: string
  readonly important: boolean
}

/** Writes Tailwind 3's `separator` as a colon, except in arbitrary values. */
export function withColons(className: string, separator: string): string {
  return className.replace(/\[.*?]|[^[]+/g, (part) =>
    part[0] === '[' ? part : part.replaceAll(separator, ':'),
  )
}

/** A colon in brackets or quotes ends no variant: `[&:hover]:content-[':']` has one. */
export function partsOf(written: string, separator?: string): ClassParts {
  const className = separator ? withColons(written, separator) : written
  const variants: string[] = []
  let start = 0
  let depth = 0
  let quote = ''
  for (let index = 0; index < className.length; index++) {
    const char = className[index]
    if (char === '\\') index++
    else if (quote) quote = char === quote ? '' : quote
    else if (char === '"' || char === "'") quote = char
    else if (char === '[' || char === '(') depth++
    else if (char === ']' || char === ')') depth--
    else if (char === ':' && depth === 0) {
      variants.push(className.slice(start, index))
      start = index + 1
    }
  }
  const last = className.slice(start)
  const utility = last.replace(/^!|!$/, '')
  return { variants, utility, important: utility !== last }
}
