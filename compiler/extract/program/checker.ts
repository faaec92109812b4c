import { resolve } from 'node:path'
import { Project, ts } from 'ts-morph'
import type { Recorded } from '../store/facts.js'
import { isInPackage } from '../store/files.js'
import type { Module, Place } from './module.js'
import { isFunctionNode, walk } from './syntax.js'
import type { Round } from './workspace.js'

/** What the type checker knows of an expression. */
export interface TypeAnswer {
  readonly literals: (string | number | boolean | null | undefined)[]
  /** Whether the type has members beside `literals`. */
  readonly isOpen: boolean
  readonly text: string
}

/** ts-morph carries the standard library in memory, under this folder. */
const LIBRARY_FOLDER = '/node_modules/typescript/lib/'
const DEEPEST_QUESTION = 300
const USES_DOM = /\b(?:document|window|navigator|screen|HTML\w*Element|Scroll[A-Z]\w+)\b/
const DECLARES_SOMETHING = /\b(?:declare|interface|type)\s/

/** The DOM's types take longer to load than most projects' own, so they are the second resort. */
const LIBRARIES = [['lib.es2023.d.ts'], ['lib.es2023.d.ts', 'lib.dom.d.ts']]

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  resolveJsonModule: true,
  noEmit: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  libReplacement: false,
  types: [],
  maxNodeModuleJsDepth: 0,
}

function literalsOf(type: ts.Type, checker: ts.TypeChecker): TypeAnswer['literals'] {
  if (type.isStringLiteral() || type.isNumberLiteral()) return [type.value]
  if (type.flags & ts.TypeFlags.BooleanLiteral) return [checker.typeToString(type) === 'true']
  if (type.flags & ts.TypeFlags.Undefined) return [undefined]
  if (type.flags & ts.TypeFlags.Null) return [null]
  // A branded literal: `'sm' & Brand`.
  return type.isIntersection() ? type.types.flatMap((part) => literalsOf(part, checker)) : []
}

function describe(type: ts.Type, checker: ts.TypeChecker): TypeAnswer {
  const bound = checker.getBaseConstraintOfType(type) ?? type
  const members = (bound.isUnion() ? bound.types : [bound]).map((member) => literalsOf(member, checker))
  const literals = members.flat()
  // In JavaScript, `useState(null)` has the type `null`, which says nothing of later values.
  const isOpen = members.some((member) => member.length === 0) || literals.every((literal) => literal == null)
  return { literals, isOpen, text: checker.typeToString(type) }
}

/** Whether a reference is the tag of an element that is given no function, whose parameters it would type. */
function isPlainTag(reference: ts.Node): boolean {
  let tag = reference
  while (ts.isPropertyAccessExpression(tag.parent)) tag = tag.parent
  const element = tag.parent
  if (ts.isJsxClosingElement(element)) return true
  if (!ts.isJsxOpeningLikeElement(element)) return false
  const children = ts.isJsxOpeningElement(element) ? element.parent.children : []
  let hasFunction = children.some(
    (child) => ts.isJsxExpression(child) && child.expression && isFunctionNode(child.expression),
  )
  walk(element.attributes, (node) => !(hasFunction ||= isFunctionNode(node) && node.parameters.length > 0))
  return !hasFunction
}

/** An import of components and icons alone. Leaving those out spares the checker most of an app. */
function isOnlyRendered(declaration: ts.Node | undefined, load: () => Module | undefined): boolean {
  if (
    !declaration ||
    !ts.isImportDeclaration(declaration) ||
    !/sx$/i.test(declaration.getSourceFile().fileName)
  )
    return false
  const { name, namedBindings } = declaration.importClause ?? {}
  const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings]
  const names = [name, ...named.map((binding) => binding?.name)].filter((node) => node !== undefined)
  const scopes = load()?.scopes
  return names.length > 0 && names.every((node) => scopes?.valueOf(node)?.references.every(isPlainTag))
}

/** The parsed standard library, which never changes. */
export class StandardLibrary {
  readonly #files = new Map<string, ts.SourceFile | undefined>()
  #host: ts.ModuleResolutionHost | undefined

  get(path: string): ts.SourceFile | undefined {
    if (!this.#files.has(path)) {
      const text = this.#read(path)
      this.#files.set(path, text ? ts.createSourceFile(path, text, ts.ScriptTarget.Latest) : undefined)
    }
    return this.#files.get(path)
  }

  /** `CanvasTextAlign`, `ScrollBehavior` */
  isDomAlias(name: string): boolean {
    return !!this.#read(`${LIBRARY_FOLDER}lib.dom.d.ts`)?.includes(`\ntype ${name} =`)
  }

