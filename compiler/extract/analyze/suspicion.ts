import type { Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAssignment, isFunctionNode, lastName, nameText } from '../program/syntax.js'
import { hasText, HOLE, wordsOf } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import type { OpenWord } from './question.js'

/**
 * A string may reach the page by a way that cannot be followed, such as a store or a library. It is then reported if it
 * looks like a class. This is the only place where the user's names count, and they decide no CSS.
 */

/** Roots that mean nothing outside CSS, unlike `row-`, `top-` and `text-`. `-ms-` is a vendor prefix. */
const STYLE_ROOT =
  /^(?!-ms-)-?(?:[pm][xytrblse]?|[whz]|bg|gap|inset|size|basis|justify|rounded|leading|tracking|opacity|blur|rotate|duration)-/
const DESIGN_NAME =
  /(?:colou?r|hue|shade|tone|accent|gap|spacing|padding|margin|radius|background|size|weight|width|height|offset)$/i
/** `top-${align}` is the placement of a popover. */
const ALIGNED_WORD = /^(?:text|items|self)-.*align(?:ment)?$/i
/** `i`, `row.id`, `tabIndex`, `useId()` */
const SERIAL = /(?:\b(?:[ijk]|id|idx|index|key)|[a-z](?:Id|Idx|Index|Key))(?:\(\))?$/
const ID = /^(?:id|key|name)$|[a-z](?:Id|Key)$/
/** As a property, such a name may also be that of a slot. */
const CAPTION = /^(?:label|title|caption|icon|children)$|[a-z](?:Label|Title)$/
/** Translations, and getters such as `getPropertyValue`. */
const LOOK_UP = /^(?:\$?t|translate|get[A-Z]\w*)$/

/** What a string is first given to: a variable, a property, an attribute, a function's result or a call. */
function holderOf(site: ts.Node): [kind: 'call' | 'attribute' | 'name', name: string] {
  for (let { parent } = site; parent; parent = parent.parent) {
    if (ts.isCallExpression(parent)) return ['call', lastName(calleeOf(parent)) ?? '']
    if (ts.isJsxAttribute(parent)) return ['attribute', nameText(parent.name) ?? '']
    if (ts.isJsxElement(parent)) return ['attribute', 'children']
    if (isAssignment(parent)) return ['name', lastName(parent.left) ?? '']
    const isNamed =
      ts.isVariableDeclaration(parent) ||
      ts.isPropertyAssignment(parent) ||
      (isFunctionNode(parent) && parent.name)
    if (isNamed) return ['name', nameText((parent as ts.NamedDeclaration).name) ?? '']
  }
  return ['name', '']
}

/** `row-◌` and `field-◌`, but not `grid-cols-◌`, `gap-◌`, or `text-◌`, which takes a colour. No name counts here. */
export const mayAsWellBeId = (shape: string, facts: Facts): boolean =>
  /^[a-z]+-?\ufdd0[^:]*$/.test(shape) &&
  !(STYLE_ROOT.test(shape) || facts.mustBeClass(shape) || facts.mayBeClass(shape.replace(HOLE, 'current')))

/** By its own text (`bg-${x}-500`, `px-${x}`), by a name (`text-${color}`), or by its company (`px-2 text-${x}`). */
export function looksLikeClass({ shape, holes }: OpenWord, { module, node }: Place, facts: Facts): boolean {
  const [kind, holder] = holderOf(node)
  if (
    kind === 'call' ? LOOK_UP.test(holder) : kind === 'attribute' && (ID.test(holder) || CAPTION.test(holder))
  )
    return false
  if (facts.mustBeClass(shape)) return true
  if (shape.startsWith(HOLE) || !hasText(shape)) return false
  const names = holes.map(({ place }) => place.module.textOf(place.node).slice(-20))
  if (names.some((name) => DESIGN_NAME.test(name) || ALIGNED_WORD.test(shape + name))) return true
  const written = module.textOf(node).slice(0, 2000)
  const isClass = (word: string): boolean => /^[a-z][\w:]*-[\w./-]+$/.test(word) && facts.mayBeClass(word)
  if (wordsOf(written.replace(/\$\{[^}]*\}/g, HOLE).replace(/[`'"]/g, ' ')).some(isClass)) return true
  if (names.some((name) => SERIAL.test(name)) || (kind !== 'call' && ID.test(holder))) return false
  // A short root may come from anywhere, as `z` does from the key `Mod-z`, so it has to be written here.
  const root = STYLE_ROOT.exec(shape)?.[0]
  return (root !== undefined && written.includes(root)) || DESIGN_NAME.test(holder)
}

/** Libraries name the parts of a component with `${prefixCls}-item`, which is no utility. */
export function isComponentPart({ shape, holes: [first] }: OpenWord): boolean {
  const isPartName = /^\ufdd0(?:-+[a-z]+)+(?:-+\ufdd0)?$/.test(shape)
  return (
    isPartName && !!first && /prefix|cls|class|block|base/i.test(first.place.module.textOf(first.place.node))
  )
}
