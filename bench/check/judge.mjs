import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { check } from '../../dist/compiler/index.js'
import { DEFAULT_FOLDER, prepareApp, selectApps } from './apps.mjs'
import { verdictsFor } from './judge/verdicts.mjs'

const USAGE = `Judges \`losing-override\` against Chromium, on packages from npm. Run \`npm run build\` first.

  node bench/check/judge.mjs [--only zudoku,held-out] [--list] [--reuse] [--folder DIR]

  --only    parts of package names, or tuned, or held-out (default: all)
  --list    print each miss and each false report
  --reuse   take Chromium's verdicts from the last run, to try a change to the rule
  --folder  where the packages are kept between runs`

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    list: { type: 'boolean' },
    reuse: { type: 'boolean' },
    folder: { type: 'string', default: DEFAULT_FOLDER },
    help: { type: 'boolean' },
  },
})

const executablePath =
  process.env.CHROMIUM_PATH ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync)

async function verdictsOf(root) {
  const saved = join(root, 'node_modules/verdicts.json')
  if (!options.reuse || !existsSync(saved)) {
    const browser = await chromium.launch({ executablePath })
    writeFileSync(saved, JSON.stringify(await verdictsFor(browser, root).finally(() => browser.close())))
  }
  return JSON.parse(readFileSync(saved, 'utf8'))
}

/** The rule's messages, by `file:offset`. */
async function reportsOf(root) {
  const { diagnostics } = await check({ cwd: root, input: 'app.css' })
  const reports = diagnostics.filter(({ code }) => code === 'losing-override')
  return new Map(
    reports.map(({ file, line, column, message }) => {
      const before = readFileSync(file, 'utf8').split('\n', line - 1)
      return [`${file}:${before.reduce((sum, text) => sum + text.length + 1, column - 1)}`, message]
    }),
  )
}

function describe(place, root) {
  const [, file, offset] = /^(.*):(\d+)$/.exec(place)
  const text = readFileSync(file, 'utf8')
  return `${relative(root, file)}:${text.slice(0, offset).split('\n').length} ${/[^\s"`]*/.exec(text.slice(offset))[0]}`
}

async function judge(app) {
  const root = prepareApp(app, resolve(options.folder))
  const { count, rendered, winners } = await verdictsOf(root)
  const reports = await reportsOf(root)
  const losses = Object.keys(winners).filter((place) => winners[place] !== null)
  const missed = losses.filter((place) => !reports.has(place))
  const untrue = [...reports.keys()].filter((place) => winners[place] === null)
  const unjudged = [...reports.keys()].filter((place) => winners[place] === undefined)
  if (options.list) {
    for (const place of missed) console.error(`missed    ${describe(place, root)} loses to ${winners[place]}`)
    for (const place of untrue) console.error(`false     ${describe(place, root)}: ${reports.get(place)}`)
    for (const place of unjudged) console.error(`unjudged  ${describe(place, root)}: ${reports.get(place)}`)
  }
  const found = losses.length - missed.length
  return { count, rendered, losses: losses.length, found, untrue: untrue.length, unjudged: unjudged.length }
}

function printRow(name, { count, rendered, losses, found, untrue, unjudged }) {
  const share = (part, whole) =>
    `${part} of ${whole}${whole > 0 ? ` (${Math.round((100 * part) / whole)}%)` : ''}`
  console.log(
    `| ${name} | ${share(rendered, count)} | ${share(found, losses)} | ${share(found, found + untrue)} | ${unjudged} |`,
  )
}

if (options.help) console.log(USAGE)
else {
  console.log('| Package | Calls rendered | Losses found | Reports true | Reports not judged |\n|-|-|-|-|-|')
  for (const isHeldOut of [false, true]) {
    const total = {}
    for (const app of selectApps(options.only).filter((app) => !!app.isHeldOut === isHeldOut)) {
      const result = await judge(app)
      printRow(app.name, result)
      for (const [key, value] of Object.entries(result)) total[key] = (total[key] ?? 0) + value
    }
    if ('count' in total) printRow(isHeldOut ? 'All held out' : 'All that guided the rule', total)
  }
}
