import { type BigIntStats, statSync } from 'node:fs'
import { WindlassError } from '../core/diagnostics/error.js'

function statOfFile(path: string): BigIntStats | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false })
    return stats?.isFile() ? stats : undefined
  } catch {
    return undefined
  }
}

/** Throws if writing `target` would replace one of `inputs`: by its name, in another letter case or through a link. */
export function protectInputs(target: string, inputs: Iterable<string>): void {
  const written = statOfFile(target)
  if (!written) return
  for (const input of inputs) {
    const read = statOfFile(input)
    // Some network drives give every file the inode 0.
    if (input !== target && !(read?.ino && read.ino === written.ino && read.dev === written.dev)) continue
    throw new WindlassError({
      severity: 'error',
      code: 'output-is-input',
      message: `Writing this file would destroy ${input === target ? 'an input of the build' : `the input ${input}`}.`,
      hint: 'Choose another path for the output.',
      file: target,
    })
  }
}
