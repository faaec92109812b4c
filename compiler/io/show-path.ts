import { isAbsolute, relative } from 'node:path'

/** A path from the working directory. Control characters in a file's name must not drive the terminal. */
export function showPath(path: string): string {
  return (isAbsolute(path) ? relative('.', path) || '.' : path).replace(/\p{Cc}/gu, '?')
}
