/** `instanceof` would miss the elements of another frame. */
const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE

/** The classes that a page has used, and the `--variables` in its `style` attributes. */
export class PageClasses {
  readonly names = new Set<string>()

  /** Adds those of a node and its descendants. */
  addTree(node: Node): void {
    if (!isElement(node)) return
    this.#addElement(node)
    for (const element of node.querySelectorAll('[class], [style]')) this.#addElement(element)
  }

  addMutations(records: readonly MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes' && isElement(target)) this.#addElement(target)
      for (const node of addedNodes) this.addTree(node)
    }
  }

  #addElement(element: Element): void {
    for (const name of element.classList) this.names.add(name)
    for (const name of element.getAttribute('style')?.match(/--[\w-]+/g) ?? []) this.names.add(name)
  }
}
