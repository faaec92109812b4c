import { dirname } from 'node:path'
import { ts } from 'ts-morph'
import { parseScript } from '../../init/syntax.js'
import { toSlashes } from '../../io/files.js'
import type { Draft } from '../draft.js'
import { visit } from '../edits.js'
import { isComponentFile, isScript, packageOf, type Project } from '../project.js'
import { componentScript } from './components.js'

export interface Imported {
  readonly module: string
  /** As the module exports it. */
  readonly name: string
}

/** What a declaration imports or re-exports, if it is such a one. */
export function importedBy(node: ts.Node): Imported | undefined {
  const isSpecifier = ts.isImportSpecifier(node) || ts.isExportSpecifier(node)
  if (!isSpecifier && !ts.isImportClause(node)) return undefined
  const statement = ts.findAncestor(
    node,
    (outer) => ts.isImportDeclaration(outer) || ts.isExportDeclaration(outer),
  )
  const module = statement?.moduleSpecifier
  const name = isSpecifier ? (node.propertyName ?? node.name).text : 'default'
  return module && ts.isStringLiteral(module) ? { module: module.text, name } : undefined
}

export const isExported = (node: ts.Node): boolean =>
  ts.canHaveModifiers(node) &&
  (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)

/** Whether a reference only passes a name on, from one module to another. */
export const isForwarding = ({ parent }: ts.Node): boolean =>
  ts.isImportSpecifier(parent) ||
  ts.isImportClause(parent) ||
  ts.isExportSpecifier(parent) ||
  ts.isExportAssignment(parent)

function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = map.get(key)
  if (list) list.push(item)
  else map.set(key, [item])
}

/** The project's scripts, with their names bound across files. No installed package is read, and nothing is run. */
export class Scripts {
  readonly files: readonly ts.SourceFile[]
  readonly calls: ts.CallExpression[] = []
  readonly #checker: ts.TypeChecker
  readonly #identifiers = new Map<string, ts.Identifier[]>()
  readonly #defaultImports = new Set<string>()
  /** Names that a file imports where we cannot follow: in a Vue or MDX file, or through an unknown alias. */
  readonly #importedUnseen = new Set<string>()
  /** For the script of a Vue, Svelte, Astro or MDX file, the rest of that file. */
  readonly #outside = new Map<ts.SourceFile, string>()

