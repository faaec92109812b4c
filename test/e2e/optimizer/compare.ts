import type { Browser } from 'playwright'
import { parse } from 'postcss'
import { classOfToken, selectorTokens } from '../../../compiler/core/css/selector.js'
import { build } from '../../../compiler/index.js'
import { openPage } from '../../compiler/compat/browser.js'
import { computedIn, differences, PAUSED } from '../../support/computed.js'
import { repositoryRoot } from '../../support/project.js'

/** No page can put every element in a state, so states become classes before anything is built. */
export const withStatesAsClasses = (css: string) =>
  css.replace(
    /(?<![\\:]|::[\w-]+(?::[\w-]+)*):(hover|focus(?:-visible|-within)?|active|checked|disabled|(?:in)?valid)\b(?!-)/g,
    '.is-$1',
  )

/** Elements that a selector matches, as far as its names, attributes and combinators say. */
function markupFor(selector: string) {
  let plain = selector.replace(/:(?:is|where)\(([^(),]*)[^()]*\)/g, '$1')
  while (/(?<!\\)\([^()]*\)/.test(plain)) plain = plain.replace(/(?<!\\)\([^()]*\)/g, '')
  let [markup, closing, tag, classes, attributes] = ['', '', 'div', '', '']
  for (const token of [...selectorTokens(plain.replace(/\s*([>+~])\s*/g, '$1').trim()), '+']) {
    if (/^[\s>+~]$/.test(token)) {
      markup += `<${tag} class="${classes}"${attributes}>`
      if ('+~'.includes(token)) markup += `</${tag}>`
      else closing = `</${tag}>${closing}`
      ;[tag, classes, attributes] = ['div', '', '']
    } else if (token[0] === '.') classes += `${classOfToken(token)} `
    else if (token[0] === '#') attributes += ` id="${token.slice(1)}"`
    else if (token[0] === '[') attributes += ` ${token.slice(1, -1).replace(/[~|^$*]=/, '=')}`
    else if (/^(?!html|body|script|style|template|title|iframe|textarea|plaintext|xmp|no)[a-z]/.test(token))
      tag = token
  }
  return markup + closing
}

/** Markup for the selectors of a stylesheet: for all, or for `most` of them at even steps. */
export function markupForAll(css: string, most: number) {
  const pieces = new Set<string>()
  parse(css).walkRules((rule) => {
    const isFrame = rule.parent?.type === 'atrule' && rule.parent.name.endsWith('keyframes')
    if (!isFrame) for (const selector of rule.selectors) pieces.add(markupFor(selector))
  })
  const step = Math.ceil(pieces.size / most)
  return [...pieces]
    .filter((_, index) => index % step === 0)
    .map((piece) => `<section style="contain: strict; height: 99px">${piece}</section>`)
    .join('')
}

const NUMBER = /-?\d*\.?\d+(?:e[+-]?\d+)?/g

/** One spelling for what Chromium prints in several: an sRGB colour, and the old name of a way to combine masks. */
const respell = (value: string) =>
  value
    .replace('xor', 'exclude')
    .replace(/color\(srgb (\S+) (\S+) ([^\s)]+)(?: \/ ([^)]+))?\)/g, (_, r, g, b, alpha) => {
      const channels = [r, g, b].map((channel) => Math.round(channel * 255)).join(', ')
      return alpha ? `rgba(${channels}, ${alpha})` : `rgb(${channels})`
    })

/** Colours are kept to one part in 255, and nothing else may differ. */
function looksTheSame(a: string, b: string) {
  const [left, right] = [respell(a), respell(b)]
  if (left.replace(NUMBER, '0') !== right.replace(NUMBER, '0')) return false
  const others = right.match(NUMBER) ?? []
  const slack = /rgb|lab|lch/.test(left) ? 0.005 : 0
  return (left.match(NUMBER) ?? []).every((number, index) => Math.abs(+number - +others[index]!) <= slack)
}

/** How a page differs, on a phone by day and on a desktop by night, once its stylesheet is minified. */
export async function changesByMinifying(browser: Browser, css: string, markup: (built: string) => string) {
  const options = { css, cwd: repositoryRoot, cache: false }
  const [plain, minified] = [await build(options), await build({ ...options, minify: true })]
  const body = markup(plain.css)
  const snapshots = async (stylesheet: string) => {
    const page = await openPage(browser, body, stylesheet + PAUSED)
    await page.setViewportSize({ width: 400, height: 800 })
    const phone = await computedIn(page, 'html, body, body > section *')
    await page.setViewportSize({ width: 1450, height: 800 })
    await page.emulateMedia({ colorScheme: 'dark' })
    const desktop = await computedIn(page, 'html, body, body > section *')
    await page.close()
    return { names: phone.names, rows: [...phone.rows, ...desktop.rows] }
  }
  const changes = differences(await snapshots(minified.css), await snapshots(plain.css), looksTheSame)
  return { changes, diagnostics: minified.diagnostics }
}
