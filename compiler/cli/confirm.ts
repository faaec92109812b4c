import { createInterface } from 'node:readline/promises'
import { isInteractive } from './terminal.js'

export const canAsk = (): boolean => process.stdin.isTTY && isInteractive(process.stdout)

/** No, when there is nobody to ask. */
export async function confirm(question: string): Promise<boolean> {
  if (!canAsk()) return false
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  // Ctrl+C and Ctrl+D end the command, with nothing more written.
  const quit = (): never => process.exit(130)
  terminal.on('SIGINT', quit).on('close', quit)
  const answer = await terminal.question(`${question} [Y/n] `)
  terminal.off('close', quit).close()
  process.stdout.write('\n')
  return /^(?:y|yes|)$/i.test(answer.trim())
}
