import { splitImportant } from './candidate/parse-class.js'
import type { DesignSystem } from './design-system.js'
import { closestWord } from './diagnostics/suggest.js'
import { splitTopLevel } from './text/split.js'

/** Slips of vocabulary, which no count of letters would find. */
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
  const { prefix } = system.theme
  const lead = prefix ? [prefix] : []
  const works = (...segments: string[]): boolean =>
    system.rulesFor([...lead, ...segments].join(':')).length > 0
  const segments = splitTopLevel(className, ':').filter((segment) => segment !== prefix)
  const { name, important } = splitImportant(segments.pop() ?? '')
  const utility = works(name) ? name : closestUtility(name, system)
  if (!utility) return undefined
  const variants = segments.map((variant) =>
    works(variant, utility) ? variant : (closestWord(variant, system.variantList()) ?? variant),
  )
  const mended = [...variants, important ? `${utility}!` : utility]
  const suggestion = [...lead, ...mended].join(':')
  return suggestion !== className && works(...mended) ? suggestion : undefined
}
