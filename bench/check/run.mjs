import { execFileSync } from 'node:child_process'
import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { median } from '../build/measure.mjs'
import { DEFAULT_FOLDER, prepareApp, selectApps } from './apps.mjs'
import { sortFindings, VERDICTS } from './faults.mjs'
import { installPeers, runPeers, runWindlass } from './peers.mjs'

const USAGE = `Compares \`check\` with three ESLint plugins, on packages from npm. Run \`npm run build\` first.

  node bench/check/run.mjs [--measure time,editor,faults] [--only zudoku] [--runs 1] [--list] [--folder DIR]

  --measure  time (beside better-tailwindcss), editor (one file in windlass/eslint), faults (default: all)
  --only     parts of package names
  --list     print each finding of a peer that \`check\` lacks
  --folder   where the packages are kept between runs`

const { values: options } = parseArgs({
  options: {
    measure: { type: 'string', default: 'time,editor,faults' },
    only: { type: 'string', default: 'admin-kit,better-auth,zudoku,vendure,marimo' },
    runs: { type: 'string', default: '1' },
    list: { type: 'boolean' },
    folder: { type: 'string', default: DEFAULT_FOLDER },
    help: { type: 'boolean' },
  },
})

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)

function time(root, peers) {
  const rounds = Array.from({ length: Number(options.runs) }, () => [
    runWindlass(root),
    runPeers(root, peers, ['better']),
  ])
  return ['time', 'cpu'].map((measure) => {
    const [ours, theirs] = [0, 1].map((tool) => median(rounds.map((round) => round[tool][measure])) / 1000)
    return `${(ours / theirs).toFixed(2)}× (${ours.toFixed(1)} / ${theirs.toFixed(1)} s)`
  })
}

function editor(root, peers) {
  const script = fileURLToPath(new URL('editor.mjs', import.meta.url))
  const { opened, edited, saved } = JSON.parse(
    execFileSync(process.execPath, [script, peers], { cwd: root, encoding: 'utf8' }),
  )
  return [opened, edited, saved].map(
    (times) => `${Math.round(median(times))} / ${Math.round(Math.max(...times))} ms`,
  )
}

async function faults(root, peers) {
  const theirs = runPeers(root, peers, ['better', 'shadcn', 'tailwindcss']).findings
  const sorted = await sortFindings(root, theirs, runWindlass(root).findings)
  for (const { verdict, file, line, names } of options.list ? sorted : [])
    if (verdict !== 'found') console.error(`${verdict} ${relative(root, file)}:${line} ${names.join(' ')}`)
  return VERDICTS.map((wanted) => sorted.filter(({ verdict }) => verdict === wanted).length)
}

const MEASURES = {
  time: [time, 'Time, beside better-tailwindcss', 'CPU time'],
  editor: [editor, 'File opened, median / worst', 'After an edit', 'After a save'],
  faults: [faults, ...VERDICTS],
}

if (options.help) console.log(USAGE)
else {
  const folder = resolve(options.folder)
  const peers = installPeers(folder)
  for (const name of options.measure.split(',')) {
    const [measure, ...columns] = MEASURES[name]
    console.log()
    printRow('Package', ...columns)
    printRow('-', ...columns.map(() => '-'))
    for (const app of selectApps(options.only))
      printRow(app.name, ...(await measure(prepareApp(app, folder), peers)))
  }
}
