import type { Utility } from './utility.js'

export const builtInUtilities: readonly Utility[] = []
