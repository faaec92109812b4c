import type { SourceFile } from '../core/diagnostics/diagnostic.js'

const REACH = 1000
const LINE_END = /\r\n?|\n/
const DIRECTIVE = /(?:\/\/|\/\*|<!--|^\s*\*)\s*windlass-ignore(?![\w-])(?: ([a-z]+(?:-[a-z]+)+))?/
const COMMENT_LINE = /^\s*\{?\s*(?:\/\/|\/\*|\*|<!--)/

function silences(line: string, code: string): boolean {
  const directive = DIRECTIVE.exec(line)
  return directive !== null && (directive[1] ?? code) === code
}

/** Whether a `windlass-ignore` comment stands on the line of this offset, or alone on the line above. */
export function isSilenced({ text }: SourceFile, offset: number, code: string): boolean {
  const before = text.slice(Math.max(0, offset - REACH), offset).split(LINE_END)
  const [after = ''] = text.slice(offset, offset + REACH).split(LINE_END, 1)
  const above = before.at(-2) ?? ''
  return silences(`${before.at(-1)}${after}`, code) || (COMMENT_LINE.test(above) && silences(above, code))
}
