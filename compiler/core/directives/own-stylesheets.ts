/** The file in `compiler/css` that an import means: `tailwindcss/theme` and `windlass/theme.css` are `theme.css`. */
export function ownStylesheetName(specifier: string): string | undefined {
  const match = /^~?(?:windlass|tailwindcss)(?:\/([a-z]+)(?:\.css)?)?$/.exec(specifier)
  if (!match) return undefined
  const [, part = 'index'] = match
  if (['index', 'theme', 'preflight', 'utilities'].includes(part)) return `${part}.css`
  if (part === 'screens') return 'tailwind-3/variants.css'
  return ['base', 'components', 'variants', 'tailwind'].includes(part) ? `tailwind-3/${part}.css` : undefined
}
