import { bindStyles, type Styles } from './bind-styles.js'
import { createMergeConfig, type MergeRules } from './merge/config.js'
import { DEFAULT_BREAKPOINTS } from './ranges.js'
import type { DefaultBreakpoint } from './recipe/types.js'

/** A theme, as the runtime needs it. `windlass generate` writes one from a stylesheet. */
export interface StylesConfig<Breakpoint extends string = string> extends MergeRules {
  /** Narrowest first. */
  readonly breakpoints?: readonly Breakpoint[]
}

/** `cn` and `recipe` bound to one theme. Instances share no state. */
export function createStyles<const Breakpoint extends string = DefaultBreakpoint>(
  config: StylesConfig<Breakpoint> = {},
): Styles<Breakpoint> {
  // Without `breakpoints`, the type parameter has its default too.
  const defaults: readonly string[] = DEFAULT_BREAKPOINTS
  return bindStyles({
    breakpoints: config.breakpoints ?? (defaults as readonly Breakpoint[]),
    prefix: config.prefix,
    mergeConfig: () => createMergeConfig(config),
  })
}
