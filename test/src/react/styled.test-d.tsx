import { Accordion, Dialog } from 'radix-ui'
import { type ComponentProps, createRef } from 'react'
import { assertType, describe, expectTypeOf, it } from 'vitest'
import { recipe } from '../../../src/index.js'
import { createSlots, styled } from '../../../src/react/index.js'

const button = recipe({ variants: { tone: { solid: 'a' }, size: { sm: 'b' } }, required: ['tone'] })
const Button = styled('button', button)

describe('styled', () => {
  it('takes the element’s props and the recipe’s', () => {
    assertType(<Button tone="solid" type="submit" ref={createRef<HTMLButtonElement>()} />)
    assertType(
      <Button
        tone="solid"
        onClick={(event) => expectTypeOf(event.currentTarget).toExtend<HTMLButtonElement>()}
      />,
    )
    // @ts-expect-error -- tone is required
    assertType(<Button />)
    // @ts-expect-error -- not a tone
    assertType(<Button tone="loud" />)
    // @ts-expect-error -- not a prop of a button
    assertType(<Button tone="solid" href="/" />)
  })

  it('lets a variant replace an element’s prop of the same name', () => {
    const Input = styled('input', button)
    expectTypeOf<ComponentProps<typeof Input>['size']>().toEqualTypeOf<'sm' | null | undefined>()
  })

  it('follows `as`', () => {
    const Link = ({ to }: { to: string; className?: string }) => to
    assertType(<Button tone="solid" as="a" href="/" ref={createRef<HTMLAnchorElement>()} />)
    assertType(<Button tone="solid" as={Link} to="/" />)
    assertType((as?: 'a' | 'span') => <Button tone="solid" as={as} />)
    // @ts-expect-error -- the component needs `to`
    assertType(<Button tone="solid" as={Link} />)
    // @ts-expect-error -- not a prop of a link
    assertType(<Button tone="solid" as="a" formAction="/" />)
  })

  it('keeps the inner variants of a restyled component under `as`', () => {
    const Loud = styled(Button, recipe({ variants: { loud: { true: 'a' } } }))
    assertType(<Loud loud tone="solid" as="a" href="/" />)
    // @ts-expect-error -- not a tone
    assertType(<Loud tone="loud" as="a" />)
  })

  it('takes a function as className where the element does', () => {
    const Pressable = styled(
      (props: { className?: string | ((state: { pressed: boolean }) => string) }) => typeof props.className,
      button,
    )
    assertType(<Pressable tone="solid" className={({ pressed }) => (pressed ? 'a' : 'b')} />)
    // @ts-expect-error -- a tag has no state
    assertType(<Button tone="solid" className={() => 'a'} />)
  })

  it('takes a default for a prop of one member of a union', () => {
    const Single = styled(Accordion.Root, button, { type: 'single', collapsible: true })
    assertType(<Single tone="solid" />)
  })

  it('checks default props, and makes them optional', () => {
    const Solid = styled(Dialog.Trigger, button, { tone: 'solid', 'data-kind': 'a' })
    assertType(<Solid asChild />)
    // @ts-expect-error -- not a tone
    styled('button', button, { tone: 'loud' })
    // @ts-expect-error -- not a prop of a button
    styled('button', button, { href: '/' })
  })
})

describe('createSlots', () => {
  it('puts variants on the root, and checks slot names', () => {
    const { root, part } = createSlots(recipe({ extend: button, slots: { title: 'a' } }))
    const [Card, Title] = [root('div'), part('h2', 'title')]
    assertType(
      <Card tone="solid">
        <Title id="a" />
      </Card>,
    )
    // @ts-expect-error -- variants go on the root
    assertType(<Title tone="solid" />)
    // @ts-expect-error -- not a slot
    part('p', 'body')
  })
})
