import { workerData, type MessagePort } from 'node:worker_threads'
import { LiveCheck } from '../../check/live-check.js'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import { formatDiagnostic } from '../../core/diagnostics/format.js'
import type { Reply, Request } from './protocol.js'

const { port, replied } = workerData as { port: MessagePort; replied: Int32Array }
const checks = new Map<string, LiveCheck>()

async function answer({ project, file, text, codes }: Request): Promise<Reply> {
  const key = JSON.stringify(project)
  const check = checks.get(key) ?? new LiveCheck(project)
  checks.set(key, check)
  try {
    return { diagnostics: await check.checkFile(file, text, codes) }
  } catch (error) {
    return {
      failure:
        error instanceof WindlassError
          ? formatDiagnostic({ ...error.diagnostic, frame: '' })
          : messageOf(error),
    }
  }
}

port.on('message', (request: Request) => {
  void answer(request).then((reply) => {
    port.postMessage(reply)
    Atomics.store(replied, 0, 1)
    Atomics.notify(replied, 0)
  })
})
