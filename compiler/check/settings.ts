import { join } from 'node:path'
import type { Severity } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import { closestWord } from '../core/diagnostics/suggest.js'
import { isRecord, readJsonObject } from '../io/json.js'

const ON_BY_DEFAULT = [
  'unbounded-class',
  'unknown-class',
  'invalid-value',
  'losing-override',
  'conflicting-classes',
  'non-canonical-class',
  'client-recipe',
  'unresponsive-class',
] as const
const OFF_BY_DEFAULT = [
  'repeated-arbitrary-value',
  'raw-color',
  'arbitrary-value',
  'restyled-component',
  'unused-token',
] as const
const CLASS_KINDS = ['layout', 'spacing', 'color', 'typography', 'border', 'effects'] as const

export const CHECK_CODES = [...ON_BY_DEFAULT, ...OFF_BY_DEFAULT]

export const isOnByDefault = (code: string): boolean => !OFF_BY_DEFAULT.some((off) => off === code)

export type CheckCode = (typeof CHECK_CODES)[number]
export type ClassKind = (typeof CLASS_KINDS)[number]
/** The kinds of class that each component takes from its callers. `*` stands for every other component. */
export type ComponentRules = Readonly<Record<string, readonly ClassKind[]>>
export type CheckLevel = Severity | 'off'

export interface CheckSettings {
  readonly severity?: Readonly<Partial<Record<CheckCode, CheckLevel>>> | undefined
  /** Classes that get their CSS from elsewhere. `*` stands for any text: `swiper-*`. */
  readonly ignore?: readonly string[] | undefined
  /** For `restyled-component`. Without it, every component takes only layout classes. */
  readonly components?: ComponentRules | undefined
}

export type ResolvedSettings = { readonly [Name in keyof CheckSettings]-?: NonNullable<CheckSettings[Name]> }

const LEVELS: readonly unknown[] = ['error', 'warning', 'off'] satisfies CheckLevel[]

/** What is wrong with settings that no type has vouched for, if anything. */
export function mistakeIn(settings: unknown): string | undefined {
  if (!isRecord(settings)) return 'The settings must be an object with `severity`, `ignore` or `components`.'
  const { severity = {}, ignore = [], components = {}, ...others } = settings
  const [stray] = Object.keys(others)
  if (stray !== undefined)
    return `There is no setting \`${stray}\`, only \`severity\`, \`ignore\` and \`components\`.`
  if (!Array.isArray(ignore) || ignore.some((pattern) => typeof pattern !== 'string'))
    return '`ignore` must be a list of class names.'
  const isKindList = (kinds: unknown): boolean =>
    Array.isArray(kinds) && kinds.every((kind) => CLASS_KINDS.some((known) => known === kind))
  if (!isRecord(components) || !Object.values(components).every(isKindList))
    return `\`components\` must map each name to a list of these: ${CLASS_KINDS.join(', ')}.`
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
export function resolveSettings(
  root: string,
  { severity, ignore, components }: CheckSettings,
): ResolvedSettings {
  const file = join(root, 'package.json')
  const own = readJsonObject(file)?.windlass
  const saved: unknown = (isRecord(own) ? own.check : undefined) ?? {}
  assertSettings(saved, file)
  assertSettings({ severity, ignore, components })
  return {
    severity: { ...saved.severity, ...severity },
    ignore: [...(saved.ignore ?? []), ...(ignore ?? [])],
    components: { ...saved.components, ...components },
  }
}
