import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const ROUNDS = Number(process.env.ROUNDS ?? 5)

/** Runs a script of this folder in a process of its own, and parses what it prints. */
export function runScript(name, args = [], flags = []) {
  const script = fileURLToPath(new URL(name, import.meta.url))
  const env = { ...process.env, NODE_ENV: 'production' }
  return JSON.parse(execFileSync(process.execPath, [...flags, script, ...args], { encoding: 'utf8', env }))
}

/** The median for each name. The names take turns, so a busy moment weighs on all alike. */
export function medians(names, measure, count = ROUNDS) {
  const rounds = Array.from({ length: count }, () => names.map(measure))
  return names.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[count >> 1])
}

/** The first figure is Windlass's; each peer's comes with the ratio of Windlass's to it. */
export function printRow(label, figures, format) {
  const cell = (figure, index) => {
    if (figure === null) return ''
    return index === 0 ? format(figure) : `${format(figure)} (${(figures[0] / figure).toFixed(2)}×)`
  }
  console.log(`| ${[label, ...figures.map(cell)].join(' | ')} |`)
}

export function printHead(title, names) {
  console.log(`\n| ${[title, ...names].join(' | ')} |\n|${'---|'.repeat(names.length + 1)}`)
}

export const inKilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`

export const inSeconds = (seconds) => `${seconds.toFixed(2)} s`

export function inTime(ns) {
  if (ns >= 1e5) return `${(ns / 1e6).toFixed(2)} ms`
  return `${Math.round(ns).toLocaleString('en')} ns`
}
