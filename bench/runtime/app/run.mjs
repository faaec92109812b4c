// The merger of a production build, on real apps, beside the `cn` package and tailwind-merge.

import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { bundle } from '../bundle-size.mjs'
import { inKilobytes, inTime, medians, printHead, printRow, runScript } from '../report.mjs'
import { bundleOf, writeBundle } from './bundles.mjs'
import { inTemporaryFolder, MERGERS, prepareApp } from './project.mjs'
import { SCENARIOS } from './scenarios.mjs'

/** page.jsx is made of this app's components. */
const PAGE_APP = 'shadcn-admin-kit@1.0.7'
/** Of the apps in bench/build/real-apps.mjs, this one is nearest to the 1,000 classes that the targets are for. */
const TARGET_APP = '@gram-ai/elements@1.42.2'
const APPS = [PAGE_APP, TARGET_APP, 'zudoku@0.76.0']
const LIBRARIES = Object.keys(MERGERS)

async function printSizes(root, label) {
  const sizes = (sourceOf) =>
    Promise.all(
      LIBRARIES.map(
        async (name) => (await bundle(sourceOf(name, JSON.stringify(join(root, MERGERS[name]))))).gzipped,
      ),
    )
  const withRecipes = (name, merger) =>
    name === 'windlass'
      ? `export { cn, recipe } from ${merger}`
      : `export { cn } from ${merger}; export { cva } from 'class-variance-authority'`
  printRow(`${label}: cn`, await sizes((_, merger) => `export { cn } from ${merger}`), inKilobytes)
  printRow(`${label}: cn, and recipe or cva`, await sizes(withRecipes), inKilobytes)

  // None of the apps has responsive props, which add the code for range markers.
  const module = readFileSync(join(root, MERGERS.windlass), 'utf8')
    .replace('import {', 'import { withRangeMarkers,')
    .replace(/mergerFromTable\(.*?^}\)/ms, 'withRangeMarkers($&)')
  const responsive = join(root, 'dist/responsive.js')
  writeFileSync(responsive, module)
  const { gzipped } = await bundle(withRecipes('windlass', JSON.stringify(responsive)))
  printRow(`${label}: cn and recipe, with responsive props`, [gzipped], inKilobytes)
}

/** `kind` is the bundle whose scenarios are run. */
async function printTimes(root, kind) {
  for (const library of LIBRARIES) await writeBundle(root, library, kind)
  for (const scenario of Object.keys(SCENARIOS).filter((name) => SCENARIOS[name].bundle === kind)) {
    const time = (library) =>
      runScript('app/worker.mjs', [scenario, bundleOf(root, library, kind), join(root, 'dist/lists.json')])
    printRow(scenario, medians(LIBRARIES, time), inTime)
  }
}

function checkSamePage(root) {
  const load = createRequire(import.meta.url)
  const pages = LIBRARIES.map((library) => load(bundleOf(root, library, 'page')).render())
  if (new Set(pages).size > 1) throw new Error('The libraries render different pages.')
}

export function measureApp() {
  return inTemporaryFolder(async (folder) => {
    const rootOf = (app) => join(folder, `app-${APPS.indexOf(app)}`)
    printHead('Minified and gzipped', LIBRARIES)
    for (const app of APPS)
      await printSizes(rootOf(app), `${app}, ${await prepareApp(rootOf(app), app)} classes`)

    printHead(`One operation in ${TARGET_APP}`, LIBRARIES)
    await printTimes(rootOf(TARGET_APP), 'cn')
    printHead(`One operation in ${PAGE_APP}`, LIBRARIES)
    await printTimes(rootOf(PAGE_APP), 'cn')
    await printTimes(rootOf(PAGE_APP), 'page')
    checkSamePage(rootOf(PAGE_APP))
  })
}
