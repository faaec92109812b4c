import { relative } from 'node:path'
import { toSlashes } from '../io/files.js'
import type { CheckDiagnostic } from './finding.js'

/** GitHub takes paths from the top of the checkout, wherever the step runs. */
const pathOf = (file: string): string => toSlashes(relative(process.env.GITHUB_WORKSPACE ?? '.', file))

export const fullMessage = ({ message, hint }: CheckDiagnostic): string =>
  hint ? `${message} ${hint}` : message

const endColumnOf = ({ column, text = ' ' }: CheckDiagnostic): number | undefined =>
  column && column + text.length

/** Workflow commands, which GitHub shows on the lines of a pull request. A user's text cannot start another. */
export function asAnnotations(diagnostics: readonly CheckDiagnostic[]): string {
  const lines = diagnostics.map((diagnostic) => {
    const { severity, code, file, line, column } = diagnostic
    const properties = Object.entries({
      file: file && pathOf(file),
      line,
      col: column,
      endColumn: endColumnOf(diagnostic),
      title: code,
    })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
    return `::${severity} ${properties.join(',')}::${fullMessage(diagnostic).replace(/[%\r\n]/g, encodeURIComponent)}\n`
  })
  return lines.join('')
}

/** SARIF 2.1.0, for code scanning. */
export function asSarif(diagnostics: readonly CheckDiagnostic[]): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort()
  const results = diagnostics.map((diagnostic) => {
    const { severity, code, file, line, column } = diagnostic
    const region = line && { startLine: line, startColumn: column, endColumn: endColumnOf(diagnostic) }
    const uri = file && pathOf(file).split('/').map(encodeURIComponent).join('/')
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: severity,
      message: { text: fullMessage(diagnostic) },
      locations: uri ? [{ physicalLocation: { artifactLocation: { uri }, ...(region && { region }) } }] : [],
    }
  })
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'windlass', rules: codes.map((id) => ({ id })) } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  }
}
