import { OKLCH_PALETTE as colors } from '../theme/oklch-palette.js'

export { colors as default, colors as 'module.exports' }
