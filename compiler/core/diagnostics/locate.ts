import type { Diagnostic, Position, Problem, Severity, SourceFile, SourceSpan } from './diagnostic.js'

const FRAME_WIDTH = 120
const lineStartsByFile = new WeakMap<SourceFile, number[]>()

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file)
  if (!starts) {
    starts = [0]
    for (const lineBreak of file.text.matchAll(/\r\n?|\n/g))
      starts.push(lineBreak.index + lineBreak[0].length)
    lineStartsByFile.set(file, starts)
  }
  return starts
}

/** Reuse one `SourceFile` object for many look-ups: its line table is built once. */
export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file)
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((starts[middle] ?? 0) <= offset) low = middle
    else high = middle - 1
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 }
}

/** The span's first line with one neighbour on each side. A minified line is cut to a window. */
function codeFrame({ file, start, end }: SourceSpan): string {
  const starts = lineStarts(file)
  const { line, column } = positionAt(file, start)
  const skip = column > FRAME_WIDTH - 20 ? column - 40 : 0
  const gutter = String(line + 1).length
  const rows: string[] = []
  for (let row = Math.max(1, line - 1); row <= Math.min(starts.length, line + 1); row++) {
    const from = (starts[row - 1] ?? 0) + skip
    const to = Math.min(starts[row] ?? file.text.length, from + FRAME_WIDTH)
    // Control characters in a user's file must not drive the terminal.
    const text = file.text
      .slice(from, Math.max(from, to))
      .trimEnd()
      .replace(/\p{Cc}/gu, ' ')
    if (row !== line && text === '') continue
    rows.push(`${row === line ? '>' : ' '} ${String(row).padStart(gutter)} | ${text}`)
    if (row !== line) continue
    const indent = column - 1 - skip
    const width = Math.max(1, Math.min(end - start, text.length - indent))
    rows.push(`  ${' '.repeat(gutter)} | ${' '.repeat(indent)}${'^'.repeat(width)}`)
  }
  return rows.join('\n')
}

export function diagnose(severity: Severity, problem: Problem, span?: SourceSpan): Diagnostic {
  if (!span) return { severity, ...problem }
  return {
    severity,
    ...problem,
    file: span.file.path,
    ...positionAt(span.file, span.start),
    frame: codeFrame(span),
  }
}

/** Narrows a span to the first place where `word` stands in it, between separators if it can. */
export function spanOfWord(span: SourceSpan | undefined, word: string): SourceSpan | undefined {
  if (!span || word === '') return span
  const text = span.file.text.slice(span.start, span.end)
  const isEdge = (char: string): boolean => /^[\s;,}'"]?$/.test(char)
  let index = text.indexOf(word)
  const first = index
  while (index !== -1 && !(isEdge(text.charAt(index - 1)) && isEdge(text.charAt(index + word.length)))) {
    index = text.indexOf(word, index + 1)
  }
  if (first === -1) return span
  const start = span.start + (index === -1 ? first : index)
  return { file: span.file, start, end: start + word.length }
}
