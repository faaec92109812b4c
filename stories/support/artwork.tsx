import type { ReactNode } from 'react'

/** A picture in the brand's colours, so that the catalog loads nothing from the network. */
export function Seascape(): ReactNode {
  return (
    <svg
      viewBox="0 0 320 200"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden
      className="bg-accent-soft fill-accent"
    >
      <circle cx="200" cy="78" r="26" className="fill-amber-300" />
      <path d="M0 112q50-34 110-4t120-4 90 0v96H0Z" opacity="0.3" />
      <path d="M0 140q60-26 120 0t110-4 90-6v70H0Z" opacity="0.5" />
      <path d="M0 164q70 22 140 0t180 8v28H0Z" />
    </svg>
  )
}

/** The mark and name of Tidemark, the made-up product on the screens. */
export function Logo(): ReactNode {
  return (
    <>
      <svg
        viewBox="0 0 28 28"
        aria-hidden
        className="size-7 rounded-control bg-accent fill-none stroke-on-accent stroke-2"
      >
        <path d="M6 11.5q4-4 8 0t8 0M6 17.5q4-4 8 0t8 0" strokeLinecap="round" />
      </svg>
      Tidemark
    </>
  )
}
