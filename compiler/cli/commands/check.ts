import { check, type CheckResult } from '../../check/check.js'
import { mistakeIn, type CheckSettings } from '../../check/settings.js'
import type { Severity } from '../../core/diagnostics/diagnostic.js'
import { defineCommand, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'
import { counted, say } from '../terminal.js'

const listOf = (text = ''): string[] => text.split(/[\s,]+/).filter(Boolean)

function settingsOf(flags: { readonly severity?: string; readonly ignore?: string }): CheckSettings {
  const pairs = listOf(flags.severity).map((pair) => pair.split('=', 2) as [string, string])
  const settings = { severity: Object.fromEntries(pairs), ignore: listOf(flags.ignore) }
  const mistake = mistakeIn(settings)
  if (mistake) throw new UsageError(`${mistake} For example: \`--severity unknown-class=warning\`.`)
  return settings
}

function summaryOf({ diagnostics, files }: CheckResult): string {
  const tally = (level: Severity): string =>
    counted(diagnostics.filter(({ severity }) => severity === level).length, level)
  const outcome = diagnostics.length === 0 ? 'no problems' : `${tally('error')}, ${tally('warning')}`
  return `Checked ${counted(files.length, 'file')}: ${outcome}.`
}

export const command = defineCommand({
  usage: 'check [-i app.css] [--json]',
  flags: {
    ...PROJECT_FLAGS,
    json: { type: 'boolean', description: 'Print { diagnostics } as JSON' },
    severity: { type: 'string', value: 'code=level,…', description: 'Set checks to error, warning or off' },
    ignore: {
      type: 'string',
      value: 'class,…',
      description: 'Classes whose CSS comes from elsewhere; * is any text',
    },
  },
  async run({ flags }) {
    const result = await check({ ...settingsOf(flags), ...(await projectOptionsOf(flags)) })
    const { diagnostics } = result
    if (flags.json) process.stdout.write(`${JSON.stringify({ diagnostics }, undefined, 2)}\n`)
    else {
      report(diagnostics)
      say(summaryOf(result))
    }
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0
  },
})
