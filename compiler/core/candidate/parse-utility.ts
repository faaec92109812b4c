import { splitTopLevel } from '../text/split.js'
import type { UtilityRegistry } from '../utilities/registry.js'
import { decodeArbitrary, decodeVariable, isNamedValue, parseModifier } from './arbitrary.js'
import type { ArbitraryValue, ClassModifier, Reading } from './candidate.js'
import { splitRoots } from './roots.js'

/** `[mask-type:alpha]` */
function readProperty(text: string, modifier: ClassModifier | undefined): Reading[] {
  const [, property, raw] = /^\[([a-z-](?:[\w.\u0080-\uffff-]|\\[^:])*):(.+)\]$/.exec(text) ?? []
  // A blank value is of use here: `[--on:_]` is a space toggle.
  const value = raw && (/^_+$/.test(raw) ? ' ' : decodeArbitrary(raw))
  return property && value ? [{ kind: 'property', property, value, modifier }] : []
}

/** `length:1px` in `text-[length:1px]` */
function bracketValue(raw: string): ArbitraryValue | undefined {
  const decoded = decodeArbitrary(raw)
  if (decoded === undefined) return undefined
  const hint = /^([a-z-]*):/.exec(decoded)?.[1]
  const text = hint === undefined ? decoded : decoded.slice(hint.length + 1)
  return hint === '' || text.trim() === '' ? undefined : { kind: 'arbitrary', text, hint }
}

/** `length:--x` in `text-(length:--x)` */
function variableValue(raw: string): ArbitraryValue | undefined {
  const parts = splitTopLevel(raw, ':')
  const [hint, name = raw] = parts.length === 2 ? parts : []
  const text = decodeVariable(name)
  return text === undefined || hint === '' ? undefined : { kind: 'arbitrary', text, hint }
}

function readFunctional(
  text: string,
  modifier: ClassModifier | undefined,
  utilities: UtilityRegistry,
  isName: (text: string) => boolean,
): Reading[] {
  const last = text.at(-1)
  if (last === ']' || last === ')') {
    const open = text.indexOf(last === ']' ? '-[' : '-(')
    const name = text.slice(0, open)
    if (open === -1 || !utilities.functionals.has(name)) return []
    const value = (last === ']' ? bracketValue : variableValue)(text.slice(open + 2, -1))
    return value ? [{ kind: 'functional', name, value, modifier }] : []
  }
  const readings: Reading[] = []
  for (const { root: name, rest } of splitRoots(text, (root) => utilities.functionals.has(root))) {
    if (rest !== undefined && !isName(rest)) continue
    const fraction = modifier?.kind === 'named' ? `${rest}/${modifier.text}` : undefined
    const value = rest === undefined ? undefined : { kind: 'named' as const, text: rest, fraction }
    readings.push({ kind: 'functional', name, value, modifier })
  }
  return readings
}

/** Every reading of the part of a class after its variants, without any `!`. */
export function parseUtility(text: string, utilities: UtilityRegistry, isName = isNamedValue): Reading[] {
  const readings: Reading[] = utilities.statics.has(text) ? [{ kind: 'static', name: text }] : []
  const [base = '', rawModifier, extra] = splitTopLevel(text, '/')
  const modifier = rawModifier === undefined ? undefined : parseModifier(rawModifier)
  if (extra !== undefined || (rawModifier !== undefined && !modifier)) return readings
  return readings.concat(
    base[0] === '[' ? readProperty(base, modifier) : readFunctional(base, modifier, utilities, isName),
  )
}
