import type { Compiler } from '../../core/compile.js'
import type { CssNode } from '../../core/css/ast.js'
import { printCss } from '../../core/css/print.js'
import type { DesignSystem } from '../../core/design-system.js'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { compilePage } from './compile-page.js'
import { PageClasses } from './page-classes.js'

export interface PageBuild {
  /** After an error, this is made with the last stylesheet that had none. */
  readonly css: string
  readonly diagnostics: readonly Diagnostic[]
  /** Nothing until a stylesheet has compiled. */
  readonly designSystem: DesignSystem | undefined
}

const BLOCKS = 'style[type="text/tailwindcss" i], style[type="text/windlass" i]'

const isImport = (node: CssNode): boolean => node.kind === 'at-rule' && node.name === 'import'

/** A block's web font import lands behind the implied `@import "windlass"`, where browsers would ignore it. */
function withImportsFirst(nodes: readonly CssNode[]): CssNode[] {
  return [...nodes.filter(isImport), ...nodes.filter((node) => !isImport(node))]
}

/** Keeps one `<style>` element in step with a document. Mutations are handled before the next paint. */
export class LiveStyles {
  readonly #output: HTMLStyleElement
  readonly #observer = new MutationObserver((records) => this.#update(records))
  #classes = new PageClasses()
  /** The text of the blocks that were last sent to the compiler. */
  #blocks: readonly string[] | undefined
  #compiler: Compiler | undefined
  #diagnostics: readonly Diagnostic[] = []

  constructor(
    private readonly page: Document,
    private readonly onBuild?: (build: PageBuild) => void,
  ) {
    this.#output = page.createElement('style')
    this.#observer.observe(page, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['class', 'style', 'type'],
    })
    this.refresh()
  }

  /** Reads the page afresh. Until then a class that has left the page keeps its CSS, in case it returns. */
  refresh(): void {
    this.#observer.takeRecords()
    this.#classes = new PageClasses()
    this.#classes.addTree(this.page.documentElement)
    if (!this.#recompileIfEdited()) this.#render()
  }

  /** Stops following the page, and removes the CSS. */
  disconnect(): void {
    this.#observer.disconnect()
    this.#blocks = undefined
    this.#output.remove()
  }

  #update(records: readonly MutationRecord[]): void {
    const known = this.#classes.names.size
    this.#classes.addMutations(records)
    const mayTouchBlocks = records.some(({ attributeName }) => !attributeName || attributeName === 'type')
    if (mayTouchBlocks && this.#recompileIfEdited()) return
    // Routers that swap the whole `<head>` take our element with it.
    if (this.#classes.names.size > known || (this.#compiler && !this.#output.isConnected)) this.#render()
  }

  #recompileIfEdited(): boolean {
    const blocks = [...this.page.querySelectorAll(BLOCKS)].map((block) => block.textContent)
    const before = this.#blocks
    if (blocks.length === before?.length && blocks.every((text, place) => text === before[place]))
      return false
    this.#blocks = blocks
    void this.#compile(blocks)
    return true
  }

  async #compile(blocks: readonly string[]): Promise<void> {
    const result = await compilePage(blocks, this.page.baseURI).catch((error: unknown) => {
      if (error instanceof WindlassError) return error
      throw error
    })
    // A later edit has overtaken this one while it waited for an import.
    if (this.#blocks !== blocks) return
    if (result instanceof WindlassError) this.#diagnostics = [result.diagnostic]
    else {
      this.#compiler = result
      this.#diagnostics = result.diagnostics.filter(({ code }) => code !== 'late-import')
    }
    this.#render()
  }

  #render(): void {
    const compiler = this.#compiler
    const css = compiler ? printCss(withImportsFirst(compiler.buildNodes(this.#classes.names))) : ''
    // As text, never as markup: a class such as `content-['</style>']` stays inside the element.
    if (this.#output.textContent !== css) this.#output.textContent = css
    if (!this.#output.isConnected) this.page.head?.append(this.#output)
    this.onBuild?.({ css, diagnostics: this.#diagnostics, designSystem: compiler?.designSystem })
  }
}
