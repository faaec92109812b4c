import type { Browser, Page } from 'playwright'

/** An element or pseudo-element, and its computed styles. */
type Styled = [name: string, styles: Record<string, string>]

/** Runs in the page. Every standard property counts. */
function readPage(): Styled[] {
  const read = (element: Element, pseudo: string): Styled[] => {
    const style = getComputedStyle(element, pseudo)
    if (/before|after/.test(pseudo) && style.content === 'none') return []
    const names = [...style].filter((name) => !name.startsWith('--'))
    const label = `<${element.localName} class="${element.getAttribute('class') ?? ''}">${pseudo}`
    return [[label, Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]))]]
  }
  for (const animation of document.getAnimations()) animation.cancel()
  return [...document.querySelectorAll('html, body, body *')].flatMap((element) => {
    const own = {
      input: ['::placeholder', '::file-selector-button'],
      textarea: ['::placeholder'],
      li: ['::marker'],
    }
    const pseudos = ['', '::before', '::after', ...(own[element.localName as keyof typeof own] ?? [])]
    return pseudos.flatMap((pseudo) => read(element, pseudo))
  })
}

function differences(ours: readonly Styled[], theirs: readonly Styled[]) {
  if (ours.length !== theirs.length) return [`${ours.length} boxes, but Tailwind has ${theirs.length}`]
  return theirs.flatMap(([name, styles], index) =>
    Object.entries(styles).flatMap(([property, value]) => {
      const found = ours[index]![1][property]
      return found === value ? [] : `${name} ${property}: ${found}, but Tailwind has ${value}`
    }),
  )
}

/** The page loads nothing: fonts and images that a stylesheet names stay unfetched. */
export async function openPage(browser: Browser, body: string, css: string) {
  const page = await browser.newPage()
  await page.route('**/*', (route) => route.abort())
  await page.setContent(`<!doctype html><style>${css}</style><body>${body}</body>`)
  return page
}

/** A phone by day, then a desktop by night with the `#target` element hovered and focused. */
const SITUATIONS: readonly ((page: Page) => Promise<unknown>)[] = [
  (page) => page.setViewportSize({ width: 400, height: 800 }),
  async (page) => {
    await page.setViewportSize({ width: 1450, height: 800 })
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.evaluate(() => document.documentElement.classList.add('dark'))
    await page.focus('#target')
    await page.hover('#target', { force: true })
  },
]

/** The first ways in which a page differs under two stylesheets. Empty when every computed style is the same. */
export async function comparePages(browser: Browser, body: string, ours: string, theirs: string) {
  const snapshots = async (css: string) => {
    const page = await openPage(browser, body, css)
    const styled: Styled[] = []
    for (const enter of SITUATIONS) {
      await enter(page)
      styled.push(
        ...(JSON.parse(await page.evaluate(`JSON.stringify((${readPage.toString()})())`)) as Styled[]),
      )
    }
    await page.close()
    return styled
  }
  return differences(await snapshots(ours), await snapshots(theirs)).slice(0, 12)
}

/** Runs in the page. For each class, it reads every property that either stylesheet sets for it. */
function readClasses({ classes, sheets }: { classes: string[]; sheets: string[] }) {
  const parsed = sheets.map((css) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css)
    return sheet
  })
  const properties = new Map<string, Set<string>>()
  const collect = (rules: CSSRuleList) => {
    for (const rule of rules) {
      if (rule instanceof CSSMediaRule) collect(rule.cssRules)
      if (!(rule instanceof CSSStyleRule)) continue
      const subject = /^\.(?:\\.|[\w-])+/.exec(rule.selectorText)?.[0] ?? ''
      properties.set(subject, new Set([...(properties.get(subject) ?? []), ...rule.style]))
    }
  }
  for (const sheet of parsed) collect(sheet.cssRules)
  const markup = (name: string) =>
    name.startsWith('placeholder-')
      ? `<input placeholder="a" class="${name}">`
      : `<div class="${name}">${/^-?(space|divide)-/.test(name) ? '<i></i><i></i>' : ''}</div>`
  document.body.innerHTML = classes.map(markup).join('')
  const [ours = [], theirs = []] = parsed.map((sheet) => {
    document.adoptedStyleSheets = [sheet]
    for (const animation of document.getAnimations()) animation.cancel()
    return [...document.body.children].map((element) => {
      const style = getComputedStyle(
        element.lastElementChild ?? element,
        element.localName === 'input' ? '::placeholder' : null,
      )
      const names = [...(properties.get(`.${CSS.escape(element.className)}`) ?? [])]
      return names.map((name) => `${name}: ${style.getPropertyValue(name).replace(/\s+/g, ' ')}`).join('; ')
    })
  })
  return {
    different: classes.filter((_, index) => ours[index] !== theirs[index]),
    /** Those that set only properties which this browser does not have. */
    unobserved: classes.filter((_, index) => theirs[index] === ''),
  }
}

export async function compareClasses(browser: Browser, classes: string[], ours: string, theirs: string) {
  const page = await openPage(browser, '', '')
  const result = await page.evaluate(readClasses, { classes, sheets: [ours, theirs] })
  await page.close()
  return result
}
