/** What the type checker knows of an expression. */
export interface TypeAnswer {
  readonly literals: (string | number | boolean | null | undefined)[]
  /** Whether the type has members beside `literals`. */
  readonly isOpen: boolean
  readonly text: string
}
