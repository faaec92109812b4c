import { EventEmitter, once } from 'node:events'
import { type FSWatcher, watch, type WatchEventType } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ancestry, isWithin, statIfPresent } from '../../io/files.js'
import type { Changes, Targets, Watcher } from './watcher.js'

/** Lets the events of one save arrive together. */
const SETTLE_MS = 2
/** Editors empty a file, or move it away, before they write it. Such a file gets this long to come back. */
const MID_SAVE_MS = 100
const GONE_OR_FORBIDDEN = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'])

const isFolder = (path: string): boolean => statIfPresent(path)?.isDirectory() ?? false

/** The targets, indexed for the question "does this event matter?". */
class Interest {
  readonly files: ReadonlySet<string>
  readonly directories: ReadonlySet<string>

  constructor({ files, directories }: Targets) {
    this.files = new Set(files)
    this.directories = new Set(directories)
  }

  folders(): Set<string> {
    const folders = new Set(this.directories)
    for (const file of this.files) folders.add(dirname(file))
    return folders
  }

  includes(path: string, type: WatchEventType): boolean {
    if (this.files.has(path)) return true
    return this.directories.has(dirname(path)) && (type === 'rename' || basename(path) === '.gitignore')
  }
}

/**
 * Watches folders, not files: that takes few handles in a large project, and survives editors that
 * save by renaming a new file over the old one.
 */
export class EventWatcher implements Watcher {
  readonly #handles = new Map<string, FSWatcher>()
  readonly #activity = new EventEmitter()
  readonly #events = new Map<string, WatchEventType>()
  /** Folders that are wanted but missing. Their nearest ancestor is watched instead. */
  #awaited: string[] = []
  #lostTrack = false

  constructor(private readonly isIgnored: (path: string) => boolean) {}

  async next(targets: Targets, signal?: AbortSignal): Promise<Changes> {
    const interest = new Interest(targets)
    this.#follow(interest.folders())
    for (;;) {
      if (!this.#lostTrack && this.#events.size === 0) await once(this.#activity, 'event', { signal })
      await this.#settle(interest, signal)
      const changes = this.#take(interest)
      if (changes === 'unknown' || changes.length > 0) return changes
    }
  }

  close(): void {
    this.#drop(() => true)
  }

  #follow(wanted: Set<string>): void {
    this.#awaited = [...wanted].filter((folder) => !this.#handles.has(folder) && !isFolder(folder))
    for (const folder of this.#awaited) {
      wanted.delete(folder)
      wanted.add(ancestry(folder).find(isFolder) ?? folder)
    }
    this.#drop((folder) => !wanted.has(folder))
    for (const folder of wanted) if (!this.#handles.has(folder)) this.#open(folder)
  }

  #open(folder: string): void {
    try {
      const handle = watch(folder, (type, name) => this.#record(folder, type, name))
      handle.on('error', () => this.#record(folder, 'rename', null))
      this.#handles.set(folder, handle)
      this.#lostTrack = true
    } catch (error) {
      if (!GONE_OR_FORBIDDEN.has((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  #drop(test: (folder: string) => boolean): void {
    for (const [folder, handle] of this.#handles) {
      if (!test(folder)) continue
      handle.close()
      this.#handles.delete(folder)
    }
  }

  #record(folder: string, type: WatchEventType, name: string | null): void {
    // A folder that is deleted or moved reports its own name.
    const path =
      name === null || (type === 'rename' && name === basename(folder)) ? folder : join(folder, name)
    if (this.isIgnored(path)) return
    if (path === folder || (type === 'rename' && this.#handles.has(path))) {
      // A handle follows the old folder, even when a new one takes its name.
      this.#drop((watched) => isWithin(path, watched))
      this.#lostTrack = true
    } else if (this.#events.get(path) !== 'rename') this.#events.set(path, type)
    this.#activity.emit('event')
  }

  async #settle(interest: Interest, signal: AbortSignal | undefined): Promise<void> {
    const isMidSave = (path: string): boolean => interest.files.has(path) && !statIfPresent(path)?.size
    const deadline = performance.now() + MID_SAVE_MS
    let seen: number
    do {
      seen = this.#events.size
      await sleep(SETTLE_MS, undefined, { signal })
    } while (
      performance.now() < deadline &&
      (this.#events.size > seen || [...this.#events.keys()].some(isMidSave))
    )
  }

  #take(interest: Interest): Changes {
    const events = [...this.#events]
    const changed = events.filter(([path, type]) => interest.includes(path, type)).map(([path]) => path)
    const isUnknown =
      this.#lostTrack ||
      changed.some(isFolder) ||
      events.some(([path]) => this.#awaited.some((folder) => isWithin(path, folder)))
    this.#events.clear()
    this.#lostTrack = false
    return isUnknown ? 'unknown' : changed
  }
}
