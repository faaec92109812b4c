/*! Holds the default theme and Preflight of Tailwind CSS. Copyright (c) Tailwind Labs, Inc., under the MIT License: see THIRD-PARTY-NOTICES.md in the windlass package. */
// The entry of `windlass/browser`. Its exports become the global `windlass`.
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { formatDiagnostic } from '../../core/diagnostics/format.js'
import { LiveStyles, type PageBuild } from './live-styles.js'

/** Styles another document, such as an iframe's. The script's own page needs no call. */
export function observe(
  page: Document,
  onBuild?: (build: PageBuild) => void,
): Pick<LiveStyles, 'refresh' | 'disconnect'> {
  return new LiveStyles(page, onBuild)
}

function styleThisPage(): void {
  let logged: readonly Diagnostic[] = []
  observe(document, ({ diagnostics }) => {
    if (diagnostics === logged) return
    logged = diagnostics
    for (const diagnostic of diagnostics) {
      console[diagnostic.severity === 'error' ? 'error' : 'warn'](formatDiagnostic(diagnostic))
    }
  })
}

// A server that renders the page may import this too.
if (typeof document !== 'undefined') styleThisPage()
