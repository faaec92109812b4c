import type { CssNode } from '../../core/css/ast.js'
import { transform } from '../../core/css/walk.js'
import type { Expand } from '../../core/extension.js'
import type { VariantRegistry } from '../../core/variants/registry.js'
import type { VariantArguments } from '../../core/variants/variant.js'
import type { Origin } from '../config/origin.js'
import { runUserCode } from '../load/failure.js'
import type { Matcher } from '../plugins/matcher.js'
import type { Placement, PluginTarget } from '../plugins/run-plugins.js'
import { plainColor } from './colors.js'
import type { LayerAssignment, LayeredUtilities } from './definitions.js'
import { inPixels } from './pixels.js'
import { prefixClasses, prefixSelector } from './prefix.js'
import { type Version3Settings, simplified } from './settings.js'
import { resolveScreens } from './stylesheet.js'

/** `@defaults` asks for variables that every element has anyway, and `msFlex` means `-ms-flex`. */
function asPlainCss(node: CssNode): CssNode[] | undefined {
  if (node.kind === 'at-rule' && node.name === 'defaults') return []
  return node.kind === 'declaration' && node.property.startsWith('ms-')
    ? [{ ...node, property: `-${node.property}` }]
    : undefined
}

/** A plugin's function gets a colour as text, also where the theme has a function for it. */
function withPlainColors(matcher: Matcher): Matcher {
  if (!matcher.types.includes('color')) return matcher
  return { ...matcher, styles: (value, modifier) => matcher.styles(plainColor(value) ?? value, modifier) }
}

export interface TargetParts {
  readonly settings: Version3Settings
  readonly utilities: LayeredUtilities
  readonly variants: VariantRegistry
  readonly expand: Expand
}

const assignmentOf = ({ layer, respectImportant = layer === 'utilities' }: Placement): LayerAssignment => ({
  layer,
  followsImportant: respectImportant,
})

/** Plugins give their classes the prefix, and keep components apart from utilities. */
export function createTarget({ settings, utilities, variants, expand }: TargetParts): PluginTarget {
  const { theme, screens, prefix, separator, important, darkMode, corePlugins } = settings
  const prefixOf = ({ respectPrefix = true }: Placement): string => (respectPrefix ? prefix : '')
  const expandFor =
    (origin: Origin): Expand =>
    (name, nodes) => {
      const expanded = expand(name, nodes)
      return () => runUserCode(origin, expanded)
    }
  const plain = (nodes: readonly CssNode[]): readonly CssNode[] =>
    transform(resolveScreens(nodes, screens), asPlainCss)
  return {
    theme: simplified(theme.read),
    defaults: { theme: theme.sections, prefix, separator, important, darkMode, corePlugins },
    formatNumber: inPixels,
    prefix: (selector) => prefixSelector(selector, prefix),
    hasCorePlugin: (name) => corePlugins.includes(name),
    addBase: (nodes, origin) =>
      void utilities.addRules(plain(nodes), { layer: 'base', followsImportant: false }, expandFor(origin)),
    addRules: (nodes, placement) =>
      void utilities.addRules(
        prefixClasses(plain(nodes), prefixOf(placement)),
        assignmentOf(placement),
        expandFor(placement.origin),
      ),
    expandMatch: (name, nodes, placement) => expand(name, prefixClasses(plain(nodes), prefixOf(placement)))(),
    addMatchers: (matchers, placement) =>
      utilities.addMatchers(matchers.map(withPlainColors), assignmentOf(placement), prefixOf(placement)),
    addVariant: (variant) =>
      variants.addLast({
        ...variant,
        template: (styles?: readonly CssNode[]) => prefixClasses(plain(variant.template(styles)), prefix),
      }),
    addMatchedVariant({ variant, compare }) {
      const template = (args: VariantArguments): readonly CssNode[] | undefined => {
        const nodes = variant.template(args)
        return nodes && prefixClasses(nodes, prefix)
      }
      variants.add({ ...variant, template }, compare)
    },
  }
}
