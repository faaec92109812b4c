import { posix } from 'node:path'
import { layerElementRules } from './element-rules.js'
import type { ProjectFolder } from './folder.js'
import { mayUseShadcn, SHADCN_COMMENT } from './shadcn.js'
import { advice, create, type Insertion, type Step } from './steps.js'
import { addImport, parseScript } from './syntax.js'

export interface StylesheetPlan {
  readonly path: string
  readonly steps: readonly Step[]
}

/** For an app that has no global stylesheet yet. */
const NEW_STYLESHEET = 'windlass.css'

const IMPORT = '@import "windlass";'
const starter = (line: string): string => `${line}

@theme {
  /* Each token gives its classes: this one, bg-brand, text-brand and the rest. */
  --color-brand: oklch(55% 0.17 250);
}
`
/** `import './app.css'`, and `import href from './app.css?url'` for a `<link>`. */
const CSS_IMPORT = /^\s*import\s*(?:\w+\s+from\s*)?["']([^"']+(?<!\.module)\.css)(?:\?url)?["']/gm
const CSS_LINK = /<link\b[^>]*\bhref=["']([^"']+\.css)["']/g
/** What must stay at the top of a stylesheet. A font's URL may hold a `;`. */
const PREAMBLE =
  /^\ufeff?(?:(?:\s|\/\*[^]*?\*\/)*@(?:charset|import)(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;"'(])*;)*/

/** The stylesheet's opening `@charset` and `@import` lines. */
export const preambleOf = (css: string): string => PREAMBLE.exec(css)?.[0] ?? ''

function placeImport(css: string, line: string): Insertion {
  const preamble = preambleOf(css)
  return { at: preamble.length, text: preamble.endsWith(';') ? `\n${line}` : `${line}\n\n` }
}

/** Creates the stylesheet, or adds the import to it. */
export function planStylesheet(folder: ProjectFolder, path: string): Step[] {
  const line = mayUseShadcn(folder) ? `${IMPORT} ${SHADCN_COMMENT}` : IMPORT
  if (!folder.has(path)) return [create(path, starter(line))]
  const byHand = `add \`${IMPORT}\` at the top.`
  if (/^\s*@import\s*["']windlass["']/m.test(folder.read(path))) return []
  return [folder.insert(path, byHand, (css) => [placeImport(css, line), ...layerElementRules(css)])]
}

/** The project's own files that `file` names where `pattern` matches. */
function referencedFiles(folder: ProjectFolder, file: string, pattern: RegExp): string[] {
  return [...folder.read(file).matchAll(pattern)]
    .flatMap(([, name = '']) => {
      // The usual aliases stand for `src/`, `app/` or the root.
      if (/^[@~]\//.test(name)) return ['src', 'app', '.'].map((base) => posix.join(base, name.slice(2)))
      return posix.join(name.startsWith('/') ? '.' : posix.dirname(file), name)
    })
    .filter((path) => folder.has(path))
}

/** A classic script, as for analytics, can import nothing. */
export function scriptOfPage(folder: ProjectFolder, page: string): string | undefined {
  return referencedFiles(folder, page, /<script\b(?=[^>]*\btype=["']?module)[^>]*\bsrc=["']([^"']+)/g)[0]
}

/** Uses the `main` stylesheet, or else the global one that the app loads first, or gives the app one. */
export function planBundledStylesheet(
  folder: ProjectFolder,
  entry: string | undefined,
  main: string | undefined,
): StylesheetPlan {
  const loaded = [
    ...(entry ? referencedFiles(folder, entry, CSS_IMPORT) : []),
    ...referencedFiles(folder, 'index.html', CSS_LINK),
  ]
  const path = posix.join(entry ? posix.dirname(entry) : 'src', NEW_STYLESHEET)
  // One that an earlier run created may still be waiting for its import.
  if (main && (main !== path || loaded.includes(main))) return { path: main, steps: [] }
  const [first] = loaded
  if (!main && first) return { path: first, steps: planStylesheet(folder, first) }

  const loading = entry
    ? folder.insert(entry, `import \`./${NEW_STYLESHEET}\`.`, (text) => [
        addImport(parseScript(entry, text), `import './${NEW_STYLESHEET}'`),
      ])
    : advice(`Import ${path} from the module or layout that your app starts in.`)
  return { path, steps: [...planStylesheet(folder, path), loading] }
}

/** Links the built CSS from `index.html`. */
export function planLink(folder: ProjectFolder, output: string): Step[] {
  const link = `<link rel="stylesheet" href="${output}" />`
  if (!folder.has('index.html')) return [advice(`Link the CSS from your pages: \`${link}\`.`)]
  if (folder.read('index.html').includes(output)) return []
  const place = (html: string): Insertion[] | undefined => {
    const end = /([ \t]*)<\/head>/i.exec(html)
    return end ? [{ at: end.index, text: `${end[1]}  ${link}\n` }] : undefined
  }
  return [folder.insert('index.html', `add \`${link}\`.`, place)]
}
