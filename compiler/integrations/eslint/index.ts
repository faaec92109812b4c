import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { CheckDiagnostic, Fix } from '../../check/finding.js'
import { fullMessage } from '../../check/formats.js'
import { CHECK_CODES, isOnByDefault, type CheckCode } from '../../check/settings.js'
import { ancestry } from '../../io/files.js'
import { askWorker } from './client.js'
import type { PluginSettings, Reply } from './protocol.js'

export type { PluginSettings }

// The little that ESLint and oxlint both offer a rule. Naming it here keeps their types out of ours.

interface Fixer {
  replaceTextRange(range: [number, number], text: string): { range: [number, number]; text: string }
}

type FixFunction = (fixer: Fixer) => ReturnType<Fixer['replaceTextRange']>[]

interface Position {
  line: number
  column: number
}

interface RuleContext {
  readonly cwd: string
  readonly filename: string
  readonly physicalFilename?: string
  readonly settings: Readonly<Record<string, unknown>>
  readonly sourceCode: { readonly text: string }
  report(problem: {
    message: string
    loc: { start: Position; end: Position }
    fix?: FixFunction
    suggest?: { desc: string; fix: FixFunction }[]
  }): void
}

export interface Rule {
  readonly meta: { type: 'problem' | 'suggestion'; fixable: 'code'; hasSuggestions: true; schema: [] }
  create(context: RuleContext): Record<string, () => void>
}

export interface Plugin {
  readonly meta: { readonly name: string }
  readonly rules: Record<CheckCode, Rule>
  readonly configs: {
    readonly recommended: {
      name: string
      plugins: { windlass: Omit<Plugin, 'configs'> }
      rules: Record<string, 'warn' | 'error'>
    }
  }
}

/** The rules of one pass over one file share a request. All are created before the first is run. */
let pass: { readonly codes: CheckCode[]; reply?: Reply } | undefined

function replyFor(
  { cwd, filename, physicalFilename = filename, settings, sourceCode }: RuleContext,
  codes: readonly CheckCode[],
): Reply {
  // A block that a processor cut out of a file, as from Markdown, has no place in the project.
  if (physicalFilename !== filename) return { diagnostics: [] }
  const file = resolve(cwd, filename)
  const { cwd: given, input, config } = (settings.windlass ?? {}) as PluginSettings
  const nearest = ancestry(dirname(file)).find((folder) => existsSync(join(folder, 'package.json')))
  const project = { cwd: given === undefined ? (nearest ?? cwd) : resolve(cwd, given), input, config }
  return askWorker({ project, file, text: sourceCode.text, codes })
}

function report(context: RuleContext, diagnostic: CheckDiagnostic): void {
  const { line = 1, column = 1, text = ' ', fix } = diagnostic
  const apply =
    ({ edits }: Fix): FixFunction =>
    (fixer) =>
      edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text))
  context.report({
    message: fullMessage(diagnostic),
    loc: { start: { line, column: column - 1 }, end: { line, column: column - 1 + text.length } },
    ...(fix &&
      (fix.isSure ? { fix: apply(fix) } : { suggest: [{ desc: fix.description, fix: apply(fix) }] })),
  })
}

function createRule(code: CheckCode): Rule {
  return {
    meta: {
      type: isOnByDefault(code) && code !== 'non-canonical-class' ? 'problem' : 'suggestion',
      fixable: 'code',
      hasSuggestions: true,
      schema: [],
    },
    create(context) {
      if (!pass || pass.reply) pass = { codes: [] }
      const own = pass
      own.codes.push(code)
      const run = (): void => {
        const reply = (own.reply ??= replyFor(context, own.codes))
        if ('diagnostics' in reply)
          for (const found of reply.diagnostics) if (found.code === code) report(context, found)
        // A broken stylesheet is reported once, and does not end the run of the linter.
        if ('failure' in reply && code === own.codes[0])
          report(context, { severity: 'error', code, message: reply.failure })
      }
      // The root of a script, and that of a stylesheet under @eslint/css.
      return { Program: run, StyleSheet: run }
    },
  }
}

const base = {
  meta: { name: 'windlass' },
  rules: Object.fromEntries(CHECK_CODES.map((code) => [code, createRule(code)])) as Plugin['rules'],
}
const levels = CHECK_CODES.filter(isOnByDefault).map(
  (code) => [`windlass/${code}`, code === 'unknown-class' ? 'error' : 'warn'] as const,
)

/** The rules of `windlass check`, for ESLint's flat config and for oxlint. */
const plugin: Plugin = Object.assign(base, {
  configs: {
    recommended: {
      name: 'windlass/recommended',
      plugins: { windlass: base },
      rules: Object.fromEntries(levels),
    },
  },
})

export default plugin
