import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { __unstable__loadDesignSystem, compile } from '@tailwindcss/node'
import postcss from 'postcss'

/**
 * Tailwind's CSS for the rendered classes, with three additions that let Chromium answer:
 *
 * - Each declaration also sets `--won-<property>` to its class's number, so the cascade names its own winner.
 * - Each class has a copy that beats all others, for elements that list it in `data-promoted`.
 * - A selector for a state, such as `:hover`, matches only elements that list it in `data-forced`.
 */

const SELECTOR_PART =
  /\.(?:\\[\da-f]{1,6} ?|\\.|[\w-])+|\[[^\]]*\]|::?[\w-]+(?:\([\dn+ -]+\)|\((?:odd|even)\))?/g
const STATE_WORDS =
  'hover|focus|active|disabled|enabled|valid|error|open|closed|checked|selected|pressed|expanded|current|state|' +
  'highlighted|placeholder|read-?only|required|loading|pending|busy|drag|visited|empty|hidden|starting|ending|' +
  'first|last|only|nth|collaps'
const STATE = new RegExp(`^(?::|\\[)[\\w-]*?(?:${STATE_WORDS})`)

const unescape = (text) =>
  text.replace(
    /\\([\da-f]{1,6}) ?|\\(.)/g,
    (_, hex, plain) => plain ?? String.fromCodePoint(parseInt(hex, 16)),
  )

function rewriteSelectors(css, replace) {
  css.walkRules((rule) => void (rule.selector = rule.selector.replace(SELECTOR_PART, replace)))
  return css
}

/** `longhandsOf` asks the browser what a list of properties expand to. */
export async function instrumentedStylesheet(root, classNames, longhandsOf) {
  const source = readFileSync(join(root, 'app.css'), 'utf8')
  const options = { base: root, onDependency() {} }
  const system = await __unstable__loadDesignSystem(source, options)
  const ordered = system
    .getClassOrder(classNames)
    .filter(([, order]) => order !== null)
    .sort(([, a], [, b]) => (a < b ? -1 : 1))
    .map(([name]) => name)
  const rules = system.candidatesToCss(ordered).map((css) => postcss.parse(css ?? ''))
  const written = new Set()
  for (const css of rules) {
    css.walkAtRules(/^(?:property|keyframes)$/, (rule) => void rule.remove())
    css.walkDecls(({ prop }) => void written.add(prop))
  }
  const longhands = await longhandsOf([...written])

  const classes = {}
  const layers = { utilities: [], promoted: [], 'promoted-important': [] }
  for (const [number, css] of rules.entries()) {
    const name = ordered[number]
    const [properties, states, pseudoElements] = [new Set(), new Set(), new Set()]
    let isImportant = false
    rewriteSelectors(css, (part) => {
      if (part.startsWith('::')) pseudoElements.add(part)
      if (!STATE.test(part)) return part
      const state = part.replace(/\W+/g, '-')
      states.add(state)
      return `[data-forced~="${state}"]`
    })
    css.walkDecls(/^(?!--won-)/, (declaration) => {
      isImportant ||= declaration.important
      for (const longhand of longhands[declaration.prop]) {
        properties.add(longhand)
        declaration.cloneBefore({ prop: `--won-${longhand}`, value: String(number) })
      }
    })
    layers.utilities.push(String(css))
    rewriteSelectors(css, (part) => (unescape(part) === `.${name}` ? `[data-promoted~="${number}"]` : part))
    css.walkDecls((declaration) => void (declaration.important = true))
    layers[isImportant ? 'promoted-important' : 'promoted'].push(String(css))
    classes[name] = {
      number,
      properties: [...properties],
      states: [...states],
      pseudoElements: [...pseudoElements],
    }
  }

  const rest = postcss.parse((await compile(source, options)).build(ordered))
  rest.walkAtRules('layer', (layer) => {
    if (layer.params === 'utilities') layer.remove()
  })
  const registered = [...new Set(Object.values(longhands).flat())].map(
    (longhand) => `@property --won-${longhand} { syntax: '*'; inherits: false }`,
  )
  // Among important declarations, the earlier layer wins.
  const parts = ['@layer promoted-important, promoted;', rest, ...registered]
  for (const [layer, texts] of Object.entries(layers)) parts.push(`@layer ${layer} {`, ...texts, '}')
  return { css: parts.join('\n'), classes }
}
