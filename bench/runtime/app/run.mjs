// The merger of a production build, on real apps, beside the `cn` package and tailwind-merge.

import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bundle } from '../bundle-size.mjs'
import { inKilobytes, inTime, medians, printHead, printRow, runScript } from '../report.mjs'
import { bundleOf, writeBundles } from './bundles.mjs'
import { MERGERS, prepareApp } from './project.mjs'
import { SCENARIOS } from './scenarios.mjs'
import { prepareViteBuild, timeViteBuild } from './vite-build.mjs'

/** One has fewer than 1,000 classes and one has more. The first is also timed. */
const APPS = ['shadcn-admin-kit@1.0.7', 'zudoku@0.76.0']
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
}

async function printTimes(root) {
  for (const library of LIBRARIES) await writeBundles(root, library)
  const pages = LIBRARIES.map((library) =>
    createRequire(import.meta.url)(bundleOf(root, library, 'page')).render(),
  )
  if (new Set(pages).size > 1) throw new Error('The libraries render different pages.')
  printHead('Time of one operation', LIBRARIES)
  for (const [scenario, { bundle: kind }] of Object.entries(SCENARIOS)) {
    const time = (library) =>
      runScript('app/worker.mjs', [scenario, bundleOf(root, library, kind), join(root, 'dist/lists.json')])
    printRow(scenario, medians(LIBRARIES, time), inTime)
  }
}

export async function measureApp() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'windlass-bench-')))
  const roots = APPS.map((_, index) => join(folder, `app-${index}`))
  try {
    printHead('Minified and gzipped', LIBRARIES)
    for (const [index, specifier] of APPS.entries())
      await printSizes(roots[index], `${specifier}, ${await prepareApp(roots[index], specifier)} classes`)
    await printTimes(roots[0])

    prepareViteBuild(roots[0], APPS[0])
    printHead('vite build', ['pruned', 'prune: false'])
    printRow(
      APPS[0],
      medians([true, false], (prune) => timeViteBuild(roots[0], prune)),
      inTime,
    )
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
