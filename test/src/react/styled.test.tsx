import { Slot, Toggle } from 'radix-ui'
import type { ComponentProps } from 'react'
import { renderToStaticMarkup as html } from 'react-dom/server'
import { describe, expect, it } from 'vitest'
import { recipe } from '../../../src/index.js'
import { createSlots, styled } from '../../../src/react/index.js'

const button = recipe({
  base: 'px-2',
  variants: { size: { lg: 'px-6' }, disabled: { true: 'opacity-50' } },
  responsive: ['size'],
})
const Button = styled('button', button)

describe('styled', () => {
  it('turns variant props into classes and passes the rest on', () => {
    expect(
      html(
        <Button size="lg" id="a" className="m-1">
          Go
        </Button>,
      ),
    ).toBe('<button id="a" class="px-6 m-1">Go</button>')
    expect(html(<Button size={{ md: 'lg' }} />)).toBe(
      '<button class="range-base--md:px-2 range-md:px-6"></button>',
    )
  })

  it('uses default props where the caller gives none, and merges their classes', () => {
    const Large = styled('button', button, { type: 'button', size: 'lg', className: 'm-1 flex' })
    expect(html(<Large size={undefined} className="m-2" />)).toBe(
      '<button type="button" class="px-6 flex m-2"></button>',
    )
    expect(html(<Large size={null} type="reset" />)).toBe(
      '<button type="reset" class="px-2 m-1 flex"></button>',
    )
  })

  it('keeps the classes and variants of a restyled component under `as`', () => {
    const Loud = styled(Button, recipe({ base: 'font-bold' }))
    expect(html(<Loud as="a" size="lg" />)).toBe('<a class="px-6 font-bold"></a>')
  })

  it('merges a className that is a function of the element’s state', () => {
    const Pressed = ({ className }: { className?: string | ((state: { pressed: boolean }) => string) }) => (
      <b className={typeof className === 'function' ? className({ pressed: true }) : className} />
    )
    const Styled = styled(Pressed, button, { className: ({ pressed }) => (pressed ? 'm-1' : '') })
    expect(html(<Styled className={({ pressed }) => (pressed ? 'px-8' : '')} />)).toBe(
      '<b class="m-1 px-8"></b>',
    )
    expect(html(<Styled className="m-2" />)).toBe('<b class="px-2 m-2"></b>')
  })

  it('gives the element a variant prop only when told to', () => {
    const Forwarding = styled('button', button, {}, { forward: ['disabled'] })
    expect(html(<Button disabled />)).toBe('<button class="px-2 opacity-50"></button>')
    expect(html(<Forwarding disabled />)).toBe('<button disabled="" class="px-2 opacity-50"></button>')
  })

  it('draws another element or component with `as`', () => {
    const Link = ({ to, ...rest }: ComponentProps<'a'> & { to: string }) => <a href={to} {...rest} />
    expect(html(<Button as="a" href="/" />)).toBe('<a href="/" class="px-2"></a>')
    expect(html(<Button as={Link} to="/" />)).toBe('<a href="/" class="px-2"></a>')
  })

  it('wins over a styled component that it wraps', () => {
    const Wide = styled(Button, recipe({ slots: { base: 'px-9' } }))
    expect(html(<Wide size="lg" />)).toBe('<button class="px-9"></button>')
  })

  it('works on either side of Radix’s asChild', () => {
    const StyledToggle = styled(Toggle.Root, button)
    expect(
      html(
        <Slot.Root className="px-1" id="a">
          <Button />
        </Slot.Root>,
      ),
    ).toBe('<button id="a" class="px-1"></button>')
    expect(
      html(
        <StyledToggle asChild size="lg">
          <span />
        </StyledToggle>,
      ),
    ).toMatch(/^<span .*aria-pressed="false".* class="px-6">/)
  })
})

describe('createSlots', () => {
  const card = recipe({
    slots: { base: 'grid', title: '' },
    variants: { size: { sm: { title: 'text-sm' }, lg: { title: 'text-lg' } } },
    defaultVariants: { size: 'sm' },
  })
  const { root, part, Provider, useSlots } = createSlots(card)
  const [Card, Title] = [root('div'), part('h2', 'title')]

  it('gives each part the selection of the nearest root', () => {
    expect(
      html(
        <Card size="lg">
          <Title />
          <Card>
            <Title as="h3" className="m-1" />
          </Card>
        </Card>,
      ),
    ).toBe(
      '<div class="grid"><h2 class="text-lg"></h2><div class="grid"><h3 class="text-sm m-1"></h3></div></div>',
    )
  })

  it('uses the defaults outside a root', () => {
    expect(html(<Title />)).toBe('<h2 class="text-sm"></h2>')
  })

  it('shares a selection without an element, with parts that you write', () => {
    const Own = () => <i className={useSlots().title()} />
    expect(
      html(
        <Provider size="lg">
          <Own />
        </Provider>,
      ),
    ).toBe('<i class="text-lg"></i>')
  })

  it('names a slot that does not exist', () => {
    const Missing = part('p', 'constructor' as never)
    expect(() => html(<Missing />)).toThrow('no slot "constructor"')
  })
})
