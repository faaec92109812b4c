import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import type { Reply, Request } from './protocol.js'

interface Connection {
  readonly worker: Worker
  readonly port: MessagePort
  readonly replied: Int32Array
}

/** The first request checks the whole project. */
const TIME_LIMIT = 300_000

let connection: Connection | undefined

function connect(): Connection {
  const { port1, port2 } = new MessageChannel()
  const replied = new Int32Array(new SharedArrayBuffer(4))
  const options = { workerData: { port: port2, replied }, transferList: [port2], execArgv: [] }
  const worker = new Worker(new URL('./worker.js', import.meta.url), options)
  worker.on('error', () => (connection = undefined)).unref()
  return { worker, port: port1, replied }
}

/** A lint rule cannot await, and loading a stylesheet does. So the check runs on a thread, and this waits for it. */
export function askWorker(request: Request): Reply {
  const { worker, port, replied } = (connection ??= connect())
  Atomics.store(replied, 0, 0)
  port.postMessage(request)
  Atomics.wait(replied, 0, 0, TIME_LIMIT)
  const reply = receiveMessageOnPort(port)?.message as Reply | undefined
  if (reply) return reply
  connection = undefined
  void worker.terminate()
  return { failure: 'The check gave no answer. Run `windlass check` to see why.' }
}
