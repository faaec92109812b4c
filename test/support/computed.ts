import type { Page } from 'playwright'

/** For each element and pseudo-element, its computed values, one to a line. */
export type Snapshot = [label: string, styles: string][]

/** Matches every element, with the weight of an id, so it beats a class's important `animation`. */
const ANY = ':is(*, #any)'

/** Add it to a stylesheet, so that no animation has ended by the time that a busy machine reads the page. */
export const PAUSED = `${ANY}, ${ANY}::before, ${ANY}::after { animation-play-state: paused !important }`

/** Runs in the page. It reads every standard property of the elements that match, in shadow roots too. */
function read([selector, pseudos]: readonly [string, readonly string[]]) {
  const roots = [document, ...[...document.querySelectorAll('*')].flatMap((one) => one.shadowRoot ?? [])]
  for (const animation of roots.flatMap((root) => root.getAnimations())) {
    if (!(animation instanceof CSSAnimation)) animation.cancel()
    else if (animation.timeline === document.timeline) {
      animation.pause()
      animation.currentTime = 130
    }
  }
  // Physical properties tell all that logical ones do, and an animation shows in what it sets.
  const names = [...getComputedStyle(document.documentElement)].filter(
    (name) =>
      !/^--|^animation-name$|^(?:min-|max-)?(?:block|inline)-size|^(?:border|inset|margin|padding)-(?:block|inline)/.test(
        name,
      ),
  )
  const rows: Snapshot = []
  for (const element of roots.flatMap((root) => [...root.querySelectorAll(selector)])) {
    const own = element.matches('input') ? ['::placeholder', '::file-selector-button'] : []
    for (const pseudo of ['', ...pseudos, ...own]) {
      const style = getComputedStyle(element, pseudo)
      if (/before|after/.test(pseudo) && style.content === 'none') continue
      const label = `${element.cloneNode().outerHTML.replace(/<\/.*/, '')}${pseudo}`
      rows.push([label, names.map((name) => style.getPropertyValue(name)).join('\n')])
    }
  }
  return JSON.stringify({ names, rows })
}

export interface Computed {
  names: string[]
  rows: Snapshot
}

export async function computedIn(page: Page, selector: string, pseudos = ['::before', '::after']) {
  return JSON.parse(await page.evaluate(read, [selector, pseudos] as const)) as Computed
}

/** A line for each property that differs. `isSame` may pass values that are only spelt differently. */
export function differences(
  actual: Computed,
  expected: Computed,
  isSame: (a: string, b: string, name: string) => boolean = () => false,
) {
  if (expected.rows.length === 0) return ['No element was read.']
  if (actual.rows.length !== expected.rows.length)
    return [`${actual.rows.length} boxes in place of ${expected.rows.length}`]
  return expected.rows.flatMap(([label, styles], row) => {
    if (actual.rows[row]![1] === styles) return []
    const found = actual.rows[row]![1].split('\n')
    return styles.split('\n').flatMap((value, index) => {
      const name = expected.names[index]!
      const differs = found[index] !== value && !isSame(found[index]!, value, name)
      return differs ? `${label} ${name}: ${found[index]} in place of ${value}` : []
    })
  })
}
