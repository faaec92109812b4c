import { resolve } from 'node:path'
import { applyBaseline } from '../../check/baseline.js'
import { check, type CheckOptions, type CheckResult } from '../../check/check.js'
import { applyFixes } from '../../check/fix.js'
import { asAnnotations, asSarif } from '../../check/formats.js'
import { mistakeIn, type CheckSettings } from '../../check/settings.js'
import { printForReading } from '../check-report.js'
import { defineCommand, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { counted, say } from '../terminal.js'

const FORMATS = ['pretty', 'json', 'github', 'sarif']
/** One fix can make way for another, as two pairs of sides do for a whole. */
const MOST_PASSES = 4

const listOf = (text = ''): string[] => text.split(/[\s,]+/).filter(Boolean)

function settingsOf(flags: { readonly severity?: string; readonly ignore?: string }): CheckSettings {
  const pairs = listOf(flags.severity).map((pair) => pair.split('=', 2) as [string, string])
  const settings = { severity: Object.fromEntries(pairs), ignore: listOf(flags.ignore) }
  const mistake = mistakeIn(settings)
  if (mistake) throw new UsageError(`${mistake} For example: \`--severity unknown-class=warning\`.`)
  return settings
}

async function checkAndFix(options: CheckOptions): Promise<CheckResult> {
  let result = await check(options)
  let fixed = 0
  for (let pass = 0, count; pass < MOST_PASSES && (count = applyFixes(result.diagnostics)) > 0; pass++) {
    fixed += count
    result = await check(options)
  }
  say(`Fixed ${counted(fixed, 'problem')}.`)
  return result
}

export const command = defineCommand({
  usage: 'check [-i app.css] [--fix] [--baseline FILE] [--format pretty|json|github|sarif]',
  flags: {
    ...PROJECT_FLAGS,
    fix: { type: 'boolean', description: 'Apply the fixes that are sure' },
    format: { type: 'string', value: 'name', description: 'pretty, json, github or sarif' },
    json: { type: 'boolean', description: 'Print { diagnostics } as JSON' },
    baseline: { type: 'string', value: 'file', description: 'Report only what this file does not hold' },
    'update-baseline': {
      type: 'boolean',
      description: 'Create the baseline, or drop what is mended from it',
    },
    severity: { type: 'string', value: 'code=level,…', description: 'Set checks to error, warning or off' },
    ignore: {
      type: 'string',
      value: 'class,…',
      description: 'Classes whose CSS comes from elsewhere; * is any text',
    },
  },
  async run({ flags }) {
    const { format = flags.json ? 'json' : 'pretty', baseline, 'update-baseline': update = false } = flags
    if (!FORMATS.includes(format)) throw new UsageError(`\`--format\` must be one of ${FORMATS.join(', ')}.`)
    if (flags.json && format !== 'json') throw new UsageError('Choose one of `--json` and `--format`.')
    if (update && baseline === undefined)
      throw new UsageError('`--update-baseline` needs `--baseline <file>`.')
    const options = { ...settingsOf(flags), ...(await projectOptionsOf(flags)) }
    const path = baseline === undefined ? undefined : resolve(options.cwd ?? '.', baseline)
    // A baseline is full of class names, and must not be taken for a source.
    const checked = { ...options, exclude: path === undefined ? [] : [path] }
    const result = await (flags.fix ? checkAndFix(checked) : check(checked))
    const diagnostics =
      path === undefined ? result.diagnostics : applyBaseline(result.diagnostics, path, update)

    if (format === 'pretty') printForReading(diagnostics, result.files.length)
    else if (format === 'github') process.stdout.write(asAnnotations(diagnostics))
    else
      process.stdout.write(
        `${JSON.stringify(format === 'json' ? { diagnostics } : asSarif(diagnostics), undefined, 2)}\n`,
      )
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0
  },
})
