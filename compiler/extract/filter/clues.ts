import { HOLE, isClassShaped, splitMarkup } from '../shape/shape.js'
import { bareOperations, literalGlue, separatorGlue, templateGlue } from './glue.js'
import { Surroundings } from './surroundings.js'

/** Why a script may need the evaluator. Clues do not depend on the theme, so they are cached with the file. */
export interface Clues {
  /** The words that it puts together. It computes a class only if one of them can be a class. */
  readonly shapes: readonly string[]
  /** It needs the evaluator under any theme. */
  readonly isCertain: boolean
  readonly hasResponsive: boolean
  readonly hasExtend: boolean
}

const RESPONSIVE = /\bresponsive['"]?\s*(?::\s*(?!true|false|boolean|\s|['"`])|[,}])/
const EXTEND = /\bextend['"]?\s*[:,}]/
const MOST_LABELS = 5000
const HAS_SEPARATOR = /[-:/!]/

/** Reads a script as text, erring toward a clue. Nothing means that it computes no class. */
export function findClues(text: string): Clues | undefined {
  const surroundings = new Surroundings(text)
  const shapes = new Set<string>()
  const isCertain = collectShapes(text, surroundings, shapes) || hasBareClassOperation(text, surroundings)
  // A search for text is the faster, the rarer its first letter is.
  const hasResponsive = text.includes('ponsive') && RESPONSIVE.test(text)
  const hasExtend = text.includes('xtend') && EXTEND.test(text)
  if (!isCertain && !hasResponsive && !hasExtend && shapes.size === 0) return undefined
  // The copy frees the file's text, which a slice of it would keep in memory.
  return {
    shapes: isCertain ? [] : (JSON.parse(JSON.stringify([...shapes])) as string[]),
    isCertain,
    hasResponsive,
    hasExtend,
  }
}

/** Returns true as soon as shapes cannot settle the matter. */
function collectShapes(text: string, surroundings: Surroundings, shapes: Set<string>): boolean {
  for (const findGlue of [templateGlue, literalGlue, separatorGlue]) {
    for (const { word, offset, isDoubtful } of findGlue(text)) {
      if (word === undefined) return true
      for (const shape of splitMarkup(word)) {
        if (shape === HOLE || !shape.includes(HOLE) || !isClassShaped(shape)) continue
        if (!HAS_SEPARATOR.test(shape) && surroundings.feedsClass(offset)) return true
        if (shapes.has(shape)) continue
        if (isDoubtful ? surroundings.feedsClass(offset) : !surroundings.isInert(offset, shape))
          shapes.add(shape)
      }
    }
  }
  return false
}

function hasBareClassOperation(text: string, surroundings: Surroundings): boolean {
  let count = 0
  for (const offset of bareOperations(text)) {
    // Past so many, the script is a bundle, whose names say nothing and would take seconds to read.
    const isClass =
      ++count > MOST_LABELS ? surroundings.isInClassPosition(offset) : surroundings.feedsClass(offset)
    if (isClass) return true
  }
  return false
}
