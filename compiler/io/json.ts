import { readText } from './read-text.js'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Nothing when the file is missing, or holds no JSON object. */
export function readJsonObject(path: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(readText(path))
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}
