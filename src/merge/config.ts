import {
  type Config,
  type ConfigExtension,
  type ExperimentalParsedClassName as ParsedClass,
  getDefaultConfig,
  mergeConfigs,
} from 'tailwind-merge'
import { classShape } from './class-shape.js'

export type MergeConfig = Config<string, string>

/** What `extendTailwindMerge` takes, and the classes that a theme adds or gives another meaning. */
export interface MergeRules extends Pick<ConfigExtension<string, string>, 'prefix' | 'extend' | 'override'> {
  /**
   * Classes by group, ahead of all that tailwind-merge assumes: `{ 'font-size': ['text-note'] }`.
   * An open value is written as its shape, such as `tilt-<integer>` or `tilt-[length]`.
   */
  readonly classes?: Readonly<Record<string, readonly string[]>>
}

/** A name that tailwind-merge finds in a group. The space keeps it apart from every real class. */
function standIn(group: string): string {
  return ` ${group}`
}

/** Has each listed class looked up as the stand-in of its group. */
function listClasses(config: MergeConfig, classes: NonNullable<MergeRules['classes']>): void {
  const standIns = new Map<string, string>()
  for (const [group, names] of Object.entries(classes)) {
    config.classGroups[group] = [...(config.classGroups[group] ?? []), standIn(group)]
    for (const name of names) standIns.set(name, standIn(group))
  }
  const find = (name: string): string | undefined => standIns.get(name) ?? standIns.get(classShape(name))

  config.experimentalParseClassName = (request): ParsedClass => {
    const parsed = request.parseClassName(request.className)
    const { baseClassName: name, maybePostfixModifierPosition: slash } = parsed
    const whole = find(name)
    if (whole) return { ...parsed, baseClassName: whole, maybePostfixModifierPosition: undefined }
    const stem = slash && find(name.slice(0, slash))
    return stem
      ? { ...parsed, baseClassName: stem + name.slice(slash), maybePostfixModifierPosition: stem.length }
      : parsed
  }
}

/** tailwind-merge's default config with a theme's rules laid over it. */
export function createMergeConfig({ classes, ...extension }: MergeRules): MergeConfig {
  const config: MergeConfig = mergeConfigs(getDefaultConfig(), extension)
  if (classes) listClasses(config, classes)
  return config
}
