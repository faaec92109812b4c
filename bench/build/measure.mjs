import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { repository } from './app.mjs'

export const TOOLS = {
  windlass: join(repository, 'dist/compiler/cli/bin.js'),
  tailwind: join(repository, 'node_modules/@tailwindcss/cli/dist/index.mjs'),
}

const USAGE_REPORTER = fileURLToPath(new URL('report-usage.cjs', import.meta.url))

export const outputOf = (tool) => `dist/${tool}.css`

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** One whole process: wall and CPU time in milliseconds, peak memory in megabytes. */
export function build(tool, root, { input = 'src/app.css', flags = [], cold = true } = {}) {
  rmSync(join(root, outputOf(tool)), { force: true })
  if (cold) rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true })
  const command = ['--require', USAGE_REPORTER, TOOLS[tool], '-i', input, '-o', outputOf(tool), ...flags]
  const started = performance.now()
  const result = spawnSync(process.execPath, command, {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  })
  const time = performance.now() - started
  if (result.status !== 0) throw new Error(`${tool} failed in ${root}:\n${result.stderr}`)
  return { time, ...JSON.parse(result.output[3]) }
}

/** Medians for each tool. They take turns, and swap places each round, so that drift hits both alike. */
export function compareBuilds(root, { runs, ...options }) {
  const tools = Object.keys(TOOLS)
  const samples = Object.fromEntries(tools.map((tool) => [tool, []]))
  // An untimed round fills the system's file cache, and Windlass's own for a warm build.
  for (const tool of tools) build(tool, root, options)
  for (let run = 0; run < runs; run++) {
    for (const tool of run % 2 === 0 ? tools : tools.toReversed())
      samples[tool].push(build(tool, root, options))
  }
  const medianOf = (tool, measure) => median(samples[tool].map((sample) => sample[measure]))
  return Object.fromEntries(
    ['time', 'cpu', 'memory'].map((measure) => [
      measure,
      { windlass: medianOf('windlass', measure), tailwind: medianOf('tailwind', measure) },
    ]),
  )
}
