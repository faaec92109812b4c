import { join, resolve } from 'node:path'
import { asWritten } from '../core/candidate/syntax.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Analysis } from '../extract/analysis.js'
import { Session } from '../extract/session.js'
import { readIfPresent, statIfPresent } from '../io/files.js'
import type { Project } from '../pipeline/project.js'
import { Snapshot } from '../pipeline/snapshot.js'
import type { CheckOptions } from './check.js'
import { diagnosticsOf } from './diagnostics.js'
import type { CheckDiagnostic } from './finding.js'
import { InspectedProject, loadInspected } from './inspect.js'
import { mergerOf } from './merger.js'
import { findConflicts } from './rules/conflicting-classes.js'
import { findInvalidValues } from './rules/invalid-value.js'
import { isOnByDefault, resolveSettings, type CheckCode } from './settings.js'
import { spellingsOf } from './spellings.js'
import { StyledClasses } from './styled-classes.js'

/** The files that a request rests on are looked at every time. A look at all the others waits this long. */
const SWEEP_INTERVAL = 1000

interface Loaded {
  readonly project: Project
  readonly stylesheets: Snapshot
  readonly session: Session
  inspected: InspectedProject | undefined
  styled: StyledClasses | undefined
}

function stampOf(path: string): string {
  const stats = statIfPresent(path)
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : ''
}

const filesByAnalysis = new WeakMap<Analysis, ReadonlySet<string | undefined>>()

/** Whether an analysis has something to say about a file, as one does about a constant that it imports. */
function concerns(analysis: Analysis, file: string): boolean {
  let files = filesByAnalysis.get(analysis)
  if (!files) {
    const { classLiterals = [], overrides = [] } = analysis.inspection ?? {}
    const mentioned = [...classLiterals, ...overrides].map(({ words }) => words[0]?.file)
    filesByAnalysis.set(
      analysis,
      (files = new Set([...mentioned, ...analysis.warnings.map(({ diagnostic }) => diagnostic.file)])),
    )
  }
  return files.has(file)
}

/** The rules build their tables at first need, which would stall an editor in the middle of typing. */
function prepareRules(system: DesignSystem, styled: () => StyledClasses): void {
  const written = (name: string): string => asWritten(name, system.syntax)
  styled()
  system.suggest(written('felx'))
  spellingsOf(system).plainerThan('h-[1px]')
  const words = ['w-[1px]', 'w-2'].map((name) => ({ text: written(name), file: '', offset: 0 }))
  findInvalidValues(words, system)
  findConflicts([{ words, isUnmerged: false }], system)
  mergerOf(system)(words.map(({ text }) => text))
}

/** A check that stays in memory and answers for one file at a time, as a linter asks. */
export class LiveCheck {
  readonly #options: CheckOptions
  readonly #root: string
  #loaded: Loaded | undefined
  readonly #stamps = new Map<string, string>()
  #sweptAt = 0

  constructor(options: CheckOptions) {
    this.#options = options
    this.#root = resolve(options.cwd ?? '.')
  }

  /** `text` is the file as the editor has it. `codes` are the rules that are wanted. */
  async checkFile(file: string, text: string, codes: readonly CheckCode[]): Promise<CheckDiagnostic[]> {
    const saved = resolveSettings(this.#root, this.#options)
    const turnedOn = Object.fromEntries(
      codes.filter((code) => !isOnByDefault(code)).map((code) => [code, 'warning'] as const),
    )
    const settings = { ...saved, severity: { ...saved.severity, ...turnedOn } }
    const loaded = await this.#load()
    const isFirst = !loaded.inspected
    const inspected = await this.#inspect(loaded, file, text)
    const styled = (): StyledClasses => (loaded.styled ??= new StyledClasses(inspected, settings.ignore))
    if (isFirst) prepareRules(inspected.project.compiler.designSystem, styled)
    return diagnosticsOf(inspected, settings, { file, styled })
  }

  async #load(): Promise<Loaded> {
    if (this.#loaded?.stylesheets.isCurrent()) return this.#loaded
    this.#loaded = undefined
    const stylesheets = new Snapshot()
    stylesheets.add(join(this.#root, 'package.json'))
    const project = await loadInspected({ ...this.#options, onDependency: (path) => stylesheets.add(path) })
    const session = new Session(project.extractorOptions, 'inspect')
    return (this.#loaded = { project, stylesheets, session, inspected: undefined, styled: undefined })
  }

  /** Notes the present stamps, and returns the paths whose stamp is another than the last time. */
  #changedAmong(paths: Iterable<string>): string[] {
    return [...new Set(paths)].filter((path) => {
      const [before, now] = [this.#stamps.get(path), stampOf(path)]
      this.#stamps.set(path, now)
      return before !== undefined && before !== now
    })
  }

  async #inspect(loaded: Loaded, file: string, text: string): Promise<InspectedProject> {
    const { project, session, inspected: last } = loaded
    const isSweep = Date.now() - this.#sweptAt > SWEEP_INTERVAL
    if (isSweep) this.#sweptAt = Date.now()
    const watched = isSweep && last ? this.#everyPath(last) : []
    const isUnseen = !this.#stamps.has(file)
    const onDisk = this.#changedAmong([file, ...session.filesReadFor(file), ...watched])
    // Only one file is taken from the editor at a time, since nothing says when another is closed unsaved.
    const edited = [...session.unsaved.keys()].filter((path) => path !== file)
    const wasUnsaved = session.unsaved.get(file)
    session.unsaved.clear()
    if (text !== readIfPresent(file)) session.unsaved.set(file, text)
    if (wasUnsaved !== session.unsaved.get(file) || isUnseen) edited.push(file)

    const changed = new Set([...onDisk, ...edited])
    const focus = (path: string, analysis: Analysis): boolean =>
      path === file || changed.has(path) || concerns(analysis, file)
    if (last && changed.size === 0 && session.isCurrent(focus)) return last
    loaded.inspected = undefined
    const outcome = await session.run(last && [...changed], project.compiler.designSystem, focus)
    const inspected = new InspectedProject(project, outcome, session.unsaved)
    const isSameProject = outcome.extraction.files.length === last?.extraction.files.length
    if (!isSameProject || ![...changed].every((path) => loaded.styled?.survives(path, inspected)))
      loaded.styled = undefined
    if (outcome.extraction.files !== last?.extraction.files)
      this.#changedAmong(this.#everyPath(inspected).filter((path) => !last || !this.#stamps.has(path)))
    return (loaded.inspected = inspected)
  }

  /** A folder's stamp changes when a file comes or goes. */
  #everyPath({ extraction }: InspectedProject): string[] {
    return [...extraction.files, ...extraction.directories, ...extraction.dependencies]
  }
}
