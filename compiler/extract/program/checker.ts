import { createRequire } from 'node:module'
import type * as tsMorph from 'ts-morph'
import type { ts } from 'ts-morph'
import { toSlashes } from '../../io/files.js'
import { isComponentFile } from '../component-file.js'
import type { Evidence } from '../store/facts.js'
import { isInPackage } from '../store/files.js'
import type { Place } from './module.js'
import type { TypeAnswer } from './type-answer.js'
import { TypeSlice } from './type-slice.js'
import type { Round } from './workspace.js'

// To `import` ts-morph, Node would first search all its source for exports.
const { Project, ts: compiler } = createRequire(import.meta.url)('ts-morph') as typeof tsMorph

const DEEPEST_QUESTION = 300
const USES_DOM = /\b(?:document|window|navigator|screen|HTML\w*Element|Scroll[A-Z]\w+)\b/
const DECLARES_SOMETHING = /\b(?:declare|interface|type)\s/
const TYPED = /\.[cm]?tsx?$/

/** What the compilers of Vue and Svelte provide to a component's script. */
const COMPONENT_GLOBALS = `
declare function defineProps<Props>(): Props
declare function withDefaults<Props>(props: Props, defaults: unknown): Props
declare function $state<Value>(initial?: Value): Value
declare function $derived<Value>(value: Value): Value
export {}`

/** The DOM's types take longer to load than most projects' own, so they are the second resort. */
const LANGUAGE = ['lib.es2023.d.ts']
const WITH_DOM = [...LANGUAGE, 'lib.dom.d.ts']

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  resolveJsonModule: true,
  noEmit: true,
  jsx: compiler.JsxEmit.Preserve,
  target: compiler.ScriptTarget.ESNext,
  module: compiler.ModuleKind.Preserve,
  libReplacement: false,
  lib: LANGUAGE,
  types: [],
  maxNodeModuleJsDepth: 0,
}

