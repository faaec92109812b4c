/** What a build has read. Paths are absolute, and need not exist. */
export interface Targets {
  readonly files: readonly string[]
  /** Folders in which a new file counts. */
  readonly directories: readonly string[]
}

/** The files that were edited, added or deleted. `unknown` calls for a look at everything. */
export type Changes = readonly string[] | 'unknown'

export interface Watcher {
  /**
   * Waits for changes since the last call. A target that was not watched until now may have changed
   * since the build read it, so it gives `unknown` at once. Rejects when `signal` aborts.
   */
  next(targets: Targets, signal?: AbortSignal): Promise<Changes>
  close(): void
}
