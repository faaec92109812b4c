// node bench/runtime/run.mjs [speed] [memory] [size] [types] [app] [builds], after `npm run build`.
// ROUNDS sets the repeats. `app` and `builds` download real apps from npm.

import { measureBuilds } from './app/builds.mjs'
import { measureApp } from './app/run.mjs'
import { bundle } from './bundle-size.mjs'
import { LIBRARIES } from './libraries.mjs'
import { inKilobytes, inTime, medians, printHead, printRow, runScript } from './report.mjs'
import { SCENARIOS } from './scenarios.mjs'
import { typeCheckSeconds } from './type-check.mjs'

const PARTS = {
  speed() {
    const names = Object.keys(LIBRARIES)
    printHead('Time of one operation', names)
    for (const scenario of Object.keys(SCENARIOS)) {
      const times = medians(names, (name) => runScript('worker.mjs', [name, scenario]))
      printRow(scenario, times, inTime)
    }
  },
  memory() {
    const heap = runScript('memory.mjs', [], ['--expose-gc'])
    console.log(
      `\nHeap in MB, every 100,000 of a million distinct overrides: ${heap.map((mb) => mb.toFixed(1)).join(' ')}`,
    )
  },
  async size() {
    const sources = {
      windlass: "export { cn, recipe } from './dist/src/index.js'",
      'tailwind-variants': "export { cn, tv } from 'tailwind-variants'",
      'cva + tailwind-merge':
        "export { cva, cx } from 'class-variance-authority'; export { twMerge } from 'tailwind-merge'",
    }
    const bundles = await Promise.all(Object.values(sources).map((source) => bundle(source)))
    printHead('Bundle', Object.keys(sources))
    printRow(
      'minified and gzipped',
      bundles.map(({ gzipped }) => gzipped),
      inKilobytes,
    )
  },
  types() {
    const names = ['windlass', 'tailwind-variants']
    printHead('tsc', names)
    printRow(
      'checking 200 recipes',
      medians(names, typeCheckSeconds),
      (seconds) => `${Math.round(seconds * 1000)} ms`,
    )
  },
  app: measureApp,
  builds: measureBuilds,
}

const chosen = process.argv.slice(2)
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run()
