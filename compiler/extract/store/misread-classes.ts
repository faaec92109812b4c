import { isUtf8 } from 'node:buffer'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { diagnose } from '../../core/diagnostics/locate.js'
import { LIMITS } from '../../core/limits.js'
import { decodeText } from '../../io/read-text.js'
import { isBinary, scanMentions } from '../scan/index.js'

const NAME_BEFORE_BRACKET = /(?<=(?:^|[\s"'`])([\w:!@/-]{0,200}[a-z]))/y

/** `bg-[url(data:…)]` with a large image. The scan passes over it. */
function findOverlongClass(bytes: Buffer, path: string): Diagnostic | undefined {
  let text: string | undefined
  for (let open = bytes.indexOf('-['), close = 0; open !== -1; open = bytes.indexOf('-[', close)) {
    close = bytes.indexOf(']', open)
    if (close === -1) break
    if (close - open < LIMITS.classLength / 2) continue
    // One character a byte, so that offsets carry over.
    text ??= bytes.toString('latin1')
    NAME_BEFORE_BRACKET.lastIndex = open
    const name = NAME_BEFORE_BRACKET.exec(text)?.[1]
    if (!name || name.length + close + 1 - open <= LIMITS.classLength) continue
    if (/[\t-\r ]/.test(text.slice(open, close))) continue
    const start = decodeText(bytes.subarray(0, open)).text.length - name.length
    const problem = {
      code: 'class-too-long',
      message: `This class is longer than ${LIMITS.classLength / 1024} kB, so it gets no CSS.`,
      hint: 'Move its value to a theme variable or a file.',
    }
    const file = { path, text: decodeText(bytes).text }
    return diagnose('warning', problem, { file, start, end: start + name.length + 2 })
  }
  return undefined
}

/** `content-['é']` in a code page, which nothing in the file names. */
function findGuessedClass(bytes: Buffer, path: string): Diagnostic | undefined {
  if (isUtf8(bytes) || isBinary(bytes)) return undefined
  const { text } = decodeText(bytes)
  const place = scanMentions(text, path).find(
    ({ candidate }) => candidate.includes('-[') && /\P{ASCII}/u.test(candidate),
  )
  if (!place) return undefined
  const problem = {
    code: 'unknown-encoding',
    message: 'This file is not UTF-8, so this class was read as Windows-1252.',
    hint: 'Save the file as UTF-8.',
  }
  const { offset, candidate } = place
  return diagnose('warning', problem, { file: { path, text }, start: offset, end: offset + candidate.length })
}

/** A warning for the first class of a file that the scan cannot take as it was meant. */
export function findMisreadClass(bytes: Buffer, path: string): Diagnostic | undefined {
  return (
    (bytes.length > LIMITS.classLength ? findOverlongClass(bytes, path) : undefined) ??
    findGuessedClass(bytes, path)
  )
}
