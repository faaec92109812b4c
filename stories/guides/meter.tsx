interface MeterProps {
  label: string
  hue: 'indigo' | 'fuchsia' | 'cyan'
  fifths: 1 | 2 | 3 | 4 | 5
}

export function Meter({ label, hue, fifths }: MeterProps) {
  return (
    <div role="meter" aria-label={label} aria-valuenow={fifths * 20} className="rounded-full bg-line">
      <div className={`h-3 rounded-full bg-${hue}-500 w-${fifths}/5`} />
    </div>
  )
}
