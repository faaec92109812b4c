import type { Problem } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../limits.js'

/** `undefined` for a class within the limit. */
export function classLengthProblem(className: string): Problem | undefined {
  if (className.length <= LIMITS.classLength) return undefined
  return {
    code: 'class-too-long',
    message: `The class \`${className.slice(0, 40)}…\` is longer than ${LIMITS.classLength / 1024} kB, so it gets no CSS.`,
    hint: 'Move its value into a theme token or an `@utility` rule.',
  }
}
