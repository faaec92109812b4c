import type { AtRule } from '../css/ast.js'
import { WindlassError } from '../diagnostics/error.js'

/** An error in a directive, coded by its name: `invalid-utility`, `invalid-source`. */
export function mistake(rule: AtRule, message: string, hint?: string): WindlassError {
  return new WindlassError({ code: `invalid-${rule.name}`, message, ...(hint && { hint }) }, rule.source)
}
