import { describe, expect, it } from 'vitest'
import { bundle } from '../../bench/runtime/bundle-size.mjs'

describe('a production bundle', () => {
  it('holds recipe and cn in 13 kB gzipped, without the warnings', async () => {
    const { code, gzipped } = await bundle("export { cn, recipe } from './src/index.ts'")
    expect(code).toContain('scroll-mx')
    expect(code).toContain('compoundVariants')
    expect(code).not.toMatch(/is not a value of|ignores the option/)
    expect(gzipped).toBeLessThanOrEqual(13_000)
  })

  it('leaves the recipe code out when only cn is imported', async () => {
    const { code } = await bundle("export { cn } from './src/index.ts'")
    expect(code).toContain('scroll-mx')
    expect(code).not.toContain('compoundVariants')
  })
})
