import type { StylesConfig } from '../../../src/create-styles.js'
import type { DesignSystem } from '../../core/design-system.js'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { stylesConfigOf, stylesModule } from '../../merge-config/index.js'
import type { BuildSession } from '../../pipeline/session.js'
import { findStyledClasses } from '../shared/prune.js'
import { findThemeSource, type ThemeOptions, type ThemeSource, writeTypes } from '../shared/theme.js'
import { PLAIN_CSS } from './requests.js'
import type { Stylesheets } from './stylesheets.js'

export const THEME_MODULE_ID = '\0windlass:theme'

const DEFAULT_THEME = "export * from 'windlass'\n"

function overlooked(file: string, source: ThemeSource): Diagnostic {
  const [message, hint] = source.path
    ? ['This build prunes the merge rules, and did not count the classes of this stylesheet.', 'prune: false']
    : [
        '`cn` and `recipe` do not follow this theme: the search for a stylesheet does not reach it.',
        'stylesheet',
      ]
  return {
    severity: 'warning',
    code: 'overlooked-stylesheet',
    message,
    hint: `Set the option \`${hint}\`.`,
    file,
  }
}

/**
 * The module that an import of `windlass` gets. It finds its stylesheet on disk, and not among Vite's
 * requests, so it is the same whatever is transformed first, and where no CSS is transformed at all.
 */
export class ThemeModule {
  /** The stylesheet's session, once it is known. */
  session: BuildSession | undefined
  #source: Promise<ThemeSource> | undefined
  /** What Vite was last given: nothing before the first request, and no code after a failure. */
  #served: { readonly source: ThemeSource; code?: string } | undefined
  readonly #withUtilities = new Set<string>()
  readonly #configs = new WeakMap<DesignSystem, StylesConfig>()

  constructor(
    private readonly root: string,
    private readonly stylesheets: Stylesheets,
    private readonly options: ThemeOptions & { readonly prune: boolean },
  ) {}

  /** There are none for a project that never imports `windlass`. */
  get diagnostics(): Diagnostic[] {
    const source = this.#served?.source
    if (!source) return []
    const matters = source.path === undefined || this.#prunes(source)
    const others = matters ? [...this.#withUtilities].filter((file) => file !== source.path) : []
    return [...source.diagnostics, ...others.map((file) => overlooked(file, source))]
  }

  /** Vite has compiled this file, and it has a place for utilities. */
  noteStylesheet(file: string): void {
    this.#withUtilities.add(file)
  }

  /** Searches for the stylesheet anew, and brings the breakpoint types up to date. */
  async reset(): Promise<void> {
    this.#source = undefined
    const { types } = await this.#find()
    // A mistake in the stylesheet is reported when Vite asks for it.
    const project = types ? await this.session?.load().catch(() => undefined) : undefined
    if (types && project) writeTypes(types, project.compiler.designSystem)
  }

  async load(): Promise<string> {
    const source = await this.#find()
    const served: { source: ThemeSource; code?: string } = { source }
    this.#served = served
    return (served.code = await this.#generate(source))
  }

  /** While the stylesheet is broken the page keeps the module that it has. */
  async isAlteredBy(path: string): Promise<boolean> {
    if (!PLAIN_CSS.test(path) && !this.session?.stylesheets.includes(path)) return false
    await this.reset()
    if (!this.#served) return false
    const source = await this.#find()
    const code = await this.#generate(source).catch(() => undefined)
    if (code === undefined || code === this.#served.code) return false
    this.#served = { source, code }
    return true
  }

  async #find(): Promise<ThemeSource> {
    const source = await (this.#source ??= findThemeSource(this.root, this.options, this.stylesheets.options))
    this.session = source.path === undefined ? undefined : this.stylesheets.sessionFor(source.path)
    return source
  }

  /** Another stylesheet may give CSS to classes that this one has never seen. */
  #prunes({ main, path }: ThemeSource): boolean {
    return this.options.prune && main.every((file) => file === path)
  }

  async #generate(source: ThemeSource): Promise<string> {
    if (source.path === undefined) return DEFAULT_THEME
    const session = this.stylesheets.sessionFor(source.path)
    const { designSystem, usesClasses } = (await session.load()).compiler
    const config = this.#configs.get(designSystem) ?? stylesConfigOf(designSystem)
    this.#configs.set(designSystem, config)
    if (!usesClasses || !this.#prunes(source)) return stylesModule(designSystem, { config })
    const { resolveImport } = this.stylesheets.options
    const styled = await findStyledClasses(this.root, session, source.files, resolveImport)
    return stylesModule(designSystem, { config, ...styled })
  }
}
