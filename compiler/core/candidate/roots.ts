export interface RootSplit {
  readonly root: string
  readonly rest: string | undefined
}

/** No root is this long. The limit keeps a class with many dashes from taking quadratic time. */
const LONGEST_ROOT = 256

/** Each way to read text as a known root and a value, longest root first. */
export function splitRoots(text: string, isRoot: (name: string) => boolean): RootSplit[] {
  const splits: RootSplit[] = isRoot(text) ? [{ root: text, rest: undefined }] : []
  for (let dash = text.lastIndexOf('-', LONGEST_ROOT); dash > 0; dash = text.lastIndexOf('-', dash - 1)) {
    const root = text.slice(0, dash)
    if (!isRoot(root)) continue
    if (dash === text.length - 1) break
    splits.push({ root, rest: text.slice(dash + 1) })
  }
  return splits
}
