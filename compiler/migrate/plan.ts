import { createRuntime, type Runtime } from './code/merging.js'
import type { RecipeSummary } from './code/recipes.js'
import { rewriteCode, usesLibraries } from './code/rewrite.js'
import { buildBothWays, type StylesheetComparison } from './css/builds.js'
import { pinTokens } from './css/pin.js'
import { updateDependencies } from './dependencies.js'
import { Draft } from './draft.js'
import { dependentsOf, openProject, type Package, type Project } from './project.js'
import { type App, findApps, followTheme } from './tools/apps.js'
import { addClassFunctions } from './tools/class-functions.js'
import { noteLeftovers } from './tools/leftovers.js'
import { swapNextLoader } from './tools/next.js'
import { swapPlugins } from './tools/plugins.js'
import { swapScripts } from './tools/scripts.js'
import { mendTailwindConfigs } from './tools/tailwind-config.js'

export interface Migration {
  readonly project: Project
  readonly apps: readonly App[]
  readonly draft: Draft
  readonly comparisons: readonly StylesheetComparison[]
  /** `undefined` if no file imports one of the replaced libraries. */
  readonly recipes: RecipeSummary | undefined
}

/** Plugins greet on the console, daisyUI for one, and recipes warn of the odd props that a comparison tries. */
export async function quietly<Result>(work: () => Promise<Result>): Promise<Result> {
  const { log, info, warn } = console
  const ignore = (): void => {}
  Object.assign(console, { log: ignore, info: ignore, warn: ignore })
  try {
    return await work()
  } finally {
    Object.assign(console, { log, info, warn })
  }
}

/** Works out every change, and compares the result with the present one. It writes nothing. */
export async function planMigration(cwd: string): Promise<Migration> {
  const project = await openProject(cwd)
  const { packages } = project
  const draft = new Draft()
  for (const pack of packages) {
    swapPlugins(pack, draft)
    swapNextLoader(pack, draft)
    swapScripts(pack, draft)
  }
  const apps = findApps(project, draft)
  const withLibraries = packages.filter((pack) => usesLibraries(pack, draft))
  const merging = new Set(withLibraries.flatMap((pack) => dependentsOf(project, pack)))

  const comparisons: StylesheetComparison[] = []
  const runtimes = new Map<Package, Runtime>()
  for (const app of apps.filter(({ pack, isSwitched }) => isSwitched || merging.has(pack))) {
    const { pack, host } = app
    const followsTheme = (host?.kind === 'next' || merging.has(pack)) && followTheme(app, project, draft)
    for (const stylesheet of pack.stylesheets) {
      const { windlass, comparison } = await buildBothWays(app, stylesheet, project, draft)
      if (comparison) comparisons.push(comparison)
      // The code of a package that builds its own CSS still runs in the apps that depend on it.
      const isLibrary = !host && dependentsOf(project, pack).length > 1
      if (!windlass || isLibrary || runtimes.has(pack) || !merging.has(pack)) continue
      const { designSystem, candidates } = windlass
      const classes = candidates.filter((name) => designSystem.rulesFor(name).length > 0)
      runtimes.set(pack, followsTheme ? createRuntime(designSystem, classes) : createRuntime())
    }
    if (pack.stylesheets.length === 0 && app.isSwitched && host)
      draft.note(
        'skipped',
        'The CSS was not compared, because no `.css` file brings in the utilities.',
        pack.path('package.json'),
      )
  }

  const recipes = withLibraries.length > 0 ? await rewriteCode(project, draft, runtimes) : undefined
  const isCodeChanged = draft.changes.some(({ after }) => /["']windlass["']/.test(after))
  for (const pack of packages) {
    if (apps.some(({ isSwitched }) => isSwitched)) mendTailwindConfigs(pack, draft)
    if (isCodeChanged) addClassFunctions(pack, draft)
    noteLeftovers(pack, draft)
  }
  updateDependencies(project, apps, draft)
  return { project, apps, draft, comparisons, recipes }
}

/** Adds the old values of the changed tokens to the stylesheets, so that text and colours stay as they are. */
export function pinChangedTokens({ comparisons, draft }: Migration): void {
  for (const { stylesheet, version, tokens } of comparisons) pinTokens(stylesheet, version, tokens, draft)
}
