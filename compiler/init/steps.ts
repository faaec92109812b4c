export interface Insertion {
  readonly at: number
  readonly text: string
}

/** Paths start from the project's folder and use `/`. No step removes or replaces anything. */
export type Step =
  | { readonly kind: 'create'; readonly path: string; readonly text: string }
  | { readonly kind: 'insert'; readonly path: string; readonly before: string; readonly after: string }
  /** Left to the user. */
  | { readonly kind: 'advice'; readonly text: string }

export type FileStep = Exclude<Step, { kind: 'advice' }>

export const create = (path: string, text: string): Step => ({ kind: 'create', path, text })
export const advice = (text: string): Step => ({ kind: 'advice', text })

/** The new lines end as the file's own do. */
export function withInsertions(text: string, insertions: readonly Insertion[]): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  return insertions
    .toSorted((a, b) => a.at - b.at)
    .reduceRight(
      (result, { at, text: added }) =>
        result.slice(0, at) + added.replaceAll('\n', lineEnd) + result.slice(at),
      text,
    )
}
