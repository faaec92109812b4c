import type { SourceSpan } from './diagnostics/diagnostic.js'

/** Where to look for classes: an `@source` line, a config's `content` entry, or the project root. */
export interface SourceEntry {
  /** An absolute directory. */
  readonly base: string
  /** A file, a folder or a glob, relative to `base` or absolute. */
  readonly pattern: string
  /** `@source not`. */
  readonly negated: boolean
  /** One of a list that templates fill with every usual folder. It is reported as empty only if all of them are. */
  readonly optional?: boolean | undefined
  /** Its `**` also enters folders that an ignore file names, as that of Tailwind 3's `content` does. */
  readonly entersIgnored?: boolean | undefined
  readonly span?: SourceSpan | undefined
}
