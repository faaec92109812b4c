import { dirname } from 'node:path'
import type { SourceEntry } from '../../core/source-entry.js'
import { ancestry, realPath, statIfPresent } from '../../io/files.js'
import { matcherOf, parsePattern, type PathTest, type Pattern } from './pattern.js'
import { selectFolder, selectGlob, selectProject, withoutIgnoreRules } from './selection.js'
import { walk, type Selection, type Visitor } from './walk.js'

/** One `@source not` pattern, and its place among the sources. */
interface Negation {
  readonly order: number
  readonly matches: PathTest
}

/** A negation also holds for the real place of what it names, such as a linked package. */
function negationsOf(source: SourceEntry, order: number): Negation[] {
  return parsePattern(source.base, source.pattern).flatMap(({ base, glob }) =>
    [...new Set([base, realPath(base)])].map((place) => ({
      order,
      matches: matcherOf({ base: place, glob }),
    })),
  )
}

/**
 * Walks sources under their negations. A negation removes what earlier sources found. A later source
 * overrides it only by being more specific: by starting in the negated folder, or by naming the file.
 */
export class Search {
  private readonly root: string
  private readonly sources: readonly SourceEntry[]
  private readonly negations: readonly Negation[]

  constructor(root: string, sources: readonly SourceEntry[]) {
    this.root = root
    this.sources = sources
    this.negations = sources.flatMap((source, order) => (source.negated ? negationsOf(source, order) : []))
  }

  visitWorkspace(folder: string, visitor: Visitor): void {
    if (!ancestry(folder).some(this.negatedAfter(-1))) this.walk(selectProject(folder), -1, visitor)
  }

  /** `order` is the place of the pattern's source. Returns false if a negation cancels all of it. */
  visitPattern(pattern: Pattern, order: number, visitor: Visitor): boolean {
    const { base, glob } = pattern
    if (ancestry(base).some(this.negatedAfter(order))) return false
    const found = statIfPresent(base)
    if (found?.isDirectory()) {
      const isGlob = glob.length > 0
      const selection = isGlob ? selectGlob(pattern, this.root) : selectFolder(base, this.root)
      const { entersIgnored } = this.sources[order] ?? {}
      this.walk(entersIgnored ? withoutIgnoreRules(selection) : selection, isGlob ? order : -1, visitor)
      return true
    }
    if (found?.isFile() && glob.length === 0) visitor.file(realPath(base))
    // This is where a watcher will see the file change, or the missing path appear.
    const holder = ancestry(dirname(base)).find(statIfPresent)
    if (holder) visitor.folder(realPath(holder))
    return true
  }

  private negatedAfter(order: number): PathTest {
    const negations = this.negations.filter((negation) => negation.order > order)
    return negations.length === 0 ? () => false : (path) => negations.some(({ matches }) => matches(path))
  }

  /** Every negation prunes folders. Only those after `order` remove files. */
  private walk(selection: Selection, order: number, visitor: Visitor): void {
    const isFolderNegated = this.negatedAfter(-1)
    const isFileNegated = this.negatedAfter(order)
    const { entersFolder, takesFile } = selection
    walk(
      {
        ...selection,
        entersFolder: (path, name, rules) => entersFolder(path, name, rules) && !isFolderNegated(path),
        takesFile: (path, name, rules) => takesFile(path, name, rules) && !isFileNegated(path),
      },
      visitor,
    )
  }
}
