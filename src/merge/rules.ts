import { createTailwindMerge } from 'tailwind-merge'
import { createMergeConfig, type MergeRules } from './config.js'
import { createMerger, type Merger, type MergerOptions } from './merge.js'

/** A merger that knows every class of a theme: tailwind-merge, with the theme's rules laid over its own. */
export function mergerFromRules<const Breakpoint extends string>({
  breakpoints,
  ...rules
}: MergeRules & MergerOptions<Breakpoint>): Merger<Breakpoint> {
  const merge = createTailwindMerge(() => createMergeConfig(rules))
  return createMerger(merge, { breakpoints, prefix: rules.prefix })
}
