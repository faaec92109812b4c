/** Input past these sizes is refused with a located message. See docs/limits.md. */
export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  cssNesting: 200,
  classLength: 16 * 1024,
  braceExpansions: 100_000,
} as const
