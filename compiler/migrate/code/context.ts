import { dirname, resolve } from 'node:path'
import { ts } from 'ts-morph'
import { messageOf } from '../../core/diagnostics/error.js'
import { once } from '../../core/once.js'
import type { Draft, NoteKind } from '../draft.js'
import { dependentsOf, type Package, packageOf, type Project } from '../project.js'
import { FileRewrite } from './file-rewrite.js'
import { Meanings, type Merging } from './meanings.js'
import {
  classesIn,
  createRuntime,
  describeChange,
  installedMerge,
  type Merge,
  type MergeMode,
  mergeModesOf,
  type Runtime,
  whyRulesAreNeeded,
} from './merging.js'
import { Scripts } from './scripts.js'

const pathOf = (node: ts.Node): string => resolve(node.getSourceFile().fileName)

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key) as Value
}

/** What the steps of the codemod share. */
export class CodeContext {
  readonly scripts: Scripts
  readonly meanings: Meanings
  /** The calls of merge functions, and the recipes in them, that keep their result only on their library. */
  readonly staying = new Set<ts.Node | undefined>()
  readonly #rewrites = new Map<ts.SourceFile, FileRewrite>()
  readonly #merges = new Map<Merging, Promise<Merge | undefined>>()
  readonly #reasons = new Map<unknown, Promise<string | undefined>>()
  readonly #runtimes = new Map<Package | undefined, Runtime[]>()
  readonly #modes = new Map<Runtime, MergeMode[]>()
  /** The names in the class selectors of the project's own stylesheets. */
  readonly #plainClasses = once(() => {
    const sheets = this.project.packages
      .flatMap(({ files }) => files)
      .filter((path) => /\.(?:s?css|less)$/.test(path))
    return new Set(sheets.flatMap((path) => this.draft.text(path).match(/(?<=\.)[a-z][\w-]*/gi) ?? []))
  })

  constructor(
    private readonly project: Project,
    private readonly draft: Draft,
    private readonly runtimeByApp: ReadonlyMap<Package, Runtime>,
  ) {
    this.scripts = new Scripts(project, draft)
    this.meanings = new Meanings(this.scripts)
  }

  /** One for each app that the node's code can end up in. */
  runtimesFor(node: ts.Node): Runtime[] {
    const pack = packageOf(this.project, pathOf(node))
    return cached(this.#runtimes, pack, () => {
      const found = (pack ? dependentsOf(this.project, pack) : []).flatMap(
        (app) => this.runtimeByApp.get(app) ?? [],
      )
      return found.length > 0 ? found : [createRuntime()]
    })
  }

  modesFor(node: ts.Node): MergeMode[] {
    return this.runtimesFor(node).flatMap((runtime) =>
      cached(this.#modes, runtime, () => mergeModesOf(runtime, this.#plainClasses())),
    )
  }

  /** Whether code that we do not read may import this exported name. */
  hasUnseenUsers(node: ts.Node): boolean {
    const pack = packageOf(this.project, pathOf(node))
    if (!pack || (ts.isIdentifier(node) && this.scripts.isImportedUnseen(node.text))) return true
    const { manifest } = pack
    const isPublished =
      manifest.private !== true && (manifest.exports ?? manifest.module ?? manifest.files) !== undefined
    return (
      isPublished || dependentsOf(this.project, pack).some((other) => this.project.others.includes(other))
    )
  }

  installedMerge(merging: Merging, node: ts.Node): Promise<Merge | undefined> {
    const isKnown = merging.module !== 'windlass'
    return cached(this.#merges, merging, async () =>
      isKnown ? installedMerge(merging, dirname(pathOf(node))) : undefined,
    )
  }

  async whyRulesAreNeeded(merging: Merging, node: ts.Node): Promise<string | undefined> {
    if (merging.rules === undefined) return undefined
    return cached(this.#reasons, merging.rules, async () => {
      const reasons = this.runtimesFor(node).map((runtime) =>
        whyRulesAreNeeded(merging, runtime, dirname(pathOf(node))).catch(
          (error: unknown) => `its merge rules throw: ${messageOf(error)}`,
        ),
      )
      return (await Promise.all(reasons)).find(Boolean)
    })
  }

  /** For each mode, the classes of an old result and of Windlass's. A class without CSS makes no difference. */
  mergedBothWays(result: string, classes: string, node: ts.Node): { old: string[]; now: string[] }[] {
    return this.modesFor(node).flatMap(({ styles, hasCss }) => {
      const styled = (text: string): string[] => classesIn(text).filter(hasCss)
      const merged = styles.cn(classes)
      return merged === result ? [] : { old: styled(result), now: styled(merged) }
    })
  }

  /** How Windlass merges one of these lists differently from `before`. */
  mergeChange(before: Merge, lists: readonly string[], node: ts.Node): string | undefined {
    return lists
      .flatMap((classes) => this.mergedBothWays(before(classes), classes, node))
      .map(({ old, now }) => describeChange(old, now))
      .find(Boolean)
  }

  /** Whether a new import of this package would work in the file. */
  mayImport(name: string, file: ts.SourceFile): boolean {
    return (
      file.statements.some(ts.isImportDeclaration) &&
      packageOf(this.project, pathOf(file))?.declares(name) === true
    )
  }

  note(kind: NoteKind, node: ts.Node, message: string): void {
    this.draft.note(kind, message, pathOf(node), node.getStart())
  }

  skip(message: string): void {
    this.draft.note('skipped', message)
  }

  rewriteOf(node: ts.Node): FileRewrite {
    const file = node.getSourceFile()
    return cached(this.#rewrites, file, () => new FileRewrite(file, this.scripts))
  }

  applyRewrites(): void {
    for (const [file, rewrite] of this.#rewrites)
      this.draft.edit(pathOf(file), 'import from Windlass', rewrite.finish())
  }
}
