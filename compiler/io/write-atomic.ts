import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { messageOf, WindlassError } from '../core/diagnostics/error.js'

/** On Windows a rename is refused while a virus scanner, an indexer or a server has either file open. */
const LOCKED = new Set(['EPERM', 'EACCES', 'EBUSY'])
const RETRY_DELAYS_MS = [5, 10, 20, 50, 100, 200, 400, 800, 1500]

function renamePatiently(from: string, to: string): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!LOCKED.has((error as NodeJS.ErrnoException).code ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay)
    }
  }
  renameSync(from, to)
}

function replaceFile(target: string, content: string | Uint8Array, mode?: number): void {
  const temporary = join(
    dirname(target),
    `.${basename(target)}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`,
  )
  try {
    writeFileSync(temporary, content, { flag: 'wx' })
    if (mode !== undefined) chmodSync(temporary, mode)
    renamePatiently(temporary, target)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}

/** Readers see the old file or the new one, never a part. A symlink is followed, and the mode is kept. */
export function writeAtomic(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false })
    if (!existing) {
      mkdirSync(dirname(path), { recursive: true })
      replaceFile(path, content)
    } else if (existing.isFile()) replaceFile(realpathSync(path), content, existing.mode)
    // A device or a pipe, such as /dev/null, must not be replaced by a rename.
    else writeFileSync(path, content)
  } catch (error) {
    throw new WindlassError({
      severity: 'error',
      code: 'write-failed',
      message: `Could not write the file: ${messageOf(error)}`,
      hint: 'Any earlier version of it is unchanged.',
      file: path,
    })
  }
}
