import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createProject, repositoryRoot } from '../../support/project.js'
import { runRecipes } from './run-recipes.js'
import { converted } from './support.js'

const BUTTON = `
  .btn { display: flex; padding: 8px 16px }
  .btn--small { padding: 4px }
  .btn--large { padding: 16px }
  .btn--primary { color: white }
  .btn--danger { color: red }
  .btn--large.btn--danger { top: 0 }
  .btn.is-full-width { width: 100% }
  .btn__icon { width: 16px }
  .btn__icon--spin { rotate: 45deg }
  .btn--large .btn__icon { width: 20px }
  .btn:hover > .btn__icon { opacity: 0.5 }
  .tag { top: 0 }`

const AWKWARD = String.raw`
  .switch--class { top: 0 } .switch--__proto__ { left: 0 } .switch__base { top: 0 } .switch__constructor { top: 0 }
  .recipe--size-1 { top: 0 } .recipe--size-2 { top: 1px } .recipe--size-1.recipe--on { left: 0 }
  .\31 0\% { top: 0 } .a-b { top: 0 } .aB { top: 0 } .größe--sehr-groß { top: 0 }
  .text::before { content: "'\"\\-${'`${alert(1)}`'} */ </script>" }`

const moduleOf = (css: string) => converted(css, { recipe: true }).recipe!
const call = (recipe: unknown, props = {}) => (recipe as (props: object) => string)(props)

describe('a recipe', () => {
  it('has a slot for each element, and a variant for each set of modifiers', () => {
    expect(moduleOf(BUTTON)).toBe(`import { recipe } from 'windlass'

export const btn = recipe({
  slots: {
    base: 'group/btn flex px-4 py-2',
    icon: 'w-4 group-hover/btn:opacity-50',
  },
  variants: {
    size: {
      small: { base: 'p-1' },
      large: { base: 'p-4', icon: 'w-5' },
    },
    tone: {
      primary: { base: 'text-white' },
      danger: { base: 'text-[red]' },
    },
    fullWidth: {
      true: { base: 'w-full' },
    },
    iconSpin: {
      true: { icon: 'rotate-45' },
    },
  },
  compoundVariants: [
    {
      size: 'large',
      tone: 'danger',
      class: { base: 'top-0' },
    },
  ],
})

export const tag = recipe({
  base: 'top-0',
})
`)
  })

  it('lets a modifier beat the media query that it followed', () => {
    const { a } = runRecipes(
      moduleOf('.a { top: 0 } @media (min-width: 768px) { .a { top: 4px } } .a--b { top: 1px }'),
    )
    expect([call(a), call(a, { b: true })]).toEqual(['top-0 md:top-1', 'top-px md:top-px'])
  })

  it('keeps the line height and the family when a modifier changes the size and the weight', () => {
    const { a } = runRecipes(
      moduleOf('.a { font-family: Inter; line-height: 2 } .a--b { font-size: 15px; font-weight: 700 }'),
    )
    expect(call(a, { b: true })).toBe('font-[family-name:Inter] text-[15px] leading-loose font-bold')
  })

  it('keeps a width that is a word beside a colour', () => {
    const { a } = runRecipes(moduleOf('.a { border: thin solid black }'))
    expect(call(a)).toBe('border-[length:thin] border-black')
  })

  it('takes hundreds of alternatives, as an icon font has', () => {
    const icons = Array.from(
      { length: 200 },
      (_, index) => `.icon--n${index}::before { content: "${index}" }`,
    )
    const { icon } = runRecipes(moduleOf(`.icon::before { content: "?" } ${icons.join('')}`))
    expect(call(icon, { variant: 'n150' })).toBe("before:content-['150']")
  })

  it('leaves what is no part of a block as CSS', () => {
    const { recipe, skipped } = converted('h1 { top: 0 } .a .b { top: 0 }', { recipe: true })
    expect([recipe, skipped.map(({ selector }) => selector)]).toEqual(['', ['h1', '.a .b']])
  })

  it('keeps names and values as text', () => {
    const recipes = runRecipes(moduleOf(AWKWARD))
    expect(Object.keys(recipes)).toEqual([
      'switchRecipe',
      'recipeRecipe',
      '_10',
      'aB',
      'aBRecipe',
      'größe',
      'text',
    ])
    expect(Object.keys(recipes.switchRecipe!.schema)).toEqual(['classVariant', 'proto'])
    expect(call(recipes.text)).toBe(converted(AWKWARD).rules.at(-1)?.classes[0])
    expect(call(recipes.recipeRecipe, { size: 1, on: true })).toBe('top-0 left-0')
  })

  it('type-checks, and its types refuse a wrong value', () => {
    const paths = { windlass: [join(repositoryRoot, 'src/index.ts')] }
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2023',
      types: [],
      paths,
    }
    const cwd = createProject({
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'recipes.ts': moduleOf(BUTTON + AWKWARD),
      'use.ts': `import { btn } from './recipes.js'
        btn({ size: 'large', fullWidth: true }).icon()
        btn({ size: 'huge' })`,
    })
    const tsc = join(repositoryRoot, 'node_modules/typescript/bin/tsc')
    const { stdout } = spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8' })
    expect(stdout.match(/^\S+(?=,\d+\): error)/gm), stdout).toEqual(['use.ts(3'])
  })
})
