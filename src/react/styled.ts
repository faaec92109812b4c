import type { ElementType } from 'react'
import type { AnyRecipe, AcceptedProps } from '../recipe/types.js'
import { createComponent, loosen } from './component.js'
import type { DefaultProps, PropName, StyledComponent, StyledOptions } from './types.js'

/**
 * A component whose classes come from a recipe, or from its `base` slot. It uses no hook, so it also
 * works as a Server Component.
 */
export function styled<
  Element extends ElementType,
  Of extends AnyRecipe,
  Defaulted extends PropName<Element, AcceptedProps<Of>> = never,
>(
  element: Element,
  recipe: Of,
  defaultProps?: DefaultProps<Element, AcceptedProps<Of>, Defaulted>,
  options?: StyledOptions<AcceptedProps<Of>>,
): StyledComponent<Element, AcceptedProps<Of>, Defaulted> {
  const loose = loosen(recipe)
  return createComponent({
    element,
    defaults: defaultProps,
    forward: options?.forward,
    split: loose.splitProps,
    render: (variants, draw) =>
      draw((override) => {
        const result = loose({ ...variants, ...override })
        return typeof result === 'string' ? result : result.base(override)
      }),
  }) as StyledComponent<Element, AcceptedProps<Of>, Defaulted>
}
