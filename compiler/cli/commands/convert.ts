import { resolve } from 'node:path'
import { convertCss } from '../../convert/convert-css.js'
import { printRemarks, printRules } from '../../convert/print.js'
import type { Conversion } from '../../convert/result.js'
import { showPath } from '../../io/show-path.js'
import { loadProject } from '../../pipeline/project.js'
import { decodeStylesheet, readStylesheet } from '../../pipeline/read-stylesheet.js'
import { defineCommand, type Invocation, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'
import { readStdin } from '../stdin.js'
import { counted, say } from '../terminal.js'
import { type Results, targetOf, writeResults } from '../write.js'

const FLAGS = {
  ...PROJECT_FLAGS,
  input: { ...PROJECT_FLAGS.input, description: 'The stylesheet whose theme the classes come from' },
  output: { type: 'string', short: 'o', value: 'file', description: 'Where the result goes; - is stdout' },
  json: { type: 'boolean', description: 'Print { rules, skipped, notes, leftover } as JSON' },
  recipe: { type: 'boolean', description: 'Write each BEM block as a recipe()' },
  nearest: { type: 'boolean', description: 'Snap values to the closest token, and report each change' },
  rem: { type: 'string', value: 'px', description: 'The pixels in 1rem (16); none keeps the units apart' },
  leftover: { type: 'string', value: 'file', description: 'Where the CSS that stays goes; - is stdout' },
} as const

type Flags = Invocation<typeof FLAGS>['flags']

function remSizeOf(text: string | undefined): number | false | undefined {
  if (text === undefined) return undefined
  if (text === 'none') return false
  const size = Number(text.replace(/px$/, ''))
  if (size > 0 && Number.isFinite(size)) return size
  throw new UsageError(`\`--rem\` takes a number of pixels or \`none\`, and not \`${text}\`.`)
}

function sourceOf({ flags, positionals: [source = '-', another] }: Invocation<typeof FLAGS>): string {
  if (another !== undefined) throw new UsageError('Convert one file at a time, or pipe them in together.')
  if (source === '-' && (flags.input === '-' || process.stdin.isTTY))
    throw new UsageError('Name the file to convert: `windlass convert old.css`.')
  return source
}

/** The text for each destination. With `--leftover -` alone, stdout is the leftover CSS. */
function outputsOf(conversion: Conversion, { json, output, leftover }: Flags, cwd: string): Results {
  const result = json
    ? `${JSON.stringify(conversion, undefined, 2)}\n`
    : (conversion.recipe ?? printRules(conversion))
  const outputs = new Map([[targetOf(output, cwd), result]])
  if (leftover === undefined) return outputs
  const target = targetOf(leftover, cwd)
  if (target !== undefined && outputs.has(target))
    throw new UsageError('`--output` and `--leftover` name the same file.')
  return outputs.set(target, conversion.leftover)
}

function summaryOf({ rules, skipped }: Conversion, { leftover }: Flags): string {
  const converted = `Converted ${counted(rules.length, 'selector')}.`
  if (skipped.length === 0) return converted
  return `${converted} Skipped ${skipped.length}${leftover ? '.' : ': `--leftover rest.css` writes what stays CSS.'}`
}

export const command = defineCommand({
  usage: 'convert old.css [-i app.css] [--recipe] [--leftover rest.css]',
  flags: FLAGS,
  takesPositionals: true,
  async run(invocation) {
    const { flags } = invocation
    const [source, rem] = [sourceOf(invocation), remSizeOf(flags.rem)]
    const project = await projectOptionsOf(flags)
    const sheet =
      source === '-'
        ? decodeStylesheet(await readStdin(), '<input>', project.cwd)
        : readStylesheet(resolve(project.cwd, source))
    const inputs = [sheet.path]
    const { compiler, diagnostics } = await loadProject({
      ...project,
      onDependency: (path) => inputs.push(path),
    })
    report([...sheet.diagnostics, ...diagnostics])

    const { nearest, recipe } = flags
    const conversion = convertCss(sheet.text, compiler.designSystem, {
      from: sheet.path,
      nearest,
      recipe,
      rem,
    })
    writeResults(outputsOf(conversion, flags, project.cwd), inputs)
    if (!flags.json)
      say([...printRemarks(conversion, showPath(sheet.path)), summaryOf(conversion, flags)].join('\n'))
    return 0
  },
})
