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
  /^(?:(?:order|row|col|list|content|tab|field|table|select|filter|block|from|to|start|end|place|line|box|object)-|\ufdd0)/
const IDENTIFIER_CALL =
  /\b(?:Date\.now|Math\.random|randomUUID|uuid\w*|nanoid|useId|encodeURI\w*|get(?:Time|FullYear|Month|Date|Hours|Minutes))\(/
const PATH_OR_DATE_WORD = /^(?:segment|host|origin|port|year|month|day|hours?|min(?:ute)?s|sec(?:ond)?s)$/

/** Whether a one-word template is an id or a path by what fills it: `order-${order.id}`, `${base}/${slug}`. */
export function isIdentifierTemplate(shape: string, holes: readonly string[]): boolean {
  const isIdentifier = (hole: string): boolean => {
    const name = /[\w$]*$/.exec(hole.trim().slice(-60))?.[0] ?? ''
    return (
      (IDENTIFIER_WORD.test(name) && !/key$/i.test(name)) ||
      PATH_OR_DATE_WORD.test(name) ||
      IDENTIFIER_CALL.test(hole)
    )
  }
  // `${screen.id}:flex` and `${tone.id}-500` are classes all the same.
  return NOUN_OR_HOLE_FIRST.test(shape) && !/:[a-z]|-\d/.test(shape) && holes.some(isIdentifier)
}
