import type { Place } from '../program/module.js'
import { HOLE } from '../shape/shape.js'
import type { Unknown } from './value.js'

/** The part of a string whose values cannot be listed. In the string it is a mark with a number. */
export interface Hole {
  readonly place: Place
  readonly cause: Unknown
}

const NUMBERED_HOLE = /\ufdd0(\d+)\ufdd1/g

export const hasHole = (text: string): boolean => text.includes(HOLE)

/** Takes the marks' characters out of a user's text. */
export const clean = (text: string): string => text.replace(/[\ufdd0-\ufdd7]/g, '\ufffd')

export const shapeOf = (word: string): string => word.replace(NUMBERED_HOLE, HOLE)

export class Holes {
  readonly #holes: Hole[] = []

  mark(hole: Hole): string {
    return `${HOLE}${this.#holes.push(hole) - 1}\ufdd1`
  }

  in(text: string): Hole[] {
    return Array.from(text.matchAll(NUMBERED_HOLE), (match) => this.#holes[Number(match[1])] ?? []).flat()
  }

  /** The text with this number in each hole that can hold only numbers. */
  fillNumbers(text: string, number: number): string {
    return text.replace(NUMBERED_HOLE, (mark, index: string) =>
      this.#holes[Number(index)]?.cause.type === 'number' ? String(number) : mark,
    )
  }
}
