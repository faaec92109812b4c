import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { printRules } from '../../../compiler/convert/print.js'
import { repositoryRoot } from '../../support/project.js'
import { classesOf, converted } from './support.js'

const page = readFileSync(join(repositoryRoot, 'docs/convert.md'), 'utf8')

describe('docs/convert.md', () => {
  it('shows the real output after each stylesheet', () => {
    const pairs = [...page.matchAll(/```css\n([^`]*)```\n\n```(text|ts)\n([^`]*)```/g)]
    expect(pairs).toHaveLength(2)
    for (const [, css = '', language, output] of pairs) {
      const conversion = converted(css, { recipe: language === 'ts' })
      expect(conversion.recipe ?? printRules(conversion)).toBe(output)
    }
  })

  it('shows the real classes in its tables', () => {
    const rows = Array.from(page.matchAll(/^\| `([^`]*: [^`]*)` +\| `([^`]*)` +\|/gm), ([, css, classes]) => [
      css,
      classes,
    ])
    const table = Object.fromEntries(rows)
    expect(rows.length).toBeGreaterThan(10)
    expect(classesOf(table)).toEqual(table)
  })
})
