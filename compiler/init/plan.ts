import { relative } from 'node:path'
import { toSlashes } from '../io/files.js'
import { isRecord } from '../io/json.js'
import { findStylesheets } from '../pipeline/find-stylesheets.js'
import { findImportedStylesheets } from './app-stylesheets.js'
import {
  findPostcssConfig,
  findViteConfig,
  planNextConfig,
  planPostcssConfig,
  planViteConfig,
  spellOptions,
  tailwindPluginIn,
} from './configs.js'
import { planEditors } from './editors.js'
import { ProjectFolder } from './folder.js'
import { ProjectResolver } from './resolver.js'
import { planShadcn, SHADCN_COMMENT } from './shadcn.js'
import { advice, type Step } from './steps.js'
import {
  planBundledStylesheet,
  planLink,
  planStylesheet,
  scriptOfPage,
  type StylesheetPlan,
} from './stylesheet.js'
import { findWorkspace } from './workspace.js'

export type Toolchain = 'vite' | 'next' | 'plain'

export interface InitOptions {
  readonly cwd: string
  /** Adds a PostCSS config, which only Next.js gets unasked. */
  readonly postcss?: boolean | undefined
}

export interface InitPlan {
  readonly toolchain: Toolchain
  readonly usesTailwind: boolean
  readonly steps: readonly Step[]
  /** Apart from the others, because they are an offer. */
  readonly editorSteps: readonly Step[]
  /** How to build, where no other tool does it. */
  readonly buildCommand: string | undefined
}

export interface WorkspacePlan {
  /** Their folders, from the root. */
  readonly apps: readonly string[]
}

