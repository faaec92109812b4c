import type { ReactNode } from 'react'
import { cn } from 'windlass'
import { BookingForm } from './booking-form'
import { Button } from './button'
import { Navbar } from './navbar'
import { TripCard } from './trip-card'
import { TRIPS } from './trips'

function Eyebrow({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  // The merge knows that `text-eyebrow` is a size and `text-brand` a colour, so it keeps both.
  return (
    <p className={cn('text-eyebrow font-semibold text-brand uppercase dark:text-sky-400', className)}>
      {children}
    </p>
  )
}

const goTo = (id: string) => (): void => document.getElementById(id)?.scrollIntoView({ behavior: 'smooth' })

export function App(): ReactNode {
  return (
    <div id="top">
      <Navbar />
      <main className="mx-auto grid max-w-6xl gap-20 px-5 py-14 md:py-20">
        <section className="mx-auto max-w-2xl text-center">
          <Eyebrow className="mb-4">Sailing school and charter</Eyebrow>
          <h1 className="text-4xl font-semibold tracking-tight text-balance md:text-6xl">
            Cast off for an hour, or for a weekend
          </h1>
          <p className="mt-5 text-lg text-pretty text-slate-600 dark:text-slate-400">
            Small boats, small crews and no experience needed. Pick a trip and we will have the kettle on.
          </p>
          <div className="mt-8 flex flex-wrap justify-center gap-3">
            <Button size={{ base: 'md', md: 'lg' }} onClick={goTo('booking')}>
              Book a trip
            </Button>
            <Button size={{ base: 'md', md: 'lg' }} tone="outline" onClick={goTo('trips')}>
              See the trips
            </Button>
            {/* The caller's classes replace the recipe's colour, radius and padding at every width. */}
            <Button
              size={{ base: 'md', md: 'lg' }}
              className="rounded-full bg-amber-300 px-8 text-amber-950 hover:bg-amber-200"
              onClick={goTo('booking')}
            >
              Give a voucher
            </Button>
          </div>
        </section>

        <section id="trips" className="scroll-mt-24">
          <Eyebrow>This season</Eyebrow>
          <h2 className="mt-2 text-2xl font-semibold tracking-tight">Six ways to get afloat</h2>
          <div className="mt-6 grid gap-6 sm:grid-cols-2 lg:grid-cols-3">
            {TRIPS.map((trip) => (
              <TripCard key={trip.name} trip={trip} />
            ))}
          </div>
        </section>

        <section id="booking" className="grid scroll-mt-24 gap-6 lg:grid-cols-[1fr_2fr]">
          <div>
            <Eyebrow>Booking</Eyebrow>
            <h2 className="mt-2 text-2xl font-semibold tracking-tight">Save your place</h2>
            <p className="mt-3 max-w-xs text-slate-600 dark:text-slate-400">
              You pay on the quay, and only if the weather lets us sail.
            </p>
          </div>
          <BookingForm />
        </section>
      </main>
    </div>
  )
}
