/**
 * What an export of a library is.
 * - `merge` and `join` take classes, like `cn` and `cx`. `curried-merge` is `cnMerge(classes)(options)`.
 * - `cva`, `tv` and `compose` make recipes.
 * - A `…-maker` takes a config, and returns functions of the kinds above.
 */
export type Role =
  | 'merge'
  | 'join'
  | 'curried-merge'
  | 'cva'
  | 'tv'
  | 'compose'
  | 'merge-maker'
  | 'tv-maker'
  | 'cva-maker'
  | 'VariantProps'
  | 'ClassValue'

type Exports = Readonly<Record<string, Role>>

const TYPES: Exports = { VariantProps: 'VariantProps', ClassValue: 'ClassValue' }
const CVA: Exports = { ...TYPES, cva: 'cva', cx: 'join', compose: 'compose', defineConfig: 'cva-maker' }
const TAILWIND_MERGE: Exports = {
  twMerge: 'merge',
  twJoin: 'join',
  extendTailwindMerge: 'merge-maker',
  ClassNameValue: 'ClassValue',
  ClassValue: 'ClassValue',
}
const TV_LITE: Exports = {
  ...TYPES,
  tv: 'tv',
  createTV: 'tv-maker',
  cx: 'join',
  cnBase: 'join',
}

const TV: Exports = { ...TV_LITE, ...TAILWIND_MERGE, cn: 'merge', clsx: 'join', cnMerge: 'curried-merge' }

/** The modules whose imports are rewritten. */
const REPLACED: Readonly<Record<string, Exports>> = {
  'class-variance-authority': CVA,
  'class-variance-authority/types': TYPES,
  cva: CVA,
  'cva/config': CVA,
  'tailwind-merge': TAILWIND_MERGE,
  cn: { ...TAILWIND_MERGE, cn: 'merge', clsx: 'join' },
  'cn/config': { extendTailwindMerge: 'merge-maker', createCn: 'merge-maker', createTwMerge: 'merge-maker' },
  'tailwind-variants': TV,
  'tailwind-variants/config': { ...TV, createTwMerge: 'merge-maker' },
  'tailwind-variants/merge': TV,
  'tailwind-variants/lite': TV_LITE,
}

/** Those that are only recognised, inside a helper or around a recipe's call. */
const KNOWN: Readonly<Record<string, Exports>> = {
  clsx: { clsx: 'join', default: 'join' },
  classnames: { default: 'join' },
  windlass: { cn: 'merge', cx: 'join' },
}

const LIBRARY = String.raw`(?:class-variance-authority|cva|cn|tailwind-merge|tailwind-variants)(?:/[\w/.-]*)?`

export const isLibrary = (module: string): boolean => new RegExp(`^${LIBRARY}$`).test(module)

export const isKnownModule = (module: string): boolean => isLibrary(module) || Object.hasOwn(KNOWN, module)

/** Where a file's text imports one of the libraries, or -1. */
export const searchLibraryImport = (text: string): number =>
  text.search(new RegExp(String.raw`(?:\bfrom\s*|\b(?:require|import)\(\s*)["']${LIBRARY}["']`))

export function roleOf(module: string, name: string): Role | undefined {
  const exports = [REPLACED, KNOWN].find((table) => Object.hasOwn(table, module))?.[module]
  return exports && Object.hasOwn(exports, name) ? exports[name] : undefined
}
