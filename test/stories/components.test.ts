import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import postcss from 'postcss'
import { describe, expect, it } from 'vitest'

const stories = join(import.meta.dirname, '../../stories')
const read = (path: string) => readFileSync(join(stories, path), 'utf8')
const components = readdirSync(join(stories, 'components')).filter(
  (name) => !/\.(?:stories|recipe)\./.test(name),
)

describe.each(components)('the catalog component %s', (name) => {
  const recipe = name.replace('.tsx', '.recipe.js')
  const own = read(`components/${name}`)
  const source = own.includes(recipe) ? own + read(`components/${recipe.replace('.js', '.ts')}`) : own

  it('can be copied with its recipe alone', () => {
    const imported = [...source.matchAll(/ from '(.+)'/g)].map(([, specifier]) => specifier)
    expect(['radix-ui', 'react', 'windlass', 'windlass/react', `./${recipe}`]).toEqual(
      expect.arrayContaining(imported),
    )
  })

  it('names no shade of the palette, so that every theme reaches it', () => {
    const code = source.replace(/^\s*\/\/.*$/gm, '')
    expect(code.match(/\b[a-z]+-[a-z]+-\d{2,3}0\b/g)).toBeNull()
  })

  it('has its className checked in the browser', () => {
    expect(read('checks/class-name.stories.tsx')).toContain(`/components/${name.replace('.tsx', '.js')}'`)
  })
})

it('has brands that set only variables of the default theme', () => {
  const theme = postcss.parse(read('theme.css'))
  const tokens: string[] = []
  const changed: string[] = []
  theme.walkAtRules('theme', (rule) => rule.walkDecls(/^--/, ({ prop }) => void tokens.push(prop)))
  theme.walkRules(/data-theme/, (rule) => rule.walkDecls(({ prop }) => void changed.push(prop)))
  expect(changed).toContain('--color-accent')
  expect(tokens).toEqual(expect.arrayContaining(changed))
})
