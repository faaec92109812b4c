import { basename, dirname, join } from 'node:path'
import { compareText } from '../../core/text/compare.js'
import { statIfPresent } from '../../io/files.js'
import { detached } from '../detached.js'
import { isScript } from './files.js'

/** A specifier, and a file that it is resolved from. */
export type Import = readonly [from: string, specifier: string]

export interface FileImports {
  readonly specifiers: readonly string[]
  /** The imported names whose objects the file changes. */
  readonly changed: readonly string[]
}

/** `theme.hue = …`, `sizes[key] ??= …`, `list.push(…)` */
const CHANGED_NAME =
  /(?:=(?![=>])(?<=[\w\]] ?(?:\+|\?\?|\|\|)?=)|\.(?:push|unshift|splice|set|add)\()(?<=(?<![\w$.])([\w$]{1,60})(?:(?:\.[\w$]{1,60}|\[[^\]\n]{1,80}\]){1,6} ?[+?|]{0,2}=|(?:\.[\w$]{1,60}|\[[^\]\n]{1,80}\]){1,6}\())/g
const ASSIGNED_NAME = /Object\.assign\(\s*([\w$]+)/g
const IMPORT_CLAUSE = /\bimport\b([\w$\s,{}]{1,2000}?)from\s*['"]/g
const SPECIFIER = /(?:from|import|require)\s*\(?\s*['"`]([^'"`\s][^'"`\n]{0,300})['"`]/g
const SCOPE_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json']

const firstGroups = (text: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(text.matchAll(pattern), (match) => match[1] ?? '')),
]

/** What a file imports, read from its text. A stray match costs only a failed look-up. */
export function findImports(text: string): FileImports {
  const assigned = text.includes('Object.assign(') ? firstGroups(text, ASSIGNED_NAME) : []
  const changed = firstGroups(text, CHANGED_NAME).concat(assigned)
  const imported =
    changed.length > 0
      ? firstGroups(text, IMPORT_CLAUSE)
          .join()
          .split(/[^\w$]+/)
      : []
  return detached({
    specifiers: firstGroups(text, SPECIFIER),
    changed: changed.filter((name) => imported.includes(name)),
  })
}

/** The name that a specifier shares with the file that it means: `button` in `../ui/Button.js`. */
export function stemOf(specifier: string): string {
  const path = specifier.replace(/(?:\.[cm]?[jt]sx?|\/)$/, '').replace(/\/index$/, '')
  return path.slice(path.lastIndexOf('/') + 1).toLowerCase()
}

export const stemOfFile = (path: string): string => stemOf(path.replaceAll('\\', '/'))

function stemOfImport([from, specifier]: Import): string {
  const stem = stemOf(specifier)
  return stem === '.' || stem === '..' ? stemOfFile(join(dirname(from), specifier)) : stem
}

const byText = (a: Import, b: Import): number => compareText(a[0], b[0]) || compareText(a[1], b[1])

/** Narrows down who may import a file by name alone, so that few specifiers have to be resolved. */
export class ImportIndex {
  readonly changed: (readonly [path: string, name: string])[] = []
  readonly #byStem = new Map<string, Import[]>()
  readonly #fileStems: ReadonlySet<string>
  readonly #scopes = new Map<string, string>()
  #entryPoints: Import[] | undefined

  constructor(importsByFile: ReadonlyMap<string, FileImports>) {
    this.#fileStems = new Set(Array.from(importsByFile.keys(), stemOfFile))
    for (const [from, { specifiers, changed }] of importsByFile) {
      if (isScript(from)) for (const name of changed) this.changed.push([from, name])
      for (const specifier of specifiers) {
        const stem = stemOfImport([from, specifier])
        const imports = this.#byStem.get(stem)
        if (imports) imports.push([from, specifier])
        else this.#byStem.set(stem, [[from, specifier]])
      }
    }
    this.changed.sort(byText)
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
        if (specifier.startsWith('.') || /\.(?:s?css|svg|png|jpe?g|webp|json)$|\?|^node:/.test(specifier))
          continue
        if (this.#fileStems.has(stem) && specifier.split('/').length > 2) continue
        const scope = this.#scopeOf(dirname(from))
        distinct.set(`${scope}\n${specifier}`, [join(scope, 'index.ts'), specifier])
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
