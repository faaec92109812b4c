import { type ReactNode, useState } from 'react'
import { cn } from 'windlass'
import { Button, button } from './button'
import { ThemeSwitch } from './theme-switch'

const LINKS = [
  { href: '#top', label: 'Home' },
  { href: '#trips', label: 'Trips' },
  { href: '#booking', label: 'Booking' },
]

export function Navbar(): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <header className="sticky top-0 z-10 border-b border-slate-200 bg-white/85 backdrop-blur dark:border-slate-800 dark:bg-slate-950/85">
      <nav className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-4 px-5 py-3">
        <a href="#top" className="mr-auto flex items-center gap-2 text-lg font-semibold tracking-tight">
          <svg viewBox="0 0 24 24" aria-hidden className="size-8 rounded-lg bg-brand fill-white p-1.5">
            <path d="M12 2v14H4zM14 7l6 9h-6zM3 18h18l-3 4H6z" />
          </svg>
          Harbour
        </a>
        <ul
          id="links"
          className={cn(
            'order-last hidden w-full gap-1 pt-3 md:order-0 md:flex md:w-auto md:pt-0',
            open && 'grid',
          )}
        >
          {LINKS.map(({ href, label }) => (
            <li key={href}>
              <a
                href={href}
                onClick={() => setOpen(false)}
                className={button({ tone: 'ghost', size: 'sm', className: 'w-full justify-start' })}
              >
                {label}
              </a>
            </li>
          ))}
        </ul>
        <ThemeSwitch />
        <Button
          tone="outline"
          size="sm"
          className="md:hidden"
          aria-expanded={open}
          aria-controls="links"
          onClick={() => setOpen(!open)}
        >
          Menu
        </Button>
      </nav>
    </header>
  )
}
