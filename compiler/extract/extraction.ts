import type { DesignSystem } from '../core/design-system.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import type { SourceEntry } from '../core/source-entry.js'
import type { Alias } from '../io/resolve/aliases.js'

export type { Alias }

export interface Progress {
  readonly phase: 'scan' | 'evaluate'
  readonly done: number
  readonly total: number
}

export interface ExtractorOptions {
  readonly root: string
  readonly sources: readonly SourceEntry[]
  /** Files never to scan, such as the output. */
  readonly exclude?: readonly string[] | undefined
  /** Reads scripts by their syntax alone, so that comments, prose and code yield no class. */
  readonly precise?: boolean | undefined
  /** Without one, nothing is kept on disk. */
  readonly cacheDirectory?: string | undefined
  readonly aliases?: readonly Alias[] | undefined
  readonly onProgress?: ((progress: Progress) => void) | undefined
}

/** One slot of a recipe that has responsive variants, with its `extend` parents folded in. */
export interface ResponsiveRecipe {
  /** The classes of responsive variants' values, and of the compounds that mention those variants. */
  readonly varying: string[]
  /** Every other class of the slot. */
  readonly steady: string[]
  /** Nothing when the recipe takes all of the theme's. */
  readonly breakpoints: string[] | undefined
}

export interface Extraction {
  /** Every class candidate and `--variable`, in no set order. Most candidates are not valid classes. */
  readonly classes: string[]
  readonly responsive: ResponsiveRecipe[]
  readonly diagnostics: Diagnostic[]
  /** For each warning about a computed class, the words that it is about, such as `bg-◌-500`. */
  readonly shapes: ReadonlyMap<Diagnostic, readonly string[]>
  /** The files that were scanned. */
  readonly files: string[]
  /** Those among them that count only because a source imports them. */
  readonly imported: readonly string[]
  /** The folders in which a new file could be a source. */
  readonly directories: string[]
  /** Other files whose change, or creation, alters the result. */
  readonly dependencies: string[]
}

export interface Extractor {
  /**
   * @param changedPaths Files edited, added or deleted since the last call. Without them, everything is
   * discovered and checked again.
   * @param designSystem Tells `gap-${n}` from `user-${id}`. Without it, both are taken for classes.
   */
  extract(changedPaths?: readonly string[], designSystem?: DesignSystem): Promise<Extraction>
}
