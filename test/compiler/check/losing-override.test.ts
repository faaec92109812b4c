import { describe, expect, test } from 'vitest'
import { findingsOf, textsOf } from './support.js'

const CODE = 'losing-override'
const IMPORTS = `import { cn, recipe } from 'windlass'; import { createSlots, styled } from 'windlass/react'
import { cva, type VariantProps } from 'class-variance-authority'; import { tv } from 'tailwind-variants'; import { forwardRef, type ComponentProps } from 'react'\n`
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
      'splitProps',
      "const r = recipe({ variants: { on: { true: '', false: 'md:p-2' } } }); export const Box = ({ className, ...props }) => <i className={r({ ...r.splitProps(props)[0], className })} />",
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
  ['dark:shadow-lg', 'shadow-none'],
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

/** `Page` returns the JSX, in one file with the components. */
const losersIn = (components: string, jsx: string) =>
  textsOf(
    CODE,
    `${IMPORTS}import { Slot, Tabs } from 'radix-ui'; import { Plus } from 'lucide-react'; import { Menu } from '@base-ui/react'
import { useRender } from '@base-ui/react/use-render'; import { mergeProps } from '@base-ui/react/merge-props'
import { composeRenderProps, Link } from 'react-aria-components'
${components}
export const Page = ({ isOn }) => ${jsx}`,
  )

describe('an element that borrows its props', () => {
  const button = `const Button = ({ asChild, className, ...rest }: ComponentProps<'button'>) => {
    const Tag = asChild ? Slot.Root : 'button'
    return <Tag className={cn('px-4 has-[>svg]:py-2 md:m-2', className)} {...rest} />
  }`

  test.each([
    ['gets the classes of `asChild` unmerged', '<Button asChild><a className="px-0" /></Button>', ['px-0']],
    ['wins where the stylesheet favours it', '<Button asChild><a className="px-8" /></Button>', []],
    ['is an ordinary child without `asChild`', '<Button><a className="px-0" /></Button>', []],
    ['is the one that `has-` asks', '<Button asChild className="py-0"><a><Plus /></a></Button>', ['py-0']],
    [
      'merges what it borrows',
      '<Tabs.Trigger asChild className="px-0 m-0"><Button /></Tabs.Trigger>',
      ['m-0'],
    ],
    ['is reported once', '<Tabs.Trigger asChild><Button className="m-0" /></Tabs.Trigger>', ['m-0']],
    ['takes classes through `render`', '<Menu.Trigger className="px-0 m-0" render={<Button />} />', ['m-0']],
    [
      'yields to those of `render`',
      '<Menu.Trigger className="h-9" render={<Button className="h-8" />} />',
      ['h-8'],
    ],
  ])('%s', async (_, jsx, losers) => {
    expect(await losersIn(button, jsx)).toEqual(losers)
  })
})

test('`Slottable` picks the child that borrows', async () => {
  const button = `const Button = ({ className, children }) =>
    <Slot.Root className={cn('px-4', className)}><Plus /><Slot.Slottable>{children}</Slot.Slottable></Slot.Root>`
  expect(await losersIn(button, '<Button asChild><a className="px-0" /></Button>')).toEqual(['px-0'])
})

test('follows className through useRender of Base UI, and reads its state as attributes', async () => {
  const badge = `const Badge = ({ className, size = 'md', render, ...rest }) => useRender({ defaultTagName: 'span', render,
    props: mergeProps({ className: cn('data-[size=md]:h-5', className) }, rest), state: { size } })`
  expect(await losersIn(badge, '<><Badge className="h-8" /><Badge size="sm" className="h-7" /></>')).toEqual([
    'h-8',
  ])
})

test('follows className through composeRenderProps of React Aria', async () => {
  const link = `const styles = tv({ base: 'md:p-2', variants: { isDisabled: { true: 'dark:bg-black' } } })
const Box = (props) => <Link {...props} className={composeRenderProps(props.className, (className, state) => styles({ ...state, className }))} />`
  expect(await losersIn(link, '<Box className="p-0 bg-white" />')).toEqual(['p-0'])
})

test('`has-` sees the children that a wrapper adds, and not those that it nests', async () => {
  const components = `${box('has-[>svg]:px-3')}
const Add = ({ hasIcon = true, ...rest }) => <Box {...rest}>{hasIcon && <Plus />}</Box>
const Nested = ({ children, ...rest }) => <Box {...rest}><span>{children}</span></Box>`
  const jsx =
    '<><Add className="p-0" /><Add hasIcon={false} className="p-1" /><Nested className="p-2"><Plus /></Nested></>'
  expect(await losersIn(components, jsx)).toEqual(['p-0'])
})

