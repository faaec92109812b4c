import { join } from 'node:path'
import { applyStep } from '../../init/apply.js'
import { type InitPlan, planInit, planWorkspace, type WorkspacePlan } from '../../init/plan.js'
import type { FileStep, Step } from '../../init/steps.js'
import { defineCommand, type Invocation } from '../command.js'
import { confirm } from '../confirm.js'
import { PROJECT_FLAGS, projectFolderOf } from '../project-flags.js'
import { paint } from '../terminal.js'

const JS_CONFIG_FLAG = {
  type: 'boolean',
  hidden: true,
  description: "Shapes Tailwind 3's config file",
} as const

const FLAGS = {
  yes: { type: 'boolean', short: 'y', description: 'Add to existing files without asking' },
  postcss: { type: 'boolean', short: 'p', description: 'Write a PostCSS config too' },
  editor: { type: 'boolean', description: 'Set up class completion in VS Code, and sorting by Prettier' },
  'dry-run': { type: 'boolean', description: 'Show the plan, and write nothing' },
  cwd: PROJECT_FLAGS.cwd,
  esm: JS_CONFIG_FLAG,
  ts: JS_CONFIG_FLAG,
  full: { ...JS_CONFIG_FLAG, short: 'f' },
} as const

type InitFlags = Invocation<typeof FLAGS>['flags']

const PROJECT_NAMES = { vite: 'a Vite project', next: 'a Next.js project', plain: 'a plain project' }

const print = (paragraph: string): void => void process.stdout.write(`${paragraph}\n\n`)
const changesFile = (step: Step): step is FileStep => step.kind !== 'advice'

function describeStep(step: FileStep): string {
  const linesOf = (text: string): string[] => text.trim().split(/\s*\n\s*/)
  const known = new Set(step.kind === 'insert' ? linesOf(step.before) : [])
  const added =
    step.kind === 'create'
      ? step.text.trimEnd().split('\n')
      : [...new Set(linesOf(step.after))].filter((line) => !known.has(line))
  return [
    `${step.kind === 'insert' ? 'Add to' : 'Create'} ${paint('bold', step.path, process.stdout)}`,
    ...added.map((line) => paint('green', `  + ${line}`, process.stdout)),
  ].join('\n')
}

/** New files are simply written. A file of the user's is added to only with their consent. */
async function carryOut(steps: readonly FileStep[], root: string, flags: InitFlags): Promise<string[]> {
  for (const step of steps) print(describeStep(step))
  if (flags['dry-run']) return []
  const existing = steps.filter(({ kind }) => kind === 'insert').map(({ path }) => path)
  const mayInsert = existing.length === 0 || flags.yes || (await confirm(`Add to ${existing.join(', ')}?`))
  const applied = steps.filter(({ kind }) => mayInsert || kind === 'create')
  for (const step of applied) applyStep(root, step)
  if (applied.length > 0) print(`Wrote ${applied.map(({ path }) => path).join(', ')}.`)
  return mayInsert ? [] : [`Run this again with \`--yes\` to add the lines above to ${existing.join(', ')}.`]
}

async function wantsEditors({ editorSteps }: InitPlan, flags: InitFlags): Promise<boolean> {
  if (flags.editor !== undefined) return flags.editor
  if (flags.yes || flags['dry-run'] || !editorSteps.some(changesFile)) return false
  return confirm('Set up class completion in VS Code, and sorting by Prettier?')
}

const MIGRATE =
  'Run `npx windlass migrate` to switch it over: that makes every change, and compares the result.'

/** Which of a workspace's apps get Windlass is for the user to say. */
async function describeWorkspace(cwd: string, { apps }: WorkspacePlan): Promise<void> {
  const plans = await Promise.all(apps.map((app) => planInit({ cwd: join(cwd, app) })))
  const usesTailwind = plans.some((plan) => plan.usesTailwind)
  print(`This is the root of a workspace${usesTailwind ? ` that uses Tailwind. ${MIGRATE}` : '.'}`)
  const others = apps.filter((_, index) => !plans[index]?.usesTailwind)
  const commands = (apps.length > 0 ? others : ['<its folder>']).map(
    (app) => `npx windlass init --cwd ${app}`,
  )
  if (commands.length > 0) print(['Set up each app on its own:', ...commands].join('\n  '))
}

export const command = defineCommand({
  usage: 'init [options]',
  flags: FLAGS,
  async run({ flags }) {
    const cwd = projectFolderOf(flags.cwd)
    const workspace = planWorkspace(cwd)
    if (workspace) {
      await describeWorkspace(cwd, workspace)
      return 0
    }
    const plan = await planInit({ cwd, postcss: flags.postcss })
    const tailwindNote = plan.usesTailwind
      ? ' that uses Tailwind. Its stylesheets and config work as they are'
      : ''
    print(`This is ${PROJECT_NAMES[plan.toolchain]}${tailwindNote}.`)
    if (plan.usesTailwind) print(MIGRATE)
    if (flags.esm || flags.ts || flags.full)
      print('No JavaScript config is needed: the theme lives in the stylesheet.')

    const withEditors = await wantsEditors(plan, flags)
    const steps = withEditors ? [...plan.steps, ...plan.editorSteps] : plan.steps
    const skipped = await carryOut(steps.filter(changesFile), cwd, flags)
    const tasks = [...skipped, ...steps.flatMap((step) => (step.kind === 'advice' ? step.text : []))]
    if (tasks.length > 0) print(['Left for you:', ...tasks].join('\n  - '))

    if (!withEditors && plan.editorSteps.some(changesFile)) {
      print('`windlass init --editor` sets up class completion in VS Code, and sorting by Prettier.')
    }
    if (plan.buildCommand) print(`Build the CSS with \`${plan.buildCommand}\`.`)
    if (flags['dry-run']) print('This was a dry run: nothing was written.')
    else if (tasks.length === 0)
      print(steps.length === 0 ? 'Windlass is set up already.' : 'Windlass is set up.')
    return 0
  },
})
