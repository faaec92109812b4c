import type { ClassModifier, Reading } from '../../core/candidate/candidate.js'
import { parseUtility } from '../../core/candidate/parse-utility.js'
import type { ClassSyntax } from '../../core/candidate/syntax.js'
import { splitTopLevel } from '../../core/text/split.js'

/** In these properties `--name` is a name, and not short for `var(--name)`. */
const TAKES_NAME =
  /^(?:(?:scroll|view)-timeline(?:-name)?|timeline-scope|animation-timeline|font-palette|anchor-name|anchor-scope|position-(?:anchor|try(?:-options)?))$/

const RANGE_VARIANT = /^range-[\p{L}\d_.-]+:/u

/** Any key of the theme makes a class: `bg-añil`, `w-1,5`. */
const isKey = (text: string): boolean => /^[^\s[\]]+$/.test(text)

const withVar = (text: string): string => (text.startsWith('--') ? `var(${text})` : text)

function spelledOut<Value extends ClassModifier | undefined>(value: Value): Value {
  return value?.kind === 'arbitrary' ? { ...value, text: withVar(value.text) } : value
}

/** `w-[--side]` is `w-[var(--side)]`. An arbitrary property takes no modifier, and a URL is none. */
function asVersion3(reading: Reading): Reading | [] {
  if (reading.kind === 'static') return reading
  if (reading.kind === 'functional')
    return { ...reading, value: spelledOut(reading.value), modifier: spelledOut(reading.modifier) }
  if (reading.modifier || reading.value.startsWith('//')) return []
  return TAKES_NAME.test(reading.property) ? reading : { ...reading, value: withVar(reading.value) }
}

/** Like `splitTopLevel`, for a separator of any length. */
function splitAt(text: string, separator: string): string[] {
  if (separator.length === 1) return splitTopLevel(text, separator)
  const mark = '\0'
  return splitTopLevel(text.replaceAll(separator, mark), mark).map((part) =>
    part.replaceAll(mark, () => separator),
  )
}

/** `[@media(hover:hover){&:hover}]` is two variants in one. */
function unbraced(variant: string): string[] {
  const [, condition, selector] = /^\[(@[^{]+)\{(.+)\}\]$/.exec(variant) ?? []
  return condition && selector ? [`[${condition}]`, `[${selector}]`] : [variant]
}

/** `md:hover:!tw-p-4`. A `range-…:` variant ends in a colon, whatever the separator. */
export function createSyntax(utilityPrefix: string, separator: string): ClassSyntax {
  return {
    separator,
    utilityPrefix,
    appliesFrom: 'right',
    split(className) {
      const range = RANGE_VARIANT.exec(className)?.[0] ?? ''
      const segments = splitAt(className.slice(range.length), separator)
      const last = segments.pop() ?? ''
      const important = last.startsWith('!')
      const variants = [...(range ? [range.slice(0, -1)] : []), ...segments.flatMap(unbraced)]
      return { variants, name: important ? last.slice(1) : last, important }
    },
    join({ variants, name, important }) {
      const lead = variants.map((variant) => variant + (RANGE_VARIANT.test(`${variant}:`) ? ':' : separator))
      return `${lead.join('')}${important ? '!' : ''}${name}`
    },
    readUtility: (name, utilities) =>
      /^[^[]*[-/]\(/.test(name) ? [] : parseUtility(name, utilities, isKey).flatMap(asVersion3),
  }
}
