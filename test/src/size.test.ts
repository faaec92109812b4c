import { describe, expect, it } from 'vitest'
import { bundle } from '../../bench/runtime/bundle-size.mjs'

describe('a production bundle', () => {
  it('holds recipe and cn in 12 kB gzipped, without the warnings', async () => {
    const { code, gzipped } = await bundle("export { cn, recipe } from './src/index.ts'")
    expect(code).toContain('scroll-mx')
    expect(code).not.toContain('is not a value of')
    expect(gzipped).toBeLessThanOrEqual(12_000)
  })
})
