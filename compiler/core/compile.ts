import { ClassCompiler } from './class-compiler.js'
import { createDesignSystem } from './create-design-system.js'
import type { CssNode } from './css/ast.js'
import { printCss } from './css/print.js'
import { classesInSelector } from './css/selector.js'
import { walk } from './css/walk.js'
import type { DesignSystem } from './design-system.js'
import type { Diagnostic, Warn } from './diagnostics/diagnostic.js'
import { WarningList } from './diagnostics/warnings.js'
import { type Dialect, standardDialect } from './dialect.js'
import { readCustomVariant } from './directives/custom-variant.js'
import { Definitions } from './directives/definitions.js'
import { Expander } from './directives/expander.js'
import { checkIgnoredRules } from './directives/ignored-rules.js'
import { ImportInliner, type Stylesheet, type StylesheetLoader } from './directives/imports.js'
import { findLayerClasses } from './directives/layer-classes.js'
import { mistake } from './directives/mistake.js'
import { type Directives, readDirectives } from './directives/read-directives.js'
import type { ClassSources } from './directives/source-rule.js'
import { type ApplyContext, unknownAppliedClass } from './directives/unknown-class.js'
import { checkUtilityRule, readUtilityRule } from './directives/utility-rule.js'
import type { Embed } from './embedding.js'
import type { Extend, Extension } from './extension.js'
import { once } from './once.js'
import { assemble } from './output/assemble.js'
import type { CompiledRule } from './output/layout.js'
import { ThemeCss } from './output/theme-css.js'
import { checkBreakpointUnits } from './theme/breakpoints.js'
import { checkUnprefixedTokens } from './theme/unprefixed-tokens.js'

export interface CompileOptions {
  readonly loadStylesheet: StylesheetLoader
  /** For a CSS module or a component's `<style>`: emits no global selector, and tokens carry their values. */
  readonly scoped?: boolean | undefined
  /** Without it, `@config` and `@plugin` are refused. */
  readonly extend?: Extend | undefined
  readonly embed?: Embed | undefined
}

export interface Compiler {
  /** The stylesheet for these classes. It depends on its argument alone; words that are no class are ignored. */
  build(classes: Iterable<string>): string
  /** The same as a tree, whose nodes know where they were written. */
  buildNodes(classes: Iterable<string>): readonly CssNode[]
  readonly designSystem: DesignSystem
  readonly sources: Readonly<ClassSources>
  /** Whether the stylesheet has `@tailwind utilities`, directly or by import. Without it, no scan is needed. */
  readonly usesClasses: boolean
  /** Warnings. An error is thrown instead. */
  readonly diagnostics: readonly Diagnostic[]
  /** Every class that the stylesheet's own selectors name. */
  writtenClasses(): ReadonlySet<string>
}

function classesWrittenIn(nodes: readonly CssNode[]): Set<string> {
  const names = new Set<string>()
  walk(nodes, (node) => {
    if (node.kind === 'rule') for (const name of classesInSelector(node.selector)) names.add(name)
  })
  return names
}

/** Registers plugin, `@custom-variant` and `@utility` definitions. Returns the expander for `@apply` and `@variant`. */
function define(
  directives: Directives,
  extension: Extension | undefined,
  context: Omit<ApplyContext, 'layerClasses'> & { readonly dialect: Dialect },
  warn: Warn,
): Expander {
  const { utilities, variants } = context.dialect
  const layerClasses = once(() => findLayerClasses([...directives.referenced, ...directives.nodes]))
  const definitions = new Definitions()
  const expander = new Expander({
    classes: new ClassCompiler(context.dialect, 'apply'),
    definitions,
    warn,
    layerClasses,
    unknownClass: (className) =>
      unknownAppliedClass(className, { ...context, layerClasses: layerClasses().keys() }),
  })
  extension?.define((name, nodes, span) => definitions.lazy(name, span, () => expander.expand(nodes, true)))
  for (const rule of directives.variantRules) {
    const { name, template, standsAlone } = readCustomVariant(rule, warn)
    const expanded = definitions.required(`${name}:`, rule.source, () => expander.expand(template, true))
    variants.add({ kind: 'static', name, standsAlone, template: expanded })
  }
  for (const rule of directives.utilityRules) {
    const body = definitions.required(rule.params, rule.source, () => expander.expand(rule.nodes, true))
    utilities.addCustom(readUtilityRule(rule, body))
  }
  definitions.check()
  return expander
}

function createCompiler(
  directives: Directives,
  extension: Extension | undefined,
  warnings: WarningList,
  { scoped = false, embed }: CompileOptions,
): Compiler {
  const { theme, sources, utilityRules, utilitiesSource } = directives
  const dialect = extension?.dialect ?? standardDialect(theme)
  const classes = new ClassCompiler(dialect, 'markup', directives.important)
  const designSystem = createDesignSystem(classes)
  const writtenClasses = once(() =>
    classesWrittenIn([...directives.referenced, ...directives.nodes, ...utilityRules]),
  )
  const expander = define(directives, extension, { dialect, designSystem, writtenClasses }, warnings.add)
  const nodes = expander.expand(directives.nodes, false)
  const hasTheme = extension !== undefined || theme.tokens.size > 0
  const embedding = embed?.({ nodes, dialect, directives, hasTheme, isLocal: scoped })
  const shell = { nodes, dialect, utilitiesSource, themeCss: new ThemeCss(theme), scoped, embedding }

  const buildNodes = (classNames: Iterable<string>): readonly CssNode[] => {
    const rules: CompiledRule[] = []
    const variables: string[] = []
    for (const name of new Set([...sources.included, ...classNames])) {
      if (sources.excluded.has(name)) continue
      if (name.startsWith('--')) variables.push(name)
      else if (directives.hasUtilitiesPlace) for (const rule of classes.compile(name)) rules.push(rule)
    }
    return assemble(shell, rules, variables)
  }
  return {
    build: (classNames) => printCss(buildNodes(classNames)),
    buildNodes,
    designSystem,
    sources,
    usesClasses: directives.hasUtilitiesPlace,
    diagnostics: [
      ...warnings.list,
      ...(extension?.complete() ?? []),
      ...checkBreakpointUnits(theme),
      ...checkUnprefixedTokens(theme, nodes),
      ...utilityRules.flatMap(checkUtilityRule),
      ...checkIgnoredRules(shell.nodes),
      ...(embedding?.diagnostics ?? []),
    ],
    writtenClasses,
  }
}

/** Reads a stylesheet and its imports. Throws a `WindlassError` for a mistake in them. */
export async function compile(entry: Stylesheet, options: CompileOptions): Promise<Compiler> {
  const warnings = new WarningList()
  const imports = new ImportInliner(entry, options.loadStylesheet, warnings.add)
  const directives = readDirectives(await imports.inline(), (node) => imports.directoryOf(node), warnings.add)
  const extension = await options.extend?.(directives)
  const [unloaded] = extension ? [] : directives.moduleRules
  if (unloaded) {
    const message = `\`@${unloaded.rule.name}\` loads JavaScript from disk, which cannot be done here.`
    throw mistake(unloaded.rule, message, 'Use `@theme` and `@utility`, or build with the CLI or a bundler.')
  }
  return createCompiler(directives, extension, warnings, options)
}
