import { compile, type Compiler } from '../../core/compile.js'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import type { Stylesheet } from '../../core/directives/imports.js'
import { ownStylesheetName } from '../../core/directives/own-stylesheets.js'
import index from '../../css/index.css?raw'
import preflight from '../../css/preflight.css?raw'
import theme from '../../css/theme.css?raw'
import utilities from '../../css/utilities.css?raw'

const OWN_DIRECTORY = 'windlass:'
const OWN_FILES = new Map([
  ['index.css', index],
  ['preflight.css', preflight],
  ['theme.css', theme],
  ['utilities.css', utilities],
])

/** A page that imports a part of Windlass has chosen its parts. Any other gets them all. */
function choosesParts(css: string): boolean {
  const code = css.replace(/\/\*[^]*?(?:\*\/|$)/g, '')
  const imports = [...code.matchAll(/@import\s*["']([^"']*)/g)]
  return imports.some(([, specifier = '']) => ownStylesheetName(specifier))
}

function ownStylesheet(specifier: string, directory: string): Stylesheet | undefined {
  const name = directory === OWN_DIRECTORY ? specifier.replace('./', '') : ownStylesheetName(specifier)
  const text = OWN_FILES.get(name ?? '')
  return text === undefined ? undefined : { path: `windlass/${name}`, directory: OWN_DIRECTORY, text }
}

async function fetchStylesheet(specifier: string, directory: string): Promise<Stylesheet> {
  try {
    const url = new URL(specifier, directory)
    const response = await fetch(url)
    if (!response.ok) throw new Error(`status ${response.status}`)
    return { path: url.href, directory: new URL('.', url).href, text: await response.text() }
  } catch (error) {
    throw new WindlassError({
      code: 'missing-import',
      message: `Cannot load the stylesheet \`${specifier}\` (${messageOf(error)}).`,
      hint: 'A page can import Windlass and files on its own server, but no packages.',
    })
  }
}

/** Each block is a file of its own, so that a message gives a line of that block. */
export function compilePage(blocks: readonly string[], pageUrl: string): Promise<Compiler> {
  const directory = pageUrl.replace(/[^/]*(?:[?#].*)?$/, '')
  const sheets = blocks.map((text, place) => ({ path: `<style ${place + 1}>`, directory, text }))
  const imports = [...(blocks.some(choosesParts) ? [] : ['windlass']), ...sheets.map(({ path }) => path)]
  const text = imports.map((path) => `@import "${path}";`).join('\n')
  return compile(
    { path: '<page>', directory, text },
    {
      loadStylesheet: (specifier, from) =>
        sheets.find(({ path }) => path === specifier) ??
        ownStylesheet(specifier, from) ??
        fetchStylesheet(specifier, from),
    },
  )
}
