import { isAbsolute, resolve } from 'node:path'
import type { ClassSources } from '../core/directives/source-rule.js'
import type { SourceEntry } from '../core/source-entry.js'
import { statIfPresent } from '../io/files.js'
import { type Alias, applyAliases, isPath } from '../io/resolve/aliases.js'
import { possiblePaths } from '../io/resolve/index.js'

/** `@/views/*.html` gives `@/views/` and `*.html`. */
function splitAtWildcard(pattern: string): [path: string, glob: string] {
  const wildcard = pattern.search(/[*?[{(]/)
  const end = wildcard === -1 ? pattern.length : pattern.lastIndexOf('/', wildcard) + 1
  return [pattern.slice(0, end), pattern.slice(end)]
}

function resolveSource(source: SourceEntry, aliases: readonly Alias[] | undefined): SourceEntry {
  const { base, pattern, optional } = source
  const [path, glob] = splitAtWildcard(pattern)
  const [firstName = ''] = path.split('/')
  // The optional entries are a config's `content`, which Tailwind 3 reads as plain paths.
  if (optional || isPath(path) || statIfPresent(resolve(base, firstName))) return source
  const specifier = applyAliases(path, aliases)
  // A folder that an alias names may be created later.
  if (isAbsolute(specifier)) return { ...source, base: resolve(specifier), pattern: glob || '.' }
  for (const found of possiblePaths(specifier, base, []))
    if (statIfPresent(found)) return { ...source, base: resolve(found), pattern: glob || '.' }
  return source
}

/** A source that names nothing beside its stylesheet may start with an alias or with the name of a package. */
export function resolveSources(sources: ClassSources, aliases?: readonly Alias[]): ClassSources {
  const { detection, entries } = sources
  return {
    ...sources,
    detection: typeof detection === 'string' ? detection : resolveSource(detection, aliases),
    entries: entries.map((entry) => resolveSource(entry, aliases)),
  }
}
