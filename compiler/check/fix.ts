import { positionAt } from '../core/diagnostics/locate.js'
import { encodeText } from '../io/encode-text.js'
import { decodeText, readBytes, type DecodedText } from '../io/read-text.js'
import { writeAtomic } from '../io/write-atomic.js'
import type { CheckDiagnostic, Edit } from './finding.js'

/** Where a part of the text stands in the file's bytes. `undefined` if that cannot be told for sure. */
function byteOffsetOf(
  { start, end }: Edit,
  bytes: Buffer,
  { text, encoding }: DecodedText,
): number | undefined {
  const old = encodeText(text.slice(start, end), encoding)
  // Counting from the end passes over a byte-order mark.
  let offset = bytes.length - encodeText(text.slice(start), encoding).length
  if (encoding === 'legacy') {
    // The code page is only a guess, but every one agrees on ASCII, so the same occurrence is looked for.
    const earlier = text.slice(0, start).split(text.slice(start, end)).length - 1
    offset = bytes.indexOf(old)
    for (let count = 0; count < earlier && offset >= 0; count++)
      offset = bytes.indexOf(old, offset + old.length)
  }
  return offset >= 0 && bytes.subarray(offset, offset + old.length).equals(old) ? offset : undefined
}

/** Returns how many it made. One that overlaps an earlier one, or whose class has moved, is left for the next check. */
function fixFile(path: string, diagnostics: readonly CheckDiagnostic[]): number {
  const bytes = readBytes(path)
  const decoded = decodeText(bytes)
  const file = { path, text: decoded.text }
  const made: (Edit & { readonly offset: number })[] = []
  let count = 0
  for (const { fix, text = '', line, column } of diagnostics) {
    const edits = (fix?.edits ?? []).map((edit) => ({
      ...edit,
      offset: byteOffsetOf(edit, bytes, decoded) ?? -1,
    }))
    const [first] = edits
    const position = first && positionAt(file, first.start)
    const isInPlace =
      first &&
      file.text.slice(first.start, first.end) === text &&
      position?.line === line &&
      position?.column === column
    const isFree = ({ start, end, offset }: (typeof edits)[number]): boolean =>
      offset >= 0 && made.every((other) => end <= other.start || other.end <= start)
    if (!isInPlace || !edits.every(isFree)) continue
    made.push(...edits)
    count++
  }
  if (count === 0) return 0
  const pieces: Buffer[] = []
  let taken = 0
  for (const { start, end, text, offset } of made.sort((a, b) => a.start - b.start)) {
    pieces.push(bytes.subarray(taken, offset), encodeText(text, decoded.encoding))
    taken = offset + encodeText(file.text.slice(start, end), decoded.encoding).length
  }
  writeAtomic(path, Buffer.concat([...pieces, bytes.subarray(taken)]))
  return count
}

/** Applies the sure fixes, and changes no other byte. Returns how many it made. */
export function applyFixes(diagnostics: readonly CheckDiagnostic[]): number {
  const byFile = new Map<string, CheckDiagnostic[]>()
  for (const diagnostic of diagnostics)
    if (diagnostic.file !== undefined && diagnostic.fix?.isSure)
      byFile.set(diagnostic.file, [...(byFile.get(diagnostic.file) ?? []), diagnostic])
  return [...byFile].reduce((sum, [path, own]) => sum + fixFile(path, own), 0)
}
