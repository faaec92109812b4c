import { type Conversion, inSourceOrder } from './result.js'

/** A stylesheet's control characters must not drive the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

/** Each selector, with its classes on the line below. */
export function printRules({ rules }: Conversion): string {
  return rules.map(({ selector, classes }) => `${printable(selector)}\n  ${classes.join(' ')}\n`).join('\n')
}

/** A line for each thing that was skipped or changed: `old.css:3:1 skipped .a > .b: …`. */
export function printRemarks({ skipped, notes }: Conversion, file: string): string[] {
  const skips = skipped.map(({ selector, declaration, reason, ...place }) => ({
    ...place,
    code: 'skipped',
    selector: declaration === undefined ? selector : `${selector} { ${declaration} }`,
    message: reason,
  }))
  return inSourceOrder([...skips, ...notes]).map(({ line, column, code, selector, message }) =>
    printable(`${file}:${line}:${column} ${code} \`${selector}\`: ${message}`),
  )
}
