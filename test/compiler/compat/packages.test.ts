import { describe, expect, test } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../support/differential.js'
import { repositoryRoot } from '../../support/project.js'

async function listed(css: string) {
  const { designSystem } = await createCompiler(css, { base: repositoryRoot })
  const simple = designSystem.variantList().filter((name) => !/^(not|in|has|peer)-/.test(name))
  return [...designSystem.classList(), ...simple.map((name) => `${name}:flex`)]
}

const stock = new Set(await listed(WITHOUT_PREFLIGHT))

/** Every class that the plugins add, and every variant that they add on one class. */
const classesOf = async (css: string) => (await listed(css)).filter((name) => !stock.has(name))

describe('real plugins give the rules that they give under Tailwind', () => {
  test.each([
    ['@plugin "@tailwindcss/typography";', 'md:prose-lg dark:prose-invert prose-a:hover:underline not-prose'],
    ['@plugin "@tailwindcss/typography" { className: wysiwyg; }', 'prose wysiwyg-h1:font-bold'],
    ['@plugin "@tailwindcss/forms";', 'focus:form-input'],
    ['@plugin "@tailwindcss/forms" { strategy: "class"; }', 'md:form-select p-2'],
    ['@plugin "@tailwindcss/aspect-ratio";', 'aspect-w-[2.5] aspect-video aspect-square'],
    [
      '@plugin "tailwindcss-animate";',
      'duration-300 duration-77 ease-in fade-in-33 zoom-in-[.3] delay-75 spin-in-7',
    ],
    ['@plugin "daisyui";', 'md:btn-lg hover:btn-primary bg-primary/50 p-2 rounded-box'],
    [
      '@plugin "daisyui" { themes: cupcake --default, dracula --prefersdark; prefix: "d-"; logs: false; }',
      'btn',
    ],
  ])('%s', async (plugin, more) => {
    const css = `${WITHOUT_PREFLIGHT} ${plugin}`
    const classes = await classesOf(css)
    expect(classes.length).toBeGreaterThan(5)
    await expectSameAsTailwind({ css, classes: [...classes, ...more.split(' ')] })
  })
})
