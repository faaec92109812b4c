import type { Browser } from 'playwright'
import { createCompiler } from '../../../compiler/pipeline/create-compiler.js'
import { render } from '../../../compiler/pipeline/render.js'
import { buildWithTailwind3, THREE_LINES } from '../../compiler/compat/support.js'
import { computedIn, differences, PAUSED } from '../../support/computed.js'
import { buildWithTailwind } from '../../support/oracle.js'
import { repositoryRoot } from '../../support/project.js'

const DARK = '@custom-variant dark (&:where(.dark, .dark *));'

/** A build, as a function from classes to CSS. */
export type Build = (classes: readonly string[], scope?: string) => Promise<string>

const ours =
  (css: string, config?: object): Build =>
  async (classes, scope) => {
    const compiler = await createCompiler(css, { base: repositoryRoot, config, scope })
    return (await render(compiler.buildNodes(classes), { minify: true })).css
  }

const WIDGET_CSS = `
  @property --size { syntax: "<length>"; inherits: false; initial-value: 11px }
  .dark, :root:has(#none) { --ink: tan } :where(:root) { --ink: teal } html.dark { word-spacing: 1px }
  .card { color: var(--ink); min-height: var(--size); animation: glow 1s infinite }
  @keyframes glow { to { opacity: 0.5 } }`

export const WIDGETS = {
  4: ours(`@import "windlass"; ${DARK} ${WIDGET_CSS}
    @layer components { #chip.chip { padding: 7px; top: 1px !important } }`),
  3: ours(THREE_LINES + WIDGET_CSS, { content: [], darkMode: 'class' }),
}

const HOST_CSS = `
  @property --size { syntax: "<length>"; inherits: false; initial-value: 23px }
  :root { --ink: navy } body { color: maroon; letter-spacing: 2px; font-size: 19px }
  .card { color: var(--ink); min-height: var(--size); animation: glow 1s infinite; border-top: 3px dotted }
  @keyframes glow { to { opacity: 0.1 } }`

const HOST_4 = `@import "tailwindcss"; ${HOST_CSS}
  @theme {
    --spacing: 3px; --breakpoint-md: 20rem; --color-red-500: lime; --font-sans: serif; --radius-lg: 1px;
    @keyframes spin { to { transform: scale(3) } }
  }`

const HOST_3 = {
  theme: {
    screens: { sm: '100px', md: '320px', lg: '2000px' },
    extend: { spacing: { 3: '1px', 4: '2px' }, keyframes: { spin: { to: { transform: 'scale(3)' } } } },
  },
}

const tailwind3 =
  (config: object): Build =>
  (classes) => {
    const content = { files: [{ raw: classes.join(' ') }], extract: (text: string) => text.split(' ') }
    return buildWithTailwind3(THREE_LINES + HOST_CSS, { ...HOST_3, ...config, content })
  }

/** Other people's builds, with other themes. */
export const HOSTS = {
  'Tailwind 4': (classes) => buildWithTailwind(HOST_4, classes),
  'Tailwind 3': tailwind3({}),
  'Tailwind 3 with important: "#app"': tailwind3({ important: '#app' }),
  Windlass: ours(HOST_4),
  'a scoped Windlass': (classes) => ours(HOST_4)(classes, '#page'),
} satisfies Record<string, Build>

/** Many classes only set a variable, which shows once another class reads it. */
const READERS: readonly [RegExp, string][] = [
  [/^(?:from|via|to)-/, 'bg-gradient-to-r from-black via-white'],
  [/^-?bg-(?:linear|conic|radial|gradient)/, 'from-black to-white'],
  [/^(?:inset-)?(?:shadow|ring)-/, 'shadow-lg ring-2 ring-offset-1 inset-shadow-2xs inset-ring'],
  [/^(?:text|drop)-shadow-/, 'text-shadow-2xs drop-shadow-2xl'],
  [/^(?:duration|ease)-/, 'transition'],
]

export function markupOf(className: string) {
  const readers = READERS.find(([family]) => family.test(className))?.[1] ?? ''
  if (className.startsWith('placeholder-')) return `<input placeholder="a" class="${className}">`
  return `<p class="${className} ${readers}">${/^-?(?:space|divide)-/.test(className) ? '<i></i><i></i>' : ''}</p>`
}

