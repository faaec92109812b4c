import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buttonConfig } from './scenarios.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))
const IMPORTS = {
  windlass: "import { recipe, type VariantProps } from '../../dist/src/index.js'",
  'tailwind-variants': "import { tv as recipe, type VariantProps } from 'tailwind-variants'",
}

/** Four recipes, each used once: two plain, one that extends, and one with slots. */
function fourRecipes(n) {
  const plain = (name) => {
    const config = buttonConfig()
    config.variants[name] = { on: 'block', off: 'hidden' }
    return `export const ${name} = recipe(${JSON.stringify(config)})
export type Props_${name} = VariantProps<typeof ${name}>
${name}({ tone: 'ghost', ${name}: 'on', className: 'p-1' })`
  }
  return `${plain(`a${n}`)}
${plain(`b${n}`)}
export const c${n} = recipe({ extend: a${n}, variants: { size: { xl: 'h-14' } }, compoundVariants: [{ size: 'xl', tone: 'solid', class: 'p-1' }] })
c${n}({ size: 'xl', busy: true })
export const d${n} = recipe({ slots: { base: 'p-1', head${n}: 'p-2' }, variants: { size: { sm: { head${n}: 'p-3' }, lg: { base: 'p-4' } } }, defaultVariants: { size: 'sm' } })
d${n}({ size: 'lg' }).head${n}({ className: 'p-0' })`
}

/** Seconds that tsc spends checking 200 recipes, by its own report. */
export function typeCheckSeconds(library) {
  const folder = join(root, 'bench', `types-${process.pid}`)
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] }
  mkdirSync(folder)
  try {
    const recipes = Array.from({ length: 50 }, (_, n) => fourRecipes(n))
    writeFileSync(join(folder, 'recipes.ts'), [IMPORTS[library], ...recipes].join('\n'))
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const report = execFileSync(process.execPath, [tsc, '-p', folder, '--extendedDiagnostics'], {
      encoding: 'utf8',
    })
    return Number(/Check time:\s*([\d.]+)/.exec(report)[1])
  } finally {
    rmSync(folder, { recursive: true })
  }
}
