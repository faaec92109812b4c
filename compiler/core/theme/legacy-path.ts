import type { Theme } from './theme.js'

/** Sections of a JS config whose namespace has another name. */
const NAMESPACES: Readonly<Record<string, string>> = {
  animation: 'animate',
  aspectRatio: 'aspect',
  borderRadius: 'radius',
  boxShadow: 'shadow',
  colors: 'color',
  containers: 'container',
  fontFamily: 'font',
  fontSize: 'text',
  letterSpacing: 'tracking',
  lineHeight: 'leading',
  maxWidth: 'container',
  screens: 'breakpoint',
  transitionTimingFunction: 'ease',
}

const COLOR_SECTION = /Color$|^(fill|stroke|gradientColorStops)$/
const SPACING_SECTION =
  /^(spacing|padding|margin|gap|inset|space|size|translate|flexBasis|textIndent|borderSpacing|scroll(Margin|Padding)|(min|max)(Width|Height)|width|height)$/
const SPACING_STEP = /^([0-3]\.5|\d|1[0-2]|14|16|20|24|28|32|36|40|44|48|52|56|60|64|72|80|96)$/

/** Sections whose keys are their own value, in this unit. */
const NUMBERED: readonly { readonly sections: RegExp; readonly value: (key: number) => string }[] = [
  { sections: /^(zIndex|order|flexGrow|flexShrink|strokeWidth|lineClamp|columns)$/, value: String },
  { sections: /^(opacity|scale|brightness|contrast|saturate)$/, value: (key) => String(key / 100) },
  { sections: /^transition(Duration|Delay)$/, value: (key) => (key === 0 ? '0s' : `${key}ms`) },
  { sections: /^(border|divide|outline|ring|ringOffset)Width$|Offset$/, value: (key) => `${key}px` },
  { sections: /^(rotate|skew|hueRotate)$/, value: (key) => `${key}deg` },
  { sections: /^lineHeight$/, value: (key) => `${key / 4}rem` },
]

const KEYWORDS: Readonly<Record<string, string>> = {
  'borderColor.DEFAULT': 'currentcolor',
  'borderRadius.full': '9999px',
  'borderRadius.none': '0px',
  'borderWidth.DEFAULT': '1px',
  'boxShadow.none': 'none',
  'height.screen': '100vh',
  'lineHeight.none': '1',
  'maxHeight.screen': '100vh',
  'minHeight.screen': '100vh',
  'transitionDuration.DEFAULT': '150ms',
  'transitionTimingFunction.DEFAULT': 'cubic-bezier(0.4, 0, 0.2, 1)',
  'transitionTimingFunction.linear': 'linear',
  'width.screen': '100vw',
}

/** `spacing[2.5]` is `spacing`, `2.5`. */
export function splitThemePath(path: string): string[] {
  return Array.from(path.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g), (match) => match[1] ?? match[0])
}

const kebab = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase()

/** The theme key of a JS config path: `fontSize.sm[1].lineHeight` is `--text-sm--line-height`. */
export function themeKeyOfPath([section = '', ...keys]: readonly string[]): string {
  const names = keys.flatMap((key, index) => {
    if (key === 'DEFAULT' && index === keys.length - 1) return []
    return key === '1' && index > 0 && index < keys.length - 1 ? '' : kebab(key).replaceAll('.', '_')
  })
  return `--${[Object.hasOwn(NAMESPACES, section) ? NAMESPACES[section] : kebab(section), ...names].join('-')}`
}

function spacingValue(section: string, key: string, theme: Theme): string | undefined {
  const token = theme.resolveValue(key, ['--spacing'])
  if (token !== undefined) return token
  if (key === 'px') return '1px'
  if (section !== 'spacing' && key === 'full') return '100%'
  if (!SPACING_STEP.test(key)) return undefined
  return key === '0' ? '0px' : `${Number(key) / 4}rem`
}

/** The value of `theme(colors.red.500)`: a token if one matches, or else the value that the path had in Tailwind 3. */
export function resolveLegacyPath(path: string, theme: Theme): string | undefined {
  const [section = '', ...keys] = splitThemePath(path)
  const key = keys.join('.')
  const token = theme.get(themeKeyOfPath([section, ...keys]))
  if (token !== undefined) return token
  if (keys.length > 0 && Object.hasOwn(KEYWORDS, path)) return KEYWORDS[path]
  if (COLOR_SECTION.test(section)) return theme.get(themeKeyOfPath(['colors', ...keys]))
  if (SPACING_SECTION.test(section)) return spacingValue(section, key, theme)
  return /^\d+$/.test(key)
    ? NUMBERED.find(({ sections }) => sections.test(section))?.value(Number(key))
    : undefined
}
