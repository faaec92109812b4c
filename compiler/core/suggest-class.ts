import { asWritten, splitLeniently } from './candidate/syntax.js'
import type { DesignSystem } from './design-system.js'
import { closestWord } from './diagnostics/suggest.js'
import { splitTopLevel } from './text/split.js'

/** Common wrong names that are too far from the right one for edit distance to find. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^text-md$/, 'text-base'],
  [/^text-(thin|light|normal|medium|semibold|bold|extrabold)$/, 'font-$1'],
  [/^font-(xs|sm|base|lg|\d?xl)$/, 'text-$1'],
  [/^font-regular$/, 'font-normal'],
  [/^(?:font|text)-(italic|underline|uppercase|lowercase|capitalize)$/, '$1'],
  [/^flex-column/, 'flex-col'],
  [/^align-(center|start|end)$/, 'items-$1'],
  [/-grey-/, '-gray-'],
]

function closestUtility(name: string, system: DesignSystem): string | undefined {
  const synonym = SYNONYMS.find(([pattern]) => pattern.test(name))
  if (synonym) return name.replace(...synonym)
  const [base = '', ...modifier] = splitTopLevel(name, '/')
  const open = /^(.+?)(-[[(].*|-[\d.]+)$/.exec(base)
  const root = open?.[1] && closestWord(open[1], system.utilities.functionals.keys())
  const closest = closestWord(base, system.classList()) ?? (root && root + open[2])
  return closest && [closest, ...modifier].join('/')
}

/** Mends a missing prefix, and a typo in the utility and in each variant. */
export function suggestClass(className: string, system: DesignSystem): string | undefined {
  const { syntax } = system
  const parts = splitLeniently(className, syntax)
  if (!parts) return undefined
  const works = (name: string, ...variants: string[]): boolean =>
    system.rulesFor(asWritten(name, syntax, variants)).length > 0
  const spellings = [parts.name, syntax.utilityPrefix + parts.name]
  const name = spellings.find((spelling) => works(spelling)) ?? closestUtility(parts.name, system)
  if (!name) return undefined
  const variants = parts.variants
    .filter((variant) => variant !== system.theme.prefix)
    .map((variant) =>
      works(name, variant) ? variant : (closestWord(variant, system.variantList()) ?? variant),
    )
  const suggestion = syntax.join({ variants, name, important: parts.important })
  return suggestion !== className && works(name, ...variants) ? suggestion : undefined
}
