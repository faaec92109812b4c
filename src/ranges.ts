// Widths are numbered: 0 is `base`, 1 is from the first breakpoint up to the second, and so on.

export const DEFAULT_BREAKPOINTS = ['sm', 'md', 'lg', 'xl', '2xl'] as const

/** A class that holds from one width up to, but not including, another. */
export interface RangedClass {
  readonly className: string
  readonly from: number
  readonly to: number
}

/** Writes and reads the markers of responsive props, such as `range-base--md:` and `range-md:`. */
export interface Ranges {
  /** `base`, then the breakpoints. */
  readonly widths: readonly string[]
  mark(ranged: RangedClass): string[]
  /** A class without a marker holds at every width. */
  read(className: string): RangedClass
}

export function createRanges(breakpoints: readonly string[], prefix?: string): Ranges {
  const widths = ['base', ...breakpoints]
  const end = widths.length
  const lead = prefix ? `${prefix}:` : ''

  function mark({ className, from, to }: RangedClass): string[] {
    if (from === 0 && to === end) return [className]
    // A range with two ends goes in single steps, so the CSS needs 3n - 1 forms of a class, not n² / 2.
    if (from > 0 && to < end && to - from > 1)
      return [...mark({ className, from, to: from + 1 }), ...mark({ className, from: from + 1, to })]
    const start = className.startsWith(lead) ? lead : ''
    const marker = `range-${widths[from]}${to < end ? `--${widths[to]}` : ''}:`
    return [start + marker + className.slice(start.length)]
  }

  function read(className: string): RangedClass {
    const rest = className.startsWith(lead) ? className.slice(lead.length) : ''
    const [, fromName = '', toName, utility] = /^range-([^:]+?)(?:--([^:]+))?:(.+)/.exec(rest) ?? []
    const from = widths.indexOf(fromName)
    const to = toName ? widths.indexOf(toName) : end
    return from >= 0 && to > from ? { className: lead + utility, from, to } : { className, from: 0, to: end }
  }

  return { widths, mark, read }
}
