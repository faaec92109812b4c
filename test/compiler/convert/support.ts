import { type ConversionOptions, convertCss } from '../../../compiler/convert/convert-css.js'
import { createCompiler } from '../../../compiler/index.js'

export const { designSystem } = await createCompiler('@import "windlass";')

export const converted = (css: string, options?: ConversionOptions) => convertCss(css, designSystem, options)

/**
 * Converts many stylesheets for `.a` in one go, since each conversion surveys the design system anew.
 * The result has the classes of each, for comparison with a table.
 */
export function classesOf(table: Record<string, string>, options?: ConversionOptions, system = designSystem) {
  const sources = Object.keys(table)
  const css = sources.map((text, index) =>
    (text.includes('{') ? text : `.a { ${text} }`).replace(/\.a\b/g, `.n${index}`),
  )
  const { rules } = convertCss(css.join('\n'), system, options)
  const classes = new Map(rules.map((rule) => [rule.selector, rule.classes.join(' ')]))
  return Object.fromEntries(sources.map((text, index) => [text, classes.get(`.n${index}`) ?? '']))
}
