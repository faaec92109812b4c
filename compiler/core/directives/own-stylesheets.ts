/** The file in `compiler/css` that an import means: `tailwindcss/theme` and `windlass/theme.css` are `theme.css`. */
export function ownStylesheetName(specifier: string): string | undefined {
  const match = /^(?:windlass|tailwindcss)(?:\/(index|theme|preflight|utilities)(?:\.css)?)?$/.exec(specifier)
  return match ? `${match[1] ?? 'index'}.css` : undefined
}
