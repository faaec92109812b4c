const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 }
const CLEAR_LINE = '\r\u001b[K'

/** Whether a person is looking, at a screen that can redraw a line. */
export function isInteractive(stream: NodeJS.WriteStream = process.stderr): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb'
}

export function usesColor(stream: NodeJS.WriteStream = process.stderr): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (NO_COLOR) return false
  return FORCE_COLOR === undefined ? isInteractive(stream) : !['0', 'false'].includes(FORCE_COLOR)
}

export function paint(style: keyof typeof STYLES, text: string, stream?: NodeJS.WriteStream): string {
  return usesColor(stream) ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Writes a line to stderr, over any status. */
export function say(line: string): void {
  process.stderr.write(`${isInteractive() ? CLEAR_LINE : ''}${line}\n`)
}

/** Shows text that the next status or line replaces. */
export function showStatus(text: string): void {
  process.stderr.write(CLEAR_LINE + text)
}

/** A reader that has had enough, as in `windlass | head`, is no failure. A full disk is. */
export function handleStreamErrors(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit()
    say(`${paint('red', 'error write-failed:')} Could not write to stdout: ${error.message}`)
    process.exit(1)
  })
  // With stderr gone there is nobody to tell, and the build is still worth finishing.
  process.stderr.on('error', () => {})
}
