import { asWritten } from '../../core/candidate/syntax.js'
import { listClasses } from '../../core/create-design-system.js'
import { rule } from '../../core/css/ast.js'
import { transform } from '../../core/css/walk.js'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { type Dialect, standardDialect } from '../../core/dialect.js'
import { type Directives, UTILITIES_PLACE } from '../../core/directives/read-directives.js'
import type { Extension } from '../../core/extension.js'
import { breakpointsOf } from '../../core/theme/breakpoints.js'
import type { Theme } from '../../core/theme/theme.js'
import { createVariants } from '../../core/variants/index.js'
import { readDarkMode } from '../config/dark-mode.js'
import type { ConfigLayers } from '../config/layers.js'
import { spanOfKey, warningAt } from '../config/origin.js'
import { addClassLists, addContent } from '../config/sources.js'
import { checkOptions } from '../config/unsupported.js'
import type { Host } from '../host.js'
import { loadConfig } from '../load/load-config.js'
import type { Edition } from '../load/stand-ins.js'
import { runPlugins } from '../plugins/run-plugins.js'
import { pluginVariant } from '../plugins/variants.js'
import { standardTheme } from '../theme/default-theme.js'
import { OKLCH_PALETTE } from '../theme/oklch-palette.js'
import { createHelpers, ResolvedTheme, type ThemeReader } from '../theme/resolve-theme.js'
import { breakpointsOfScreens, readScreens } from '../theme/screens.js'
import { cssTextOf, readFontSize } from '../theme/values.js'
import type { ThemeHelpers } from '../types.js'
import { containerUtility } from './container.js'
import { createRegistration } from './plugin-target.js'
import { clearReplaced, createThemeReader, defaultsOver } from './theme-view.js'
import { addTokens } from './tokens.js'
import { addScreens, addShorthands } from './variants.js'

const EDITION: Edition = {
  version: '4.3.5',
  winningPlugin: 'last',
  colors: OKLCH_PALETTE,
  defaultTheme: standardTheme,
}

function applyPrefix(config: ConfigLayers, theme: Theme): Diagnostic[] {
  const setting = config.setting('prefix')
  if (!setting?.value || theme.prefix !== undefined) return []
  const prefix = typeof setting.value === 'string' ? setting.value.replace(/-$/, '') : ''
  if (!/^[a-z]+$/.test(prefix)) {
    const problem = { code: 'invalid-prefix', message: 'The prefix must be lowercase letters only.' }
    throw new WindlassError(problem, spanOfKey(setting.origin, 'prefix'))
  }
  theme.prefix = prefix
  if (prefix === setting.value) return []
  const message = `With this stylesheet a class is written \`${prefix}:flex\`, not \`${prefix}-flex\`.`
  const hint = `Remove the dash. For \`${prefix}-flex\`, use the three \`@tailwind\` lines of Tailwind 3.`
  return [warningAt(setting.origin, 'prefix', { code: 'invalid-prefix', message, hint })]
}

function applyImportant(important: unknown, directives: Directives): void {
  if (important === true) directives.important = true
  if (typeof important !== 'string' || important === '') return
  directives.nodes = transform(directives.nodes, (node) =>
    node === UTILITIES_PLACE ? [rule(important, [node])] : undefined,
  )
}

interface Themes {
  /** What the configs set, without any default. */
  readonly configured: ResolvedTheme
  readonly resolved: ResolvedTheme
  readonly read: ThemeReader
}

/** Joins the JS theme and the CSS theme, so that each can read the other. */
function joinThemes(config: ConfigLayers, theme: Theme): Themes {
  const helpers = (): ThemeHelpers => createHelpers(read, OKLCH_PALETTE)
  const configured = new ResolvedTheme({}, config.layers, helpers)
  clearReplaced(theme, configured.replaced())
  const tokens = new Map(theme.tokens)
  const resolved = new ResolvedTheme(defaultsOver(tokens), config.layers, helpers)
  const read = createThemeReader(tokens, () => resolved)
  addTokens(theme, configured)
  theme.readPath = (path) => {
    const value = read(path)
    return path.startsWith('fontSize.') ? readFontSize(value).size : cssTextOf(value)
  }
  return { configured, resolved, read }
}

/** `@config` and `@plugin` in a stylesheet of Tailwind 4. */
export async function extendWithConfig(directives: Directives, host: Host): Promise<Extension> {
  const { theme, sources } = directives
  const config = await loadConfig(directives.moduleRules, host, EDITION)
  const diagnostics = applyPrefix(config, theme)
  applyImportant(config.setting('important')?.value, directives)
  addContent(config, sources, { scanText: host.scanText })

  // As in Tailwind 4, `sm:` and its kin stay when `theme.screens` replaces their tokens.
  const variants = createVariants(theme)
  const { configured, resolved, read } = joinThemes(config, theme)
  const screens = readScreens(configured.section('screens'))
  const minimums = Object.fromEntries(breakpointsOf(theme).map(({ name, value }) => [name, value]))
  const breakpoints = breakpointsOfScreens([
    ...readScreens(minimums),
    ...screens.filter(({ name }) => !(name in minimums)),
  ])
  const dialect: Dialect = { ...standardDialect(theme, variants), breakpoints }

  return {
    dialect,
    define(expand) {
      const registration = createRegistration(directives, dialect, expand)
      const defaults = { prefix: '', important: directives.important, theme: resolved.toObject() }
      const readByPlugins = runPlugins(config, { ...registration, theme: read, defaults })
      diagnostics.push(...checkOptions(config, 'standard', readByPlugins))
      addScreens(variants, screens, theme)
      for (const name of ['aria', 'data', 'supports']) addShorthands(variants, name, configured.section(name))
      const { format } = readDarkMode(config)
      if (format) registration.addVariant(pluginVariant('dark', format))
      const container = configured.section('container')
      if (container) dialect.utilities.addCustom(containerUtility(container, theme))
    },
    complete() {
      const written = (name: string): string => asWritten(name, dialect.syntax)
      const listWarnings = addClassLists(config, sources, {
        classes: () => listClasses(dialect).map(written),
        withVariant: (variant, className) => className.replace(written(''), (lead) => `${lead}${variant}:`),
      })
      return [...diagnostics, ...listWarnings]
    },
  }
}
