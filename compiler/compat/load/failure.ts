import { isAbsolute, normalize } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { SourceFile, SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import { isWithin } from '../../io/files.js'
import { isRecord } from '../../io/json.js'
import { readText } from '../../io/read-text.js'
import { type Origin, spanOfKey } from '../config/origin.js'

interface StackFrame {
  readonly path: string
  readonly line: number
}

const COMPILER_FOLDER = fileURLToPath(new URL('../..', import.meta.url))
const isOurs = ({ path }: StackFrame): boolean => isWithin(COMPILER_FOLDER, path)

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path)

function framesOf(error: unknown): StackFrame[] {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  return [...stack.matchAll(/^\s+at (?:async )?(?:.*? \((?=.*\)$))?(.+):(\d+):\d+\)?$/gm)]
    .map(([, place = '', line]) => ({
      path: place.startsWith('file:') ? fileURLToPath(place) : place,
      line: Number(line),
    }))
    .filter(({ path }) => isAbsolute(path))
    .map(({ path, line }) => ({ path: normalize(path), line }))
}

/** The text of a line, without its indentation. */
export function spanOfLine(file: SourceFile, line: number): SourceSpan {
  const lines = file.text.split('\n')
  const text = lines[line - 1] ?? ''
  const lineStart = lines.slice(0, line - 1).reduce((offset, before) => offset + before.length + 1, 0)
  return { file, start: lineStart + text.length - text.trimStart().length, end: lineStart + text.length }
}

/** Where the code that we called went wrong: in the project's own files if they took part. */
function placeOf(error: unknown): SourceSpan | undefined {
  const frames = framesOf(error)
  const called = frames.slice(
    Math.max(
      0,
      frames.findIndex((frame) => !isOurs(frame)),
    ),
  )
  const theirs = called.slice(0, Math.max(0, called.findIndex(isOurs)))
  const frame = theirs.find(({ path }) => !isInstalled(path)) ?? theirs[0]
  try {
    return frame && spanOfLine({ path: frame.path, text: readText(frame.path) }, frame.line)
  } catch {
    return undefined
  }
}

/** An error from a config or a plugin, as one that names its file and its cause. */
export function failureOf(error: unknown, origin: Origin): WindlassError {
  if (error instanceof WindlassError && error.diagnostic.file !== undefined) return error
  const cause = error instanceof Error ? `${error.name}: ${error.message}` : messageOf(error)
  const problem =
    error instanceof WindlassError
      ? error.diagnostic
      : { code: 'config-failed', message: `This code threw an error. ${cause}` }
  return new WindlassError(problem, placeOf(error) ?? spanOfKey(origin))
}

export function runUserCode<Result>(origin: Origin, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw failureOf(error, origin)
  }
}

/** A copy of a config's value, whose functions fail as `runUserCode` does however late they are called. */
export function guarded<Value>(value: Value, origin: Origin): Value {
  if (typeof value === 'function') {
    return new Proxy(value, {
      apply: (target, self, args): unknown =>
        runUserCode<unknown>(origin, () => Reflect.apply(target, self, args)),
    })
  }
  if (Array.isArray(value)) return value.map((item: unknown) => guarded(item, origin)) as Value
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, guarded(item, origin)])) as Value
}
