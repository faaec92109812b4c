import { CacheFile } from '../../io/cache-file.js'
import type { ExtractorOptions } from '../extraction.js'

/** The extractor's saved state: one file for one set of options. */
export class DiskCache<State> extends CacheFile<State> {
  constructor(directory: string, { root, sources, precise = false, aliases = [] }: ExtractorOptions) {
    const patterns = sources.map(({ base, pattern, negated }) => [base, pattern, negated])
    const rewrites = aliases.map(({ find, replacement }) => [typeof find, String(find), replacement])
    super(directory, 'extract', [root, patterns, precise, rewrites])
  }
}
