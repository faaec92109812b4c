import { describe, expect, test } from 'vitest'
import { findingsOf, textsOf } from './support.js'

const CODE = 'losing-override'
const IMPORTS = `import { cn, recipe } from 'windlass'; import { styled } from 'windlass/react'
import { cva } from 'class-variance-authority'; import { tv } from 'tailwind-variants'; import { forwardRef } from 'react'\n`
const box = (classes: string) =>
  `export const Box = ({ className, ...rest }) => <div className={cn('${classes}', className)} {...rest} />`
const project = (component: string, props: string, children = '') => ({
  'box.tsx': IMPORTS + component,
  'page.tsx': `import { Box } from './box'\nexport const Page = () => <Box ${props}>${children}</Box>`,
})

test('names the winner, its place and the class that would win, at the caller', async () => {
  const [finding, ...others] = await findingsOf(CODE, project(box('sm:text-left'), 'className="text-center"'))
  expect(others).toEqual([])
  expect(finding).toMatchObject({ file: 'page.tsx', line: 2, column: 43, text: 'text-center' })
  expect(finding?.message).toMatch(/`sm:text-left`.*box\.tsx:3/)
  expect(finding?.hint).toContain('sm:text-center')
})

describe('follows className through', () => {
  test.each([
    [
      'a recipe',
      "const r = recipe({ base: 'md:p-2' }); export const Box = ({ className }) => <i className={r({ className })} />",
    ],
    [
      'cva',
      "const r = cva('md:p-2'); export const Box = ({ className }) => <i className={cn(r({ className }))} />",
    ],
    [
      'a slot',
      "const r = tv({ slots: { head: 'md:p-2', foot: 'p-1' } }); export const Box = ({ className }) => <i className={r().head({ class: className })} />",
    ],
    ['styled', "export const Box = styled('div', recipe({ base: 'md:p-2' }))"],
    [
      'forwardRef',
      "export const Box = forwardRef((props, ref) => <i ref={ref} className={cn('md:p-2', props.className)} />)",
    ],
    [
      'a wrapper',
      "const Inner = ({ className }) => <i className={cn('md:p-2', className)} />; export const Box = (props) => <Inner {...props} />",
    ],
  ])('%s', async (_, component) => {
    expect(await textsOf(CODE, project(component, 'className="m-1 p-0"'))).toEqual(['p-0'])
  })
})

test.each([
  ['dark:bg-black', 'bg-white'],
  ['p-8', '[padding:0]'],
  ['p-2!', 'p-8'],
])('reports that `%s` beats `%s`', async (base, override) => {
  expect(await textsOf(CODE, project(box(base), `className="${override}"`))).toEqual([override])
})

test.each([
  ['the merge drops the class', 'p-2', 'p-0'],
  [
    'a state is meant to outlive it',
    'hover:bg-black disabled:bg-black aria-invalid:bg-black data-[state=open]:bg-black',
    'bg-white',
  ],
  ['the caller has answered it', 'md:p-2', 'p-0 md:p-1'],
  ['the override is important', 'md:p-2', 'p-0!'],
  ['the class styles a child', '[&_svg]:size-4', 'size-8'],
  ['the properties differ', 'md:px-2', 'py-0'],
])('is quiet when %s', async (_, base, override) => {
  expect(await textsOf(CODE, project(box(base), `className="${override}"`))).toEqual([])
})

test('uses the variant props of that call', async () => {
  const component = `const r = cva('', { variants: { size: { a: 'md:h-9', b: 'h-7' } }, defaultVariants: { size: 'a' } })
export const Box = ({ size, className }) => <i className={cn(r({ size }), className)} />`
  expect(await textsOf(CODE, project(component, 'className="h-8"'))).toEqual(['h-8'])
  expect(await textsOf(CODE, project(component, 'size="b" className="h-8"'))).toEqual([])
})

test('knows whether a data attribute can hold at that call', async () => {
  const component = `export const Box = ({ size = 'default', className }) =>
    <i data-size={size} className={cn('data-[size=default]:h-9', className)} />`
  expect(await textsOf(CODE, project(component, 'className="h-8"'))).toEqual(['h-8'])
  expect(await textsOf(CODE, project(component, 'size="sm" className="h-8"'))).toEqual([])
})

test('knows whether the children of that call match `has-`', async () => {
  const component = box('has-[>svg]:px-3')
  expect(await textsOf(CODE, project(component, 'className="p-0"', '<svg />'))).toEqual(['p-0'])
  expect(await textsOf(CODE, project(component, 'className="p-0"', 'Save'))).toEqual([])
})
