import type { Browser, Page } from 'playwright'

/** A page with a stylesheet, and an element for each list of classes. */
export interface Side {
  css: string
  elements: string[]
  rootClasses?: string
  bodyClasses?: string
}

export interface Scenario {
  width: number
  /** Pseudo-classes without their colon. */
  states?: string[]
  media?: Parameters<Page['emulateMedia']>[0]
}

export interface Difference {
  element: number
  property: string
  before: string
  after: string
  scenario: Scenario
  /** The text differs, and the paint does not: see `painted`. */
  looksTheSame: boolean
}

const STATES = /(?<!\\):(hover|focus-visible|focus-within|focus|active|disabled|checked)(?![\w-])/g
const PSEUDO_ELEMENTS = ['', '::before', '::after']

/** A state becomes an attribute, which is as specific and can be set on every element at once. */
const withStateAttributes = (css: string) => css.replace(STATES, '[state~=$1]')

/** Gives each element the properties that any rule with one of its classes declares. */
function show({ css, elements, rootClasses = '', bodyClasses = '' }: Side) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }))
  document.documentElement.className = rootClasses
  document.body.className = bodyClasses
  // Hidden, so that values are the computed ones and nothing is in transition.
  document.body.innerHTML = '<div id=stage style="display: none"></div>'
  for (const className of elements) {
    const holder = document.getElementById('stage')!.appendChild(document.createElement('div'))
    holder.append(Object.assign(document.createElement('x-sample'), { className }))
  }
  const declared = new Map<string, string[]>()
  const visit = (rules: CSSRuleList, outer: string[]) => {
    for (const rule of rules as Iterable<CSSStyleRule>) {
      const own = rule.selectorText?.match(/(?<=\.)(?:\\[\da-f]+ |\\.|[\w\u0080-\uffff-])+/g) ?? []
      const names = [...outer, ...own]
      for (const name of names) declared.set(name, [...(declared.get(name) ?? []), ...(rule.style ?? [])])
      if (rule.cssRules) visit(rule.cssRules, names)
    }
  }
  visit(document.styleSheets[0]!.cssRules, [])
  return elements.map((list) => [
    ...new Set(list.split(' ').flatMap((name) => declared.get(CSS.escape(name)) ?? [])),
  ])
}

function read([states, properties, pseudoElements]: readonly [string, string, string[]]) {
  const elements = [...document.querySelectorAll('#stage > * > *')]
  for (const element of elements) element.setAttribute('state', states)
  const lists = JSON.parse(properties) as string[][]
  const values = elements.map((element, index) =>
    pseudoElements.map((pseudo) => {
      const style = getComputedStyle(element, pseudo)
      // A pseudo-element without content is not there.
      return lists[index]!.map((name) =>
        pseudo && style.content === 'none' ? '' : style.getPropertyValue(name),
      )
    }),
  )
  return JSON.stringify(values)
}

/** Colours as sRGB bytes, URLs with their spaces, and shadows without the empty layers that are kept for rings. */
function painted(values: string[]) {
  const probe = document.body.appendChild(document.createElement('i'))
  const bytes = (color: string) => {
    probe.style.color = `color(from ${color} srgb r g b / alpha)`
    const channels = getComputedStyle(probe).color.match(/-?[\d.]+(?:e-\d+)?/g) ?? []
    return `color(${channels.map((channel) => Math.round(Number(channel) * 255 + 0.01) + 0).join()})`
  }
  return values.map((value) =>
    value
      .replaceAll('%20', ' ')
      .replaceAll('rgba(0, 0, 0, 0) 0px 0px 0px 0px, ', '')
      .replace(/^rgba\(0, 0, 0, 0\) 0px 0px 0px 0px$/, 'none')
      .replace(/(?:rgba?|oklab)\([^()]*\)/g, bytes),
  )
}

/** The rest of a line that neither page draws, or the timing of a transition that neither has. */
function isUnseen(property: string, ...pages: ((name: string) => string | undefined)[]) {
  if (property.startsWith('transition'))
    return pages.every((valueOf) => valueOf('transition-property') === 'none')
  const line = /^(border-.+|outline)-(?:width|style|color)$/.exec(property)?.[1]
  return pages.every((valueOf) => valueOf(`${line}-style`) === 'none' || valueOf(`${line}-width`) === '0px')
}

/** Every computed value that differs between the elements of two pages. */
export async function compare(browser: Browser, sides: [Side, Side], scenarios: Scenario[]) {
  const pages = await Promise.all(sides.map(() => browser.newPage()))
  const declared = await Promise.all(
    pages.map(async (page, index) => {
      await page.setContent('<!doctype html>')
      return page.evaluate(show, { ...sides[index]!, css: withStateAttributes(sides[index]!.css) })
    }),
  )
  const withLineParts = (name: string) =>
    /^(?:border|outline).*-(?:width|style|color)$/.test(name)
      ? [name, name.replace(/\w+$/, 'width'), name.replace(/\w+$/, 'style')]
      : name
  const properties = declared[0]!.map((names, index) =>
    [...new Set([...names, ...declared[1]![index]!].flatMap(withLineParts))].filter(
      (name) => !name.startsWith('--tw-'),
    ),
  )

  const differences: Difference[] = []
  for (const scenario of scenarios) {
    const [before, after] = await Promise.all(
      pages.map(async (page) => {
        await page.setViewportSize({ width: scenario.width, height: 600 })
        await page.emulateMedia({
          media: 'screen',
          colorScheme: 'light',
          reducedMotion: 'no-preference',
          ...scenario.media,
        })
        const request = [
          scenario.states?.join(' ') ?? '',
          JSON.stringify(properties),
          PSEUDO_ELEMENTS,
        ] as const
        return JSON.parse(await page.evaluate(read, request)) as string[][][]
      }),
    )
    for (const [element, names] of properties.entries()) {
      for (const [place, pseudo] of PSEUDO_ELEMENTS.entries()) {
        const rows = [before![element]![place]!, after![element]![place]!] as const
        for (const [index, name] of names.entries()) {
          if (rows[0][index] === rows[1][index]) continue
          const looksTheSame = isUnseen(
            name,
            ...rows.map((row) => (other: string) => row[names.indexOf(other)]),
          )
          differences.push({
            element,
            property: pseudo + name,
            before: rows[0][index]!,
            after: rows[1][index]!,
            scenario,
            looksTheSame,
          })
        }
      }
    }
  }
  const paint = await pages[0]!.evaluate(
    painted,
    differences.flatMap(({ before, after }) => [before, after]),
  )
  await Promise.all(pages.map((page) => page.close()))
  return differences.map((one, index) => ({
    ...one,
    looksTheSame: one.looksTheSame || paint[index * 2] === paint[index * 2 + 1],
  }))
}
