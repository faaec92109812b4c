import { availableParallelism } from 'node:os'
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import { statIfPresent } from '../../io/files.js'
import { BatchScanner, type Batch } from './batch-scanner.js'
import { batchCount, claimBatches, pathsOfBatch, type ScanJob } from './scan-job.js'

export interface Delivery {
  readonly paths: readonly string[]
  readonly batch: Batch
  /** Tells the scanners apart, for each numbers words in its own way. */
  readonly scanner: number
}

interface Helper {
  readonly worker: Worker
  readonly port: MessagePort
}

/** A thread takes as long to start and warm up as this much text takes to scan. */
const BYTES_PER_HELPER = 4_000_000
/** Opening a file costs as much as scanning this much of it. */
const BYTES_PER_FILE = 1000
const SAMPLE_SIZE = 32
/** Each costs some 20 MB. */
const MAX_HELPERS = 3

function startHelper(job: ScanJob): Helper | undefined {
  const { port1, port2 } = new MessageChannel()
  try {
    const worker = new Worker(new URL('./scan-worker.js', import.meta.url), {
      workerData: { job, port: port2 },
      transferList: [port2],
      // The host's loaders and preloads are not for this thread.
      execArgv: [],
    })
    // What a failed helper leaves undone is done by the main thread, where a fault of ours shows again.
    worker.on('error', () => {}).unref()
    return { worker, port: port1 }
  } catch {
    return undefined
  }
}

/** The work that these files make, in bytes, judged by a sample of them. */
function estimateWork(paths: readonly string[]): number {
  const step = Math.ceil(paths.length / SAMPLE_SIZE)
  let sampled = 0
  for (let index = 0; index < paths.length; index += step)
    sampled += (statIfPresent(paths[index] as string)?.size ?? 0) + BYTES_PER_FILE
  return sampled * step
}

function startHelpers(job: ScanJob): Helper[] {
  const worthwhile = batchCount(job) > 1 ? Math.floor(estimateWork(job.paths) / BYTES_PER_HELPER) : 0
  const length = worthwhile && Math.min(worthwhile, availableParallelism() - 1, MAX_HELPERS)
  return Array.from({ length }, () => startHelper(job) ?? []).flat()
}

/**
 * Scans files, with helper threads if there is much to do. The main thread works too and never waits: in
 * the end it scans whatever no helper has delivered. So a slow or broken helper costs only time.
 */
export function* scanFiles(paths: readonly string[], isPrecise: boolean): Generator<Delivery> {
  const job = { paths, isPrecise, claimed: new Int32Array(new SharedArrayBuffer(4)) }
  const helpers = startHelpers(job)
  const own = new BatchScanner(isPrecise)
  const missing = new Set(Array.from({ length: batchCount(job) }, (_, index) => index))
  const deliver = (index: number, batch: Batch, scanner: number): Delivery => {
    missing.delete(index)
    return { paths: pathsOfBatch(job, index), batch, scanner }
  }
  const scanHere = (index: number): Delivery =>
    deliver(index, own.scan(pathsOfBatch(job, index)), helpers.length)

  try {
    for (const index of claimBatches(job)) {
      yield scanHere(index)
      for (const [helper, { port }] of helpers.entries()) {
        for (let received; (received = receiveMessageOnPort(port));) {
          yield deliver(...(received.message as [number, Batch]), helper)
        }
      }
    }
    for (const index of missing) yield scanHere(index)
  } finally {
    for (const { worker, port } of helpers) {
      port.close()
      void worker.terminate()
    }
  }
}
