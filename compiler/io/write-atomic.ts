import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { messageOf, WindlassError } from '../core/diagnostics/error.js'

function replaceFile(target: string, content: string | Uint8Array, mode?: number): void {
  const temporary = join(
    dirname(target),
    `.${basename(target)}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`,
  )
  try {
    writeFileSync(temporary, content, { flag: 'wx' })
    if (mode !== undefined) chmodSync(temporary, mode)
    renameSync(temporary, target)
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
