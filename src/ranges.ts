// The markers of responsive props: `range-base--md:`, `range-md--lg:`, `range-lg:`.
// Widths are numbered: 0 is `base`, 1 is from the first breakpoint up to the second, and so on.

export const DEFAULT_BREAKPOINTS = ['sm', 'md', 'lg', 'xl', '2xl'] as const

export interface Ranges<Breakpoint extends string = string> {
  /** `base`, then the breakpoints. */
  readonly widths: readonly ['base', ...Breakpoint[]]
  /** What stands before a marker: `ui:` under `prefix(ui)`, and otherwise nothing. */
  readonly lead: string
}

export function createRanges<Breakpoint extends string>(
  breakpoints: readonly Breakpoint[],
  prefix?: string,
): Ranges<Breakpoint> {
  return { widths: ['base', ...breakpoints], lead: prefix ? `${prefix}:` : '' }
}

/** The forms of a class that hold from one width up to, but not including, another. */
export function markRange(ranges: Ranges, className: string, from: number, to: number): string[] {
  const { widths, lead } = ranges
  const hasStart = from > 0
  const hasEnd = to < widths.length
  if (!hasStart && !hasEnd) return [className]
  // A range with two ends goes in single steps, so the CSS needs 3n - 1 forms of a class, not n² / 2.
  if (hasStart && hasEnd && to - from > 1)
    return [...markRange(ranges, className, from, from + 1), ...markRange(ranges, className, from + 1, to)]
  const marker = `range-${widths[from]}${hasEnd ? `--${widths[to]}` : ''}:`
  return [className.replace(lead, lead + marker)]
}

/** Takes the marker off a class. A class without one holds at every width. */
export function readRange(
  { widths, lead }: Ranges,
  written: string,
): [className: string, from: number, to: number] {
  const [marker = '', fromName = '', toName] = /range-([^:]+?)(?:--([^:]+))?:/.exec(written) ?? []
  const from = widths.indexOf(fromName)
  const to = toName ? widths.indexOf(toName) : widths.length
  return from >= 0 && to > from && written.startsWith(lead + marker)
    ? [written.replace(marker, ''), from, to]
    : [written, 0, widths.length]
}
