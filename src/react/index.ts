export { createSlots, type Slots } from './create-slots.js'
export { styled } from './styled.js'
export type { StyledComponent, StyledOptions, StyledProps } from './types.js'
