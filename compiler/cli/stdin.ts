import { fstatSync } from 'node:fs'
import { checkSize } from '../io/read-text.js'

/** All of stdin. It is held to the size limit of a file, so an endless stream is refused too. */
export async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    size += chunk.length
    checkSize('<input>', size)
  }
  return Buffer.concat(chunks)
}

/**
 * Aborts when the program that started us closes our stdin, which is how Phoenix and others stop a
 * watcher. A terminal or `/dev/null` (Docker, `&` in a script) has no such program behind it.
 */
export function whenStdinCloses(): AbortSignal {
  const controller = new AbortController()
  const stdin = fstatSync(0)
  if (!process.stdin.isTTY && !stdin.isCharacterDevice() && !stdin.isFile()) {
    const abort = (): void => controller.abort()
    process.stdin.on('end', abort).on('error', abort).resume()
  }
  return controller.signal
}
