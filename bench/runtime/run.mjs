// node bench/runtime/run.mjs [speed] [memory] [size] [types], after `npm run build`. ROUNDS sets the repeats.

import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { bundle } from './bundle-size.mjs'
import { LIBRARIES } from './libraries.mjs'
import { SCENARIOS } from './scenarios.mjs'
import { typeCheckSeconds } from './type-check.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 5)

function runScript(name, args = [], flags = []) {
  const script = fileURLToPath(new URL(name, import.meta.url))
  const env = { ...process.env, NODE_ENV: 'production' }
  return JSON.parse(execFileSync(process.execPath, [...flags, script, ...args], { encoding: 'utf8', env }))
}

/** The median for each name. The names take turns, so a busy moment weighs on all alike. */
function medians(names, measure) {
  const rounds = Array.from({ length: ROUNDS }, () => names.map(measure))
  return names.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[ROUNDS >> 1])
}

/** The first figure is Windlass's; each peer's comes with the ratio of Windlass's to it. */
function printRow(label, figures, format) {
  const cell = (figure, index) => {
    if (figure === null) return ''
    return index === 0 ? format(figure) : `${format(figure)} (${(figures[0] / figure).toFixed(2)}×)`
  }
  console.log(`| ${[label, ...figures.map(cell)].join(' | ')} |`)
}

function printHead(title, names) {
  console.log(`\n| ${[title, ...names].join(' | ')} |\n|${'---|'.repeat(names.length + 1)}`)
}

const PARTS = {
  speed() {
    const names = Object.keys(LIBRARIES)
    printHead('Time of one operation', names)
    for (const scenario of Object.keys(SCENARIOS)) {
      const times = medians(names, (name) => runScript('worker.mjs', [name, scenario]))
      printRow(scenario, times, (ns) => `${Math.round(ns).toLocaleString('en')} ns`)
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
      (bytes) => `${(bytes / 1000).toFixed(2)} kB`,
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
}

const chosen = process.argv.slice(2)
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run()
