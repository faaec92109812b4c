const HUES = ['sky', 'teal', 'lime', 'amber', 'rose'] as const
const SHADES = [200, 400, 600, 800] as const

export function Heatmap() {
  return (
    <div className={`grid gap-2 grid-cols-${SHADES.length}`} data-testid="heatmap">
      {HUES.flatMap((hue) =>
        SHADES.map((shade) => <div key={hue + shade} className={`h-10 rounded-tight bg-${hue}-${shade}`} />),
      )}
    </div>
  )
}
