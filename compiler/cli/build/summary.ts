import { showPath } from '../../io/show-path.js'
import { counted, paint } from '../terminal.js'

export interface Summary {
  readonly cssFile: string | undefined
  readonly bytes: number
  readonly files: number
  readonly warnings: number
  readonly milliseconds: number
}

function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}

function formatTime(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(2)} s`
}

/** `Done in 140 ms: dist/app.css, 18.2 kB from 234 files`. Scripts written for Tailwind wait for "Done in". */
export function formatSummary({ cssFile, bytes, files, warnings, milliseconds }: Summary): string {
  const details = [
    cssFile !== undefined && showPath(cssFile),
    `${formatSize(bytes)} from ${counted(files, 'file')}`,
    warnings > 0 && paint('yellow', counted(warnings, 'warning')),
  ]
  return `${paint('green', 'Done')} in ${formatTime(milliseconds)}: ${details.filter(Boolean).join(', ')}`
}
