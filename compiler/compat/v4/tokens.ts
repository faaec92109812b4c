import { atRule } from '../../core/css/ast.js'
import { at } from '../../core/diagnostics/error.js'
import { checkKeyframes } from '../../core/directives/keyframes.js'
import { kebab } from '../../core/text/case.js'
import { namespaceOfSection } from '../../core/theme/legacy-path.js'
import type { Theme } from '../../core/theme/theme.js'
import { isRecord } from '../../io/json.js'
import { nodesOfObjects } from '../plugins/css-objects.js'
import type { ResolvedTheme } from '../theme/resolve-theme.js'
import { readScreens } from '../theme/screens.js'
import { cssTextOf, listOf, readFontSize, recordOf, textOf, type Values } from '../theme/values.js'
import type { ColorFunction } from '../types.js'
import { withFullOpacity } from './theme-view.js'

type Entry = readonly [key: string, value: string | undefined]

/** A config's tokens are written into the utilities, and add no variable to the page. */
const CONFIGURED = { inline: true, reference: true }

/** The tokens that stand for a `DEFAULT`, where the namespace's own token does not. */
const DEFAULTS: Readonly<Record<string, string>> = {
  '--border-width': '--default-border-width',
  '--outline-width': '--default-outline-width',
  '--ring-width': '--default-ring-width',
  '--transition-duration': '--default-transition-duration',
  '--ease': '--default-transition-timing-function',
}

function withSubKeys(key: string, value: string | undefined, options: Values): Entry[] {
  const subKeys = Object.entries(options).map(([name, sub]): Entry => [`${key}--${kebab(name)}`, textOf(sub)])
  return [[key, value], ...subKeys]
}

function entriesOf(section: string, key: string, value: unknown): Entry[] {
  if (isRecord(value)) {
    return Object.entries(value).flatMap(([name, inner]) => {
      if (!/^[\w%/.][\w%/.-]*$|^-\w/.test(name)) return []
      return entriesOf(section, name === 'DEFAULT' ? key : `${key}-${name.replaceAll('.', '_')}`, inner)
    })
  }
  if (typeof value === 'function') {
    const isColor = /color|^fill$|^stroke$/i.test(section)
    return isColor ? [[key, textOf((value as ColorFunction)({ opacityValue: '1' }))]] : []
  }
  if (section === 'fontSize') {
    const { size, options } = readFontSize(value)
    return withSubKeys(key, size, options)
  }
  if (section === 'opacity' && Number(value) >= 0 && Number(value) <= 1)
    return [[key, `${Number(value) * 100}%`]]
  return withSubKeys(key, cssTextOf(value), section === 'fontFamily' ? recordOf(listOf(value)[1]) : {})
}

function sectionEntries(section: string, values: unknown): Entry[] {
  if (section === 'screens')
    return readScreens(values).map(({ name, from }) => [`--breakpoint-${name}`, from])
  if (section === 'container' || section === 'keyframes') return []
  const entries = entriesOf(section, namespaceOfSection(section), values)
  return entries.map(([key, value]) => [DEFAULTS[key] ?? key, value])
}

/** Turns what configs add to the theme into tokens. Those of the stylesheet's own `@theme` stay. */
export function addTokens(theme: Theme, configured: ResolvedTheme): void {
  const written = new Set([...theme.tokens].flatMap(([key, { options }]) => (options.default ? [] : key)))
  for (const section of configured.names()) {
    const source = configured.spanOf(section)
    for (const [key, value] of sectionEntries(section, configured.section(section))) {
      if (value !== undefined && !written.has(key)) theme.set(key, withFullOpacity(value), CONFIGURED, source)
    }
  }
  for (const [name, frames] of Object.entries(recordOf(configured.section('keyframes')))) {
    const keyframes = atRule('keyframes', name, nodesOfObjects(frames))
    at(configured.spanOf('keyframes'), () => checkKeyframes(keyframes))
    theme.keyframes.push(keyframes)
  }
}
