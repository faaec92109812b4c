import type { BuildSession } from '../../pipeline/session.js'
import { isSameOutcome, type Outcome, outcomeOf } from './outcome.js'
import type { RebuildTrigger } from './rebuild-trigger.js'

/** A build whose result a host has been given. */
export interface ServedBuild {
  readonly session: BuildSession
  /** The stylesheet's text, unless the session reads the file. */
  readonly text: string | undefined
  readonly outcome: Promise<Outcome>
  /** When it began, as by `Date.now()`. */
  readonly since: number
}

/** Has the host build again once that would give another result, or other files to watch. */
export function armForBuild(trigger: RebuildTrigger, served: ServedBuild): string | undefined {
  const { session, text, outcome, since } = served
  const { files, directories } = session
  return trigger.arm({ handedOver: files, unwatched: directories, since }, async () => {
    const now = await outcomeOf(session.build(undefined, text))
    const known = new Set(files)
    return !isSameOutcome(await outcome, now) || session.files.some((file) => !known.has(file))
  })
}
