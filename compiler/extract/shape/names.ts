/** What a name says about the string that it holds. The filter and the evaluator share these rules. */

/** Functions that take clsx's arguments. */
export const CLASS_LIST_FUNCTIONS = ['cn', 'cx', 'clsx', 'classNames', 'classnames', 'twMerge', 'twJoin']
export const RECIPE_FUNCTIONS = ['recipe', 'cva', 'tv']

const CLASS_PROP = /^(?:class|className)$|(?:ClassName|[a-z]Class|-class)$/
const CLASS_MAP_PROP = /^(?:classNames|classes)$|(?:ClassNames|[a-z]Classes)$/
const IDENTIFIER_WORD =
  /^(?:id|url|uri|href|src|path|pathname|slug|endpoint|htmlFor)$|[a-z\d](?:Id|ID|Url|URL|Uri|Href|Src|Path|Key|Slug|Endpoint)$|(?:^|_)(?:ID|URL|URI|PATH|KEY|ENDPOINT)$/
/** `classForId`, `colorByKey`: the id is what they are given, and not what they hold. */
const ABOUT_LOOKS = /[cC]lass|[cC]olou?r|[sS]tyle|[a-z](?:By|For|From|Of)[A-Z]/
const TEXT_ATTRIBUTE =
  /^(?:key|title|alt|placeholder|style|role|tabIndex|srcSet|viewBox|aria-.*|data-test.*)$/
const TEXT_CALL =
  /^(?:fetch|import|require|navigate|redirect|alert|URL|\w*Error|RegExp|useSWR)$|\.(?:get|post|put|patch|delete|has|[gs]etItem|removeItem|getElementById|querySelector(?:All)?|closest|startsWith|endsWith|includes|(?:i|lastI)ndexOf|split|replace(?:All)?)$|(?:^|\.)(?:console\.\w+|(?:router|history)\.\w+)$/

/** `className`, `iconClassName`, `activeClass`. */
export const isClassProp = (name: string): boolean => CLASS_PROP.test(name)

/** `classNames={{ header: '…' }}`. */
export const isClassMapProp = (name: string): boolean => CLASS_MAP_PROP.test(name)

/** Where a string is put. `element` is an attribute of a DOM element; `call` is a first argument. */
export interface Label {
  readonly kind: 'element' | 'attribute' | 'variable' | 'property' | 'call'
  readonly name: string
}

/** Whether a string with this label is an id, a URL or a message, however much it looks like a class. */
export function isInert({ kind, name }: Label): boolean {
  if (kind === 'call') return TEXT_CALL.test(name)
  if (IDENTIFIER_WORD.test(name)) return !ABOUT_LOOKS.test(name)
  // As a property, `key` or `title` may name a slot.
  if (kind === 'property') return name.includes('-') && TEXT_ATTRIBUTE.test(name)
  if (kind === 'variable') return name === 'key'
  if (TEXT_ATTRIBUTE.test(name)) return true
  return kind === 'element' && !/class|^data-|^children$|^dangerously|^ref$|^on[A-Z]/i.test(name)
}

export const isStored = ({ kind }: Label): boolean => kind === 'variable' || kind === 'property'

/** A shade, an arbitrary value or a grid: no id is spelled so. */
const CLASS_SPELLING = /-(?:50|[1-9]00|950)\b|[a-z]-\[|-(?:cols|rows|span)-/

/** Whether a string that is stored under the name of an id may be a class to another script all the same. */
export function mayBeClassElsewhere(label: Label, spelling: string, script: string): boolean {
  if (!isStored(label)) return false
  if (CLASS_SPELLING.test(spelling)) return true
  const isExported = (keyword: string): boolean => script.includes(`export ${keyword} ${label.name}`)
  return label.kind === 'variable' && /[a-z]-/.test(spelling) && ['const', 'function'].some(isExported)
}

/** Roots of utilities that are also everyday nouns, and holes in front. */
const NOUN_OR_HOLE_FIRST =
  /^(?:(?:order|row|col|list|content|tab|field|table|select|self|filter|block|inline|from|to|start|end|place|line|box|object)-|\ufdd0)/
const IDENTIFIER_CALL =
  /\b(?:Date\.now|Math\.random|randomUUID|uuid\w*|nanoid|useId|encodeURI\w*|\w*[sS]tringify|slugify|toString\(36|get(?:Time|FullYear|Month|Date|Hours|Minutes))\b/
const ADDRESS_WORD = /^(?:segment|host|origin|port|username|locale)$/
const DATE_WORD = /^(?:year|month|day|hours?|min(?:ute)?s|minute|sec(?:ond)?s|yyyy|mm|dd|hh)$/i
const ONLY_SLASHES = /^[/\ufdd0]+$/
/** What stands beside a slash in a path or a tally, and never in `bg-black/50`. */
const PATH_OR_TALLY = /path|url|dir\b|file|folder|route|handle|repo|total|count|length/i

/** `id` in `order.id` and in `String(order.id)`, but not in `toneOf(id)`, whose result may be anything. */
function lastNameIn(hole: string): string {
  const value = hole.trim().replace(/^(?:String|\w*[pP]ad\w*)\((.*)\)$/, '$1')
  let start = value.length
  while (start > 0 && /[\w$]/.test(value.charAt(start - 1))) start--
  return value.slice(start)
}

export function holdsIdentifier(hole: string): boolean {
  const name = lastNameIn(hole)
  return (
    (IDENTIFIER_WORD.test(name) && !/key$/i.test(name)) ||
    ADDRESS_WORD.test(name) ||
    DATE_WORD.test(name) ||
    IDENTIFIER_CALL.test(hole)
  )
}

/** Whether a template's word is an id, a path or a date by what fills it: `order-${order.id}`, `${base}/${slug}`. */
export function isIdentifierTemplate(shape: string, holes: readonly string[]): boolean {
  // `${screen.id}:flex` and `${tone.id}-500` are classes all the same.
  if (!NOUN_OR_HOLE_FIRST.test(shape) || /:[a-z]|-\d/.test(shape)) return false
  if (holes.some(holdsIdentifier)) return true
  const filling = holes.join()
  if (!ONLY_SLASHES.test(shape) || ABOUT_LOOKS.test(filling) || /opacity|alpha/i.test(filling)) return false
  // `/${page}` is no class by itself. What is put before it, if it is one, gives a sign of its own.
  return holes.length === 1 || PATH_OR_TALLY.test(filling)
}
