// The furniture of the catalog's own pages.

import type { ReactNode } from 'react'
import { recipe } from 'windlass'
import { styled } from 'windlass/react'

interface Titled {
  title: string
  lead?: ReactNode
  children: ReactNode
}

export function Page({ title, lead, children }: Titled): ReactNode {
  return (
    <main className="mx-auto grid max-w-5xl grid-cols-1 gap-10 px-4 py-10 sm:px-8">
      <header className="grid max-w-2xl gap-3">
        <h1 className="font-display text-3xl font-semibold tracking-tight">{title}</h1>
        <p className="text-pretty text-ink-muted">{lead}</p>
      </header>
      {children}
    </main>
  )
}

export function Section({ title, lead, children }: Titled): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-4">
      <div className="grid max-w-2xl gap-1">
        <h2 className="font-display text-xl font-semibold">{title}</h2>
        {lead && <p className="text-sm text-pretty text-ink-muted">{lead}</p>}
      </div>
      {children}
    </section>
  )
}

export const Code = styled('code', recipe('text-[0.9em] whitespace-nowrap text-ink'))

export const CodeBlock = styled(
  'pre',
  recipe('overflow-x-auto rounded-panel border border-line bg-surface p-4 text-xs/5 outline-accent'),
  // What scrolls must be reachable by keyboard.
  { tabIndex: 0 },
)

/** A placeholder that shows where a layout puts its children. */
export const Tile = styled(
  'div',
  recipe('rounded-control bg-accent-soft px-5 py-3 text-center text-sm font-medium text-accent-ink'),
)

export function Rows({ children }: { children: ReactNode }): ReactNode {
  return <dl className="divide-y divide-line rounded-panel border border-line bg-surface">{children}</dl>
}

export function Row({
  name,
  note,
  children,
}: {
  name: string
  note?: string
  children: ReactNode
}): ReactNode {
  return (
    <div className="grid grid-cols-1 items-center gap-x-6 gap-y-2 px-4 py-3 sm:grid-cols-[14rem_minmax(0,1fr)]">
      <dt className="font-mono text-xs/5 wrap-anywhere">
        <b className="me-2 inline-block min-w-7">{name}</b>{' '}
        {note && <span className="text-ink-muted">{note}</span>}
      </dt>
      <dd>{children}</dd>
    </div>
  )
}
