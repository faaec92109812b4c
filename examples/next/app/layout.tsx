import type { ReactNode } from 'react'
import './globals.css'

export const metadata = { title: 'Windlass with Next.js' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="bg-foam text-slate-800 antialiased">{children}</body>
    </html>
  )
}
