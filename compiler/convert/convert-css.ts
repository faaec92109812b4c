import { parseCss } from '../core/css/parse.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Context } from './cascade/classes.js'
import { type ConvertedElement, convertElement } from './cascade/element.js'
import { hoverNote, keyframesNotes, notesOf } from './notes.js'
import { Blocks } from './recipe/blocks.js'
import { printRecipes } from './recipe/module.js'
import { type Conversion, inSourceOrder } from './result.js'
import { Leftover } from './source/leftover.js'
import { piecesOf } from './source/pieces.js'
import { gatherStatements, type Placer, type Statement } from './source/statements.js'
import { remSizeOf, Variables } from './source/variables.js'
import { catalogFor } from './utilities/catalog.js'
import { UtilityFinder } from './utilities/finder.js'
import { isCustomProperty } from './values/text.js'
import { propsOf } from './variants/condition.js'
import { VariantFinder } from './variants/finder.js'
import { QueryReader } from './variants/queries.js'
import { COMPLEX, subjectOf } from './variants/subject.js'

export interface ConversionOptions {
  /** The name of the CSS, for the message about a syntax error. */
  readonly from?: string | undefined
  /** Snaps values to the closest token, and lists each change in `notes`. */
  readonly nearest?: boolean | undefined
  /** Also writes each BEM block as a `recipe()`. What is no part of a block then stays CSS. */
  readonly recipe?: boolean | undefined
  /** The pixels in `1rem`: 16, unless the CSS sets the root's font size. `false` keeps the two units apart. */
  readonly rem?: number | false | undefined
}

const NOTHING: ConvertedElement = { settings: [], classes: [], kept: new Map() }
/** Refinements are looked up through this many names, which is more than any naming scheme has. */
const MOST_NAME_PARTS = 8

function placeByName(variants: VariantFinder): Placer {
  return (selector) => {
    const subject = subjectOf(selector, variants)
    if (typeof subject === 'string') return subject
    return subject.ancestor ? COMPLEX : { element: subject.names.join(''), conditions: subject.conditions }
  }
}

/** The selectors that this one may refine, closest first: `.btn` for `.btn--large`, `.btn-large` and `.btn.large`. */
function refinedBy(selector: string): string[] {
  const names: string[] = []
  // What comes before `__` is another element.
  const start = selector.lastIndexOf('__')
  for (const { index } of selector.matchAll(/(?<=[^.-])[-.]/g)) {
    if (index > start && names.length < MOST_NAME_PARTS) names.unshift(selector.slice(0, index))
  }
  return names
}

function convertElements(
  elements: ReadonlyMap<string, readonly Statement[]>,
  shared: Omit<Context, 'inherited'>,
): Map<string, ConvertedElement> {
  const converted = new Map<string, ConvertedElement>()
  const handedDown = new Map<string, Context['inherited']>()
  // Shorter names first, so that `.btn` is done before `.btn--large` looks at it.
  for (const [name, statements] of [...elements].sort(([a], [b]) => a.length - b.length)) {
    // In a recipe a modifier is part of its element already.
    const refined = shared.finder.isMerged
      ? []
      : refinedBy(name).flatMap((other) => handedDown.get(other) ?? [])
    const inherited = {
      settings: refined.flatMap(({ settings }) => settings),
      classes: refined.flatMap(({ classes }) => classes),
    }
    const element = convertElement(statements, { ...shared, inherited })
    converted.set(name, element)
    handedDown.set(name, {
      settings: element.settings.filter(({ property }) => !isCustomProperty(property)),
      classes: element.classes.filter(({ effect }) => effect.writes.length > 0),
    })
  }
  return new Map(Array.from(elements.keys(), (name) => [name, converted.get(name) ?? NOTHING]))
}

/** Converts CSS into the classes of a design system. It reads no file, so it also runs in a browser. */
export function convertCss(css: string, system: DesignSystem, options: ConversionOptions = {}): Conversion {
  const nearest = options.nearest ?? false
  const pieces = piecesOf(parseCss({ path: options.from ?? '<input>', text: css }))
  const styleRules = pieces.filter((piece) => piece.kind === 'styles')
  const rem = options.rem ?? remSizeOf(styleRules)
  const variables = new Variables(styleRules, system.theme)
  const catalog = catalogFor({ system, rem, redefined: variables.redefinedTokens() })
  const finder = new UtilityFinder(catalog, options.recipe ?? false)
  const variants = new VariantFinder(system, rem)
  const blocks = options.recipe ? new Blocks(styleRules, variants) : undefined

  const leftover = new Leftover(pieces)
  const place = blocks ? (selector: string) => blocks.place(selector) : placeByName(variants)
  const statements = gatherStatements(styleRules, place, new QueryReader(variants, nearest), leftover)
  const elements = convertElements(statements, { finder, variables, nearest })
  for (const { kept } of elements.values()) {
    for (const [{ rule, selector, declaration }, reason] of kept)
      leftover.keepDeclaration(rule, selector, declaration, reason)
  }

  const rules = Array.from(elements, ([selector, { classes }]) => {
    const always = classes.filter(({ conditions }) => propsOf(conditions).length === 0)
    return { selector, classes: system.sort(always.map(({ className }) => className)) }
  })
  const notes = [...elements].flatMap(([name, element]) =>
    notesOf(statements.get(name) ?? [], element, nearest),
  )
  return {
    rules: rules.filter(({ classes }) => classes.length > 0),
    skipped: leftover.skipped(),
    notes: inSourceOrder([
      ...notes,
      ...keyframesNotes(pieces, system),
      ...hoverNote(
        [...elements.values()].flatMap(({ classes }) => classes),
        system,
      ),
    ]),
    leftover: leftover.css(),
    ...(blocks && { recipe: printRecipes(blocks.recipes(elements), system) }),
  }
}
