import { join } from 'node:path'
import type { AtRule } from '../../core/css/ast.js'
import { at } from '../../core/diagnostics/error.js'
import { mistake } from '../../core/directives/mistake.js'
import type { ModuleRule } from '../../core/directives/read-directives.js'
import { splitTopLevel, unquote } from '../../core/text/split.js'
import { applyAliases } from '../../io/resolve/aliases.js'
import { ConfigLayers } from '../config/layers.js'
import type { Origin } from '../config/origin.js'
import type { Host } from '../host.js'
import type { Values } from '../theme/values.js'
import { failureOf } from './failure.js'
import { ModuleLoader } from './module-loader.js'
import { createStandIns, type Edition } from './stand-ins.js'

const LITERALS: ReadonlyMap<string, unknown> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])

function readOption(text: string): unknown {
  if (LITERALS.has(text)) return LITERALS.get(text)
  return unquote(text) ?? (text !== '' && Number.isFinite(Number(text)) ? Number(text) : text)
}

/** `@plugin "x" { size: 2; themes: light, dark }` gives `{ size: 2, themes: ['light', 'dark'] }`. */
function readOptions(rule: AtRule): Values | undefined {
  const entries = rule.nodes.flatMap((node) => {
    if (node.kind === 'comment') return []
    if (rule.name === 'config') throw mistake(rule, '`@config` takes no block.')
    if (node.kind !== 'declaration' || node.value.startsWith('{')) {
      const hint = 'For nested options, call the plugin in a JS config.'
      throw mistake({ ...rule, source: node.source }, 'The block of `@plugin` holds only declarations.', hint)
    }
    const values = splitTopLevel(node.value, ',').map((text) => readOption(text.trim()))
    return [[node.property, values.length === 1 ? values[0] : values] as const]
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

function pathOf({ rule, directory }: ModuleRule, loader: ModuleLoader, aliases: Host['aliases']): string {
  const specifier = unquote(rule.params)
  if (!specifier)
    throw mistake(rule, `\`@${rule.name}\` needs a path in quotes.`, 'Is a `;` missing after it?')
  // `@config "tailwind.config.js"` means the file beside the stylesheet.
  const isBareFile = rule.name === 'config' && /^[^./@\\:][^/\\]*\.[cm]?[jt]s$/.test(specifier)
  return at(rule.source, () =>
    loader.resolve(
      isBareFile ? `./${specifier}` : applyAliases(specifier, aliases),
      join(directory, 'stylesheet'),
    ),
  )
}

/** Loads what `@plugin` and `@config` name. The host has the config of a stylesheet that names none. */
export async function loadConfig(
  rules: readonly ModuleRule[],
  { configPath, configObject, projectRoot, aliases, onDependency }: Host,
  edition: Edition,
): Promise<ConfigLayers> {
  const loader = new ModuleLoader({ standIn: createStandIns(edition), aliases, onDependency })
  const load = async (path: string, reference: boolean): Promise<[unknown, Origin]> => {
    const origin = { file: loader.read(path), reference }
    try {
      return [await loader.load(origin.file), origin]
    } catch (error) {
      throw failureOf(error, origin)
    }
  }
  const config = new ConfigLayers(edition.winningPlugin)
  // A config overrides every plugin, wherever their lines stand.
  const pluginsFirst = rules.toSorted(
    (a, b) => Number(a.rule.name === 'config') - Number(b.rule.name === 'config'),
  )
  for (const moduleRule of pluginsFirst) {
    const { rule, reference } = moduleRule
    const options = readOptions(rule)
    const [exports, origin] = await load(pathOf(moduleRule, loader, aliases), reference)
    if (rule.name === 'config') config.addConfig(exports, origin)
    else at(rule.source, () => config.addPlugin(exports, origin, options))
  }
  const inPlace = { file: { path: join(projectRoot, '<config>'), text: '' }, reference: false }
  if (configObject) config.addConfig(configObject, inPlace)
  else if (configPath !== undefined) config.addConfig(...(await load(configPath, false)))
  return config
}
