import type { StylesConfig } from '../../src/create-styles.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Extraction } from '../extract/index.js'

/** Adds the classes of responsive props to an extraction, and remembers them while the recipes stay the same. */
export class ResponsiveExpander {
  #config: StylesConfig | undefined
  #last = { key: '', classes: [] as readonly string[] }

  constructor(private readonly system: DesignSystem) {}

  async classesOf({ classes, responsive }: Extraction): Promise<readonly string[]> {
    if (responsive.length === 0) return classes
    const key = JSON.stringify(responsive)
    if (key !== this.#last.key) {
      // Most projects have no responsive recipe, and need not load the merger.
      const { responsiveClasses, stylesConfigOf } = await import('../merge-config/index.js')
      this.#config ??= stylesConfigOf(this.system)
      this.#last = { key, classes: responsiveClasses(responsive, this.system, this.#config) }
    }
    return classes.concat(this.#last.classes)
  }
}
