export type Utility = readonly [name: string, css: string]

/** A Storybook loader, so that only the pages that list every class pay for the download. */
export async function loadUtilities(): Promise<{ utilities: readonly Utility[] }> {
  return { utilities: (await import('virtual:utilities')).default }
}

/** `.p-4 { padding: 1rem; }` gives `padding: 1rem;`. */
export function bodyOf(css: string): string {
  return css
    .replace(/^\S.*$\n?/gm, '')
    .replace(/^ {2}/gm, '')
    .trim()
}

/** The classes whose name or CSS has every word: names that start with the first, other names, then CSS. */
export function search(utilities: readonly Utility[], query: string): Utility[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  const starting: Utility[] = []
  const named: Utility[] = []
  const setting: Utility[] = []
  for (const utility of utilities) {
    const [name, css] = utility
    if (words.every((word) => name.includes(word))) {
      const isStart = name.startsWith(words[0] ?? '') && (words.length > 0 || !name.startsWith('-'))
      if (name === words[0]) starting.unshift(utility)
      else (isStart ? starting : named).push(utility)
    } else if (words.every((word) => css.includes(word))) setting.push(utility)
  }
  return [...starting, ...named, ...setting]
}
