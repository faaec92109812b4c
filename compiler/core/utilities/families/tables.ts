import { declaration, registeredProperty } from '../../css/ast.js'
import { spacingUtilities } from '../builders/spacing.js'
import { keywordUtilities } from '../builders/static.js'
import type { Utility } from '../utility.js'

const X = '--tw-border-spacing-x'
const Y = '--tw-border-spacing-y'

function borderSpacing(name: string, variables: readonly string[]): Utility[] {
  return spacingUtilities(name, {
    namespaces: ['--border-spacing', '--spacing'],
    sets: (space) => [
      ...[X, Y].map((variable) => registeredProperty(variable, '0', '<length>')),
      ...variables.map((variable) => declaration(variable, space)),
      declaration('border-spacing', `var(${X}) var(${Y})`),
    ],
  })
}

export const tables: readonly Utility[] = [
  ...keywordUtilities('table', 'table-layout', 'auto fixed'),
  ...keywordUtilities('caption', 'caption-side', 'top bottom'),
  ...keywordUtilities('border', 'border-collapse', 'collapse separate'),
  ...borderSpacing('border-spacing', [X, Y]),
  ...borderSpacing('border-spacing-x', [X]),
  ...borderSpacing('border-spacing-y', [Y]),
]
