import type { Extractor, ExtractorOptions } from './extraction.js'
import { Session } from './session.js'

export type * from './extraction.js'

/** An extractor for one project. It may live on, as in a watcher, and then does only the work that changes need. */
export function createExtractor(options: ExtractorOptions): Extractor {
  const session = new Session(options, options.precise ? 'precise' : 'computed')
  let previous: Promise<unknown> = Promise.resolve()
  return {
    async extract(changedPaths, designSystem) {
      // Rounds share state, so calls that overlap take turns.
      const round = previous.then(() => session.run(changedPaths, designSystem))
      previous = round.catch(() => {})
      return (await round).extraction
    },
  }
}
