// Turbopack keeps a loader's result between builds, and cannot be told to watch a folder without all that
// lies below it. But it runs a loader again when a variable that the loader has read changes.

import { randomUUID } from 'node:crypto'

/** Workers load the config again, and inherit the id. */
export function startBuild(): void {
  process.env.WINDLASS_NEXT_BUILD ??= randomUUID()
}

/** A loader that calls this runs in every build. */
export function currentBuild(): string | undefined {
  return process.env.WINDLASS_NEXT_BUILD
}