/** Preflight, variants, the order of layers, and attributes that act as styles. */
export const SAMPLER = [
  '<h1 class="px-3 md:px-9">a</h1><p class="md:flex lg:underline max-md:italic">a</p>',
  '<p class="p-4 range-md--lg:p-8 range-lg--2xl:px-1 max-md:pt-3">a</p>',
  '<p class="dark:bg-red-500 not-dark:underline dark:md:p-4">a</p><p class="card">a</p>',
  '<p class="border shadow-lg translate-x-4 rotate-45"><i class="border-dashed ring-2"><b class="border shadow"></b></i></p>',
  '<p class="transition animate-spin">a</p><p class="animate-[spin_2s_infinite]">a</p>',
  '<p class="bg-gradient-to-r from-red-500 to-black">a</p><p class="space-y-4 divide-y"><i></i><i></i></p>',
  '<p class="before:border before:shadow after:content-[\'a\']">a</p><p class="ring-2" style="--tw-ring-color: red"></p>',
  '<p id="chip" class="chip p-4 top-4! right-4!">a</p><p hidden class="flex!">a</p>',
  '<p class="!left-4 left-3">a</p><p hidden>a</p>',
  '<p class="group" data-open><i class="group-data-[open]:underline"></i></p><p class="*:p-4"><i class="p-3"></i></p>',
  '<button>a</button><button disabled>a</button><input type="search" placeholder="a" class="placeholder:border">',
  '<input type="file" class="file:border file:shadow-lg"><textarea wrap="off"></textarea><select><option>a</select>',
  '<svg width="24" height="24" fill="red" class="rotate-180"><path d="M0 0h9" stroke="blue" stroke-width="2"/></svg>',
  '<img width="30" height="20"><canvas width="30" height="20"></canvas><hr><a href="#a">a</a><code>a</code>',
  '<ul><li>a</ul><ol type="a" start="3" class="list-inside"><li>a</ol><table><tr><th>a<td align="right">a</table>',
  '<table border="1" cellpadding="3" cellspacing="4" bgcolor="red"><tr><td nowrap valign="top">a</table><details><summary>a</summary></details>',
  '<progress></progress><input type="checkbox"><input type="range"><input type="date"><fieldset><legend>a</legend></fieldset><dialog open>a</dialog>',
  '<p contenteditable>a</p><p draggable="true">a</p><p lang="ja" dir="rtl" class="ps-4 rtl:underline"><q>a</q></p>',
]

const classesIn = (markup: string) => [
  ...new Set(
    Array.from(markup.matchAll(/class="([^"]*)"/g), ([, names]) => names!.trim().split(/\s+/)).flat(),
  ),
  '--tw-ring-color',
]

/** The same box wherever it stands, so that sizes compare. */
const BOX = 'style="contain: strict; width: 300px; height: 99px; margin: 0; padding: 0; border: 0"'

export interface Situation {
  width: number
  /** The element that has the class `dark`. */
  dark?: 'html' | 'root'
}

interface PageParts extends Situation {
  sheets: readonly string[]
  body: string
}

/** By selector, the computed styles of a page. */
async function look(browser: Browser, { sheets, body, width, dark }: PageParts, ...selectors: string[]) {
  const page = await browser.newPage({ viewport: { width, height: 800 } })
  page.setDefaultTimeout(0)
  await page.route('**/*', (route) => route.abort())
  const styles = [PAUSED, ...sheets].map((css) => `<style>${css}</style>`).join('')
  await page.setContent(
    `<!doctype html><html lang="de" class="${dark === 'html' ? 'dark' : ''}">${styles}<body id="app">${body}`,
  )
  const found = []
  for (const selector of selectors) found.push(await computedIn(page, selector))
  await page.close()
  return found
}

/** `transition-property` lists the gradient's variables, which have other names in a scope. */
const isSameButForScope = (scoped: string, plain: string) =>
  scoped.replace(/--tw-\w+-gradient/g, '--tw-gradient') === plain

const boxed = (pieces: readonly string[], name: string) =>
  pieces.map((piece) => `<section data-${name} ${BOX}>${piece}</section>`).join('')

/** The widget's markup with its unscoped CSS, on a page of its own. */
async function alone(browser: Browser, widget: Build, markup: string, { width, dark }: Situation) {
  const parts = {
    sheets: [await widget(classesIn(markup))],
    body: markup,
    width,
    dark: dark && ('html' as const),
  }
  return (await look(browser, parts, '[data-widget] *'))[0]!
}

/** How the pieces differ from a plain page when they are in a shadow root of a host's page. */
export async function changesInShadowRoot(
  browser: Browser,
  { widget, host }: { widget: Build; host?: Build },
  pieces: readonly string[],
  situation: Situation,
) {
  const markup = boxed(pieces, 'widget')
  const classes = classesIn(markup)
  const shadow = `<template shadowrootmode="open"><style>${await widget(classes, ':host')}${PAUSED}</style>${markup}</template>`
  const body = `<div class="${situation.dark === 'root' ? 'dark' : ''}">${shadow}</div>`
  const sheets = host ? [await host(classes)] : []
  const [inside] = await look(browser, { ...situation, sheets, body }, '[data-widget] *')
  return differences(inside!, await alone(browser, widget, markup, situation), isSameButForScope)
}

/** How a widget and its host, both made of these pieces, differ from each alone, in either order of loading. */
export async function changesOnSharedPage(
  browser: Browser,
  { widget, host }: { widget: Build; host: Build },
  pieces: readonly string[],
  situation: Situation,
) {
  const markup = boxed(pieces, 'widget')
  const classes = classesIn(markup)
  const [hostCss, widgetCss] = [await host(classes), await widget(classes, '.widget')]
  const page = `<div id="page">${boxed(pieces, 'host')}</div>`
  const body = `${page}<div class="widget ${situation.dark === 'root' ? 'dark' : ''}">${markup}</div>`
  const [hostAlone] = await look(browser, { ...situation, sheets: [hostCss], body: page }, '[data-host] *')
  const widgetAlone = await alone(browser, widget, markup, situation)
  const changes: string[] = []
  for (const sheets of [
    [hostCss, widgetCss],
    [widgetCss, hostCss],
  ]) {
    const [inHost, inWidget] = await look(
      browser,
      { ...situation, sheets, body },
      '[data-host] *',
      '[data-widget] *',
    )
    changes.push(...differences(inHost!, hostAlone!).map((line) => `host ${line}`))
    changes.push(...differences(inWidget!, widgetAlone, isSameButForScope).map((line) => `widget ${line}`))
  }
  return changes
}
