import { EventEmitter, once } from 'node:events'
import { type FSWatcher, watch, type WatchEventType } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ancestry, comparablePath, isWithin, statIfPresent } from '../../io/files.js'
import type { Changes, Targets, Watcher } from './watcher.js'

/** Lets the events of one save arrive together. */
const SETTLE_MS = 2
/** Editors empty a file, or move it away, before they write it. Such a file gets this long to come back. */
const MID_SAVE_MS = 100
/** The system's queue of events is bounded, and Node does not say when some were dropped. */
const TRUSTED_EVENTS = 1000
/**
 * Windows refuses to rename or delete a folder while one below it is watched, and macOS restarts its stream
 * of events for each new watch. Both can watch a whole tree with one handle. Wine's watch of a tree misses
 * the subfolders that it already has.
 */
const WATCHES_TREES =
  process.platform === 'darwin' || (process.platform === 'win32' && process.env.WINEHOMEDIR === undefined)
const GONE_OR_FORBIDDEN = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'])
const IGNORE_FILES = new Set(['.gitignore', '.ignore'])

const isFolder = (path: string): boolean => statIfPresent(path)?.isDirectory() ?? false

/** The targets, indexed for the question "does this event matter?". */
class Interest {
  readonly #files: ReadonlySet<string>
  readonly #directories: ReadonlySet<string>

  constructor({ files, directories }: Targets) {
    this.#files = new Set(files.map(comparablePath))
    this.#directories = new Set(directories.map(comparablePath))
  }

  hasFile(path: string): boolean {
    return this.#files.has(comparablePath(path))
  }

  hasDirectory(path: string): boolean {
    return this.#directories.has(comparablePath(path))
  }

  includes(path: string, type: WatchEventType): boolean {
    if (this.hasFile(path)) return true
    return this.hasDirectory(dirname(path)) && (type === 'rename' || IGNORE_FILES.has(basename(path)))
  }
}

interface Handle {
  readonly watcher: FSWatcher
  readonly isRecursive: boolean
}

/**
 * Watches folders, not files: that takes few handles in a large project, and survives editors that
 * save by renaming a new file over the old one.
 */
export class EventWatcher implements Watcher {
  readonly #handles = new Map<string, Handle>()
  readonly #activity = new EventEmitter()
  readonly #events = new Map<string, WatchEventType>()
  /** Folders that are wanted but missing. Their nearest ancestor is watched instead. */
  #awaited: string[] = []
  /** The folders whose events count. A recursive watch also reports others, such as `node_modules`. */
  #folders = new Set<string>()
  #eventCount = 0
  #lostTrack = false

  constructor(
    private readonly isIgnored: (path: string) => boolean,
    private readonly watchesTrees = WATCHES_TREES,
  ) {}

  async next(targets: Targets, signal?: AbortSignal): Promise<Changes> {
    const interest = new Interest(targets)
    this.#follow(targets, interest)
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

  #follow({ files, directories }: Targets, interest: Interest): void {
    const wanted = new Set([...directories, ...files.map((file) => dirname(file))])
    this.#awaited = [...wanted].filter((folder) => !this.#handles.has(folder) && !isFolder(folder))
    for (const folder of this.#awaited) {
      wanted.delete(folder)
      wanted.add(ancestry(folder).find(isFolder) ?? folder)
    }
    const folders = new Set([...wanted].map(comparablePath))
    this.#lostTrack ||= this.watchesTrees && [...folders].some((folder) => !this.#folders.has(folder))
    this.#folders = folders

    const isTree = (folder: string): boolean => this.watchesTrees && interest.hasDirectory(folder)
    if (this.watchesTrees) {
      for (const folder of wanted) if (ancestry(folder).slice(1).some(isTree)) wanted.delete(folder)
    }
    this.#drop((folder) => !wanted.has(folder) || this.#handles.get(folder)?.isRecursive !== isTree(folder))
    for (const folder of wanted) if (!this.#handles.has(folder)) this.#open(folder, isTree(folder))
  }

  #open(folder: string, isRecursive: boolean): void {
    try {
      const watcher = watch(folder, { recursive: isRecursive }, (type, name) =>
        this.#record(folder, type, name),
      )
      watcher.on('error', () => this.#record(folder, 'rename', null))
      this.#handles.set(folder, { watcher, isRecursive })
      this.#lostTrack = true
    } catch (error) {
      if (!GONE_OR_FORBIDDEN.has((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  #drop(test: (folder: string) => boolean): void {
    for (const [folder, { watcher }] of this.#handles) {
      if (!test(folder)) continue
      watcher.close()
      this.#handles.delete(folder)
    }
  }

  #record(folder: string, type: WatchEventType, name: string | null): void {
    // A folder that is deleted or moved reports its own name.
    const path =
      name === null || (type === 'rename' && name === basename(folder)) ? folder : join(folder, name)
    const isWatched = (place: string): boolean => this.#folders.has(comparablePath(place))
    const replacesFolder = path === folder || (type === 'rename' && isWatched(path))
    if (this.isIgnored(path) || !(replacesFolder || isWatched(dirname(path)))) return
    this.#lostTrack ||= ++this.#eventCount > TRUSTED_EVENTS
    if (replacesFolder) {
      // A handle follows the old folder, even when a new one takes its name.
      this.#drop((watched) => isWithin(path, watched))
      this.#lostTrack = true
    } else if (this.#events.get(path) !== 'rename') this.#events.set(path, type)
    this.#activity.emit('event')
  }

  async #settle(interest: Interest, signal: AbortSignal | undefined): Promise<void> {
    const isMidSave = (path: string): boolean => interest.hasFile(path) && !statIfPresent(path)?.size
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
    this.#eventCount = 0
    this.#lostTrack = false
    return isUnknown ? 'unknown' : changed
  }
}
