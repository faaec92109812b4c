import { type ConversionOptions, convertCss } from '../../../compiler/convert/convert-css.js'
import { createCompiler } from '../../../compiler/index.js'

export const { designSystem } = await createCompiler('@import "windlass";')

export const converted = (css: string, options?: ConversionOptions) => convertCss(css, designSystem, options)

/** The classes for `.a` under each key of a table, which is a stylesheet or just its declarations. */
export function classesOf(table: Record<string, string>, options?: ConversionOptions, system = designSystem) {
  const classesFor = (text: string) =>
    convertCss(text.includes('{') ? text : `.a { ${text} }`, system, options)
      .rules.find(({ selector }) => selector === '.a')
      ?.classes.join(' ')
  return Object.fromEntries(Object.keys(table).map((text) => [text, classesFor(text)]))
}
