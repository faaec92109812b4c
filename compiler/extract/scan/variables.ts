import { LIMITS } from '../../core/limits.js'
import { BACKSLASH, byteAt, byteSet, endsWith, IS_NAME, IS_WHITESPACE, type WordSink } from './characters.js'

/** `--spacing-1\.5`. After any other backslash a string goes on, as in `"--gap\n"`. */
const IS_ESCAPABLE = byteSet('./%:')

const DASHES = Buffer.from('--')

function nameEnd(bytes: Uint8Array, start: number): number {
  for (let index = start; ; index++) {
    const byte = byteAt(bytes, index)
    if (byte === BACKSLASH && IS_ESCAPABLE[byteAt(bytes, index + 1)] === 1) index++
    else if (IS_NAME[byte] === 0 && byte < 0x80) return index
  }
}

/** Finds every `--name`, so that the theme variables which scripts and inline styles read are kept. */
export function findVariables(bytes: Uint8Array, sink: WordSink): void {
  // A buffer searches in native code.
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  for (let start = buffer.indexOf(DASHES), end; start !== -1; start = buffer.indexOf(DASHES, end)) {
    end = nameEnd(bytes, start + 2)
    if (end > start + 2 && end - start <= LIMITS.classLength) sink.add(bytes, start, end)
  }
}

/** In a stylesheet only `var(--name)` is a use. Any other mention declares the variable. */
export function findVariableUses(bytes: Uint8Array, sink: WordSink): void {
  findVariables(bytes, {
    add(_, start, end) {
      let open = start
      while (open > 0 && IS_WHITESPACE[byteAt(bytes, open - 1)] === 1) open--
      if (endsWith(bytes, open, 'var(')) sink.add(bytes, start, end)
    },
  })
}