  constructor(project: Project, draft: Draft) {
    const all = project.packages.flatMap(({ files }) => files)
    const sources = new Map(
      all.filter(isScript).map((path) => [toSlashes(path), parseScript(path, draft.text(path))]),
    )
    for (const path of all.filter(isComponentFile)) {
      const script = componentScript(path, draft.text(path))
      if (!script) continue
      const hasJsx = path.endsWith('.mdx') || /\slang=["']?[jt]sx/.test(script.outside)
      const file = parseScript(path, script.code, hasJsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS)
      sources.set(toSlashes(path), file)
      this.#outside.set(file, script.outside)
    }
    const resolved = new Map<string, ts.ResolvedModuleFull | undefined>()
    const resolve = (specifier: string, importer: string): ts.ResolvedModuleFull | undefined => {
      const pack = packageOf(project, importer)
      const key = `${dirname(importer)}\0${specifier}`
      if (!resolved.has(key)) {
        const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0]
        const isForeign =
          pack?.declares(name) && !project.packages.some(({ manifest }) => manifest.name === name)
        const path = isForeign ? undefined : project.resolver.resolve(specifier, dirname(importer))
        const file = path && sources.has(toSlashes(path)) ? toSlashes(path) : undefined
        resolved.set(
          key,
          file === undefined ? undefined : { resolvedFileName: file, extension: ts.Extension.Ts },
        )
        if (file === undefined && !isForeign) unresolved.add(specifier)
      }
      return resolved.get(key)
    }
    const unresolved = new Set<string>()
    const program = ts.createProgram({
      rootNames: [...sources.keys()],
      options: {
        allowJs: true,
        allowNonTsExtensions: true,
        noLib: true,
        types: [],
        jsx: ts.JsxEmit.Preserve,
        module: ts.ModuleKind.Preserve,
      },
      host: {
        getSourceFile: (path) => sources.get(path),
        fileExists: (path) => sources.has(path),
        readFile: () => undefined,
        writeFile() {},
        getDefaultLibFileName: () => 'lib.d.ts',
        getCurrentDirectory: () => project.root,
        getCanonicalFileName: (path) => path,
        useCaseSensitiveFileNames: () => true,
        getNewLine: () => '\n',
        resolveModuleNameLiterals: (literals, importer) =>
          literals.map(({ text }) => ({ resolvedModule: resolve(text, importer) })),
      },
    })
    this.#checker = program.getTypeChecker()
    this.files = [...sources.values()]
    for (const file of this.files) visit(file, (node) => this.#index(node, unresolved))
    for (const path of all.filter(isComponentFile))
      for (const [, names = ''] of draft.text(path).matchAll(/\bimport\s+([\w$\s,{}]+?)\s*from\s*["']/g))
        for (const name of names.split(/[\s,{}]+/)) this.#importedUnseen.add(name)
  }

  #index(node: ts.Node, unresolved: ReadonlySet<string>): void {
    if (ts.isIdentifier(node)) append(this.#identifiers, node.text, node)
    else if (ts.isCallExpression(node)) this.calls.push(node)
    else if (ts.isImportClause(node) && node.name) this.#defaultImports.add(node.name.text)
    else if (ts.isImportSpecifier(node)) {
      const imported = importedBy(node)
      if (imported && unresolved.has(imported.module) && /^[@~#$]\w*\/|^src\//.test(imported.module))
        this.#importedUnseen.add(imported.name)
    }
  }

  #symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    const { parent } = name
    if (ts.isShorthandPropertyAssignment(parent))
      return this.#checker.getShorthandAssignmentValueSymbol(parent)
    if (
      ts.isExportSpecifier(parent) &&
      !parent.parent.parent.moduleSpecifier &&
      name === (parent.propertyName ?? parent.name)
    )
      return this.#checker.getExportSpecifierLocalTargetSymbol(parent)
    if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent))
      return this.#checker.getSymbolAtLocation(parent.name)
    // Asking for any other property would make the checker work out types.
    if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
      const owner = ts.isIdentifier(parent.expression)
        ? this.#symbolOf(parent.expression)?.declarations?.[0]
        : undefined
      if (!owner || !ts.isNamespaceImport(owner)) return undefined
    }
    const isKey = (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) && parent.name === name
    return isKey ? undefined : this.#checker.getSymbolAtLocation(name)
  }

  /** Follows imports and re-exports. For a name from an installed package it ends at the line that imports it. */
  declarationOf(name: ts.Identifier): ts.Declaration | undefined {
    const seen = new Set<ts.Symbol>()
    let declaration: ts.Declaration | undefined
    for (let symbol = this.#symbolOf(name); symbol?.declarations?.[0] && !seen.has(symbol);) {
      seen.add(symbol)
      declaration = symbol.valueDeclaration ?? symbol.declarations[0]
      symbol =
        symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getImmediateAliasedSymbol(symbol) : undefined
    }
    return declaration
  }

  /** The uses of a declared name in its own file. */
  localReferencesTo(name: ts.Identifier): ts.Identifier[] {
    const file = name.getSourceFile()
    return (this.#identifiers.get(name.text) ?? []).filter(
      (other) =>
        other.parent !== name.parent &&
        other.getSourceFile() === file &&
        this.#symbolOf(other)?.declarations?.includes(name.parent as ts.Declaration),
    )
  }

  /** Its uses in every file, under any name that an import or an export gives it. */
  referencesTo(name: ts.Identifier): ts.Identifier[] {
    const found: ts.Identifier[] = []
    const names = new Set([name.text])
    for (const text of names) {
      for (const other of this.#identifiers.get(text) ?? []) {
        const { parent } = other
        if (parent === name.parent || this.declarationOf(other) !== name.parent) continue
        found.push(other)
        const newName =
          ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent) ? parent.name.text : undefined
        const isDefault = newName === 'default' || ts.isExportAssignment(parent)
        for (const alias of isDefault ? this.#defaultImports : [newName ?? text]) names.add(alias)
      }
    }
    return found
  }

  /** Whether the markup around a script may use a name that the script declares, followed by `suffix`. */
  isUsedOutside(name: ts.Identifier, suffix = ''): boolean {
    const outside = this.#outside.get(name.getSourceFile())
    const word = (name.text + suffix).replace(/[$.]/g, '\\$&')
    return outside !== undefined && new RegExp(`(?<![\\w$])${word}(?![\\w$])`).test(outside)
  }

  isImportedUnseen(name: string): boolean {
    return this.#importedUnseen.has(name)
  }
}
