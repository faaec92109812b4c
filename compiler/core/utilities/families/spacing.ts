import { declaration, registeredProperty } from '../../css/ast.js'
import { isZeroLength } from '../../values/data-type.js'
import { betweenChildren, sortAs } from '../builders/body.js'
import { withSides } from '../builders/sides.js'
import { spacingUtilities } from '../builders/spacing.js'
import { staticUtility } from '../builders/static.js'
import type { Utility } from '../utility.js'

const GAPS = { gap: 'gap', 'gap-x': 'column-gap', 'gap-y': 'row-gap' }

const SPACE_AXES = [
  { name: 'space-x', margin: 'margin-inline', sortsAs: 'row-gap' },
  { name: 'space-y', margin: 'margin-block', sortsAs: 'column-gap' },
]

/** `space-x-4` puts a margin after each child, and `space-x-reverse` moves it before. */
function spaceBetween({ name, margin, sortsAs }: (typeof SPACE_AXES)[number]): Utility[] {
  const reverse = `--tw-${name}-reverse`
  const share = (space: string, factor: string): string =>
    isZeroLength(space) ? '0' : `calc(${space} * ${factor})`
  return [
    ...spacingUtilities(name, {
      namespaces: ['--space', '--spacing'],
      negative: true,
      sets: (space) => [
        registeredProperty(reverse, '0'),
        betweenChildren([
          sortAs(sortsAs),
          declaration(reverse, '0'),
          declaration(`${margin}-start`, share(space, `var(${reverse})`)),
          declaration(`${margin}-end`, share(space, `calc(1 - var(${reverse}))`)),
        ]),
      ],
    }),
    staticUtility(`${name}-reverse`, () => [
      registeredProperty(reverse, '0'),
      betweenChildren([sortAs(sortsAs), declaration(reverse, '1')]),
    ]),
  ]
}

export const spacing: readonly Utility[] = [
  ...withSides('m', 'margin').flatMap(({ name, property }) =>
    spacingUtilities(name, {
      sets: property,
      namespaces: ['--margin', '--spacing'],
      keywords: 'auto',
      negative: true,
    }),
  ),
  ...withSides('p', 'padding').flatMap(({ name, property }) =>
    spacingUtilities(name, { sets: property, namespaces: ['--padding', '--spacing'] }),
  ),
  ...Object.entries(GAPS).flatMap(([name, property]) =>
    spacingUtilities(name, { sets: property, namespaces: ['--gap', '--spacing'] }),
  ),
  ...SPACE_AXES.flatMap(spaceBetween),
]
