import { join } from 'node:path'
import type { Severity } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import { closestWord } from '../core/diagnostics/suggest.js'
import { isRecord, readJsonObject } from '../io/json.js'

const CHECK_CODES = [
  'unbounded-class',
  'unknown-class',
  'conflicting-classes',
  'repeated-arbitrary-value',
  'client-recipe',
  'unresponsive-class',
] as const

export type CheckCode = (typeof CHECK_CODES)[number]
export type CheckLevel = Severity | 'off'

export interface CheckSettings {
  readonly severity?: Readonly<Partial<Record<CheckCode, CheckLevel>>> | undefined
  /** Classes that get their CSS from elsewhere. `*` stands for any text: `swiper-*`. */
  readonly ignore?: readonly string[] | undefined
}

const LEVELS: readonly unknown[] = ['error', 'warning', 'off'] satisfies CheckLevel[]

/** What is wrong with settings that no type has vouched for, if anything. */
export function mistakeIn(settings: unknown): string | undefined {
  if (!isRecord(settings)) return 'The settings must be an object with `severity` or `ignore`.'
  const { severity = {}, ignore = [], ...others } = settings
  const [stray] = Object.keys(others)
  if (stray !== undefined) return `There is no setting \`${stray}\`, only \`severity\` and \`ignore\`.`
  if (!Array.isArray(ignore) || ignore.some((pattern) => typeof pattern !== 'string'))
    return '`ignore` must be a list of class names.'
  if (!isRecord(severity)) return '`severity` must map codes to levels.'
  for (const [code, level] of Object.entries(severity)) {
    if (!(CHECK_CODES as readonly string[]).includes(code)) {
      const meant = closestWord(code, CHECK_CODES)
      return `There is no check \`${code}\`. ${meant ? `Did you mean \`${meant}\`?` : `The checks are ${CHECK_CODES.join(', ')}.`}`
    }
    if (!LEVELS.includes(level)) return `The level of \`${code}\` must be error, warning or off.`
  }
  return undefined
}

function assertSettings(settings: unknown, file?: string): asserts settings is CheckSettings {
  const message = mistakeIn(settings)
  if (message)
    throw new WindlassError({ severity: 'error', code: 'invalid-setting', message, ...(file && { file }) })
}

/** The settings under `"windlass": { "check": … }` in package.json, with the caller's on top. */
export function resolveSettings(root: string, { severity, ignore }: CheckSettings): Required<CheckSettings> {
  const file = join(root, 'package.json')
  const own = readJsonObject(file)?.windlass
  const saved: unknown = (isRecord(own) ? own.check : undefined) ?? {}
  assertSettings(saved, file)
  assertSettings({ severity, ignore })
  return {
    severity: { ...saved.severity, ...severity },
    ignore: [...(saved.ignore ?? []), ...(ignore ?? [])],
  }
}
