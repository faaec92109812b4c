// The entry of the playground's own script. Its exports become the global `windlassConvert`.
export { convertCss } from './convert-css.js'
export { printRemarks, printRules } from './print.js'
