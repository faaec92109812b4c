import { createMergeConfig, type MergeRules } from './merge/config.js'
import { DEFAULT_BREAKPOINTS } from './ranges.js'
import type { DefaultBreakpoint } from './recipe/types.js'
import { bindStyles, type Styles } from './runtime.js'

/** A theme, as the runtime needs it. `windlass generate` writes one from a stylesheet. */
export interface StylesConfig<Breakpoint extends string = string> extends MergeRules {
  /** Narrowest first. */
  readonly breakpoints?: readonly Breakpoint[]
}

/** `cn` and `recipe` bound to one theme. Instances share no state. */
export function createStyles<const Breakpoint extends string = DefaultBreakpoint>(
  config: StylesConfig<Breakpoint> = {},
): Styles<Breakpoint> {
  return bindStyles({
    breakpoints: config.breakpoints ?? (DEFAULT_BREAKPOINTS as readonly string[] as Breakpoint[]),
    prefix: config.prefix,
    mergeConfig: () => createMergeConfig(config),
  })
}