const PLAIN_OUTPUT = 'dist/app.css'
const PREPROCESSED = /\.(?:s[ac]ss|less|styl)$/
const RUNS_TAILWIND = /(?:^|[\s"'])(?:@tailwindcss\/cli|tailwind(?:css)?)\s+(?:build|-)/
const RUNS_WINDLASS = /(?:^|[\s"'])windlass\s+(?:build|-)/

const hasTailwindLines = (folder: ProjectFolder, path: string): boolean =>
  /@(?:import|use)\s*["']tailwindcss|@tailwind\s/.test(folder.read(path).replace(SHADCN_COMMENT, ''))

/** Next.js comes first: its projects often have Vite too, for their tests. */
export function toolchainOf(folder: ProjectFolder): Toolchain {
  if (folder.dependsOn('next') || folder.find(['next.config'])) return 'next'
  return folder.dependsOn('vite') || findViteConfig(folder) ? 'vite' : 'plain'
}

function entryOf(folder: ProjectFolder, toolchain: Toolchain): string | undefined {
  if (toolchain === 'next')
    return folder.find(['app/layout', 'src/app/layout', 'pages/_app', 'src/pages/_app'])
  return (
    scriptOfPage(folder, 'index.html') ??
    folder.find(['src/main', 'src/index', 'app/root', 'src/routes/__root'])
  )
}

interface MainStylesheet extends StylesheetPlan {
  /** Whether the plugins have to be told its path, because they would not find it. */
  readonly isElsewhere?: boolean
}

async function planMainStylesheet(folder: ProjectFolder, toolchain: Toolchain): Promise<MainStylesheet> {
  const { main, files } = await findStylesheets(folder.root)
  const fromRoot = (path: string): string => toSlashes(relative(folder.root, path))
  const resolver = new ProjectResolver(findWorkspace(folder.root)?.members)
  const [imported] = main.length > 0 ? [] : await findImportedStylesheets(folder.root, files, resolver)
  if (imported) return { path: fromRoot(imported), steps: [], isElsewhere: true }
  // A second stylesheet would put another Preflight and theme over those of a Sass file.
  const preprocessed = files.filter((path) => PREPROCESSED.test(path)).map(fromRoot)
  const existing = main.map(fromRoot)[0] ?? preprocessed.find((path) => hasTailwindLines(folder, path))
  if (toolchain !== 'plain') return planBundledStylesheet(folder, entryOf(folder, toolchain), existing)
  if (existing) return { path: existing, steps: [] }
  const path = folder.has('src') ? 'src/app.css' : 'app.css'
  return { path, steps: planStylesheet(folder, path) }
}

/** The names of the npm scripts whose command matches. */
function scriptsThat(pattern: RegExp, { manifest: { scripts } }: ProjectFolder): string[] {
  return Object.entries(isRecord(scripts) ? scripts : {})
    .filter(([, command]) => pattern.test(String(command)))
    .map(([name]) => name)
}

/** The apps of the workspace whose root this is, unless the root is an app itself. */
export function planWorkspace(cwd: string): WorkspacePlan | undefined {
  const workspace = findWorkspace(cwd)
  const root = new ProjectFolder(cwd)
  if (workspace?.root !== cwd || findViteConfig(root) || root.find(['next.config']) || root.has('index.html'))
    return undefined
  const members = workspace.members.map((member) => new ProjectFolder(member))
  const isApp = (folder: ProjectFolder): boolean =>
    toolchainOf(folder) !== 'plain' &&
    (entryOf(folder, toolchainOf(folder)) !== undefined || folder.has('index.html'))
  return { apps: members.filter(isApp).map((app) => toSlashes(relative(cwd, app.root))) }
}

/** Whether Tailwind is what builds the CSS. Its package and its import also stay in a project that has moved. */
function buildsWithTailwind(folder: ProjectFolder, hasTailwindImport: boolean): boolean {
  const configs = [findViteConfig(folder), folder.find(['next.config']), findPostcssConfig(folder)]
  const text = configs.map((path) => (path ? folder.read(path) : '')).join('\n')
  if (/@tailwindcss\/(?:vite|turbopack|webpack)/.test(text)) return true
  return hasTailwindImport && !text.includes('windlass/') && scriptsThat(RUNS_WINDLASS, folder).length === 0
}

/** Works out how to set a project up. It writes nothing, and plans no step that is done already. */
export async function planInit({ cwd, postcss }: InitOptions): Promise<InitPlan> {
  const folder = new ProjectFolder(cwd)
  const toolchain = toolchainOf(folder)
  const stylesheet = await planMainStylesheet(folder, toolchain)
  const postcssConfig = findPostcssConfig(folder)
  const runsTailwindPlugin =
    postcssConfig !== undefined && tailwindPluginIn(folder, postcssConfig) !== undefined
  const scripts = scriptsThat(RUNS_TAILWIND, folder)
  const hasBuildScript = scripts.length > 0 || scriptsThat(RUNS_WINDLASS, folder).length > 0
  const hasTailwindImport = hasTailwindLines(folder, stylesheet.path)
  const usesTailwind =
    runsTailwindPlugin || scripts.length > 0 || buildsWithTailwind(folder, hasTailwindImport)
  const options = spellOptions({ stylesheet: stylesheet.isElsewhere ? stylesheet.path : undefined })
  const buildsItself = toolchain === 'plain' && !postcssConfig && !postcss && !hasBuildScript

  const steps = [
    ...(folder.dependsOn('windlass') ? [] : [advice(`Run \`${folder.installCommand('windlass')}\`.`)]),
    ...stylesheet.steps,
    ...planShadcn(folder, stylesheet),
    ...(toolchain === 'vite' ? planViteConfig(folder, options) : []),
    ...(toolchain === 'next' ? planNextConfig(folder, options) : []),
    ...(postcss || runsTailwindPlugin || toolchain === 'next' || (toolchain === 'plain' && postcssConfig)
      ? planPostcssConfig(folder)
      : []),
    ...(buildsItself && !hasTailwindImport ? planLink(folder, PLAIN_OUTPUT) : []),
    ...scripts.map((name) => advice(`In the npm script \`${name}\`, run \`windlass\` with the same flags.`)),
  ]
  const input = /^[\w./-]+$/.test(stylesheet.path) ? stylesheet.path : `"${stylesheet.path}"`
  return {
    toolchain,
    usesTailwind,
    steps,
    editorSteps: planEditors(folder, stylesheet.path),
    buildCommand: buildsItself ? `npx windlass -i ${input} -o ${PLAIN_OUTPUT} --watch` : undefined,
  }
}
