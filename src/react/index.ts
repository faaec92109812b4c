export { createSlots, type Slots } from './create-slots.js'
export { styled } from './styled.js'
export type { DefaultProps, PropName, StyledComponent, StyledOptions, StyledProps } from './types.js'
