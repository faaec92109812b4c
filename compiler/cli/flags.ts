import { closestWord } from '../core/diagnostics/suggest.js'

/** Wrong use of the command line, which exits with 2. */
export class UsageError extends Error {}

export interface Flag {
  /** An `optional` flag may stand with a value or without one: `--map`, `--map out.css.map`. */
  readonly type: 'string' | 'boolean' | 'optional'
  readonly short?: string
  /** How help shows the value, such as `file`. */
  readonly value?: string
  readonly description: string
  /** Left out of help: the flag is there for scripts that were written for Tailwind. */
  readonly hidden?: boolean
}

export type Flags = Readonly<Record<string, Flag>>

interface ValueOfType {
  string: string
  boolean: boolean
  optional: string | boolean
}

export interface Invocation<Known extends Flags> {
  readonly flags: { readonly [Name in keyof Known]?: ValueOfType[Known[Name]['type']] }
  readonly positionals: readonly string[]
}

export interface Grammar<Known extends Flags> {
  readonly flags: Known
  readonly takesPositionals?: boolean
}

const isFlag = (arg: string): boolean => arg.startsWith('-') && arg !== '-'

function asBoolean(text: string | undefined): boolean | undefined {
  return text === 'true' || text === 'false' ? text === 'true' : undefined
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean \`${suggestion}\`?`
}

function unknownFlag(written: string, flags: Flags): UsageError {
  const word = written.replace(/^-+/, '').toLowerCase()
  const names = Object.keys(flags)
  const meant = names.find((name) => word.length > 1 && name.startsWith(word)) ?? closestWord(word, names)
  return new UsageError(`Unknown option \`${written}\`.${didYouMean(meant && `--${meant}`)}`)
}

/** The flags that `--minify`, `-m` or the group `-mo` names. */
function flagsIn(written: string, flags: Flags): [string, Flag][] {
  const isLong = written.startsWith('--')
  const words = isLong ? [written.slice(2)] : written.slice(1).split('')
  return words.map((word, index) => {
    const found = Object.entries(flags).find(([name, { short }]) => word === (isLong ? name : short))
    // Only the last of a group can have a value, so `-input` is a typo and not five flags.
    if (!found || (found[1].type === 'string' && index < words.length - 1)) throw unknownFlag(written, flags)
    return found
  })
}

/** Takes the value from after `=`, or else from the front of `rest`. */
function takeValue(name: string, flag: Flag, inline: string | undefined, rest: string[]): string | boolean {
  const [next] = rest
  const followsOn =
    next !== undefined && (flag.type === 'boolean' ? asBoolean(next) !== undefined : !isFlag(next))
  const text = inline ?? (followsOn ? rest.shift() : undefined)
  if (flag.type === 'string') {
    if (!text) throw new UsageError(`\`--${name}\` needs a value: \`--${name} <${flag.value ?? 'value'}>\`.`)
    return text
  }
  const value = asBoolean(text) ?? (text || true)
  if (flag.type === 'boolean' && typeof value === 'string')
    throw new UsageError(`\`--${name}\` takes no value.`)
  return value
}

/** Node's `parseArgs` has no optional values, and would read the class in `explain -mt-2` as flags. */
export function parseFlags<Known extends Flags>(
  args: readonly string[],
  { flags, takesPositionals }: Grammar<Known>,
): Invocation<Known> {
  const values: Record<string, string | boolean> = {}
  const positionals: string[] = []
  const rest = [...args]
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') {
      // `npm run css -- --watch` leaves its separator in under some package managers.
      if (takesPositionals) positionals.push(...rest.splice(0))
    } else if (!isFlag(arg) || (takesPositionals && /^-[a-z]+-/.test(arg))) {
      positionals.push(arg)
    } else {
      const [, written = arg, inline] = /^(-+[^=]+)=(.*)$/s.exec(arg) ?? []
      const group = flagsIn(written, flags)
      for (const [index, [name, flag]] of group.entries()) {
        values[name] = index < group.length - 1 || takeValue(name, flag, inline, rest)
      }
    }
  }
  const [stray] = takesPositionals ? [] : positionals
  if (stray !== undefined) {
    const meant = stray.endsWith('.css') && 'input' in flags && !values.input ? `-i ${stray}` : undefined
    throw new UsageError(`Unexpected argument \`${stray}\`.${didYouMean(meant)}`)
  }
  return { flags: values as Invocation<Known>['flags'], positionals }
}
