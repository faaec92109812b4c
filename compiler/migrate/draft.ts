import { isUtf8 } from 'node:buffer'
import { lstatSync, readFileSync, rmSync } from 'node:fs'
import type { Position } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import { positionAt } from '../core/diagnostics/locate.js'
import { LIMITS } from '../core/limits.js'
import { encodeText } from '../io/encode-text.js'
import { statIfPresent } from '../io/files.js'
import { decodeText } from '../io/read-text.js'
import { writeAtomic } from '../io/write-atomic.js'
import { applyEdits, type Edit, endOf, inOrder } from './edits.js'

export interface FileChange {
  readonly path: string
  /** What is done to the file, for the plan. */
  readonly reasons: readonly string[]
  /** `undefined` for a new file. */
  readonly before: string | undefined
  readonly after: string
}

/** `todo` is left to the user, `kept` works as before, and `differs` may look different. */
export type NoteKind = 'todo' | 'kept' | 'differs' | 'skipped'

export interface Note extends Partial<Position> {
  readonly kind: NoteKind
  readonly message: string
  readonly file?: string
}

interface OpenFile {
  readonly bytes: Buffer | undefined
  readonly before: string | undefined
  readonly encode: (text: string) => Buffer
  readonly reasons: Set<string>
  text: string
}

/** A note's offset follows the edits, so that it can be shown in the old file or in the new one. */
interface OpenNote extends Note {
  offset?: number
}

/** Decodes so that encoding gives the same bytes again. A byte-order mark stays in the text. */
function decode(bytes: Buffer): Pick<OpenFile, 'text' | 'encode'> {
  const { encoding } = decodeText(bytes)
  if (encoding.startsWith('utf-16') && bytes.length % 2 === 0) {
    const text = (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
    return { text, encode: (edited) => encodeText(edited, encoding) }
  }
  // Latin-1 keeps the bytes of any code page, and what we add is ASCII.
  const name = isUtf8(bytes) ? 'utf8' : 'latin1'
  return { text: bytes.toString(name), encode: (edited) => Buffer.from(edited, name) }
}

function bytesOf(path: string): Buffer | undefined {
  const stats = statIfPresent(path)
  try {
    return stats?.isFile() && stats.size <= LIMITS.fileBytes ? readFileSync(path) : undefined
  } catch {
    return undefined
  }
}

/** A project's files as the migration would leave them. Nothing reaches the disk before `write`. */
export class Draft {
  readonly #files = new Map<string, OpenFile>()
  readonly #notes: OpenNote[] = []
  #isWritten = false

  #open(path: string): OpenFile {
    let file = this.#files.get(path)
    if (!file) {
      const bytes = bytesOf(path)
      const decoded = decode(bytes ?? Buffer.alloc(0))
      file = { ...decoded, bytes, before: bytes && decoded.text, reasons: new Set() }
      this.#files.set(path, file)
    }
    return file
  }

  /** With the edits so far. Empty for a file that is missing or cannot be read. */
  text(path: string): string {
    return this.#open(path).text
  }

  original(path: string): string {
    return this.#open(path).before ?? ''
  }

  edit(path: string, reason: string, edits: readonly Edit[]): void {
    const file = this.#open(path)
    const text = applyEdits(file.text, edits)
    if (text === file.text) return
    for (const note of this.#notes) {
      const { offset } = note
      if (note.file !== path || offset === undefined) continue
      const earlier = inOrder(edits).filter((edit) => endOf(edit) <= offset)
      note.offset = offset + applyEdits(file.text, earlier).length - file.text.length
    }
    file.text = text
    file.reasons.add(reason)
  }

  create(path: string, reason: string, text: string): void {
    this.edit(path, reason, [{ at: 0, text }])
  }

  /** `offset` is a place in the file's present text. */
  note(kind: NoteKind, message: string, file?: string, offset?: number): void {
    if (this.#notes.some((note) => note.message === message && note.file === file && note.offset === offset))
      return
    const place = file === undefined ? {} : { file, offset }
    const position = file && offset !== undefined && positionAt({ path: file, text: this.text(file) }, offset)
    this.#notes.push({ kind, message, ...place, ...position })
  }

  /** Their places are those in the files on disk. */
  get notes(): Note[] {
    return this.#notes.map(({ offset, ...note }) =>
      this.#isWritten && note.file && offset !== undefined
        ? { ...note, ...positionAt({ path: note.file, text: this.text(note.file) }, offset) }
        : note,
    )
  }

  get changes(): FileChange[] {
    return [...this.#files]
      .filter(([, { reasons, before, text }]) => reasons.size > 0 && text !== before)
      .map(([path, { reasons, before, text }]) => ({ path, reasons: [...reasons], before, after: text }))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
  }

  /** The user may have saved a file while a question waited for its answer. */
  #refuseIfChanged(path: string): void {
    const { bytes } = this.#open(path)
    if (bytes ? bytesOf(path)?.equals(bytes) : !lstatSync(path, { throwIfNoEntry: false })) return
    throw new WindlassError({
      severity: 'error',
      code: 'file-changed',
      message: 'This file is not as it was a moment ago, so no file was written.',
      hint: 'Run `windlass migrate` again.',
      file: path,
    })
  }

  #restore(path: string): void {
    const { bytes } = this.#open(path)
    if (bytes) writeAtomic(path, bytes)
    else rmSync(path, { force: true })
  }

  /** Writes every change, or none. It is synchronous, so a signal's handler cannot run in the middle. */
  write(writeFile: (path: string, content: Buffer) => void = writeAtomic): void {
    const { changes } = this
    for (const { path } of changes) this.#refuseIfChanged(path)
    const written: string[] = []
    // Without a handler, Ctrl+C would end the process between two files.
    const ignore = (): void => {}
    process.on('SIGINT', ignore).on('SIGTERM', ignore)
    try {
      for (const { path, after } of changes) {
        writeFile(path, this.#open(path).encode(after))
        written.push(path)
      }
    } catch (error) {
      for (const path of written) this.#restore(path)
      if (!(error instanceof WindlassError)) throw error
      throw new WindlassError({ ...error.diagnostic, hint: 'Every file is as it was before.' })
    } finally {
      process.off('SIGINT', ignore).off('SIGTERM', ignore)
    }
    this.#isWritten = true
  }
}
