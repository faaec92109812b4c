import { describe, expect, it } from 'vitest'
import { decodeText, readBytes } from '../../../compiler/io/read-text.js'

describe('decoding bytes that are not UTF-8', () => {
  it('reads the characters that Windows-1252 adds to Latin-1', () => {
    expect(decodeText(Buffer.from([0x80, 0x93, 0xe9, 0x94]))).toEqual({ text: '€“é”', encoding: 'legacy' })
  })

  it('keeps a UTF-8 file with one stray byte as UTF-8', () => {
    expect(decodeText(Buffer.concat([Buffer.from('café → '), Buffer.from([0xa9])])).text).toBe(
      'café → \ufffd',
    )
  })

  it('drops the byte-order mark of such a file', () => {
    expect(decodeText(Buffer.from([0xef, 0xbb, 0xbf, 0x61, 0xa9, 0xa9])).text).toBe('a\ufffd\ufffd')
  })
})

it.skipIf(process.platform === 'win32')('stops reading a device that never ends', () => {
  expect(() => readBytes('/dev/zero')).toThrow('file-too-large')
})
