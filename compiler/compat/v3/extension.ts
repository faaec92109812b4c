import { listClasses } from '../../core/create-design-system.js'
import { someNode } from '../../core/css/walk.js'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { diagnose } from '../../core/diagnostics/locate.js'
import type { Dialect } from '../../core/dialect.js'
import type { Directives } from '../../core/directives/read-directives.js'
import type { Expand, Extension } from '../../core/extension.js'
import { UtilityRegistry } from '../../core/utilities/registry.js'
import { VariantRegistry } from '../../core/variants/registry.js'
import { readDarkMode } from '../config/dark-mode.js'
import type { ConfigLayers } from '../config/layers.js'
import { addClassLists, addContent } from '../config/sources.js'
import { checkOptions } from '../config/unsupported.js'
import type { Host } from '../host.js'
import { loadConfig } from '../load/load-config.js'
import { runPlugins } from '../plugins/run-plugins.js'
import { breakpointsOfScreens } from '../theme/screens.js'
import { baseStyles } from './base.js'
import { LayeredUtilities, type WrittenRule } from './definitions.js'
import { createEdition } from './edition.js'
import { OrderedLayout } from './layout.js'
import { createTarget } from './plugin-target.js'
import { readSettings, type Version3Settings, themeText } from './settings.js'
import {
  applyInKeyframes,
  isPlace,
  LAYER_NAMES,
  resolveScreens,
  settlePlaces,
  takeLayers,
} from './stylesheet.js'
import { createSyntax } from './syntax.js'
import { CORE_PLUGINS } from './utilities/index.js'
import { addMediaVariants, addStateVariants, compareAsWritten } from './variants.js'

/** A warning for a rule that may go unused. The build fails only if it is used. */
function mistakeIn({ print, standsAlone }: WrittenRule): Diagnostic[] {
  try {
    print()
    return []
  } catch (error) {
    if (error instanceof WindlassError && !standsAlone) return [{ ...error.diagnostic, severity: 'warning' }]
    throw error
  }
}

/** A layer may hold a class of any name, such as `._hidden`. The scan would never report those, so they are always built. */
function unscannableClasses({ utilities }: Dialect, { scanText }: Host): string[] {
  const names = utilities.custom.flatMap(({ kind, name }) => (kind === 'static' ? name : []))
  const found = new Set(scanText(names.join(' '), 'classes.html'))
  return names.filter((name) => !found.has(name))
}

function checkTokens({ theme }: Directives): Diagnostic[] {
  const [token] = theme.tokens.values()
  const problem = {
    code: 'unsupported-option',
    message: '`@theme` makes no classes in Tailwind 3 mode.',
    hint: 'Move the tokens to `theme.extend` in the config, or replace the `@tailwind` lines with `@import "windlass";`.',
  }
  return token ? [diagnose('warning', problem, token.source)] : []
}

/** Tailwind 3 as a preset: the core compiles, with another syntax, layout, and set of utilities and variants. */
class Tailwind3 implements Extension {
  readonly dialect: Dialect
  readonly #settings: Version3Settings
  readonly #utilities: LayeredUtilities
  /** The stylesheet's own layered rules. */
  #layered: WrittenRule[] = []
  #readByPlugins: ReadonlySet<string> = new Set()

  constructor(
    private readonly directives: Directives,
    private readonly config: ConfigLayers,
    private readonly host: Host,
  ) {
    const settings = readSettings(config, CORE_PLUGINS)
    const variants = new VariantRegistry(compareAsWritten)
    const layout = new OrderedLayout(variants, settings.important)
    const utilities = new UtilityRegistry([])
    directives.theme.readPath = (path) => themeText(settings.theme.read, path)
    this.#settings = settings
    this.#utilities = new LayeredUtilities(utilities, layout, settings)
    this.dialect = {
      theme: directives.theme,
      syntax: createSyntax(settings.prefix, settings.separator),
      breakpoints: breakpointsOfScreens(settings.screens),
      utilities,
      variants,
      layout,
    }
  }

  define(expand: Expand): void {
    const { directives, config } = this
    const { variants } = this.dialect
    const settings = this.#settings
    const utilities = this.#utilities
    utilities.addBuiltIn(expand)
    utilities.addRules(baseStyles(settings), { layer: 'base', followsImportant: false }, expand)
    addStateVariants(variants, settings)
    this.#readByPlugins = runPlugins(config, createTarget({ settings, utilities, variants, expand }))
    addMediaVariants(variants, settings, readDarkMode(config))

    const { screens } = settings
    const { rest, layers } = takeLayers(resolveScreens(directives.nodes, screens))
    const referenced = takeLayers(resolveScreens(directives.referenced, screens)).rest
    this.#layered = LAYER_NAMES.flatMap((layer) =>
      utilities.addRules(layers[layer], { layer, followsImportant: layer === 'utilities' }, expand),
    )
    utilities.addApplicable([...referenced, ...rest], expand)
    directives.hasUtilitiesPlace = LAYER_NAMES.some((layer) => someNode(rest, (node) => isPlace(node, layer)))
    directives.nodes = settlePlaces(applyInKeyframes(rest, expand))
  }

  complete(): readonly Diagnostic[] {
    const { dialect, directives, config } = this
    for (const name of unscannableClasses(dialect, this.host)) directives.sources.included.add(name)
    return [
      ...this.#layered.flatMap(mistakeIn),
      ...checkOptions(config, 'tailwind-3', this.#readByPlugins),
      ...checkTokens(directives),
      ...addClassLists(config, directives.sources, {
        classes: () => listClasses(dialect),
        withVariant: (variant, className) => variant + dialect.syntax.separator + className,
      }),
    ]
  }
}

/** Tailwind 3 scans `content` alone. A project that lists none gets automatic detection, not an unstyled page. */
export async function extendAsTailwind3(directives: Directives, host: Host): Promise<Extension> {
  const config = await loadConfig(directives.moduleRules, host, createEdition())
  const hasContent = addContent(config, directives.sources, {
    base: host.projectRoot,
    entersIgnored: true,
    scanText: host.scanText,
  })
  if (hasContent) directives.sources.detection = 'none'
  return new Tailwind3(directives, config, host)
}
