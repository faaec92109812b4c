import { workerData, type MessagePort } from 'node:worker_threads'
import { BatchScanner } from './batch-scanner.js'
import { claimBatches, pathsOfBatch, type ScanJob } from './scan-job.js'

const { job, port } = workerData as { job: ScanJob; port: MessagePort }
const scanner = new BatchScanner(job.isPrecise)
for (const index of claimBatches(job)) port.postMessage([index, scanner.scan(pathsOfBatch(job, index))])
