import { LIMITS } from '../../core/limits.js'
import { dialectOf } from './dialects.js'

export interface Place {
  readonly candidate: string
  /** In UTF-16 code units. */
  readonly offset: number
}

const GROUP = String.raw`\[(?:[^\s[\]]|\[[^\s[\]]*\])+\]`
const CANDIDATE = new RegExp(
  String.raw`(?:[a-z\d@*!-]|\[(?!['"\x60])${GROUP.slice(2)})(?:[\w@*!%/-]|(?<=\d)\.(?=\d)|:(?=[\w@*![-])|(?<=[-/:@!])${GROUP}|(?<=[-/])\([^\s()]+\))*`,
  'y',
)

/** Every mention of a class candidate or a `--variable`. */
export function scanPlaces(text: string, path: string): Place[] {
  const { before, after } = dialectOf(path)
  const places: Place[] = []
  for (let offset = 0; offset < text.length; offset++) {
    if (offset > 0 && !before[text.charCodeAt(offset - 1)]) continue
    CANDIDATE.lastIndex = offset
    const word = CANDIDATE.exec(text)?.[0]
    if (!word || word.length > LIMITS.classLength) continue
    const end = offset + word.length
    if (end < text.length && !after[text.charCodeAt(end)]) continue
    places.push({ candidate: word.replace(/^class:/, ''), offset })
    offset = end
  }
  for (const match of text.matchAll(/--[\w-]+/g)) places.push({ candidate: match[0], offset: match.index })
  return places
}

/** The distinct class candidates and `--variables` that the text mentions. */
export function scanText(text: string, path: string): string[] {
  return [...new Set(scanPlaces(text, path).map((place) => place.candidate))]
}
