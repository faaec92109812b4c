export { check, type CheckOptions, type CheckResult } from './check.js'
export { type ClassSource, extract, type ExtractOptions, type ExtractResult } from './extract.js'
export type { CheckDiagnostic, Edit, Fix } from './finding.js'
export type { CheckCode, CheckLevel } from './settings.js'
