import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { WindlassError } from '../core/diagnostics/error.js'
import { writeAtomic } from '../io/write-atomic.js'
import type { FileStep } from './steps.js'

/** The user may have saved a file while a question waited for its answer. */
function isAsPlanned(file: string, step: FileStep): boolean {
  const exists = lstatSync(file, { throwIfNoEntry: false }) !== undefined
  return step.kind === 'create' ? !exists : exists && readFileSync(file, 'utf8') === step.before
}

export function applyStep(root: string, step: FileStep): void {
  const file = join(root, step.path)
  if (!isAsPlanned(file, step)) {
    throw new WindlassError({
      severity: 'error',
      code: 'file-changed',
      message: 'This file is not as it was a moment ago, so it was left alone.',
      hint: 'Run `windlass init` again.',
      file,
    })
  }
  writeAtomic(file, step.kind === 'create' ? step.text : step.after)
}
