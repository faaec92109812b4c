import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { generateApp } from './app.mjs'
import { build, compareBuilds, median, outputOf } from './measure.mjs'
import { fetchApp, REAL_APPS } from './real-apps.mjs'
import { watchEdits } from './watch.mjs'

const USAGE = `Times whole builds beside @tailwindcss/cli. Run \`npm run build\` first.

  node bench/build/run.mjs [--only cold,warm] [--sizes 250,3500] [--runs 7] [--edits 500] [--keep]

  --only   cold, computed, warm, watch, size, heroui, real (default: all; real downloads from npm)
  --sizes  files in each app (default: 250,3500,35000)
  --keep   leave the generated apps in place, to profile them`

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: 'cold,computed,warm,watch,size,heroui,real' },
    sizes: { type: 'string', default: '250,3500,35000' },
    runs: { type: 'string', default: '7' },
    edits: { type: 'string', default: '500' },
    keep: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})
const sizes = options.sizes.split(',').map(Number)
const runs = Number(options.runs)
const apps = new Map()
const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'windlass-bench-')))

function appOf(files, computed = 0) {
  const root = join(workspace, `${files}${computed ? '-computed' : ''}`)
  if (!apps.has(root)) apps.set(root, { root, components: generateApp(root, { files, computed }) })
  return apps.get(root)
}

const ratio = (value) => `${value.toFixed(2)}×`
const beside = ({ windlass, tailwind }, unit) =>
  `${ratio(windlass / tailwind)} (${Math.round(windlass)} / ${Math.round(tailwind)} ${unit})`

function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

function printHeading(title, ...columns) {
  console.log(`\n## ${title}\n`)
  printRow(...columns)
  printRow(...columns.map(() => '---'))
}

function timeBuilds(title, { computed, fileCounts = sizes, ...settings } = {}) {
  printHeading(title, 'Files', 'Time', 'CPU time', 'Peak memory')
  return fileCounts.map((files) => {
    const { time, cpu, memory } = compareBuilds(appOf(files, computed).root, { runs, ...settings })
    printRow(files, beside(time, 'ms'), beside(cpu, 'ms'), beside(memory, 'MB'))
    return time
  })
}

function cold() {
  const times = timeBuilds('Cold build')
  if (sizes.length < 2) return
  printHeading('Growth of a cold build', 'Files', 'Windlass', 'Tailwind')
  for (let index = 1; index < sizes.length; index++) {
    const growth = (tool) => ratio(times[index][tool] / times[index - 1][tool])
    printRow(
      `${ratio(sizes[index] / sizes[index - 1])}, to ${sizes[index]}`,
      growth('windlass'),
      growth('tailwind'),
    )
  }
}

async function watch() {
  printHeading(
    `Watch, from save to CSS on disk, over ${options.edits} edits`,
    'Files',
    'Edits',
    'Time',
    'Memory',
  )
  for (const files of sizes) {
    const { root, components } = appOf(files)
    const settings = { components, edits: Number(options.edits) }
    const windlass = await watchEdits('windlass', root, settings)
    const tailwind = await watchEdits('tailwind', root, settings)
    const fifth = Math.ceil(settings.edits / 5)
    for (const [label, range] of Object.entries({
      all: [0],
      'first fifth': [0, fifth],
      'last fifth': [-fifth],
    })) {
      const of = (samples, measure) => median(samples.slice(...range).map((sample) => sample[measure]))
      const both = (measure) => ({ windlass: of(windlass, measure), tailwind: of(tailwind, measure) })
      printRow(files, label, beside(both('time'), 'ms'), beside(both('memory'), 'MB'))
    }
  }
}

function size() {
  printHeading('Minified CSS', 'Stylesheet', 'Files', 'Size', 'Gzipped')
  const builds = [...sizes.map((files) => ['src/app.css', files]), ['src/heroui.css', sizes[0]]]
  for (const [input, files] of builds) {
    const { root } = appOf(files)
    const [windlass, tailwind] = ['windlass', 'tailwind'].map((tool) => {
      build(tool, root, { input, flags: ['--minify'] })
      return readFileSync(join(root, outputOf(tool)))
    })
    const both = (measure) => beside({ windlass: measure(windlass), tailwind: measure(tailwind) }, 'B')
    printRow(
      input,
      files,
      both((css) => css.length),
      both((css) => gzipSync(css).length),
    )
  }
}

function real() {
  printHeading('Real apps', 'Package', 'Files', 'Cold', 'Peak memory', 'Warm')
  for (const [index, specifier] of REAL_APPS.entries()) {
    const root = join(workspace, `real-${index}`)
    fetchApp(root, specifier)
    const entries = readdirSync(join(root, 'src'), { recursive: true, withFileTypes: true })
    const { time, memory } = compareBuilds(root, { runs })
    const warm = compareBuilds(root, { runs, cold: false })
    const files = entries.filter((entry) => entry.isFile()).length
    printRow(specifier, files, beside(time, 'ms'), beside(memory, 'MB'), beside(warm.time, 'ms'))
  }
}

const SCENARIOS = {
  cold,
  computed: () => timeBuilds('Cold build, with computed classes in 1% of the files', { computed: 0.01 }),
  warm: () => timeBuilds('Build with a warm cache', { cold: false }),
  watch,
  size,
  real,
  heroui: () =>
    timeBuilds('Cold build of @heroui/styles', { input: 'src/heroui.css', fileCounts: [sizes[0]] }),
}

async function run() {
  console.log(`Windlass / Tailwind, medians of ${runs} runs.`)
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}.`)
  for (const name of chosen) await SCENARIOS[name]()
}

const chosen = options.only.split(',')
const isUsable = chosen.every((name) => name in SCENARIOS) && [runs, ...sizes].every((count) => count > 0)

try {
  if (isUsable && !options.help) await run()
  else {
    console.log(USAGE)
    process.exitCode = options.help ? 0 : 2
  }
} finally {
  if (options.keep) console.log(`\nThe apps are in ${workspace}`)
  else rmSync(workspace, { recursive: true, force: true })
}
