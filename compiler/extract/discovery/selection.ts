import { sep } from 'node:path'
import { isGeneratedFolder, isScannedByDefault } from './defaults.js'
import { isWithin } from '../../io/files.js'
import { IgnoreRules } from './ignore-rules.js'
import { deepFolderMatcher, matcherOf, namedFolderMatcher, type Pattern } from './pattern.js'
import type { Selection } from './walk.js'

/** Whether a folder lies where automatic detection would not go, such as in `node_modules`. */
function isInGeneratedFolder(folder: string, root: string): boolean {
  // A project may itself live under such a name.
  const path = isWithin(root, folder) ? folder.slice(root.length) : folder
  return path.split(sep).some(isGeneratedFolder)
}

/** A project's or a package's own files: all but the ignored ones. */
export function selectProject(base: string): Selection {
  const { rules, isIgnored } = IgnoreRules.above(base)
  return {
    base,
    // A rule that ignores a whole project, as `*` in a home folder does, is not meant for it.
    rules: isIgnored ? IgnoreRules.none : rules,
    entersFolder: (path, name, inForce) => !isGeneratedFolder(name) && !inForce.ignores(path, name, true),
    takesFile: (path, name, inForce) => isScannedByDefault(name) && !inForce.ignores(path, name, false),
  }
}

/** A folder is scanned like a project, but naming an ignored one asks for everything in it. */
export function selectFolder(base: string, root: string): Selection {
  if (isWithin(base, root) || !(isInGeneratedFolder(base, root) || IgnoreRules.above(base).isIgnored)) {
    return selectProject(base)
  }
  return {
    base,
    rules: IgnoreRules.none,
    entersFolder: () => true,
    takesFile: (_, name) => isScannedByDefault(name),
  }
}

/** Every file that matches, ignored or not. Only `**` stays out of ignored folders. */
export function selectGlob(pattern: Pattern, root: string): Selection {
  const { base } = pattern
  const { rules, isIgnored } = IgnoreRules.above(base)
  const isNamed = namedFolderMatcher(pattern)
  const isInReach = deepFolderMatcher(pattern)
  const isOutside = isIgnored || isInGeneratedFolder(base, root)
  return {
    base,
    rules: isOutside ? IgnoreRules.none : rules,
    entersFolder: (path, name, inForce) =>
      isNamed(path) ||
      (isInReach(path) &&
        (pattern.glob.includes(name) || !(isGeneratedFolder(name) || inForce.ignores(path, name, true)))),
    takesFile: matcherOf(pattern),
  }
}

/** As Tailwind 3 reads `content`. Dependencies and caches still stay out. */
export function withoutIgnoreRules({ base, entersFolder, takesFile }: Selection): Selection {
  const rules = IgnoreRules.none
  return {
    base,
    rules,
    entersFolder: (path, name) => entersFolder(path, name, rules),
    takesFile: (path, name) => takesFile(path, name, rules),
  }
}
