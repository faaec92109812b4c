// A host starts to watch a file only after the build that read it, so a save in between sends no event.
// And most hosts cannot watch a folder without all that lies below it. A little polling covers both.

import type { Stats } from 'node:fs'
import { statIfPresent } from '../../io/files.js'

export interface LookoutTargets {
  /** Files and folders that the host is about to watch. They are checked ever less often, for a minute. */
  readonly handedOver: readonly string[]
  /** Paths that the host does not watch. They are checked for good. */
  readonly unwatched: readonly string[]
  /** When the build began to read, as by `Date.now()`. */
  readonly since: number
}

const INTERVAL_MS = 250
const HANDOVER_MS = 60_000
/** A pause lasts at least this many times as long as its check, so a large project is checked less often. */
const PAUSE_FACTOR = 50

/** File times lag the clock by up to one tick of the file system, which on some is two seconds. */
function changedSince({ ctimeMs }: Stats, time: number): boolean {
  return ctimeMs >= time - (Number.isInteger(ctimeMs / 1000) ? 2000 : 25)
}

/**
 * Calls `onChange` with the paths that may have changed, one call at a time. It must not reject.
 * Never keeps the process alive. Returns a function that stops it.
 */
export function startLookout(
  { handedOver, unwatched, since }: LookoutTargets,
  onChange: (paths: string[]) => Promise<void>,
): () => void {
  const stamps = new Map<string, string>()
  const started = performance.now()
  let nextFullCheck = 0
  let isStopped = false

  const hasChanged = (path: string): boolean => {
    const stats = statIfPresent(path)
    const before = stamps.get(path)
    const now = stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing'
    stamps.set(path, now)
    // A file that is gone already shows as a change of its folder.
    return before === undefined ? stats !== undefined && changedSince(stats, since) : before !== now
  }

  const check = async (): Promise<void> => {
    const age = performance.now() - started
    const isFull = age >= nextFullCheck
    if (isFull) nextFullCheck = age < HANDOVER_MS ? age * 2 : Infinity
    const changed = (isFull ? [...handedOver, ...unwatched] : unwatched).filter(hasChanged)
    const cost = performance.now() - started - age
    if (changed.length > 0) await onChange(changed)
    if (isStopped || (nextFullCheck === Infinity && unwatched.length === 0)) return
    timer = schedule(Math.max(INTERVAL_MS, cost * PAUSE_FACTOR))
  }

  const schedule = (delay: number): NodeJS.Timeout => setTimeout(() => void check(), delay).unref()
  let timer = schedule(INTERVAL_MS)
  return () => {
    isStopped = true
    clearTimeout(timer)
  }
}
