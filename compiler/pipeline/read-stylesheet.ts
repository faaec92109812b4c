import { dirname } from 'node:path'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { messageOf, WindlassError } from '../core/diagnostics/error.js'
import { diagnose } from '../core/diagnostics/locate.js'
import type { Stylesheet } from '../core/directives/imports.js'
import { decodeAs, decodeText, readBytes } from '../io/read-text.js'

export interface ReadStylesheet extends Stylesheet {
  readonly diagnostics: readonly Diagnostic[]
}

function decodeDeclared(bytes: Uint8Array, guessed: string): string | undefined {
  const label = /^@charset ["']([\w-]+)["'];/.exec(guessed)?.[1]
  try {
    return label === undefined ? undefined : decodeAs(label, bytes)
  } catch {
    return undefined
  }
}

/** Follows a byte-order mark or `@charset`. Other bytes that are not UTF-8 are guessed at, with a warning. */
export function decodeStylesheet(bytes: Uint8Array, path: string, directory: string): ReadStylesheet {
  const { text, encoding } = decodeText(bytes)
  const certain = encoding === 'legacy' ? decodeDeclared(bytes, text) : text
  if (certain !== undefined) return { path, directory, text: certain, diagnostics: [] }
  const damaged = text.indexOf('\ufffd')
  const start = damaged === -1 ? text.search(/\P{ASCII}/u) : damaged
  const problem = {
    code: 'unknown-encoding',
    message:
      damaged === -1
        ? 'This file is not UTF-8, so it was read as Windows-1252.'
        : 'This byte is not UTF-8, and was replaced.',
    hint: 'Save it as UTF-8, or name its encoding on the first line: `@charset "windows-1251";`.',
  }
  return {
    path,
    directory,
    text,
    diagnostics: [diagnose('warning', problem, { file: { path, text }, start, end: start + 1 })],
  }
}

export function readStylesheet(path: string): ReadStylesheet {
  try {
    return decodeStylesheet(readBytes(path), path, dirname(path))
  } catch (error) {
    if (error instanceof WindlassError) throw error
    const missing = error instanceof Error && 'code' in error && error.code === 'ENOENT'
    const message = missing
      ? 'This stylesheet does not exist.'
      : `Could not read this stylesheet: ${messageOf(error)}`
    throw new WindlassError({ severity: 'error', code: 'unreadable-file', message, file: path })
  }
}
