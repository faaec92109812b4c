const SHADES = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const

export type Hue = Readonly<Record<(typeof SHADES)[number], string>>

/** The shades of one hue, lightest first. */
export function hue(colors: readonly string[]): Hue {
  return Object.fromEntries(SHADES.map((shade, index) => [shade, colors[index]])) as Hue
}

/** Tailwind 2's names for hues that have another name now. */
export const RENAMED_HUES = {
  lightBlue: 'sky',
  warmGray: 'stone',
  trueGray: 'neutral',
  coolGray: 'gray',
  blueGray: 'slate',
} as const

type Successors = Readonly<Record<(typeof RENAMED_HUES)[keyof typeof RENAMED_HUES], Hue>>
type OldNames = Readonly<Record<keyof typeof RENAMED_HUES, Hue>>

/** The old names can be read, but are not listed: `...colors` adds no `bg-coolGray-500`. */
export function withOldNames<Palette extends Successors>(palette: Palette): Palette & OldNames {
  for (const [name, successor] of Object.entries(RENAMED_HUES)) {
    Object.defineProperty(palette, name, { value: palette[successor], writable: true, configurable: true })
  }
  return palette as Palette & OldNames
}
