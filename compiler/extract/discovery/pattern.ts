import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type picomatch from 'picomatch'
import { asPrefix, isSamePath, isWithin, statIfPresent, toSlashes } from '../../io/files.js'

const require = createRequire(import.meta.url)

/** A source pattern, split where its wildcards begin. */
export interface Pattern {
  /** An absolute path: a file, a folder, or the folder that the glob starts from. */
  readonly base: string
  /** The segments below `base`. None for a file or a whole folder. */
  readonly glob: readonly string[]
}

/** Parentheses are plain text, as in the route group `(shop)`, unless an extglob sign leads them. */
const EXTGLOB = /[!+@*?]\(/

const hasWildcard = (segment: string): boolean => /[*?[{]/.test(segment) || EXTGLOB.test(segment)

/** `{src,lib/ui}/*.tsx` gives a pattern for each choice, so that each has a folder to start from. */
function expandFolderChoices(pattern: string): string[] {
  const match = /^([^*{]*)\{([^{}]*,[^{}]*)\}/.exec(pattern) ?? /^(.*?)\{([^{}]*\/[^{}]*)\}/.exec(pattern)
  if (!match) return [pattern]
  const [whole, head = '', choices = ''] = match
  return choices
    .split(',')
    .flatMap((choice) => expandFolderChoices(head + choice + pattern.slice(whole.length)))
}

function splitAtWildcard(from: string, pattern: string): Pattern {
  const segments = pattern.split('/')
  let literal = 0
  const pathOf = (count: number): string =>
    resolve(from, segments.slice(0, count).join('/') + (count > 0 ? '/' : ''))
  // `[id]` is a route folder if there is one, and a set of characters otherwise.
  while (
    literal < segments.length &&
    (!hasWildcard(segments[literal] ?? '') || statIfPresent(pathOf(literal + 1)))
  )
    literal++
  const glob = segments.slice(literal).filter((segment) => segment !== '' && segment !== '.')
  const isWholeFolder = /^\*\*(\/\*)?$/.test(glob.join('/'))
  return { base: pathOf(literal), glob: isWholeFolder ? [] : glob }
}

/** `..\ui\[id]`, as written on Windows. Beside forward slashes, `\[id\]` is an escape instead. */
function normalizeSeparators(pattern: string): string {
  const unescaped = pattern.includes('/') ? pattern.replace(/\\([[\](){}])/g, '$1') : pattern
  return unescaped.replaceAll('\\', '/')
}

/** How many patterns the braces stand for, counting the innermost ones. */
export function countChoices(pattern: string): number {
  const groups = pattern.match(/\{[^{}]*\}/g) ?? []
  return groups.reduce((count, group) => count * group.split(',').length, 1)
}

/** `from` is never read as a glob, whatever characters its name holds. */
export function parsePattern(from: string, pattern: string): Pattern[] {
  const normalized = normalizeSeparators(pattern)
  if (statIfPresent(resolve(from, normalized))) return [{ base: resolve(from, normalized), glob: [] }]
  return expandFolderChoices(normalized).map((choice) => splitAtWildcard(from, choice))
}

/** `(shop)` and `[...slug]` are folder names. picomatch itself lets `[id]` match either way. */
function escapeRouteName(segment: string): string {
  if (EXTGLOB.test(segment)) return segment
  return segment.replace(segment.includes('[...') ? /[()[\].]/g : /[()]/g, '\\$&')
}

function compileGlob(segments: readonly string[]): (relativePath: string) => boolean {
  const glob = segments
    .map(escapeRouteName)
    .join('/')
    .normalize()
    // To picomatch, `*.{tsx}` names a file with braces.
    .replace(/\{([^{},.]*)\}/g, '$1')
  const expression = (require('picomatch') as typeof picomatch).makeRe(glob, {
    dot: true,
    nonegate: true,
    posix: true,
  })
  return (relativePath) => expression.test(toSlashes(relativePath).normalize())
}

export type PathTest = (path: string) => boolean

/** Tests for the very paths that the pattern names, and not for what lies inside them. */
export function matcherOf({ base, glob }: Pattern): PathTest {
  if (glob.length === 0) return (path) => isSamePath(path, base)
  const prefix = asPrefix(base)
  const matches = compileGlob(glob)
  return (path) => path !== base && isWithin(base, path) && matches(path.slice(prefix.length))
}

/** Tests for folders that the glob spells out level by level, before any `**`. */
export function namedFolderMatcher({ base, glob }: Pattern): PathTest {
  const globstar = glob.indexOf('**')
  const folders = glob.slice(0, globstar === -1 ? -1 : globstar)
  const levels = folders.map((_, index) => matcherOf({ base, glob: folders.slice(0, index + 1) }))
  return (path) => levels.some((matches) => matches(path))
}

/** Tests for folders in reach of the glob's `**`. */
export function deepFolderMatcher({ base, glob }: Pattern): PathTest {
  const globstar = glob.indexOf('**')
  if (globstar === -1) return () => false
  if (globstar === 0) return (path) => isWithin(base, path)
  return matcherOf({ base, glob: [...glob.slice(0, globstar + 1), '*'] })
}
