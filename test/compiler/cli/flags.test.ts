import { describe, expect, it } from 'vitest'
import { parseFlags, UsageError } from '../../../compiler/cli/flags.js'

const flags = {
  input: { type: 'string', short: 'i', value: 'file', description: '' },
  minify: { type: 'boolean', short: 'm', description: '' },
  map: { type: 'optional', description: '' },
} as const

const parse = (line: string, takesPositionals = false) =>
  parseFlags(line.split(' '), { flags, takesPositionals })

describe('parseFlags', () => {
  it.each([
    ['-i a.css', { input: 'a.css' }],
    ['-i=a.css', { input: 'a.css' }],
    ['--input=a=b.css', { input: 'a=b.css' }],
    ['-i -', { input: '-' }],
    ['-mi a.css', { minify: true, input: 'a.css' }],
    ['--minify=false', { minify: false }],
    ['--minify false', { minify: false }],
    ['--map', { map: true }],
    ['--map -m', { map: true, minify: true }],
    ['--map a.map', { map: 'a.map' }],
    ['-i a.css -i b.css', { input: 'b.css' }],
    ['-i a.css -- --minify', { input: 'a.css', minify: true }],
  ])('reads %s', (line, expected) => {
    expect(parse(line).flags).toEqual(expected)
  })

  it.each([
    ['--minfy', 'Unknown option `--minfy`. Did you mean `--minify`?'],
    ['--in a.css', 'Unknown option `--in`. Did you mean `--input`?'],
    ['-input a.css', 'Unknown option `-input`. Did you mean `--input`?'],
    ['--constructor', 'Unknown option `--constructor`.'],
    ['-i --minify', '`--input` needs a value: `--input <file>`.'],
    ['--minify=yes', '`--minify` takes no value.'],
    ['-m a.css', 'Unexpected argument `a.css`. Did you mean `-i a.css`?'],
  ])('refuses %s', (line, message) => {
    expect(() => parse(line)).toThrow(new UsageError(message))
  })

  it('takes negative classes, and all after `--`, as positionals', () => {
    expect(parse('-mt-2 -inset-1 -m -- --minify', true)).toEqual({
      flags: { minify: true },
      positionals: ['-mt-2', '-inset-1', '--minify'],
    })
  })
})
