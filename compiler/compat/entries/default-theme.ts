import { standardTheme as defaultTheme } from '../theme/default-theme.js'

export const { fontFamily, fontSize, screens, spacing } = defaultTheme
export { defaultTheme as default, defaultTheme as 'module.exports' }
