import { messageOf } from '../../core/diagnostics/error.js'
import type { BuildResult } from '../../pipeline/session.js'
import { identityOf } from './reporter.js'

/** All that a user sees of a build. A failed one has no CSS. */
export interface Outcome {
  readonly css?: string
  readonly messages: string
}

export function outcomeOf(build: Promise<BuildResult>): Promise<Outcome> {
  return build.then(
    ({ css, diagnostics }) => ({ css, messages: diagnostics.map(identityOf).join() }),
    (error: unknown) => ({ messages: messageOf(error) }),
  )
}

export function isSameOutcome(a: Outcome | undefined, b: Outcome): boolean {
  return a?.css === b.css && a?.messages === b.messages
}
