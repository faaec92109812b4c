import { createRequire } from 'node:module'
import type { Jiti } from 'jiti'
import type { SourceFile } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { recordOf } from '../theme/values.js'
import { spanOfLine } from './failure.js'

const FAILURE_MARK = 'exports.__JITI_ERROR__ = '

/** jiti takes a while to load, and a plain CommonJS config never needs it. */
function jitiFor(path: string): Jiti {
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof import('jiti')
  return createJiti(path)
}

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path)

/** An ES module or TypeScript file as CommonJS, line for line. */
export function transpile(file: SourceFile): string {
  const { path: filename, text: source } = file
  const code = jitiFor(filename).transform({
    source,
    filename,
    ts: isTypeScript(filename),
    retainLines: true,
  })
  if (!code.startsWith(FAILURE_MARK)) return code
  const { line, message } = recordOf(JSON.parse(code.slice(FAILURE_MARK.length)))
  const problem = { code: 'config-syntax', message: `${String(message).trim().replace(/\.$/, '')}.` }
  throw new WindlassError(problem, spanOfLine(file, Number(line) || 1))
}
