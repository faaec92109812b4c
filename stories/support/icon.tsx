import type { ReactNode } from 'react'

const PATHS = {
  arrow: 'M3 8h10M9 4l4 4-4 4',
  bell: 'M4 11V7a4 4 0 0 1 8 0v4l1 1.5H3ZM7 14.5h2',
  branch: 'M4 2v8.5a2 2 0 1 0 .01 0M12 5.5a2 2 0 1 0-.01 0M12 5.5Q12 12 6 12.5',
  check: 'm3.5 8.5 3 3 6-7',
  chevron: 'm4 6 4 4 4-4',
  copy: 'M6 6h7.5v7.5H6ZM3.5 10h-1V2.5H10v1',
  pencil: 'm2.5 13.5.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8ZM9.5 4 12 6.5',
  plus: 'M8 3v10M3 8h10',
  pulse: 'M1.5 8h3l2-5 3 10 2-5h3',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
}

export type IconName = keyof typeof PATHS

/** The few icons that the stories need. The components take any icon set. */
export function Icon({ name, className }: { name: IconName; className?: string }): ReactNode {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" fill="none" aria-hidden className={className}>
      <path
        d={PATHS[name]}
        stroke="currentColor"
        strokeWidth="1.5"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  )
}
