import type { Alias } from '../io/resolve/aliases.js'
import type { ContentOptions } from './config/sources.js'

/** The services of the pipeline that the compatibility layer needs. */
export interface Host extends Pick<ContentOptions, 'scanText'> {
  /** The config of a stylesheet that has no `@config`. */
  readonly configPath: string | undefined
  /** The same, for a config that the host was given in place. */
  readonly configObject?: object | undefined
  /** Where the `content` globs of Tailwind 3 start. */
  readonly projectRoot: string
  readonly aliases?: readonly Alias[] | undefined
  readonly onDependency: (path: string) => void
}
