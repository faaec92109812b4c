import { describe, expect, it } from 'vitest'
import { runTool } from '../e2e/toolchains/tools.js'
import { useInstall } from './install.js'

const USE = `import colors from 'windlass/colors'
import { build } from 'windlass/compiler'
import theme from 'windlass/defaultTheme'
import { withWindlass } from 'windlass/jest'
import plugin, { type Config } from 'windlass/plugin'
import postcss from 'windlass/postcss'

export const config: Config = {
  theme: { colors, screens: theme.screens },
  plugins: [plugin(({ addBase }) => addBase({ a: { top: '0' } }))],
}
export const css: Promise<string> = build({ input: 'app.css' }).then((result) => result.css)
export const jest = withWindlass({ verbose: true })
// @ts-expect-error
postcss({ optimize: 1, base: 1 } satisfies import('windlass/postcss').Options)`

const REQUIRE = `import { cn } from 'windlass'
import colors from 'windlass/colors'
export const merged: string = cn('p-1', String(colors.red))
// @ts-expect-error
export const wrong: number = cn('p-1')`

describe('TypeScript 5.0', () => {
  const install = useInstall(['typescript@5.0.4'])
  const check = (files: Record<string, string>, module: string, moduleResolution: string) => {
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, types: [] }
    const tsconfig = { compilerOptions: { ...compilerOptions, esModuleInterop: true, skipLibCheck: true } }
    const root = install.createApp({ ...files, 'tsconfig.json': JSON.stringify(tsconfig) })
    return runTool(install.root, root, ['tsc', '--noEmit']).catch((failure) => failure.stdout)
  }

  it.each([
    ['esnext', 'bundler'],
    ['esnext', 'node'],
    ['node16', 'node16'],
  ])('reads the types of the compiler and the plugins (%s, %s)', async (module, resolution) => {
    expect(await check({ 'a.mts': USE }, module, resolution)).toBe('')
  })

  it('reads the runtime’s types from CommonJS', async () => {
    expect(await check({ 'a.cts': REQUIRE }, 'node16', 'node16')).toBe('')
  })
})