function literalsOf(type: ts.Type, checker: ts.TypeChecker): TypeAnswer['literals'] {
  if (type.isStringLiteral() || type.isNumberLiteral()) return [type.value]
  if (type.flags & compiler.TypeFlags.BooleanLiteral) return [checker.typeToString(type) === 'true']
  if (type.flags & compiler.TypeFlags.Undefined) return [undefined]
  if (type.flags & compiler.TypeFlags.Null) return [null]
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

/** The checker climbs to the top of the file many times for each question. */
function isBuried(node: ts.Node): boolean {
  let depth = 0
  return compiler.findAncestor(node, () => ++depth > DEEPEST_QUESTION) !== undefined
}

/** ts-morph has its own parse of the same text. */
function findTwin(file: ts.SourceFile, node: ts.Node): ts.Node | undefined {
  let current: ts.Node | undefined = file
  while (current && !(current.kind === node.kind && current.pos === node.pos && current.end === node.end))
    current = compiler.forEachChild(current, (child) =>
      child.pos <= node.pos && node.end <= child.end ? child : undefined,
    )
  return current
}

/** The scripts of a component file are checked under a name that TypeScript accepts. */
const nameFor = (path: string): string => toSlashes(isComponentFile(path) ? `${path}.ts` : path)

/** A ts-morph project that holds only the files that its questions need. It starts at the first question. */
export class Checker {
  readonly #round: Round
  readonly #slice: TypeSlice
  readonly #project: tsMorph.Project
  /** What every answer rests on: all the files that the checker has read. */
  readonly #evidence: Evidence = new Set()
  readonly #expected: Place[]
  readonly #resolved = new Map<string, Map<string, string>>()

  /** The checker starts anew whenever it gets more files, so it is told of all the `expected` questions at once. */
  constructor(round: Round, expected: readonly Place[]) {
    this.#round = round
    this.#slice = new TypeSlice(round)
    this.#project = new Project({
      useInMemoryFileSystem: true,
      compilerOptions: OPTIONS,
      resolutionHost: () => ({
        resolveModuleNames: (specifiers, from) =>
          specifiers.map((specifier) => {
            const name = this.#resolved.get(from)?.get(specifier)
            return name === undefined ? undefined : { resolvedFileName: name }
          }),
        // `/// <reference types="node" />` costs much and bounds no class.
        resolveTypeReferenceDirectives: (references) => references.map(() => undefined),
      }),
    })
    this.#expected = [...expected]
  }

  /** Makes the present analysis depend on all that the checker has read. */
  adoptEvidence(): void {
    this.#round.facts.adopt({ result: undefined, evidence: this.#evidence })
  }

  typeAt(place: Place): TypeAnswer | undefined {
    if (isBuried(place.node)) return undefined
    this.#record(() => this.#slice.add([place, ...this.#expected.splice(0)]) && this.#addFiles())
    try {
      const [answer, isUnresolved] = this.#ask(place)
      const hasDom = this.#project.compilerOptions.get().lib?.length === WITH_DOM.length
      if (
        !answer ||
        !isUnresolved ||
        hasDom ||
        !(USES_DOM.test(place.module.text) || this.#isDomAlias(answer.text))
      )
        return answer
      this.#project.compilerOptions.set({ lib: WITH_DOM })
      return this.#ask(place)[0]
    } catch (error) {
      // The checker recurses, and may overflow the stack. The value then stays unbounded and is reported.
      if (error instanceof RangeError) return undefined
      throw error
    }
  }

  #ask({ module, node }: Place): [TypeAnswer | undefined, boolean] {
    const checker = this.#project.getTypeChecker().compilerObject
    const file = this.#project.getSourceFile(nameFor(module.path))?.compilerNode
    const twin = file && findTwin(file, node)
    const type = twin && checker.getTypeAtLocation(twin)
    if (!type) return [undefined, false]
    return [describe(type, checker), !!(type.flags & compiler.TypeFlags.Any) && type !== checker.getAnyType()]
  }

  /** `CanvasTextAlign`, `ScrollBehavior` */
  #isDomAlias(name: string): boolean {
    const library = this.#project
      .getModuleResolutionHost()
      .readFile('/node_modules/typescript/lib/lib.dom.d.ts')
    return !!library?.includes(`\ntype ${name} =`)
  }

  #record(work: () => unknown): void {
    for (const fact of this.#round.facts.record(work).evidence) this.#evidence.add(fact)
  }

  #addFiles(): void {
    const { facts, resolver } = this.#round
    const ambient = facts.ambientFiles().filter((path) => DECLARES_SOMETHING.test(this.#round.readText(path)))
    const paths = new Set([...ambient, ...this.#slice.imports.keys()])
    for (const path of paths) {
      const text = isComponentFile(path)
        ? `${this.#round.modules.load(path)?.ast.text ?? ''}${COMPONENT_GLOBALS}`
        : this.#round.readText(path)
      const keepsAll = isInPackage(path) || ambient.includes(path)
      const specifiers = keepsAll
        ? compiler.preProcessFile(text).importedFiles.map(({ fileName }) => fileName)
        : (this.#slice.imports.get(path) ?? [])
      const targets = new Map<string, string>()
      for (const specifier of specifiers) {
        const target = resolver.resolve(specifier, path)?.types
        // An installed package without types is `any`. Its code could be megabytes long.
        if (target === undefined || (isInPackage(target) && !TYPED.test(target) && !facts.isSource(target)))
          continue
        paths.add(target)
        targets.set(specifier, nameFor(target))
      }
      const name = nameFor(path)
      // A file is added again when it gets more imports, which makes the project resolve them.
      if (this.#resolved.get(name)?.size === targets.size) continue
      this.#resolved.set(name, targets)
      this.#project.getSourceFile(name)?.forget()
      this.#project.createSourceFile(name, text, { overwrite: true })
    }
  }
}
