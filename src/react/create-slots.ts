import * as React from 'react'
import { own, type Props } from '../recipe/layers.js'
import type { AnyRecipe, SlotFunctions, SlotNames, AcceptedProps } from '../recipe/types.js'
import { createComponent, loosen, type LooseSlots } from './component.js'
import type { DefaultProps, PropName, Rendered, StyledComponent, StyledOptions } from './types.js'

/** The makers of a multi-part component's parts. */
export interface Slots<Variants, Slot extends string> {
  /** A part that takes the variant props, and shares them with the parts inside it. */
  readonly root: <Element extends React.ElementType, Defaulted extends PropName<Element, Variants> = never>(
    element: Element,
    slot?: Slot,
    defaultProps?: DefaultProps<Element, Variants, Defaulted>,
    options?: StyledOptions<Variants>,
  ) => StyledComponent<Element, Variants, Defaulted>
  /** A part that follows the nearest root or provider, and the recipe's defaults outside one. */
  readonly part: <Element extends React.ElementType, Defaulted extends PropName<Element, {}> = never>(
    element: Element,
    slot: Slot,
    defaultProps?: DefaultProps<Element, {}, Defaulted>,
  ) => StyledComponent<Element, {}, Defaulted>
  /** Shares variant props without drawing an element. */
  readonly Provider: (props: Variants & { children?: React.ReactNode }) => Rendered
  /** The slot functions in force, for a part that you write yourself. */
  readonly useSlots: () => SlotFunctions<Variants, Slot>
}

/** Shares a recipe's selection among the parts of a component. It uses context, so it needs a client module. */
export function createSlots<Of extends AnyRecipe>(recipe: Of): Slots<AcceptedProps<Of>, SlotNames<Of>> {
  // Equal props give the same slot functions, so the parts do not render again with their root.
  const slotsFor = loosen<LooseSlots>(recipe)
  const Context = React.createContext<LooseSlots | undefined>(undefined)
  const useSlots = (): LooseSlots => React.useContext(Context) ?? slotsFor({})
  const provide = (value: LooseSlots, children: React.ReactNode): React.ReactNode =>
    React.createElement(Context.Provider, { value }, children)

  function classesOf(slots: LooseSlots, slot: string): (props: Props) => string {
    const classes = own(slots, slot)
    if (!classes) throw new TypeError(`[windlass] The recipe has no slot "${slot}".`)
    return classes
  }

  return {
    root: (element: React.ElementType, slot = 'base', defaults?: Props, options?: StyledOptions<Props>) =>
      createComponent({
        element,
        defaults,
        forward: options?.forward,
        split: slotsFor.splitProps,
        render: (variants, draw) => {
          const slots = slotsFor(variants)
          return provide(slots, draw(classesOf(slots, slot)))
        },
      }),
    part: (element: React.ElementType, slot: string, defaults?: Props) =>
      createComponent({
        element,
        defaults,
        split: (props) => [{}, props],
        render: (_, draw) => draw(classesOf(useSlots(), slot)),
      }),
    Provider: (props: React.PropsWithChildren<Props>) => provide(slotsFor(props), props.children),
    useSlots,
  } as Slots<AcceptedProps<Of>, SlotNames<Of>>
}
