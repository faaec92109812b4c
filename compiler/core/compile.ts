import { ClassCompiler, toRule } from './class-compiler.js'
import { createDesignSystem } from './create-design-system.js'
import type { CssNode } from './css/ast.js'
import { printCss } from './css/print.js'
import { classesInSelector } from './css/selector.js'
import { walk } from './css/walk.js'
import type { DesignSystem } from './design-system.js'
import type { Diagnostic } from './diagnostics/diagnostic.js'
import { readCustomVariant } from './directives/custom-variant.js'
import { Definitions } from './directives/definitions.js'
import { Expander } from './directives/expander.js'
import { ImportResolver, type Stylesheet, type StylesheetLoader } from './directives/imports.js'
import { checkLateImports } from './directives/late-imports.js'
import { findLayerClasses } from './directives/layer-classes.js'
import { mistake } from './directives/mistake.js'
import { type Directives, readDirectives } from './directives/read-directives.js'
import type { ClassSources } from './directives/source-rule.js'
import { unknownAppliedClass } from './directives/unknown-class.js'
import { checkUtilityRule, readUtilityRule } from './directives/utility-rule.js'
import { once } from './once.js'
import { inCascadeOrder } from './order/cascade.js'
import { assemble } from './output/assemble.js'
import { ThemeCss } from './output/theme-css.js'
import { checkBreakpointUnits } from './theme/breakpoints.js'
import { builtInUtilities } from './utilities/index.js'
import { UtilityRegistry } from './utilities/registry.js'
import { createVariants } from './variants/index.js'

export interface CompileOptions {
  readonly loadStylesheet: StylesheetLoader
  /** For a CSS module or a component's `<style>`: emits no global selector, and tokens carry their values. */
  readonly scoped?: boolean | undefined
}

export interface Compiler {
  /** The stylesheet for these classes. It depends on its argument alone; words that are no class are ignored. */
  build(classes: Iterable<string>): string
  /** The same as a tree, whose nodes know where they were written. */
  buildNodes(classes: Iterable<string>): readonly CssNode[]
  readonly designSystem: DesignSystem
  readonly sources: Readonly<ClassSources>
  /** Whether the stylesheet has a place for utilities. Without one there is nothing to scan for. */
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

function createCompiler(directives: Directives, scoped: boolean): Compiler {
  const { theme, sources, utilityRules, variantRules } = directives
  const utilities = new UtilityRegistry(builtInUtilities)
  const variants = createVariants(theme)
  const classes = new ClassCompiler({ theme, utilities, variants }, directives.important)
  const designSystem = createDesignSystem(classes)

  const written = [...directives.referenced, ...directives.nodes]
  const writtenClasses = once(() => classesWrittenIn([...written, ...utilityRules]))
  const layerClasses = once(() => findLayerClasses(written))
  const definitions = new Definitions()
  const expander = new Expander({
    // `important` on the import is for classes in markup, and not for `@apply`.
    classes: directives.important ? new ClassCompiler(classes.vocabulary, false) : classes,
    definitions,
    layerClasses,
    unknownClass: (className) =>
      unknownAppliedClass(className, {
        designSystem,
        layerClasses: layerClasses().keys(),
        writtenClasses: writtenClasses(),
      }),
  })
  for (const rule of variantRules) {
    const { name, template, standsAlone } = readCustomVariant(rule)
    const expanded = definitions.required(`${name}:`, rule.source, () => expander.expand(template, true))
    variants.add({ kind: 'static', name, standsAlone, template: expanded })
  }
  for (const rule of utilityRules) {
    const body = definitions.required(rule.params, rule.source, () => expander.expand(rule.nodes, true))
    utilities.addCustom(readUtilityRule(rule, body))
  }
  definitions.check()
  const frame = {
    nodes: expander.expand(directives.nodes, false),
    theme,
    themeCss: new ThemeCss(theme),
    scoped,
  }

  const buildNodes = (classNames: Iterable<string>): readonly CssNode[] => {
    const names = [...new Set([...sources.included, ...classNames])].filter(
      (name) => !sources.excluded.has(name),
    )
    const compiled = directives.hasUtilitiesPlace ? names.flatMap((name) => classes.compile(name)) : []
    const rules = inCascadeOrder(compiled, variants).map((rule) => ({
      ...toRule(rule),
      source: directives.utilitiesSource,
    }))
    return assemble(
      frame,
      rules,
      names.filter((name) => name.startsWith('--')),
    )
  }
  return {
    build: (classNames) => printCss(buildNodes(classNames)),
    buildNodes,
    designSystem,
    sources,
    usesClasses: directives.hasUtilitiesPlace,
    diagnostics: [
      ...checkBreakpointUnits(theme),
      ...utilityRules.flatMap(checkUtilityRule),
      ...checkLateImports(frame.nodes),
    ],
    writtenClasses,
  }
}

/** Reads a stylesheet and its imports. Throws a `WindlassError` for a mistake in them. */
export async function compile(entry: Stylesheet, options: CompileOptions): Promise<Compiler> {
  const imports = new ImportResolver(entry, options.loadStylesheet)
  const directives = readDirectives(await imports.inline(), (node) => imports.directoryOf(node))
  const [moduleRule] = directives.moduleRules
  if (moduleRule) throw mistake(moduleRule, `\`@${moduleRule.name}\` is not supported.`)
  return createCompiler(directives, options.scoped ?? false)
}
