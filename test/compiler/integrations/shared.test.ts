import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { packagesToBundle } from '../../../compiler/integrations/shared/dependents.js'
import { findThemeSource, writeTypes } from '../../../compiler/integrations/shared/theme.js'
import { createProject, type Files } from '../../support/project.js'

describe('the packages that import windlass', () => {
  const manifest = (fields: object) => JSON.stringify({ type: 'module', ...fields })
  const usesWindlass = { peerDependencies: { windlass: '*' } }

  it('are found through other packages, which then count too', () => {
    const root = createProject({
      'package.json': manifest({
        dependencies: { forms: '*', dates: '*', gone: '*' },
        devDependencies: { kit: '*' },
      }),
      'node_modules/dates/package.json': manifest({}),
      'node_modules/kit/package.json': manifest(usesWindlass),
      'node_modules/forms/package.json': manifest({ dependencies: { buttons: '*', dates: '*' } }),
      'node_modules/forms/node_modules/buttons/package.json': manifest({
        ...usesWindlass,
        dependencies: { forms: '*' },
      }),
    })
    expect(packagesToBundle(root).sort()).toEqual(['buttons', 'forms', 'kit', 'windlass'])
  })

  it('leave out those that are CommonJS only', () => {
    const root = createProject({
      'package.json': manifest({ dependencies: { old: '*' } }),
      'node_modules/old/package.json': JSON.stringify(usesWindlass),
    })
    expect(packagesToBundle(root)).toEqual(['windlass'])
  })
})

describe('breakpoint types', () => {
  const systemOf = async (theme: string) =>
    (await createCompiler(`@import "windlass"; @theme { ${theme} }`)).designSystem

  it('go where the project’s tsconfig.json looks', async () => {
    const place = async (files: Files) => {
      const root = createProject({ 'app/a.css': '@import "windlass";', ...files })
      return (await findThemeSource(root, {})).types?.slice(root.length).replaceAll('\\', '/')
    }
    expect(await place({ 'tsconfig.json': '', 'src/a.vue': '' })).toBe('/src/windlass-env.d.ts')
    expect(await place({ 'app/page.tsx': '' })).toBe('/app/windlass-env.d.ts')
    expect(await place({ 'app/page.jsx': '' })).toBeUndefined()
  })

  it('are removed when the theme returns to the default breakpoints', async () => {
    const path = join(createProject(), 'env.d.ts')
    writeTypes(path, await systemOf('--breakpoint-tablet: 50rem'))
    expect(readFileSync(path, 'utf8')).toContain('"tablet"')
    writeTypes(path, await systemOf(''))
    expect(existsSync(path)).toBe(false)
  })

  it('stay as a formatter has left them', async () => {
    const path = join(createProject(), 'env.d.ts')
    const system = await systemOf('--breakpoint-tablet: 50rem')
    writeTypes(path, system)
    const formatted = readFileSync(path, 'utf8').replaceAll('"', "'").replaceAll('\n', '\r\n')
    writeFileSync(path, formatted)
    writeTypes(path, system)
    expect(readFileSync(path, 'utf8')).toBe(formatted)
  })

  it('never replace a file of the user’s', async () => {
    const path = join(createProject({ 'env.d.ts': '// mine' }), 'env.d.ts')
    writeTypes(path, await systemOf('--breakpoint-tablet: 50rem'))
    expect(readFileSync(path, 'utf8')).toBe('// mine')
  })
})
