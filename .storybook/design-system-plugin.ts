// Serves what the compiler knows about the catalog's stylesheet, so that no page lists a token by hand.
// The types of the two modules are in stories/support/virtual.d.ts.

import { readFile } from 'node:fs/promises'
import type { Plugin } from 'vite'
import { createCompiler, type DesignSystem } from 'windlass/compiler'
import type { Foundations, Token } from '../stories/support/foundations.js'

function foundationsOf(system: DesignSystem): Foundations {
  const { theme } = system
  const tokensIn = (namespace: string): Token[] =>
    theme.names([namespace]).map((name) => {
      const variable = `${namespace}-${name}`
      return {
        name,
        variable,
        value: theme.get(variable) ?? '',
        isDefault: theme.tokens.get(variable)?.options.default ?? false,
        lineHeight: theme.get(`${variable}--line-height`),
      }
    })

  return {
    colors: tokensIn('--color'),
    fonts: tokensIn('--font'),
    weights: tokensIn('--font-weight'),
    textSizes: tokensIn('--text'),
    radii: tokensIn('--radius'),
    shadows: tokensIn('--shadow'),
    breakpoints: tokensIn('--breakpoint'),
    containers: tokensIn('--container'),
    spacing: {
      unit: theme.get('--spacing') ?? '',
      steps: system
        .classList()
        .flatMap((name) => /^p-([\d.]+)$/.exec(name)?.[1] ?? [])
        .map(Number),
    },
  }
}

function utilitiesOf(system: DesignSystem): [name: string, css: string][] {
  return system.classList().map((name) => [name, system.cssFor(name)?.trim() ?? ''])
}

const MODULES = new Map<string, (system: DesignSystem) => unknown>([
  ['virtual:foundations', foundationsOf],
  ['virtual:utilities', utilitiesOf],
])

export function designSystem(stylesheet: string): Plugin {
  return {
    name: 'catalog:design-system',
    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
    async load(id) {
      const describe = MODULES.get(id.slice(1))
      if (!describe) return undefined
      this.addWatchFile(stylesheet)
      const compiler = await createCompiler(await readFile(stylesheet, 'utf8'), {
        from: stylesheet,
        onDependency: (path) => this.addWatchFile(path),
      })
      // Bundlers and browsers read megabytes of JSON in a string much faster than as a literal.
      const json = JSON.stringify(describe(compiler.designSystem))
      return { code: `export default JSON.parse(${JSON.stringify(json)})`, map: { mappings: '' } }
    },
  }
}
