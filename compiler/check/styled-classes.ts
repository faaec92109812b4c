import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { classesInSelector } from '../core/css/selector.js'
import { walk } from '../core/css/walk.js'
import { closestWord } from '../core/diagnostics/suggest.js'
import { unescapeIdentifier } from '../core/text/escape.js'
import { isScript } from '../extract/store/files.js'
import type { InspectedProject } from './inspect.js'
import { styleBlocksIn } from './style-blocks.js'

const STYLESHEET = /\.(?:p?css|postcss|s[ac]ss|less|styl)$/
const CLASS_SELECTOR = /\.(-?(?:[A-Za-z_]|\\.)(?:[\w-]|\\.)*)/g
/** `&__title` and `&-open` in a preprocessor's nested rule. */
const NESTED_SUFFIX = /&([_-][\w-]+)/g
/** `querySelector('.row')`, a selector in CSS-in-JS, `classList.contains('open')`. */
const CLASS_IN_SCRIPT =
  /(?<=['"`\s>,(&~+]|['"`][a-z]{1,10})\.([A-Za-z_][\w-]*)(?![\w(-])|(?:\.contains|ByClassName|hasClass)\(['"]([\w-]+)/g
const CLASS_IN_ATTRIBUTE_SELECTOR = /\[class[~*^|]?=['"]?([\w-]+)/g
/** `[&_.icon]:size-4` */
const CLASS_IN_VARIANT = /\[[^\s[\]]*(?:\.[a-z]|class)[^\s[\]]*\]\S*:/gi
const BARE_IMPORT = /\bimport\s*['"]([^'".][^'"]*)['"]/g

const literally = (text: string): string => text.replace(/\W/g, '\\$&')

/** Markers that only other classes read, the usual names of colour schemes, and hooks for scripts. */
const needsNoCss = (prefix: string): RegExp =>
  new RegExp(`^(?:[a-z]+:|${literally(prefix)})?(?:(?:group|peer)(?:/.+)?|dark|light)$|^js-`)

/** Icon fonts mostly come from a CDN, and highlighters and translators read the others. */
const WELL_KNOWN = /^(?:fa[srlbd]?|fa-.+|bi|bi-.+|material-(?:icons|symbols).*|language-.+|notranslate)$/

function stylesheetsIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (STYLESHEET.test(name) ? join(folder, name) : []))
  } catch {
    return []
  }
}

/** `import 'swiper/css'` */
function stylesheetsImportedBy(script: string, text: string): string[] {
  return Array.from(text.matchAll(BARE_IMPORT)).flatMap(([, specifier = '']) => {
    try {
      return [createRequire(script).resolve(specifier)].filter((path) => STYLESHEET.test(path))
    } catch {
      return []
    }
  })
}

/** The parts of a file that may name a class in a selector. */
function selectorsIn(text: string): string {
  const found = [CLASS_IN_SCRIPT, CLASS_IN_VARIANT, BARE_IMPORT].flatMap(
    (pattern) => text.match(pattern) ?? [],
  )
  return [...styleBlocksIn(text), ...found].join('\n')
}

function matchesPattern(pattern: string): RegExp {
  return new RegExp(`^${pattern.split('*').map(literally).join('.*')}$`)
}

/** The classes that are not utilities and still mean something: a selector somewhere in the project names them. */
export class StyledClasses {
  readonly #names: Set<string>
  /** The same without those that only their own utility names. */
  readonly #selected: Set<string>
  readonly #suffixes = new Set<string>()
  /** What `[class*='size-']` and its like look for. */
  readonly #parts = new Set<string>()
  readonly #ignored: RegExp[]
  readonly #texts = new Map<string, string>()
  readonly #stylesheetsByFolder: ReadonlyMap<string, readonly string[]>

  constructor(inspected: InspectedProject, ignore: readonly string[]) {
    const { project, extraction } = inspected
    const { compiler } = project
    this.#ignored = [
      needsNoCss(compiler.designSystem.syntax.utilityPrefix),
      WELL_KNOWN,
      ...ignore.map(matchesPattern),
    ]
    this.#names = new Set(compiler.writtenClasses())
    this.#selected = new Set(this.#names)
    // Variants and plugins name classes too: `[&_.icon]:size-4`, `not-prose`.
    walk(compiler.buildNodes(extraction.classes), (node) => {
      if (node.kind !== 'rule') return
      const names = classesInSelector(node.selector)
      for (const name of names) this.#names.add(name)
      // The rule of a utility names that utility, and nothing else if it has no variant.
      for (const name of names) if (names.length > 1 && !name.includes(':')) this.#selected.add(name)
      this.#addParts(node.selector)
    })

    this.#stylesheetsByFolder = new Map(extraction.directories.map((path) => [path, stylesheetsIn(path)]))
    const stylesheets = new Set([...this.#stylesheetsByFolder.values()].flat())
    for (const path of extraction.files.filter((file) => !STYLESHEET.test(file))) {
      const text = inspected.read(path)
      this.#texts.set(path, text)
      for (const block of styleBlocksIn(text)) this.#addStylesheet(block)
      if (!isScript(path) && !text.includes('<script')) continue
      this.#addMatches(text, CLASS_IN_SCRIPT)
      for (const stylesheet of stylesheetsImportedBy(path, text)) stylesheets.add(stylesheet)
    }
    for (const path of stylesheets) this.#addStylesheet(inspected.read(path))
  }

  /** Whether a change to this file or folder leaves every answer as it is. Most edits do. */
  survives(path: string, inspected: InspectedProject): boolean {
    const stylesheets = this.#stylesheetsByFolder.get(path)
    if (stylesheets) return stylesheets.join() === stylesheetsIn(path).join()
    const before = this.#texts.get(path)
    return before !== undefined && selectorsIn(before) === selectorsIn(inspected.read(path))
  }

  has(name: string): boolean {
    if (this.#names.has(name) || this.#ignored.some((pattern) => pattern.test(name))) return true
    return [...this.#suffixes].some(
      (suffix) => name.endsWith(suffix) && this.has(name.slice(0, -suffix.length)),
    )
  }

  /** Whether a selector could tell an element with these classes from one with that class in their place. */
  tellsApart(before: readonly string[], after: string): boolean {
    const isSelected = (name: string): boolean => this.#selected.has(name)
    const differs = (part: string): boolean =>
      before.some((name) => name.includes(part)) !== after.includes(part)
    return [...before, after].some(isSelected) || [...this.#parts].some(differs)
  }

  /** `card--plain` beside a styled `card`: naming schemes give a class to parts that have no rule yet. */
  isPartOfBlock(name: string): boolean {
    const [block = name] = name.split(/--|__/, 1)
    return block !== name && this.#names.has(block)
  }

  /** The styled class that a name may be a slip for. A short name is near too many. */
  closest(name: string): string | undefined {
    return name.length > 4 ? closestWord(name, this.#names) : undefined
  }

  #addMatches(text: string, pattern: RegExp): void {
    for (const [, first, second = ''] of text.matchAll(pattern))
      for (const set of [this.#names, this.#selected]) set.add(unescapeIdentifier(first ?? second))
  }

  #addParts(text: string): void {
    for (const [, part = ''] of text.matchAll(CLASS_IN_ATTRIBUTE_SELECTOR))
      for (const set of [this.#parts, this.#names]) set.add(part)
  }

  #addStylesheet(text: string): void {
    this.#addMatches(text, CLASS_SELECTOR)
    this.#addParts(text)
    for (const [, suffix = ''] of text.matchAll(NESTED_SUFFIX)) this.#suffixes.add(suffix)
  }
}
