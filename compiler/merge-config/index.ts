// What the runtime learns from a design system. Nothing here needs Node, so it also runs in a browser.

export { createExplainer, type ExplainedClass, type Explanation } from './explain.js'
export {
  breakpointDeclarations,
  firstFormatModule,
  type ModuleOptions,
  standInModule,
  stylesModule,
} from './module-text.js'
export { responsiveClasses } from './responsive-classes.js'
export { stylesConfigOf } from './styles-config.js'
