/** Input past these sizes is refused with a located message. See docs/diagnostics.md. */
export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  cssNesting: 200,
  classLength: 16 * 1024,
  braceExpansions: 100_000,
  /** Rules and declarations that one class, `@apply` or `@variant` may grow into. */
  expandedNodes: 100_000,
  /** The same for a stylesheet with its imports. */
  stylesheetNodes: 5_000_000,
} as const
