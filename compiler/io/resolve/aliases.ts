import { isAbsolute } from 'node:path'

/** A bundler's alias, as in Vite's `resolve.alias`. */
export interface Alias {
  readonly find: string | RegExp
  readonly replacement: string
}

/** Whether a specifier is a path, and not the name of a package or an alias. */
export const isPath = (specifier: string): boolean =>
  /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier)

/** The specifier as the first matching alias rewrites it. */
export function applyAliases(specifier: string, aliases: readonly Alias[] = []): string {
  for (const { find, replacement } of aliases) {
    if (typeof find !== 'string') {
      if (specifier.search(find) >= 0) return specifier.replace(find, replacement)
    } else if (specifier === find || specifier.startsWith(find.endsWith('/') ? find : `${find}/`)) {
      return replacement + specifier.slice(find.length)
    }
  }
  return specifier
}
