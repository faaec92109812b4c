'use client'

import { useState } from 'react'
import { recipe } from 'windlass'
import { Eyebrow } from './text'

const NIGHTS = [1, 2, 3]
const PRICE = 28

const choice = recipe({
  base: 'cursor-pointer rounded-full border border-harbour font-medium text-harbour',
  variants: {
    size: { sm: 'px-3 py-1 text-sm', lg: 'px-5 py-2' },
    chosen: { true: 'bg-harbour text-white' },
  },
  responsive: ['size'],
})

export function Booking() {
  const [nights, setNights] = useState(1)
  return (
    <section className="grid gap-3 rounded-xl bg-white p-6 shadow-sm">
      <Eyebrow className="text-harbour">Your stay</Eyebrow>
      <div className="flex gap-2">
        {NIGHTS.map((count) => (
          <button
            key={count}
            type="button"
            aria-pressed={count === nights}
            className={choice({ size: { base: 'sm', tablet: 'lg' }, chosen: count === nights })}
            onClick={() => setNights(count)}
          >
            {count === 1 ? '1 night' : `${count} nights`}
          </button>
        ))}
      </div>
      <output className="text-2xl font-semibold">€{nights * PRICE}</output>
    </section>
  )
}
