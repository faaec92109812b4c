import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'
import type createIgnore from 'ignore'
import { ancestry, asPrefix, readIfPresent, statIfPresent, toSlashes } from '../../io/files.js'

const require = createRequire(import.meta.url)

/** In rising precedence. */
const IGNORE_FILES = ['.gitignore', '.ignore']

/** The longest stretch of a pattern that holds no wildcard, and no accent: those have two spellings. */
function longestLiteral(pattern: string): string {
  return pattern
    .normalize('NFD')
    .split(/[*?/]|.?\P{ASCII}/u)
    .reduce((longest, part) => (part.length > longest.length ? part : longest))
}

function containsAny(texts: readonly string[]): RegExp {
  return new RegExp(texts.map((text) => text.replace(/[^\w\s]/g, '\\$&')).join('|') || '^$')
}

/**
 * Clears most entries with a search or two, where the matcher would try each rule in turn. A name must
 * contain `.log` to match `logs/*.log`, and a path must contain `.vscode` to match `.vscode/*`.
 */
function createScreen(rules: readonly string[]): (path: string, name: string) => boolean {
  const inName: string[] = []
  const inPath: string[] = []
  for (const rule of rules) {
    const pattern = rule
      .replace(/\[.*\]|\\.?/g, '*')
      .trim()
      .replace(/^!|\/$/g, '')
    const literal = longestLiteral(pattern.slice(pattern.lastIndexOf('/') + 1))
    if (literal) inName.push(literal)
    else inPath.push(longestLiteral(pattern))
  }
  if (inPath.includes('')) return () => true
  const names = containsAny(inName)
  const paths = containsAny(inPath)
  return (path, name) => names.test(name) || paths.test(path)
}

/** The rules that one folder declares. */
class RuleSet {
  private readonly prefix: string
  private readonly rules: readonly string[]
  private readonly mayMatch: (path: string, name: string) => boolean
  private matcher: createIgnore.Ignore | undefined

  constructor(folder: string, rules: readonly string[]) {
    this.prefix = asPrefix(folder)
    this.rules = rules
    this.mayMatch = createScreen(rules)
  }

  /** Undefined when no rule speaks of the path. */
  ignores(path: string, name: string, isFolder: boolean): boolean | undefined {
    if (!this.mayMatch(path, name)) return undefined
    this.matcher ??= (require('ignore') as typeof createIgnore)({
      ignorecase: false,
      allowRelativePaths: true,
    }).add(this.rules)
    const { ignored, unignored } = this.matcher.test(this.relative(path) + (isFolder ? '/' : ''))
    return ignored || unignored ? ignored : undefined
  }

  /** The matcher ignores all below an ignored folder, so it must be told of one that is entered anyway. */
  admitting(folder: string): RuleSet {
    const literal = this.relative(folder).replace(/[\\*?[\]]/g, '\\$&')
    return new RuleSet(this.prefix, [...this.rules, `!/${literal}/`])
  }

  private relative(path: string): string {
    // macOS may store `é` as `e` and an accent.
    return toSlashes(path.slice(this.prefix.length)).normalize()
  }
}

/** In a submodule and in a linked worktree, `.git` is a file that names git's folder. Worktrees share one list. */
function excludeFileOf(checkout: string): string {
  const named = /^gitdir: *(.+)/.exec(readIfPresent(join(checkout, '.git')) ?? '')?.[1]
  const own = resolve(checkout, named?.trim() ?? '.git')
  return resolve(own, readIfPresent(join(own, 'commondir'))?.trim() ?? '.', 'info/exclude')
}

function readRules(folder: string, files: readonly string[]): RuleSet[] {
  const rules = files
    .flatMap((file) => readIfPresent(resolve(folder, file))?.normalize().split(/\r?\n/) ?? [])
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
  return rules.length > 0 ? [new RuleSet(folder, rules)] : []
}

/** The ignore rules in force in a folder, as git reads them. No repository is needed. */
export class IgnoreRules {
  static readonly none = new IgnoreRules([])

  /** Nearest folder first. */
  private readonly sets: readonly RuleSet[]

  private constructor(sets: readonly RuleSet[]) {
    this.sets = sets
  }

  /** The rules that reach a folder from above, and whether they ignore it or a folder that holds it. */
  static above(folder: string): { rules: IgnoreRules; isIgnored: boolean } {
    let rules = IgnoreRules.none
    let isIgnored = false
    for (const path of ancestry(folder).reverse()) {
      const has = (name: string): boolean => statIfPresent(join(path, name)) !== undefined
      if (has('.git')) isIgnored = false
      else isIgnored ||= rules.ignores(path, basename(path), true)
      if (path !== folder) rules = rules.enter(path, has)
    }
    return { rules, isIgnored }
  }

  /** The rules inside a folder, given those around it. `has` tells which names the folder holds. */
  enter(folder: string, has: (name: string) => boolean): IgnoreRules {
    const files = IGNORE_FILES.filter(has)
    // A repository answers to no rule from outside.
    if (has('.git')) return new IgnoreRules(readRules(folder, [excludeFileOf(folder), ...files]))
    const name = basename(folder)
    const outer = this.sets.map((set) => (set.ignores(folder, name, true) ? set.admitting(folder) : set))
    return new IgnoreRules([...readRules(folder, files), ...outer])
  }

  ignores(path: string, name: string, isFolder: boolean): boolean {
    for (const set of this.sets) {
      const verdict = set.ignores(path, name, isFolder)
      if (verdict !== undefined) return verdict
    }
    return false
  }
}