  #read(path: string): string | undefined {
    this.#host ??= new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost()
    return this.#host.readFile(path)
  }
}

/** The type checker, over the scripts that need it and what they import. It starts at the first question. */
export class Checker {
  readonly #round: Round
  readonly #library: StandardLibrary
  readonly #roots: Set<string>
  readonly #programs = new Map<string[], Recorded<ts.Program>>()
  /** The analysis that last came to depend on each program. */
  readonly #adopters = new Map<ts.Program, object>()

  constructor(round: Round, library: StandardLibrary, roots: Iterable<string>) {
    this.#round = round
    this.#library = library
    this.#roots = new Set(roots)
  }

  /** `asker` is the analysis, which comes to depend on every file that the checker read. */
  typeAt({ module, node }: Place, asker: object): TypeAnswer | undefined {
    if (isBuried(node)) return undefined
    try {
      for (const lib of LIBRARIES) {
        const program = this.#programWith(module.path, lib, asker)
        const file = program.getSourceFile(module.path)
        const twin = file && findTwin(file, node)
        const checker = program.getTypeChecker()
        const type = twin && checker.getTypeAtLocation(twin)
        const isUnresolved = type && type.flags & ts.TypeFlags.Any && type !== checker.getAnyType()
        const answer = type && describe(type, checker)
        const needsDom =
          answer &&
          isUnresolved &&
          lib === LIBRARIES[0] &&
          (USES_DOM.test(module.text) || this.#library.isDomAlias(answer.text))
        if (answer && !needsDom) return answer
      }
      return undefined
    } catch {
      // The checker recurses, and may overflow the stack. The value then stays unbounded and is reported.
      return undefined
    }
  }

  #programWith(path: string, lib: string[], asker: object): ts.Program {
    const { facts } = this.#round
    let program = this.#programs.get(lib)
    if (!program || !program.result.getSourceFile(path)) {
      this.#roots.add(path)
      program = facts.record(() => {
        const ambient = facts
          .ambientFiles()
          .filter((file) => DECLARES_SOMETHING.test(facts.readText(file) ?? ''))
        return ts.createProgram([...ambient, ...this.#roots], { ...OPTIONS, lib }, this.#host())
      })
      this.#programs.set(lib, program)
    }
    if (this.#adopters.get(program.result) !== asker) facts.adopt(program)
    this.#adopters.set(program.result, asker)
    return program.result
  }

  #host(): ts.CompilerHost {
    const { facts, modules, resolver } = this.#round
    return {
      getSourceFile: (path) =>
        path.startsWith(LIBRARY_FOLDER) ? this.#library.get(path) : modules.load(resolve(path))?.ast,
      resolveModuleNameLiterals: (literals, from) =>
        literals.map((literal) => {
          const isNeeded = !isOnlyRendered(literal.parent, () => modules.load(resolve(from)))
          const path = isNeeded ? resolver.resolve(literal.text, resolve(from))?.types : undefined
          const extension = path && /(?:\.d)?\.\w+$/.exec(path)?.[0]
          // An installed package without types is `any`. Its code could be megabytes long.
          const isUntyped = path && isInPackage(path) && !/\.[cm]?tsx?$/.test(path) && !facts.isSource(path)
          return {
            resolvedModule: extension && !isUntyped ? { resolvedFileName: path, extension } : undefined,
          }
        }),
      // `/// <reference types="node" />` costs much and bounds no class.
      resolveTypeReferenceDirectiveReferences: (references) =>
        references.map(() => ({ resolvedTypeReferenceDirective: undefined })),
      getDefaultLibLocation: () => LIBRARY_FOLDER,
      getDefaultLibFileName: () => `${LIBRARY_FOLDER}lib.d.ts`,
      fileExists: (path) => facts.isFile(resolve(path)),
      readFile: (path) => facts.readText(resolve(path)),
      writeFile: () => {},
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    }
  }
}

/** The checker climbs to the top of the file many times for each question. */
function isBuried(node: ts.Node): boolean {
  let depth = 0
  return ts.findAncestor(node, () => ++depth > DEEPEST_QUESTION) !== undefined
}

/** The checker may hold another parse of the same text. */
function findTwin(file: ts.SourceFile, node: ts.Node): ts.Node | undefined {
  if (node.getSourceFile() === file) return node
  let current: ts.Node | undefined = file
  while (current && !(current.kind === node.kind && current.pos === node.pos && current.end === node.end))
    current = ts.forEachChild(current, (child) =>
      child.pos <= node.pos && node.end <= child.end ? child : undefined,
    )
  return current
}
