import { shapeOf, type Hole } from '../evaluate/text.js'
import type { Module, Place } from '../program/module.js'
import { fragmentShapes, HOLE, wordsOf } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import type { Gap } from './inquiry.js'
import { isNamedAsText, nameGivenTo } from './labels.js'

/**
 * A string may reach its class position by a way that cannot be followed: a store, context, a library.
 * So one that gives itself away as a class is reported wherever it stands.
 */

/** Roots that mean nothing outside CSS, unlike `row-`, `top-` and `text-`. `-ms-` is a vendor prefix. */
const STYLE_ROOT =
  /^(?!-ms-)-?(?:[pm][xytrblse]?|[whz]|bg|gap|inset|basis|justify|rounded|leading|tracking|opacity|blur|rotate|duration)-/
const DESIGN_NAME =
  /(?:colou?r|hue|shade|tone|accent|gap|spacing|padding|margin|radius|background|size|weight|width|height|offset)$/i
/** `top-${align}` is the placement of a popover. */
const ALIGNED_ROOT = /^(?:text|items|self)-/
const ALIGNMENT = /align(?:ment)?$/i
/** `i`, `row.id`, `tabIndex`, `useId()`, `Date.now()` */
const SERIAL = /(?:\b(?:[ijk]|id|idx|index|key|now)|[a-z](?:Id|Idx|Index|Key))(?:\(\))?$/

/** A root and its dash, a utility after a variant, a shade, or a variant that is no everyday word. */
const UTILITY_TEXT = /^[-!]?[a-z][^:]*-|\ufdd0:[a-z]|-(?:50|[1-9]00|950)\b|\b(?:hover|focus|dark):/
/** Some text and a separator, as in `${x}-4`, with no capital or bracket. */
const PLAIN_PARTS = /^(?=.*[a-z\d])(?=.*[-:/])[a-z\d.:/\ufdd0-]+$/
const QUOTED_WORD = /(['"])([a-z][a-z\d-]{0,30})\1/g

const MOST_TEXTS = 64

/** `'bg-'` and `'-500'` wait for the rest of a class. */
export function isFragment(text: string, facts: Facts): boolean {
  return fragmentShapes(shapeOf(text)).some((shape) => /[a-z\d]/.test(shape) && facts.mayBeClass(shape))
}

/** Whether other text after the word's first dash could make it a class. */
export function startsLikeClass(word: string, facts: Facts): boolean {
  const start = /^[^-]*-?[a-z]+-/.exec(word)?.[0]
  return start !== undefined && facts.mayBeClass(shapeOf(start) + HOLE)
}

/** The end of the expression, which holds its name. */
const nameOf = ({ place }: Hole): string => place.module.textOf(place.node).slice(-20)

/** Whether a string in the script would make a class of the shape, as `'p'` does of `${x}-4`. */
function hasMissingPart(shape: string, { text }: Module, facts: Facts): boolean {
  return [...text.matchAll(QUOTED_WORD)].some(([, , word = '']) =>
    facts.mayBeClass(shape.replace(HOLE, word)),
  )
}

/** `text-${x}` or `${x}:flex`, where no name makes it an id. It is worth bounding, though not a warning. */
export function isPlausibleClass({ word, holes }: Gap, { node, module }: Place, facts: Facts): boolean {
  if (holes.some((hole) => SERIAL.test(nameOf(hole))) || isNamedAsText(node, module)) return false
  const shape = shapeOf(word)
  return UTILITY_TEXT.test(shape) || (PLAIN_PARTS.test(shape) && hasMissingPart(shape, module, facts))
}

function isEvidentByNames({ word, holes }: Gap, { node, module }: Place): boolean {
  const names = holes.map(nameOf)
  if (names.some((name) => DESIGN_NAME.test(name) || (ALIGNMENT.test(name) && ALIGNED_ROOT.test(word))))
    return true
  if (names.some((name) => SERIAL.test(name)) || isNamedAsText(node, module)) return false
  // A short root may come from anywhere, as `z` does from the key `Mod-z`, so it has to be written here.
  const root = STYLE_ROOT.exec(word)?.[0]
  return (
    (root !== undefined && module.textOf(node).includes(root)) || DESIGN_NAME.test(nameGivenTo(node, module))
  )
}

/**
 * By its own text (`bg-${x}-500`, `px-${x}`), by a name (`text-${color}`, `fontSize: 'text-' + x`), or by
 * its company in `texts`, the strings of its site (`px-2 text-${x}`).
 */
export function isEvidentClass(gap: Gap, site: Place, texts: readonly string[], facts: Facts): boolean {
  const shape = shapeOf(gap.word)
  if (facts.mustBeClass(shape)) return true
  if (shape.startsWith(HOLE)) return false
  const isClass = (other: string): boolean =>
    other.includes('-') && !other.includes(HOLE) && facts.mayBeClass(other)
  return (
    isEvidentByNames(gap, site) ||
    texts.slice(0, MOST_TEXTS).some((text) => text.includes(gap.word) && wordsOf(text).some(isClass))
  )
}
