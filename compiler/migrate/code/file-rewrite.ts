import { ts } from 'ts-morph'
import { addImport, appendItems, asStatementOf } from '../../init/syntax.js'
import { type Edit, endOf, findAll, removeItems, removeStatements, replace } from '../edits.js'
import { isLibrary } from './libraries.js'
import { importedBy, isExported, type Scripts } from './scripts.js'
import { bare } from './values.js'

export type WindlassName = 'cn' | 'cx' | 'recipe' | 'VariantProps' | 'ClassValue'

/** A name of the project's that now stands for one of Windlass. */
export interface Alias {
  readonly local: ts.Identifier
  readonly name: WindlassName
}

const isType = (name: string): boolean => /^[A-Z]/.test(name)
const specifier = (name: string, local: string): string => (name === local ? name : `${name} as ${local}`)

function importedNames({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = importClause?.namedBindings
  const named = !bindings ? [] : ts.isNamedImports(bindings) ? bindings.elements : [bindings]
  return [...(importClause?.name ? [importClause.name] : []), ...named.map(({ name }) => name)]
}

function isBinding(node: ts.Identifier): boolean {
  const { parent } = node
  const declares =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isClassDeclaration(parent) ||
    ts.isTypeAliasDeclaration(parent) ||
    ts.isInterfaceDeclaration(parent) ||
    ts.isTypeParameterDeclaration(parent) ||
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isNamespaceImport(parent)
  return declares && parent.name === node
}

/** Collects the changes to one script. `finish` then works out its imports, and removes what is no longer used. */
export class FileRewrite {
  readonly #edits: Edit[] = []
  readonly #renamed: Alias[] = []
  readonly #replaced = new Map<ts.Statement, readonly Alias[]>()
  readonly #reexported = new Map<ts.ExportSpecifier, WindlassName>()
  readonly #removed: ts.Statement[] = []
  /** What is imported from Windlass, by local name. */
  readonly #imports = new Map<string, WindlassName>()
  /** Imported names that now come from Windlass. */
  readonly #moved = new Set<ts.Identifier>()
  readonly #libraryImports = new Set<string>()

  constructor(
    private readonly file: ts.SourceFile,
    private readonly scripts: Scripts,
  ) {}

  edit(...edits: readonly Edit[]): void {
    this.#edits.push(...edits)
  }

  /** Makes one use of an imported name a use of Windlass. */
  rename(local: ts.Identifier, name: WindlassName): void {
    this.#renamed.push({ local, name })
  }

  /** Makes an imported name stand for one of Windlass, for uses that cannot be renamed. */
  importAs(local: ts.Identifier, name: WindlassName): void {
    this.#moved.add(local)
    this.#imports.set(local.text, name)
  }

  /** Adds an import to a file that has some. Returns its local name. */
  importFromLibrary(name: string, module: string): string {
    const isTaken = findAll(this.file, ts.isIdentifier).some(({ text }) => text === name)
    const local = isTaken ? `${name}AsBefore` : name
    this.#libraryImports.add(`import { ${specifier(name, local)} } from '${module}'`)
    return local
  }

  /** Replaces a top-level declaration. Its names stay, so that its callers need no change. */
  replaceDeclaration(statement: ts.Statement, aliases: readonly Alias[]): void {
    this.#replaced.set(statement, aliases)
  }

  /** For `export { twMerge } from 'tailwind-merge'`. */
  reexport(exported: ts.ExportSpecifier, name: WindlassName): void {
    this.#reexported.set(exported, name)
  }

  #isDeleted(node: ts.Node): boolean {
    const at = node.getStart()
    const holds = (outer: ts.Node): boolean => outer.pos <= at && node.end <= outer.end
    return (
      [...this.#replaced.keys(), ...this.#removed].some(holds) ||
      this.#edits.some((edit) => edit.at <= at && node.end <= endOf(edit))
    )
  }

  #isUsed(name: ts.Identifier): boolean {
    if (this.scripts.isUsedOutside(name)) return !this.#moved.has(name)
    return this.scripts
      .localReferencesTo(name)
      .some((use) => !this.#isDeleted(use) && !this.#renamed.some(({ local }) => local === use))
  }

  /** What was unused before is the user's to remove, unless it keeps a replaced library installed. */
  #isNeedless(name: ts.Identifier): boolean {
    const isOfLibrary = isLibrary(importedBy(name.parent)?.module ?? '')
    return !this.#isUsed(name) && (isOfLibrary || this.scripts.localReferencesTo(name).length > 0)
  }

  /** Constants that only a removed config used. Later ones go first, since they may be all that uses an earlier one. */
  #removeNeedlessConstants(): void {
    for (const statement of this.file.statements.filter(ts.isVariableStatement).toReversed()) {
      const [{ name, initializer } = {}, second] = statement.declarationList.declarations
      const value = initializer && bare(initializer)
      const isData = value && (ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value))
      if (
        isData &&
        !second &&
        !isExported(statement) &&
        name &&
        ts.isIdentifier(name) &&
        this.#isNeedless(name)
      )
        this.#removed.push(statement)
    }
  }

  #replaceDeclarations(): Edit[] {
    return [...this.#replaced].flatMap(([statement, aliases]) => {
      const isDefault = /^export\s+default\b/.test(statement.getText())
      const used = aliases.filter(({ local }) => this.#isUsed(local))
      for (const { local, name } of used) this.#imports.set(local.text, name)
      if (!isExported(statement) || aliases.length === 0) {
        this.#removed.push(statement)
        return []
      }
      const isImported = used.length === aliases.length
      const names = aliases.map(({ local, name }) =>
        specifier(isImported ? local.text : name, isDefault ? 'default' : local.text),
      )
      const code = `export { ${names.join(', ')} }${isImported ? '' : " from 'windlass'"}`
      return replace(statement, asStatementOf(this.file, code))
    })
  }

  #moveReexports(): Edit[] {
    const lists = new Set([...this.#reexported.keys()].map(({ parent }) => parent))
    return [...lists].flatMap(({ elements, parent: statement }) => {
      const moved = elements.filter((element) => this.#reexported.has(element))
      const names = moved.map(
        (one) =>
          `${one.isTypeOnly ? 'type ' : ''}${specifier(this.#reexported.get(one) ?? '', one.name.text)}`,
      )
      const code = asStatementOf(
        this.file,
        `export ${statement.isTypeOnly ? 'type ' : ''}{ ${names.join(', ')} } from 'windlass'`,
      )
      if (moved.length === elements.length) return replace(statement, code)
      return [...removeItems(elements, moved), { at: statement.end, text: `\n${code}` }]
    })
  }

  /** Windlass's own name where the file has it free, or else the old one. */
  #localNameFor({ local, name }: Alias, taken: ReadonlySet<string>): string {
    const known = [...this.#imports].find(([, imported]) => imported === name)?.[0]
    const isFree = (text: string): boolean => !taken.has(text) && !this.#imports.has(text)
    let chosen =
      known ?? [name, local.text].find(isFree) ?? `windlass${name.charAt(0).toUpperCase()}${name.slice(1)}`
    while (chosen !== known && !isFree(chosen)) chosen += '_'
    this.#imports.set(chosen, name)
    return chosen
  }

  #renameUses(needless: readonly ts.Identifier[]): Edit[] {
    const bindings = findAll(this.file, ts.isIdentifier).filter(
      (node) => isBinding(node) && !needless.includes(node) && !this.#isDeleted(node),
    )
    const taken = new Set(bindings.map(({ text }) => text))
    return this.#renamed
      .filter(({ local }) => !this.#isDeleted(local))
      .map((alias) => {
        const { local } = alias
        const name = this.#localNameFor(alias, taken)
        if (name === local.text) return replace(local, name)
        if (ts.isShorthandPropertyAssignment(local.parent)) return replace(local, `${local.text}: ${name}`)
        const isExportName = ts.isExportSpecifier(local.parent) && !local.parent.propertyName
        return replace(local, isExportName ? specifier(name, local.text) : name)
      })
  }

  /** The new import takes the place of a library's, with its comments and its spacing. */
  #importFromWindlass(
    present: ts.NamedImports | undefined,
    vacated: ts.ImportDeclaration | undefined,
  ): Edit[] {
    const known = present?.elements.map(({ name }) => name.text) ?? []
    const added = [...this.#imports]
      .filter(([local]) => !known.includes(local))
      .sort(([, a], [, b]) => Number(isType(a)) - Number(isType(b)) || a.localeCompare(b))
    if (added.length === 0) return []
    const isTypeOnly = !present && added.every(([, name]) => isType(name))
    const names = added.map(
      ([local, name]) => `${isType(name) && !isTypeOnly ? 'type ' : ''}${specifier(name, local)}`,
    )
    if (present) return [appendItems(present, names)]
    const old = vacated?.getText() ?? ''
    const space = /\{\S/.test(old) ? '' : ' '
    const code = `import ${isTypeOnly ? 'type ' : ''}{${space}${names.join(', ')}${space}} from 'windlass'`
    if (!vacated) return [addImport(this.file, code)]
    const comments = (old.match(/\/\/.*|\/\*[^]*?\*\//g) ?? []).map((comment) => `${comment}\n`).join('')
    const quote = vacated.moduleSpecifier.getText().charAt(0)
    return [replace(vacated, comments + code.replaceAll("'", quote) + (old.endsWith(';') ? ';' : ''))]
  }

  /** They go before the first import, since the line of any import may be removed. */
  #importFromLibraries([first]: readonly ts.ImportDeclaration[]): Edit[] {
    const start = first?.getStart() ?? 0
    const indent = /(?<=\n)[ \t]*$/.exec(this.file.text.slice(0, start))?.[0] ?? ''
    return [...this.#libraryImports].map((code) => ({
      at: start - indent.length,
      text: `${indent}${asStatementOf(this.file, code)}\n`,
    }))
  }

  finish(): Edit[] {
    const imports = this.file.statements.filter(ts.isImportDeclaration)
    const present = imports
      .filter(
        ({ moduleSpecifier, importClause }) =>
          moduleSpecifier.getText().slice(1, -1) === 'windlass' && !importClause?.isTypeOnly,
      )
      .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
      .find(ts.isNamedImports)
    for (const { name, propertyName = name } of present?.elements ?? [])
      this.#imports.set(name.text, propertyName.text as WindlassName)

    this.#removeNeedlessConstants()
    const declarations = this.#replaceDeclarations()
    const needless = imports
      .flatMap(importedNames)
      .filter((name) => name.parent.parent !== present && this.#isNeedless(name))
    const renames = this.#renameUses(needless)
    const emptied = imports.filter(
      (one) => importedNames(one).length > 0 && importedNames(one).every((name) => needless.includes(name)),
    )
    const thinned = imports.flatMap((one) => {
      const list = one.importClause?.namedBindings
      if (emptied.includes(one) || !list || !ts.isNamedImports(list)) return []
      return removeItems(
        list.elements,
        list.elements.filter(({ name }) => needless.includes(name)),
      )
    })
    const vacated = present
      ? undefined
      : (emptied.find(({ moduleSpecifier }) => isLibrary(moduleSpecifier.getText().slice(1, -1))) ??
        emptied[0])
    const added = this.#importFromWindlass(present, vacated)
    const removed = [...this.#removed, ...emptied.filter((one) => one !== vacated || added.length === 0)]
    return [
      ...this.#importFromLibraries(imports),
      ...this.#edits,
      ...declarations,
      ...this.#moveReexports(),
      ...renames,
      ...thinned,
      ...added,
      ...removeStatements(this.file, removed),
    ]
  }
}
