import type { DesignSystem } from '../../core/design-system.js'
import { createExplainer, type ExplainedClass } from '../../merge-config/index.js'
import { loadProject } from '../../pipeline/project.js'
import { defineCommand, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'
import { say } from '../terminal.js'

function verdictOf({ className, dropped }: ExplainedClass): string {
  if (!dropped) return 'kept'
  const { by, properties } = dropped
  if (by.includes(className)) return 'dropped: it is repeated later'
  const culprit = by.join(' and ')
  return properties.length > 0
    ? `dropped: overridden by ${culprit}, which comes later and sets ${properties.join(', ')}`
    : `dropped: overridden by ${culprit}, which comes later and is of a conflicting group`
}

function describe(explained: ExplainedClass, system: DesignSystem): string {
  const { className, css } = explained
  const suggestion = css === undefined ? system.suggest(className) : undefined
  const details =
    css?.trimEnd() ?? `No CSS for this class.${suggestion ? ` Did you mean ${suggestion}?` : ''}`
  return `${className}  (${verdictOf(explained)})\n${details.replace(/^/gm, '  ')}\n`
}

export const command = defineCommand({
  usage: 'explain "classes" [-i app.css]',
  flags: { ...PROJECT_FLAGS, json: { type: 'boolean', description: 'Print { merged, classes } as JSON' } },
  takesPositionals: true,
  async run({ flags, positionals }) {
    const classes = positionals.join(' ').trim()
    if (classes === '') throw new UsageError('Name the classes to explain: `windlass explain "px-2 p-4"`.')
    const { compiler, diagnostics } = await loadProject(await projectOptionsOf(flags))
    report(diagnostics)
    const explanation = createExplainer(compiler.designSystem)(classes)
    const sections = flags.json
      ? [`${JSON.stringify(explanation, undefined, 2)}\n`]
      : [
          ...explanation.classes.map((one) => describe(one, compiler.designSystem)),
          `Merged: ${explanation.merged}\n`,
        ]
    process.stdout.write(sections.join('\n'))
    if (!flags.input && !flags.json && explanation.classes.some(({ css }) => css === undefined))
      say('This was the default theme. For your own, name its stylesheet: `-i app.css`.')
    return 0
  },
})
