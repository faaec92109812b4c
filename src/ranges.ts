// The markers of responsive props: `range-base--md:`, `range-md--lg:`, `range-lg:`.
// Widths are numbered: 0 is `base`, 1 is from the first breakpoint up to the second, and so on.

export const DEFAULT_BREAKPOINTS = ['sm', 'md', 'lg', 'xl', '2xl'] as const

export interface Ranges {
  /** `base`, then the breakpoints. */
  readonly widths: readonly string[]
  /** The forms of a class that hold from one width up to, but not including, another. */
  readonly mark: (className: string, from: number, to: number) => string[]
  /** A class without a marker holds at every width. */
  readonly read: (written: string) => [className: string, from: number, to: number]
}

export function createRanges(breakpoints: readonly string[], prefix?: string): Ranges {
  const widths = ['base', ...breakpoints]
  const end = widths.length
  const lead = prefix ? `${prefix}:` : ''

  const mark: Ranges['mark'] = (className, from, to) => {
    if (to - from === end) return [className]
    // A range with two ends goes in single steps, so the CSS needs 3n - 1 forms of a class, not n² / 2.
    if (from > 0 && to < end && to - from > 1)
      return [...mark(className, from, from + 1), ...mark(className, from + 1, to)]
    return [className.replace(lead, `$&range-${widths[from]}${to < end ? `--${widths[to]}` : ''}:`)]
  }

  const read: Ranges['read'] = (written) => {
    const [marker = '', fromName = '', toName] = /range-([^:]+?)(?:--([^:]+))?:/.exec(written) ?? []
    const from = widths.indexOf(fromName)
    const to = toName ? widths.indexOf(toName) : end
    return from >= 0 && to > from && written.startsWith(lead + marker)
      ? [written.replace(marker, ''), from, to]
      : [written, 0, end]
  }

  return { widths, mark, read }
}
