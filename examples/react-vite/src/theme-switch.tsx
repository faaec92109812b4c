import { type ReactNode, useLayoutEffect, useState } from 'react'

export function ThemeSwitch(): ReactNode {
  const [dark, setDark] = useState(() => matchMedia('(prefers-color-scheme: dark)').matches)
  useLayoutEffect(() => {
    document.documentElement.classList.toggle('dark', dark)
  }, [dark])

  return (
    <button
      type="button"
      role="switch"
      aria-checked={dark}
      onClick={() => setDark(!dark)}
      className="group flex cursor-pointer items-center gap-2 rounded-full text-sm text-slate-600 outline-offset-4 outline-sky-500 focus-visible:outline-2 dark:text-slate-300"
    >
      Dark
      <span className="w-10 rounded-full bg-slate-300 p-0.5 transition-colors group-aria-checked:bg-brand">
        <span className="block size-5 rounded-full bg-white shadow-sm transition-transform group-aria-checked:translate-x-4" />
      </span>
    </button>
  )
}
