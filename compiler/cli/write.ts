import { resolve } from 'node:path'
import { protectInputs } from '../io/protect-inputs.js'
import { writeAtomic } from '../io/write-atomic.js'

/** An absolute path, or nothing for stdout. */
export type Target = string | undefined

export type Results = ReadonlyMap<Target, string>

/** What a flag such as `--output` names. */
export function targetOf(name: string | undefined, cwd: string): Target {
  return name === undefined || name === '-' || name === '/dev/stdout' ? undefined : resolve(cwd, name)
}

/** Writes them in their order, or writes nothing if one would replace an input. */
export function writeResults(results: Results, inputs: readonly string[]): void {
  // Stdin is a file too in `windlass -i - -o app.css < app.css`.
  for (const path of results.keys()) if (path !== undefined) protectInputs(path, [...inputs, '/dev/stdin'])
  for (const [path, text] of results) {
    if (path === undefined) process.stdout.write(text)
    else writeAtomic(path, text)
  }
}
