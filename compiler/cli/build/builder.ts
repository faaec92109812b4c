import { type BuildOptions, type BuildResult, BuildSession } from '../../pipeline/session.js'
import { report } from '../report.js'
import { say } from '../terminal.js'
import { type Destination, isWritten, type Output, outputOf, writeOutput } from './output.js'
import { formatSummary } from './summary.js'

export interface BuilderOptions {
  readonly build: BuildOptions
  readonly destination: Destination
  /** A last step before the CSS is written. */
  readonly finish: ((built: BuildResult) => Promise<BuildResult>) | undefined
  /** Prints neither warnings nor the summary. */
  readonly silent: boolean
}

/** Builds, writes and reports. A rebuild that changes nothing touches no file and prints nothing. */
export class Builder {
  readonly session: BuildSession
  readonly destination: Destination
  readonly #options: BuilderOptions
  /** Of the last build, if it succeeded. */
  #last: (Output & { readonly warnings: string }) | undefined

  constructor(options: BuilderOptions) {
    this.session = new BuildSession(options.build)
    this.destination = options.destination
    this.#options = options
  }

  /** `started` is on the clock of `performance.now()`, where 0 is the start of the process. */
  async build(started: number, changedPaths?: readonly string[]): Promise<void> {
    const last = this.#last
    this.#last = undefined
    const built = await this.session.build(changedPaths)
    const result = (await this.#options.finish?.(built)) ?? built
    const output = outputOf(result, this.destination)
    const isCurrent = last?.css === output.css && last.map === output.map && isWritten(this.destination)
    if (!isCurrent) writeOutput(output, this.destination, this.session.stylesheets)

    const { diagnostics, files } = result
    const warnings = JSON.stringify(diagnostics)
    this.#last = { ...output, warnings }
    if (this.#options.silent || (isCurrent && warnings === last.warnings)) return
    if (warnings !== last?.warnings) report(diagnostics)
    say(
      formatSummary({
        cssFile: this.destination.cssFile,
        bytes: Buffer.byteLength(output.css),
        files: files.length,
        warnings: diagnostics.length,
        milliseconds: performance.now() - started,
      }),
    )
  }
}
