import { type ReactNode, useState } from 'react'
import { recipe } from 'windlass'
import { Button } from './button'
import { card } from './trip-card'
import { TRIPS } from './trips'

const field = recipe({
  slots: {
    base: 'grid gap-1.5 text-sm font-medium',
    control:
      'h-10 rounded-lg border border-slate-300 bg-white px-3 font-normal outline-sky-500 placeholder:text-slate-500 user-invalid:border-rose-500 focus:outline-2 focus:-outline-offset-1 dark:border-slate-700 dark:bg-slate-950',
  },
  variants: { wide: { true: { base: 'sm:col-span-2' } } },
})

export function BookingForm(): ReactNode {
  const [sent, setSent] = useState(false)
  const half = field()
  const wide = field({ wide: true })
  return (
    <form
      className={card({ className: 'grid gap-5 p-6 sm:grid-cols-2' })}
      onReset={() => setSent(false)}
      onSubmit={(event) => {
        event.preventDefault()
        setSent(true)
      }}
    >
      <label className={half.base()}>
        Name
        <input name="name" required autoComplete="name" className={half.control()} />
      </label>
      <label className={half.base()}>
        Email
        <input name="email" type="email" required placeholder="you@example.com" className={half.control()} />
      </label>
      <label className={wide.base()}>
        Trip
        <select name="trip" className={wide.control()}>
          {TRIPS.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <label className={wide.base()}>
        Anything we should know?
        <textarea name="notes" className={wide.control({ className: 'h-24 py-2' })} />
      </label>
      <div className="flex flex-wrap items-center gap-3 sm:col-span-2">
        <Button type="submit">Request a berth</Button>
        <Button type="reset" tone="ghost">
          Clear
        </Button>
        <output className="text-sm text-emerald-700 dark:text-emerald-400">
          {sent && 'Thanks! This is a demo, so nothing was sent.'}
        </output>
      </div>
    </form>
  )
}
