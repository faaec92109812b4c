/** Files that several threads scan together, a batch at a time. Each thread gets a copy of this. */
export interface ScanJob {
  readonly paths: readonly string[]
  readonly isPrecise: boolean
  /** Shared memory: how many batches have been claimed. */
  readonly claimed: Int32Array
}

/** Small enough that no thread is left with much to do when the others are done. */
const BATCH_SIZE = 32

export const batchCount = ({ paths }: ScanJob): number => Math.ceil(paths.length / BATCH_SIZE)

export function pathsOfBatch({ paths }: ScanJob, index: number): string[] {
  return paths.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE)
}

/** The batches that this thread is the first to ask for. */
export function* claimBatches(job: ScanJob): Generator<number> {
  for (let index; (index = Atomics.add(job.claimed, 0, 1)) < batchCount(job);) yield index
}
