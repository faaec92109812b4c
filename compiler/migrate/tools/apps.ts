import { dirname, resolve } from 'node:path'
import { ts } from 'ts-morph'
import {
  addVitePlugin,
  findPostcssConfig,
  findViteConfig,
  newNextConfig,
  spellOptions,
  wrapNextConfig,
} from '../../init/configs.js'
import { inStyleOf, parseScript } from '../../init/syntax.js'
import { isWithin } from '../../io/files.js'
import { isRecord } from '../../io/json.js'
import type { Draft } from '../draft.js'
import { findAll } from '../edits.js'
import { isScript, type Package, packageOf, type Project } from '../project.js'
import { runsTailwind } from './scripts.js'

/** A package that builds CSS, as it is once the plugins have been swapped. */
export interface App {
  readonly pack: Package
  /** The config that takes the Vite plugin or `withWindlass`, which make `cn` follow the theme. */
  readonly host: { readonly kind: 'next' | 'vite'; readonly path: string } | undefined
  /** The JS config that a plugin's option or a script's flag names. */
  readonly config: string | undefined
  /** Whether Tailwind built its CSS before this run. */
  readonly isSwitched: boolean
}

const BUILDS_WITH_WINDLASS = /windlass\/(?:vite|postcss)/
const RUNS_WINDLASS = /\bwindlass\s+(?:-|build\b)/
const CONFIG_OPTION =
  /(?:windlass\/postcss["']\)?|\bwindlass)\s*[:,(]\s*(?:\{\s*["']?config["']?:\s*)?(?:[\w.]+\(__dirname,\s*)?["']([^"']+\.[cm]?[jt]s)["']/
const CONFIG_FLAG = /\bwindlass\s[^&|;]*?(?:-c|--config)[ =]([^\s"\\]+)/

/** The package's build configs, and the project's files that they import, such as a shared PostCSS config. */
function configFilesOf(pack: Package, project: Project, draft: Draft): string[] {
  const own = pack.files.filter(
    (path) => isScript(path) && /^[^/]*(?:config|mix|gulpfile)[^/]*$/i.test(pack.nameOf(path)),
  )
  const postcss = findPostcssConfig(pack) ?? 'postcss.config.mjs'
  const files = new Set([pack.path(postcss), ...own])
  for (const path of files) {
    for (const { fileName } of ts.preProcessFile(draft.text(path), true, true).importedFiles) {
      const imported = project.resolver.resolve(fileName, dirname(path))
      if (imported) files.add(imported)
    }
  }
  return [...files]
}

function hostOf(pack: Package): App['host'] {
  const next = pack.find(['next.config'])
  // A package of components may depend on Next.js without being an app.
  if (
    next ||
    (pack.dependsOn('next') && ['app', 'src/app', 'pages', 'src/pages'].some((name) => pack.has(name)))
  )
    return { kind: 'next', path: pack.path(next ?? 'next.config.mjs') }
  const vite = findViteConfig(pack)
  return vite === undefined ? undefined : { kind: 'vite', path: pack.path(vite) }
}

function findApp(pack: Package, project: Project, draft: Draft): App | undefined {
  const files = configFilesOf(pack, project, draft)
  const manifest = draft.text(pack.path('package.json'))
  const configs = files.map((path) => draft.text(path)).join('\n')
  const outside = files.find(
    (path) => !packageOf(project, path) && /tailwindcss(?:\/vite|\/postcss|["']?\s*:)/.test(draft.text(path)),
  )
  if (outside)
    draft.note(
      'todo',
      'This shared config loads Tailwind. Run `windlass migrate` at the root of the workspace.',
      outside,
    )
  if (!BUILDS_WITH_WINDLASS.test(configs) && !RUNS_WINDLASS.test(manifest)) return undefined

  const scripts = isRecord(pack.manifest.scripts) ? Object.values(pack.manifest.scripts).map(String) : []
  const wasSwapped = (path: string): boolean =>
    BUILDS_WITH_WINDLASS.test(draft.text(path)) && !BUILDS_WITH_WINDLASS.test(draft.original(path))
  const config = (CONFIG_OPTION.exec(configs) ?? CONFIG_FLAG.exec(manifest))?.[1]
  const isSwitched = files.some(wasSwapped) || (RUNS_WINDLASS.test(manifest) && scripts.some(runsTailwind))
  return { pack, host: hostOf(pack), config: config && resolve(pack.root, config), isSwitched }
}

/** A package that only holds the stylesheet and the PostCSS config of an app is not one itself. */
export function findApps(project: Project, draft: Draft): App[] {
  const found = project.packages.flatMap((pack) => findApp(pack, project, draft) ?? [])
  const isShared = ({ pack, host }: App): boolean =>
    !host &&
    found.some((other) => other.pack.declares(pack.manifest.name)) &&
    !RUNS_WINDLASS.test(draft.text(pack.path('package.json')))
  return found.filter((app) => !isShared(app))
}

/** What the plugins would not find by themselves. They look in a workspace package only if it depends on Windlass. */
function optionsOf({ pack, config }: App, project: Project): string {
  const [first] = pack.stylesheets
  const isFound =
    first === undefined ||
    isWithin(pack.root, first) ||
    pack.declares(packageOf(project, first)?.manifest.name)
  return spellOptions({
    stylesheet: isFound ? undefined : pack.nameOf(first),
    config: config && pack.nameOf(config),
  })
}

/** Gives the options to a swapped plugin that has none. */
function passOptions(file: ts.SourceFile, options: string, draft: Draft): void {
  const calls = findAll(file, ts.isCallExpression).filter((call) => call.getText() === 'windlass()')
  const edits = calls.map((call) => ({ at: call.end - 1, text: inStyleOf(file, options) }))
  draft.edit(file.fileName, 'name the stylesheet', edits)
}

/** Adds `withWindlass` or the Vite plugin. Returns whether `cn` and `recipe` then follow the app's theme. */
export function followTheme(app: App, project: Project, draft: Draft): boolean {
  const { pack, host } = app
  if (!host || pack.stylesheets.length === 0) return false
  const entry = `windlass/${host.kind}`
  const options = optionsOf(app, project)
  const file = parseScript(host.path, draft.text(host.path))
  const reason =
    host.kind === 'next' ? 'add `withWindlass`' : 'add the Vite plugin, so that `cn` follows the theme'
  if (host.kind === 'vite' && app.isSwitched && file.text.includes(entry)) passOptions(file, options, draft)
  if (configFilesOf(pack, project, draft).some((path) => draft.text(path).includes(entry))) return true
  if (host.kind === 'next' && !pack.has(pack.nameOf(host.path))) {
    draft.create(host.path, reason, newNextConfig(options))
    return true
  }
  const edits = host.kind === 'next' ? wrapNextConfig(file, options) : addVitePlugin(file, options)
  if (edits) draft.edit(host.path, reason, edits)
  else
    draft.note(
      'todo',
      `Add \`${entry}\` to this config. Until then \`cn\` merges by the default theme.`,
      host.path,
    )
  return edits !== undefined
}
