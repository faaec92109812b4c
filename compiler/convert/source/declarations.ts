import type { Declaration } from '../../core/css/ast.js'
import type { ConversionNote } from '../result.js'
import { tidyValue } from '../values/spell.js'
import { codeOf, isCustomProperty, withoutVendor } from '../values/text.js'

/** A declaration as browsers read it. */
export interface Reading {
  readonly declaration: Declaration
  readonly property: string
  readonly value: string
  /** Only some browsers know the value, and the others keep the declaration before it. */
  readonly needsSupport: boolean
  /** Set when a class would not carry everything that the declaration did. */
  readonly note?: Pick<ConversionNote, 'code' | 'message'> | undefined
}

/** Earlier names that browsers treat as the current ones. */
const ALIASES = new Map(
  Object.entries({
    'word-wrap': 'overflow-wrap',
    'grid-gap': 'gap',
    'grid-row-gap': 'row-gap',
    'grid-column-gap': 'column-gap',
  }),
)

/** Browsers know these by their prefixed names alone, so the plain name beside one cannot stand for it. */
const PREFIXED_ONLY =
  /^(?:line-clamp|box-(?:orient|direction|align|pack|flex|reflect)|font-smoothing|initial-letter|overflow-scrolling|tap-highlight-color|text-(?:fill-color|security|stroke.*)|touch-callout|user-(?:drag|modify))$/

const hasVendorValue = (value: string): boolean => /^-(?:webkit|moz|ms|o)-/i.test(value)
const hasRelativeUrl = (value: string): boolean => /\burl\((?!["']?(?:[a-z]+:|[/#]))/i.test(value)

/** Why a declaration has to stay where it is, if it must. */
export function whyNoClass({ property, value }: Declaration): string | undefined {
  if (isCustomProperty(property)) return undefined
  // `*zoom: 1` and `color: red\9` are for Internet Explorer alone.
  if (!/^-?[a-z][a-z\d-]*$/i.test(property) || /\\[09]\/?$|^progid:/.test(value))
    return 'This is a hack for an old browser, or not CSS.'
  if (property === 'composes') return 'This is an instruction to CSS Modules, and no style.'
  if (/[$@][a-z]/i.test(codeOf(value))) return "This has a preprocessor's variable. Convert the compiled CSS."
  return undefined
}

function standardName(property: string): string {
  const name = isCustomProperty(property) ? property : property.toLowerCase()
  return ALIASES.get(name) ?? name
}

export function printDeclaration({ property, value, important }: Declaration): string {
  return `${property}: ${value}${important ? ' !important' : ''}`
}

/** Reads the declarations of one rule, where a repeated property is a fallback and a prefixed one a twin. */
export function readDeclarations(declarations: readonly Declaration[]): Reading[] {
  const keyOf = ({ property, important }: Declaration): string => `${standardName(property)} ${important}`
  const first = new Map(declarations.toReversed().map((one) => [keyOf(one), one]))
  const lastStandard = new Map(
    declarations.filter(({ value }) => !hasVendorValue(value)).map((one) => [keyOf(one), one]),
  )
  const names = new Set(declarations.map(({ property }) => standardName(property)))

  const noteOf = (declaration: Declaration, property: string): Reading['note'] => {
    const text = `\`${printDeclaration(declaration)}\``
    const winner = lastStandard.get(keyOf(declaration))
    const plain = withoutVendor(property)
    if (plain !== property && names.has(plain) && !PREFIXED_ONLY.test(plain))
      return {
        code: 'vendor-prefix',
        message: `${text} is left out. \`--optimize\` adds the prefixes that are still needed.`,
      }
    if (
      winner &&
      winner.value !== declaration.value &&
      (winner.source?.start ?? 0) > (declaration.source?.start ?? 0)
    )
      return { code: 'fallback', message: `${text} is left out, because \`${winner.value}\` follows it.` }
    if (hasRelativeUrl(declaration.value))
      return { code: 'relative-url', message: `The path in ${text} now starts from the built stylesheet.` }
    return undefined
  }

  return declarations.map((declaration) => {
    const property = standardName(declaration.property)
    const needsSupport = hasVendorValue(declaration.value) && first.get(keyOf(declaration)) !== declaration
    return {
      declaration,
      property,
      value: tidyValue(declaration.value),
      needsSupport,
      note: noteOf(declaration, property),
    }
  })
}
