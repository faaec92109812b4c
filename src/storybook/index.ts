export { argTypes, type VariantArgType } from './arg-types.js'
export { VariantMatrix, type VariantMatrixProps } from './variant-matrix.js'
