import { resolve } from 'node:path'
import { protectInputs } from '../io/protect-inputs.js'
import { writeAtomic } from '../io/write-atomic.js'
import { type BuildOptions, type BuildResult, BuildSession } from './session.js'

/** Builds a project's CSS once, and writes it to `output` if that is given. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const session = new BuildSession(options)
  const { css, map, diagnostics, files } = await session.build()
  if (options.output !== undefined) {
    const target = resolve(options.cwd ?? '.', options.output)
    protectInputs(target, session.stylesheets)
    writeAtomic(target, css)
  }
  return { css, map, diagnostics, files }
}