test('`group-` sees the ancestors that are written around the call', async () => {
  const components = `${box('group-data-[size=sm]/card:px-3')}
const Card = ({ size = 'md', className, ...rest }) => <div data-size={size} className={cn('group/card', className)} {...rest} />`
  const jsx = `<><Card size="sm"><p><Box className="p-0" /></p></Card><Card><Box className="p-1" /></Card><Box className="p-2" /></>`
  expect(await losersIn(components, jsx)).toEqual(['p-0'])
})

test('takes a part of a headless package for horizontal unless it is told otherwise', async () => {
  const list = `const List = ({ className, ...rest }) =>
    <Tabs.List className={cn('data-[orientation=horizontal]:w-full', className)} {...rest} />`
  expect(
    await losersIn(list, '<><List className="w-8" /><List orientation="vertical" className="w-9" /></>'),
  ).toEqual(['w-8'])
})

test('tries each value of a prop, unless the classes depend on the same condition', async () => {
  const button = `const r = cva('', { variants: { look: { solid: 'bg-black', line: 'dark:bg-black' } } })
const Button = ({ look, className }) => <i className={cn(r({ look }), className)} />`
  const jsx = `<><Button look={isOn ? 'solid' : 'line'} className="bg-white" />
    <Button look={isOn ? 'solid' : 'line'} className={isOn && 'bg-red-500'} /></>`
  expect(await losersIn(button, jsx)).toEqual(['bg-white'])
})

test.each([
  ['md:rounded-sm', 'rounded'],
  ['md:h-4', 'h-[16px]'],
  ['md:text-pretty', 'whitespace-pre-wrap'],
])('is quiet when `%s` gives the same as `%s`', async (base, override) => {
  expect(await textsOf(CODE, project(box(base), `className="${override}"`))).toEqual([])
})

test('is quiet about a class that the component puts last in one branch only', async () => {
  const components = `const Copy = ({ className, isDone }) => isDone ? <b className={cn(className, 'p-2')} /> : <i className={className} />
const Fixed = ({ className }) => <b className={cn(className, 'p-2 rounded-sm')} />`
  expect(
    await losersIn(
      components,
      '<><Copy isDone={isOn} className="p-0" /><Fixed className="p-1 rounded" /></>',
    ),
  ).toEqual(['p-1'])
})

test.each([
  ["import { twMerge as merge } from 'tailwind-merge'", ['p-0']],
  ["import { extendTailwindMerge } from 'tailwind-merge'; const merge = extendTailwindMerge({})", []],
  ["import { cn as merge } from 'windlass'", []],
])('knows whether the merge knows the theme: %s', async (merge, losers) => {
  const files = {
    'app.css': '@import "windlass"; @theme { --spacing-gutter: 2rem }',
    'a.tsx': `${merge}\nconst Box = ({ className }) => <i className={merge('p-gutter', className)} />
export const a = <Box className="p-0" />`,
  }
  expect(await textsOf(CODE, files)).toEqual(losers)
})

test('follows className into the parts of a compound component', async () => {
  const components = `${box('md:p-2')}
const List = Object.assign((props) => <Box {...props} />, { Item: Box })
function Table() {}
Table.Row = Box`
  const jsx = '<List className="p-0"><List.Item className="p-1" /><Table.Row className="p-3" /></List>'
  expect(await losersIn(components, jsx)).toEqual(['p-0', 'p-1', 'p-3'])
})

test('gives a part of createSlots the variants of the root around it', async () => {
  const components = `const { root, part } = createSlots(recipe({ slots: { row: '' }, variants: { size: { sm: { row: 'md:p-2' }, lg: {} } } }))
const Root = root('ul'), Row = part('li', 'row')`
  const jsx =
    '<><Root size="sm"><Row className="p-0" /></Root><Root size="lg"><Row className="p-1" /></Root></>'
  expect(await losersIn(components, jsx)).toEqual(['p-0'])
})

test("a component's own class does not lose to what a caller in the same file passes", async () => {
  const component = "const Box = ({ className }) => <i className={cn('p-2', className)} />"
  expect(await losersIn(component, '<><Box className="p-0" /></>')).toEqual([])
})

test('takes no class of a recipe for an override because a type names the recipe', async () => {
  const components = `const r = cva('p-2', { variants: { look: { line: 'md:p-4' } } })
type Props = ComponentProps<'i'> & VariantProps<typeof r>
const Box = ({ look, className }: Props) => <i className={cn(r({ look }), className)} />
const Line = ({ className }: Props) => <Box look="line" className={className} />`
  expect(await losersIn(components, '<Line />')).toEqual([])
})
