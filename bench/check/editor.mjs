// Run in a process of its own by run.mjs, in an app's folder. Prints the time of the plugin's rules for each lint.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import windlass from '../../dist/compiler/integrations/eslint/index.js'
import { filesIn } from './apps.mjs'

const SAMPLED_FILES = 30

const fromPeers = createRequire(join(process.argv[2], 'package.json'))
const { ESLint } = fromPeers('eslint')
const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [
    { files: ['**/*.tsx'], languageOptions: { parser: fromPeers('@typescript-eslint/parser') } },
    { ...windlass.configs.recommended, settings: { windlass: { input: 'app.css' } } },
  ],
  stats: true,
})

async function lint(filePath, text) {
  const [{ stats, messages }] = await eslint.lintText(text, { filePath })
  const time = Object.values(stats.times.passes[0].rules).reduce((sum, { total }) => sum + total, 0)
  return { time, messages }
}

const all = filesIn(resolve('src'), /\.tsx$/)
  .map((path) => [path, readFileSync(path, 'utf8')])
  .filter(([, text]) => /className="/.test(text))
const files = all.filter((_, index) => index % Math.ceil(all.length / SAMPLED_FILES) === 0)
await lint(...all.at(-1))

const times = { opened: [], edited: [], saved: [] }
for (const [path, text] of files) {
  times.opened.push((await lint(path, text)).time)
  const edited = `${text}\nexport const typo = <i className="felx" />`
  const { time, messages } = await lint(path, edited)
  if (!messages.some(({ message }) => message.includes('`felx`')))
    throw new Error(`The edit of ${path} went unseen.`)
  times.edited.push(time)
  try {
    writeFileSync(path, edited)
    times.saved.push((await lint(path, edited)).time)
  } finally {
    writeFileSync(path, text)
  }
  await lint(path, text)
}
console.log(JSON.stringify(times))
