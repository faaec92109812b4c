import { describe, expect, test } from 'vitest'
import { compileAsVersion3, expectSameAsTailwind3, WITHOUT_BASE } from './support.js'

describe('as in Tailwind 3', () => {
  test('a theme may have fallbacks, odd keys and slips', () =>
    expectSameAsTailwind3({
      config: `{ darkMode: true, theme: { container: { padding: 16 }, extend: {
        height: { full: ['100vh', '100dvh'] },
        transitionProperty: { size: ['width', 'height'] },
        transitionDelay: { two: ['1s', '2s'] },
        width: { '1,5': '6px', open: 'calc(100% - 1px' },
        fontFamily: ['Inter'],
      } } }`,
      classes: 'container h-full transition-size delay-two w-1,5 w-open font-mono dark:flex',
    }))

  test('a variant function may read and rewrite declarations, or add an at-rule', () =>
    expectSameAsTailwind3({
      config: `{ plugins: [({ addVariant, postcss, e }) => {
        const rename = (rule, name) => { rule.selector = '.' + e(name + ':') + rule.selector.slice(1) }
        addVariant('loud', ({ container }) => {
          container.walkRules((rule) => rename(rule, 'loud'))
          container.walkDecls((decl) => { decl.important = true })
        })
        addVariant('gecko', ({ container }) => {
          container.append(postcss.atRule({ name: '-moz-document', params: 'url-prefix()' }).append(container.nodes))
          container.walkRules((rule) => rename(rule, 'gecko'))
        })
        addVariant('hover', ({ container }) => {
          let format = '&:hover'
          container.walkDecls(/^--bar$/, (decl) => { decl.prop += '-hover'; format = '&' })
          return format
        })
      }] }`,
      classes: 'loud:flex md:loud:space-x-1 gecko:flex hover:flex hover:[--bar:1px]',
    }))

  test('a built-in variant that a plugin or a screen also names keeps its place', () =>
    expectSameAsTailwind3({
      config: `{ darkMode: 'class', theme: { screens: { print: { raw: 'print' }, wide: '900px' } },
        plugins: [({ addVariant }) => { addVariant('dark', '.dim &'); addVariant('a/b', '.a &') }] }`,
      classes: 'dark:flex print:flex wide:flex rtl:flex a/b:flex',
    }))

  test('an unlayered rule joins @apply of a plain class only', () =>
    expectSameAsTailwind3({
      css: `${WITHOUT_BASE} .flex { top: 0 } .a { @apply flex } .b { @apply md:flex } .c { @apply !flex }`,
      classes: 'grid',
    }))

  test("a group's descendant is below the class", () =>
    expectSameAsTailwind3({ classes: 'group-[&_a]:flex peer-[.b_&:hover]:flex' }))

  test('a plugin can ask for a flag', async () => {
    const { compiler } = await compileAsVersion3({
      config: `{ future: 'all', plugins: [({ addUtilities, config }) => addUtilities({
        '.a': { '--on': String(require('tailwindcss/lib/featureFlags').flagEnabled(config(), 'hoverOnlyWhenSupported')) },
      })] }`,
    })
    expect(compiler.build(['a'])).toContain('--on: true')
  })
})
