import { describe, expect, it } from 'vitest'
import { BARE, errorOf, rulesOf } from '../../../support/compile.js'
import { createProject } from '../../../support/project.js'

const applied = async (layers: string, classes: string) =>
  (await rulesOf(`${BARE} ${layers} .it { @apply ${classes} }`)).filter((rule) => rule.includes('.it'))

describe('@apply of a class from a layer', () => {
  const button = '@layer components { .btn { color: red; @apply flex } }'

  it('puts a component before the utilities, whatever the order written', async () => {
    expect(await applied(button, 'text-white btn')).toEqual([
      '.it { color: red; display: flex; color: #fff }',
    ])
  })

  it('puts a class of the utilities layer after them', async () => {
    expect(await applied('@layer utilities { .ink { color: red } }', 'ink text-white')).toEqual([
      '.it { color: #fff; color: red }',
    ])
  })

  it('brings along the other rules that style the class', async () => {
    const layer = `@layer components {
      .link, .btn:hover { top: 1px }
      .dark .btn > svg { top: 2px }
      @media print { a.btn { top: 3px } }
      .btn-wide, p:not(.btn) { top: 4px }
    }`
    expect(await applied(layer, 'btn')).toEqual([
      '.it:hover { top: 1px }',
      '.dark .it > svg { top: 2px }',
      '@media print » a.it { top: 3px }',
    ])
  })

  it('takes variants and !', async () => {
    expect(await applied(button, 'print:focus:btn!')).toEqual([
      '@media print » .it:focus { color: red !important; display: flex !important }',
    ])
  })

  it('follows a chain of classes, defined in any order', async () => {
    const layer = '@layer components { .a { @apply b } .b { @apply c; left: 0 } .c { top: 0 } }'
    expect(await applied(layer, 'a')).toEqual(['.it { top: 0; left: 0 }'])
  })

  it('finds the class in a referenced stylesheet', async () => {
    const base = createProject({ 'app.css': `@import "windlass"; ${button}` })
    expect(await rulesOf('@reference "./app.css"; .it { @apply btn }', '', base)).toEqual([
      '.it { color: red; display: flex }',
    ])
  })

  it('prefers a utility of the same name', async () => {
    expect(await applied('@layer components { .flex { gap: 0 } }', 'flex')).toEqual(['.it { display: flex }'])
  })

  it('reports a cycle with its members', async () => {
    const error = await errorOf('@layer components {\n.a { @apply b }\n.b { @apply a } }')
    expect(error).toMatchObject({
      code: 'definition-cycle',
      message: expect.stringContaining('.b → .a → .b'),
      line: 2,
    })
  })
})

describe('@apply', () => {
  it('takes a trailing !important for all its classes', async () => {
    expect(await applied('', 'flex italic !important')).toEqual([
      '.it { display: flex !important; font-style: italic !important }',
    ])
  })

  it('points at the unknown class itself', async () => {
    expect(await errorOf(`${BARE}\n.a {\n  @apply flex-1 felx p-2;\n}`)).toMatchObject({
      line: 3,
      column: 17,
      frame: ['  2 | .a {', '> 3 |   @apply flex-1 felx p-2;', '    |                 ^^^^', '  4 | }'].join(
        '\n',
      ),
    })
  })

  it.each([
    ['felx', 'Did you mean `flex`?'],
    ['hovr:bg-rde-500/50', 'Did you mean `hover:bg-red-500/50`?'],
    ['text-md', 'Did you mean `text-base`?'],
    ['roundde-[3px]', 'Did you mean `rounded-[3px]`?'],
    ['panle', 'Did you mean `panel`?'],
    ['loose', '`@layer components`'],
    ['group', 'belongs in the markup'],
  ])('shows the way out of %s', async (className, hint) => {
    const css = `${BARE} @layer components { .panel { top: 0 } } .loose { top: 0 } .a { @apply ${className} }`
    expect((await errorOf(css)).hint).toContain(hint)
  })

  it('suggests the prefix, and @reference where there is no theme', async () => {
    expect((await errorOf('@import "windlass" prefix(ui); .a { @apply flex }')).hint).toContain('`ui:flex`')
    expect((await errorOf('.a { @apply p-4 }')).hint).toContain('`@reference`')
  })
})
