import type { ReactNode } from 'react'
import { recipe } from 'windlass'
import type { Trip } from './trips'

export const card = recipe({
  base: 'overflow-hidden rounded-card border border-slate-200 bg-white shadow-xs dark:border-slate-800 dark:bg-slate-900',
})

/** The colours are built from `trip.hue`. Its type is a union, so each one gets CSS with no safelist. */
export function TripCard({ trip }: { trip: Trip }): ReactNode {
  const { hue } = trip
  return (
    <article className={card({ className: 'flex flex-col' })}>
      <svg
        viewBox="0 0 320 120"
        aria-hidden
        className={`w-full bg-linear-to-b from-${hue}-200 to-${hue}-50 dark:from-${hue}-950 dark:to-${hue}-800`}
      >
        <circle cx="256" cy="40" r="18" className="fill-white/80" />
        <path
          d="M112 22v62H78zM118 40l26 44h-26zM72 89h78l-12 16H84z"
          className={`fill-${hue}-800 dark:fill-${hue}-100`}
        />
        <path d="M0 96q40-14 80 0t80 0 80 0 80 0v24H0z" className={`fill-${hue}-500/70`} />
        <path d="M0 108q40 12 80 0t80 0 80 0 80 0v12H0z" className={`fill-${hue}-600`} />
      </svg>
      <div className="flex grow flex-col gap-2 p-5">
        <h3 className="text-lg font-semibold">{trip.name}</h3>
        <p className="grow text-sm/6 text-slate-600 dark:text-slate-400">{trip.summary}</p>
        <p className="mt-2 flex items-center justify-between">
          <span
            className={`rounded-full px-2.5 py-1 text-xs font-medium bg-${hue}-100 text-${hue}-800 dark:bg-${hue}-400/15 dark:text-${hue}-300`}
          >
            {trip.length}
          </span>
          <span className="font-semibold tabular-nums">€{trip.price}</span>
        </p>
      </div>
    </article>
  )
}
