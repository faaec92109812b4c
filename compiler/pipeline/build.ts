import { resolve } from 'node:path'
import { writeAtomic } from '../io/write-atomic.js'
import { type BuildOptions, type BuildResult, BuildSession } from './session.js'

/** Builds a project's CSS once, and writes it to `output` if that is given. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { css, map, diagnostics, files } = await new BuildSession(options).build()
  if (options.output !== undefined) writeAtomic(resolve(options.cwd ?? '.', options.output), css)
  return { css, map, diagnostics, files }
}
