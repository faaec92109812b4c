import { basename, dirname, join } from 'node:path'
import { compareText } from '../../core/text/compare.js'
import { statIfPresent } from '../../io/files.js'
import { isPattern, specifiersOf, type ImportList } from '../scan/imports.js'
import { isAsset } from './file-resolver.js'

/** A specifier, and a file that it is resolved from. */
export type Import = readonly [from: string, specifier: string]

const SCOPE_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json']

/** The name that a specifier shares with the file that it means: `button` in `../ui/Button.js` and `button.web.ts`. */
export function stemOf(specifier: string): string {
  const path = specifier.replace(/\/(?:index(?:\.[^/]*)?)?$/, '')
  const name = path.slice(path.lastIndexOf('/') + 1)
  const dot = name.indexOf('.', name.startsWith('..') ? 2 : 1)
  return (dot < 0 ? name : name.slice(0, dot)).toLowerCase()
}

export const stemOfFile = (path: string): string => stemOf(path.replaceAll('\\', '/'))

function stemOfImport([from, specifier]: Import): string {
  const stem = stemOf(specifier)
  return stem === '.' || stem === '..' ? stemOfFile(join(dirname(from), specifier)) : stem
}

const byText = (a: Import, b: Import): number => compareText(a[0], b[0]) || compareText(a[1], b[1])

/** Narrows down who may import a file by name alone, so that few specifiers have to be resolved. */
export class ImportIndex {
  /** The globs and templated imports. */
  readonly patterns: Import[] = []
  readonly #byStem = new Map<string, Import[]>()
  readonly #fileStems = new Set<string>()
  readonly #scopes = new Map<string, string>()
  #entryPoints: Import[] | undefined

  constructor(importsByFile: Iterable<readonly [string, ImportList]>) {
    for (const [from, list] of importsByFile) {
      this.#fileStems.add(stemOfFile(from))
      for (const specifier of new Set(specifiersOf(list))) {
        if (isPattern(specifier)) {
          this.patterns.push([from, specifier])
          continue
        }
        const stem = stemOfImport([from, specifier])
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

  /** Specifiers such as `@acme/ui`, which may mean a file of any name. Each is listed once a package. */
  entryPoints(): Import[] {
    if (this.#entryPoints) return this.#entryPoints
    const distinct = new Map<string, Import>()
    for (const [stem, imports] of this.#byStem) {
      for (const [from, specifier] of imports) {
        if (specifier.startsWith('.')) continue
        if (this.#fileStems.has(stem) && specifier.indexOf('/') < specifier.lastIndexOf('/')) continue
        const scope = this.#scopeOf(dirname(from))
        const key = `${scope}\n${specifier}`
        if (!distinct.has(key) && !isAsset(specifier)) distinct.set(key, [join(scope, 'index.ts'), specifier])
      }
    }
    return (this.#entryPoints = [...distinct.values()].sort(byText))
  }

  #scopeOf(folder: string): string {
    let scope = this.#scopes.get(folder)
    if (scope === undefined) {
      const isScope = basename(folder) === '' || SCOPE_FILES.some((name) => statIfPresent(join(folder, name)))
      scope = isScope ? folder : this.#scopeOf(dirname(folder))
      this.#scopes.set(folder, scope)
    }
    return scope
  }
}
