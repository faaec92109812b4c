import { atRule, declaration, registeredProperty, rule } from '../css/ast.js'
import { SLOT, type StaticVariant, staticVariant } from './variant.js'

export const childVariants: readonly StaticVariant[] = [
  { ...staticVariant('*', ':is(& > *)'), standsAlone: true },
  { ...staticVariant('**', ':is(& *)'), standsAlone: true },
]

/** `::before` and `::after` exist only when they have content. */
function generatedContent(name: string): StaticVariant {
  const content = [registeredProperty('--tw-content', '""'), declaration('content', 'var(--tw-content)')]
  return { kind: 'static', name, template: () => [rule(`&::${name}`, [...content, SLOT])] }
}

export const pseudoElementVariants: readonly StaticVariant[] = [
  staticVariant('first-letter', '&::first-letter'),
  staticVariant('first-line', '&::first-line'),
  staticVariant(
    'marker',
    '& ::marker',
    '&::marker',
    '& ::-webkit-details-marker',
    '&::-webkit-details-marker',
  ),
  staticVariant('selection', '& ::selection', '&::selection'),
  staticVariant('file', '&::file-selector-button'),
  staticVariant('placeholder', '&::placeholder'),
  staticVariant('backdrop', '&::backdrop'),
  staticVariant('details-content', '&::details-content'),
  generatedContent('before'),
  generatedContent('after'),
]

/** Variants that are named after their pseudo-class. */
const pseudoClasses = (names: string): StaticVariant[] =>
  names.split(' ').map((name) => staticVariant(name, `&:${name}`))

export const stateVariants: readonly StaticVariant[] = [
  staticVariant('first', '&:first-child'),
  staticVariant('last', '&:last-child'),
  staticVariant('only', '&:only-child'),
  staticVariant('odd', '&:nth-child(odd)'),
  staticVariant('even', '&:nth-child(even)'),
  ...pseudoClasses('first-of-type last-of-type only-of-type visited target'),
  staticVariant('open', '&:is([open], :popover-open, :open)'),
  ...pseudoClasses('default checked indeterminate placeholder-shown autofill optional required'),
  ...pseudoClasses(
    'valid invalid user-valid user-invalid in-range out-of-range read-only empty focus-within',
  ),
  // On a touch screen `:hover` sticks after a tap.
  {
    kind: 'static',
    name: 'hover',
    template: () => [rule('&:hover', [atRule('media', '(hover: hover)', [SLOT])])],
  },
  ...pseudoClasses('focus focus-visible active enabled disabled'),
  staticVariant('inert', '&:is([inert], [inert] *)'),
]
