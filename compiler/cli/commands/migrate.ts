import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { changesDependencies, checkApps, countUncommitted, install } from '../../migrate/finish.js'
import { type Migration, pinChangedTokens, planMigration, quietly } from '../../migrate/plan.js'
import { defineCommand, type Invocation } from '../command.js'
import { canAsk, confirm } from '../confirm.js'
import {
  describeCheck,
  describeComparison,
  describeDiff,
  describeNotes,
  describePlan,
  describeRecipes,
  diffOf,
} from '../migrate/text.js'
import { PROJECT_FLAGS, projectFolderOf } from '../project-flags.js'
import { counted, paint, say } from '../terminal.js'

const FLAGS = {
  yes: { type: 'boolean', short: 'y', description: 'Write without asking, and pin changed theme values' },
  'dry-run': {
    type: 'boolean',
    description: 'Show the plan, the diff and the comparison, and write nothing',
  },
  'no-install': { type: 'boolean', description: 'Edit package.json, but run no package manager' },
  json: { type: 'boolean', description: 'Print the result as JSON. It writes only with --yes' },
  cwd: PROJECT_FLAGS.cwd,
} as const

type MigrateFlags = Invocation<typeof FLAGS>['flags']

interface Outcome {
  readonly written: boolean
  /** `undefined` if no package manager ran. */
  readonly installed?: boolean | undefined
  readonly check?: readonly Diagnostic[] | undefined
}

const print = (...paragraphs: readonly string[]): void =>
  void process.stdout.write(paragraphs.map((text) => `${text}\n\n`).join(''))

async function carryOut(migration: Migration, flags: MigrateFlags): Promise<Outcome> {
  const { draft, project } = migration
  draft.write()
  const needsInstall = changesDependencies(migration)
  const installed = needsInstall && !flags['no-install'] ? install(project) : undefined
  if (needsInstall && !installed)
    draft.note('todo', `Run \`${project.manager} install\`${installed === false ? ' again: it failed' : ''}.`)
  return { written: true, installed, check: await quietly(() => checkApps(migration)) }
}

async function runAsJson(migration: Migration, flags: MigrateFlags, uncommitted: number): Promise<Outcome> {
  const { draft, comparisons, recipes } = migration
  pinChangedTokens(migration)
  const mayWrite = flags.yes && !flags['dry-run'] && draft.changes.length > 0
  const outcome = mayWrite ? await carryOut(migration, flags) : { written: false }
  const files = draft.changes.map((change) => ({
    path: change.path,
    reasons: change.reasons,
    diff: diffOf(change),
  }))
  const result = { version: 1, ...outcome, uncommitted, files, css: comparisons, recipes, notes: draft.notes }
  process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`)
  return outcome
}

function printSummary(
  { draft, comparisons, recipes }: Migration,
  { check }: Outcome,
  isPinned: boolean,
): void {
  const differing = comparisons.flatMap(({ differences }) => differences).length
  const tokens = new Set(comparisons.flatMap((comparison) => comparison.tokens.map(({ name }) => name))).size
  const lines = [
    `Changed ${counted(draft.changes.length, 'file')}.`,
    comparisons.length > 0 &&
      `CSS: ${differing === 0 ? 'every rule is the same' : `${counted(differing, 'differing rule')}, listed above`}.`,
    tokens > 0 && `Theme: ${counted(tokens, 'changed value')} ${isPinned ? 'pinned' : 'not pinned'}.`,
    recipes && recipes.converted + recipes.left > 0 && describeRecipes(recipes),
    check && describeCheck(check),
  ]
  print([paint('bold', 'Summary', process.stdout), ...lines.filter(Boolean)].join('\n  '))
}

async function runAsText(migration: Migration, flags: MigrateFlags, uncommitted: number): Promise<Outcome> {
  const { draft, comparisons, recipes } = migration
  const printNotes = (): void => print(...describeNotes(draft.notes, ['kept', 'differs', 'skipped', 'todo']))
  if (draft.changes.length === 0) {
    print('There is nothing to migrate: no file was changed.')
    printNotes()
    return { written: false }
  }
  const asks = !flags.yes && !flags['dry-run'] && canAsk()
  print(...comparisons.map(describeComparison))
  const hasChangedTokens = comparisons.some(({ tokens }) => tokens.length > 0)
  const isPinned =
    hasChangedTokens &&
    (!asks || (await confirm('Pin the old values in the theme, so that pages look as they do now?')))
  if (isPinned) pinChangedTokens(migration)
  print(...draft.changes.map(describeDiff), describePlan(draft.changes))

  const writesUnasked = flags.yes && !flags['dry-run']
  if (!writesUnasked) {
    if (recipes && recipes.converted + recipes.left > 0) print(describeRecipes(recipes))
    printNotes()
  }
  if (uncommitted > 0 && !flags['dry-run'])
    say(
      `${paint('yellow', 'warning:')} ${counted(uncommitted, 'file')} with uncommitted changes. Commit first, to review or undo the migration on its own.\n`,
    )
  if (!writesUnasked && !(asks && (await confirm(`Write ${counted(draft.changes.length, 'file')}?`)))) {
    print(
      flags['dry-run']
        ? 'This was a dry run: nothing was written.'
        : `Nothing was written.${asks ? '' : ' Run this again with `--yes` to write.'}`,
    )
    return { written: false }
  }
  const outcome = await carryOut(migration, flags)
  if (writesUnasked) print(...describeNotes(draft.notes, ['kept']))
  printSummary(migration, outcome, isPinned)
  print(...describeNotes(draft.notes, ['differs', 'skipped', 'todo']))
  if (!draft.notes.some(({ kind }) => kind === 'todo')) print('Nothing is left to do by hand.')
  return outcome
}

export const command = defineCommand({
  usage: 'migrate [options]',
  flags: FLAGS,
  async run({ flags }) {
    const cwd = projectFolderOf(flags.cwd)
    const migration = await quietly(() => planMigration(cwd))
    const { installed } = await (flags.json ? runAsJson : runAsText)(migration, flags, countUncommitted(cwd))
    return installed === false ? 1 : 0
  },
})
