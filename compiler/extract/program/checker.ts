import { resolve } from 'node:path'
import { Project, ts } from 'ts-morph'
import type { Recorded } from '../store/facts.js'
import type { Place } from './module.js'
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
const DECLARES_SOMETHING = /\b(?:declare|interface|type)\s/

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  resolveJsonModule: true,
  noEmit: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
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

/** The parsed standard library, which never changes. */
export class StandardLibrary {
  readonly #files = new Map<string, ts.SourceFile | undefined>()
  #host: ts.ModuleResolutionHost | undefined

  get(path: string): ts.SourceFile | undefined {
    if (!this.#files.has(path)) {
      this.#host ??= new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost()
      const text = this.#host.readFile(path)
      this.#files.set(path, text ? ts.createSourceFile(path, text, ts.ScriptTarget.Latest) : undefined)
    }
    return this.#files.get(path)
  }
}

/** The type checker, over the scripts that need it and what they import. It starts at the first question. */
export class Checker {
  readonly #round: Round
  readonly #library: StandardLibrary
  readonly #roots: Set<string>
  #program: Recorded<ts.Program> | undefined
  #adopter: object | undefined

  constructor(round: Round, library: StandardLibrary, roots: Iterable<string>) {
    this.#round = round
    this.#library = library
    this.#roots = new Set(roots)
  }

  /** `asker` is the analysis, which comes to depend on every file that the checker read. */
  typeAt({ module, node }: Place, asker: object): TypeAnswer | undefined {
    try {
      const program = this.#programWith(module.path, asker)
      const file = program.getSourceFile(module.path)
      const twin = file && findTwin(file, node)
      const checker = program.getTypeChecker()
      return twin && describe(checker.getTypeAtLocation(twin), checker)
    } catch {
      // The checker recurses, and may overflow the stack. The value then stays unbounded and is reported.
      return undefined
    }
  }

  #programWith(path: string, asker: object): ts.Program {
    const { facts } = this.#round
    if (!this.#program || !(this.#roots.has(path) || this.#program.result.getSourceFile(path))) {
      this.#roots.add(path)
      this.#program = facts.record(() => {
        const ambient = facts
          .ambientFiles()
          .filter((file) => DECLARES_SOMETHING.test(facts.readText(file) ?? ''))
        return ts.createProgram([...ambient, ...this.#roots], OPTIONS, this.#host())
      })
      this.#adopter = undefined
    }
    if (this.#adopter !== asker) facts.adopt(this.#program)
    this.#adopter = asker
    return this.#program.result
  }

  #host(): ts.CompilerHost {
    const { facts, modules, resolver } = this.#round
    return {
      getSourceFile: (path) =>
        path.startsWith(LIBRARY_FOLDER) ? this.#library.get(path) : modules.load(resolve(path))?.ast,
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text }) => {
          const path = resolver.resolve(text, resolve(from))?.types
          const extension = path && /(?:\.d)?\.\w+$/.exec(path)?.[0]
          // An installed package without types is `any`. Its code could be megabytes long.
          const isUntyped =
            path?.includes('node_modules') && !/\.[cm]?tsx?$/.test(path) && !facts.isSource(path)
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
