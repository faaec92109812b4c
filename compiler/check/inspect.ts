import { resolve } from 'node:path'
import type { Diagnostic, SourceFile } from '../core/diagnostics/diagnostic.js'
import { ownStylesheetName } from '../core/directives/own-stylesheets.js'
import { compareText } from '../core/text/compare.js'
import type { Inspection, Mention } from '../extract/analysis.js'
import type { Extraction } from '../extract/index.js'
import { scanMentions } from '../extract/scan/index.js'
import { Session, type Extracted } from '../extract/session.js'
import { isScript } from '../extract/store/files.js'
import { readIfPresent } from '../io/files.js'
import { readText } from '../io/read-text.js'
import { findStylesheets } from '../pipeline/find-stylesheets.js'
import { loadProject, type Project, type ProjectOptions } from '../pipeline/project.js'
import { withPackagesSummarized } from '../pipeline/source-warnings.js'
import { liveBlocksIn } from './style-blocks.js'

export type InspectOptions = Omit<ProjectOptions, 'scoped' | 'precise' | 'cache'>

const compareMentions = (a: Mention, b: Mention): number =>
  compareText(a.file, b.file) || a.offset - b.offset || compareText(a.text, b.text)

/** In order of place. Several scripts may lead to one word, which is listed once. */
export function distinctMentions<Item extends Mention>(mentions: readonly Item[]): Item[] {
  const sorted = mentions.toSorted(compareMentions)
  return sorted.filter(
    (mention, index) => index === 0 || compareMentions(sorted[index - 1] ?? mention, mention) !== 0,
  )
}

/** A project with every script put through the evaluator: what `extract` and `check` both start from. */
export class InspectedProject {
  readonly project: Project
  readonly extraction: Extraction
  readonly inspections: readonly Inspection[]
  readonly #files = new Map<string, SourceFile>()
  readonly #unsaved: ReadonlyMap<string, string> | undefined

  constructor(project: Project, { extraction, analyses }: Extracted, unsaved?: ReadonlyMap<string, string>) {
    this.#unsaved = unsaved
    this.project = project
    this.extraction = extraction
    this.inspections = analyses.flatMap(({ inspection }) => inspection ?? [])
  }

  get diagnostics(): Diagnostic[] {
    return [...this.project.diagnostics, ...withPackagesSummarized(this.extraction.diagnostics, this.project)]
  }

  hasCss(className: string): boolean {
    return this.project.compiler.designSystem.rulesFor(className).length > 0
  }

  /** A file that cannot be read is empty: the extraction has warned of it. */
  read(path: string): string {
    try {
      return this.#unsaved?.get(path) ?? readText(path)
    } catch {
      return ''
    }
  }

  /** Like `read`, but kept, for files that places point into. */
  file(path: string): SourceFile {
    let file = this.#files.get(path)
    if (!file) this.#files.set(path, (file = { path, text: this.read(path) }))
    return file
  }

  /** Each place where a class with CSS is written or built. */
  classMentions(): Mention[] {
    const known = new Set(this.extraction.classes.filter((name) => this.hasCss(name)))
    const scanned = this.extraction.files
      .filter((file) => !isScript(file))
      .flatMap((file) =>
        scanMentions(this.read(file), file).flatMap(({ candidate, offset }) =>
          known.has(candidate) ? { text: candidate, file, offset } : [],
        ),
      )
    const evaluated = this.inspections.flatMap(({ mentions }) =>
      mentions.filter(({ text }) => known.has(text)),
    )
    return distinctMentions([...scanned, ...evaluated])
  }
}

/** The stylesheet of a site with no build, which its pages hand to the browser script. */
function stylesheetInPages(files: readonly string[], { onDependency }: InspectOptions): string | undefined {
  const blocks = files
    .filter((path) => /\.html?$/i.test(path))
    .flatMap((path) => {
      const own = liveBlocksIn(readIfPresent(path) ?? '')
      if (own.length > 0) onDependency?.(path)
      return own
    })
  const css = [...new Set(blocks)].join('\n')
  if (css === '') return undefined
  const imports = Array.from(css.matchAll(/@import\s*["']([^"']*)/g), ([, specifier = '']) => specifier)
  return imports.some(ownStylesheetName) ? css : `@import "windlass";${css}`
}

/** Without a stylesheet, the project's main one is used. */
export async function loadInspected(options: InspectOptions): Promise<Project> {
  if (options.input !== undefined || options.css !== undefined)
    return loadProject({ ...options, cache: false })
  // Checked against the default theme, every class of the project's own would be unknown.
  const { main, files } = await findStylesheets(resolve(options.cwd ?? '.'), options)
  const css = main.length > 0 ? undefined : stylesheetInPages(files, options)
  return loadProject({ ...options, input: main[0], css, cache: false })
}

export async function inspectProject(options: InspectOptions): Promise<InspectedProject> {
  const project = await loadInspected(options)
  const session = new Session(project.extractorOptions, 'inspect')
  return new InspectedProject(project, await session.run(undefined, project.compiler.designSystem))
}
