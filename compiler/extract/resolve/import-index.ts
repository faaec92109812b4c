import { dirname, join } from 'node:path'
import { compareText } from '../../core/text/compare.js'
import { isPattern, specifiersOf, type ImportList } from '../scan/imports.js'
import { isAsset, isScope, KNOWN_PACKAGE } from './file-resolver.js'

/** A specifier, and a file that it is resolved from. */
export type Import = readonly [from: string, specifier: string]

/** The name that a specifier shares with the file that it means: `button` in `../ui/Button.js` and `button.web.ts`. */
export function stemOf(specifier: string): string {
  const path = specifier.replace(/\/(?:index(?:\.[^/]*)?)?$/, '')
  const name = path.slice(path.lastIndexOf('/') + 1)
  const dot = name.indexOf('.', name.startsWith('..') ? 2 : 1)
  return (dot < 0 ? name : name.slice(0, dot)).toLowerCase()
}

export const stemOfFile = (path: string): string => stemOf(path.replaceAll('\\', '/'))

const byText = (a: Import, b: Import): number => compareText(a[0], b[0]) || compareText(a[1], b[1])

/** Narrows down who may import a file by name alone, so that few specifiers have to be resolved. */
export class ImportIndex {
  /** The globs and templated imports. */
  readonly patterns: Import[] = []
  readonly #byStem = new Map<string, Import[]>()
  readonly #fileStems = new Set<string>()
  #entryPoints: Import[] | undefined

  constructor(importsByFile: Iterable<readonly [string, ImportList]>) {
    const stems = new Map<string, string>()
    for (const [from, list] of importsByFile) {
      this.#fileStems.add(stemOfFile(from))
      for (const specifier of specifiersOf(list)) {
        if (isPattern(specifier)) {
          this.patterns.push([from, specifier])
          continue
        }
        let stem = stems.get(specifier)
        if (stem === undefined) stems.set(specifier, (stem = stemOf(specifier)))
        if (stem === '.' || stem === '..') stem = stemOfFile(join(dirname(from), specifier))
        const imports = this.#byStem.get(stem)
        if (imports) imports.push([from, specifier])
        else this.#byStem.set(stem, [[from, specifier]])
      }
    }
    this.patterns.sort(byText)
  }

  named(stem: string): Import[] {
    return (this.#byStem.get(stem) ?? []).toSorted(byText)
  }

  /** Specifiers such as `@acme/ui`, which may mean a file of any name. Each is listed once for each scope. */
  entryPoints(isFile: (path: string) => boolean): Import[] {
    if (this.#entryPoints) return this.#entryPoints
    const scopes = new Map<string, string>()
    const scopeOf = (folder: string): string => {
      if (!scopes.has(folder)) scopes.set(folder, isScope(folder, isFile) ? folder : scopeOf(dirname(folder)))
      return scopes.get(folder) ?? folder
    }
    const distinct = new Map<string, Import>()
    for (const [stem, imports] of this.#byStem) {
      for (const [from, specifier] of imports) {
        if (specifier.startsWith('.') || KNOWN_PACKAGE.test(specifier)) continue
        if (this.#fileStems.has(stem) && specifier.indexOf('/') < specifier.lastIndexOf('/')) continue
        const key = `${scopeOf(dirname(from))}\n${specifier}`
        const [first] = distinct.get(key) ?? []
        if (first === undefined ? !isAsset(specifier) : from < first) distinct.set(key, [from, specifier])
      }
    }
    return (this.#entryPoints = [...distinct.values()].sort(byText))
  }
}
