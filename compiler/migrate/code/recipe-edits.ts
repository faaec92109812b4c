import { ts } from 'ts-morph'
import { appendItems, propertyOf } from '../../init/syntax.js'
import { type Edit, removeItems, replace } from '../edits.js'
import type { RecipeSource } from './recipe-source.js'
import { configLiteralOf, type Converted } from './recipe-verdicts.js'
import { isKnownRecord } from './values.js'

export const NO_MERGE = 'twMerge: false'

function addDefaults(
  config: ts.ObjectLiteralExpression,
  names: readonly string[],
  more: readonly string[],
): Edit[] {
  const entries = names.map(
    (name) => `${/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name)}: null`,
  )
  const defaults = propertyOf(config, 'defaultVariants')
  if (defaults && ts.isObjectLiteralExpression(defaults))
    return [appendItems(defaults, entries), appendItems(config, more)]
  return [
    appendItems(config, [
      ...(entries.length > 0 ? [`defaultVariants: { ${entries.join(', ')} }`] : []),
      ...more,
    ]),
  ]
}

/** The changes to the arguments of a converted call. */
export function editsFor(source: RecipeSource, { nullDefaults, joinsOnly }: Converted): Edit[] {
  const { call, form } = source
  const [first, second] = call.arguments
  const config = configLiteralOf(source)
  const last = call.arguments.at(-1)
  const addOptions: Edit[] = joinsOnly && last ? [{ at: last.end, text: `, { ${NO_MERGE} }` }] : []
  if (!first || !last) return []
  if (form === 'compose')
    return [{ at: first.getStart(), text: '{ extend: [' }, { at: last.end, text: '] }' }, ...addOptions]
  if (form === 'base-first') {
    // An object in first place would be read as the config.
    const base = isKnownRecord(source.config?.base)
      ? [
          { at: first.getStart(), text: '[' },
          { at: first.end, text: ']' },
        ]
      : []
    if (config) return [...base, ...addDefaults(config, nullDefaults, joinsOnly ? [NO_MERGE] : [])]
    if (!second || !joinsOnly) return [...base, ...addOptions]
    return [...base, { at: second.getStart(), text: '{ ...' }, { at: second.end, text: `, ${NO_MERGE} }` }]
  }
  const composes = config?.properties.find(({ name }) => name?.getText() === 'composes')
  const inConfig = [
    ...(composes?.name
      ? [replace(composes.name, ts.isPropertyAssignment(composes) ? 'extend' : 'extend: composes')]
      : []),
    ...(config ? addDefaults(config, nullDefaults, []) : []),
  ]
  if (!second) return [...inConfig, ...addOptions]
  if (!joinsOnly) return [...inConfig, ...removeItems(call.arguments, [second])]
  return /^\{\s*twMerge:\s*false,?\s*\}$/.test(second.getText())
    ? inConfig
    : [...inConfig, replace(second, `{ ${NO_MERGE} }`)]
}
