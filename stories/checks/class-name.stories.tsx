// Proves for every part of every component that `className` wins: given the same classes as a bare
// element, the part must compute the same styles.

import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactNode } from 'react'
import { expect, waitFor } from 'storybook/test'
import * as alert from '../components/alert.js'
import * as avatar from '../components/avatar.js'
import * as badge from '../components/badge.js'
import * as button from '../components/button.js'
import * as card from '../components/card.js'
import * as checkbox from '../components/checkbox.js'
import * as dialog from '../components/dialog.js'
import * as menu from '../components/dropdown-menu.js'
import * as field from '../components/field.js'
import * as grid from '../components/grid.js'
import * as input from '../components/input.js'
import * as navbar from '../components/navbar.js'
import * as select from '../components/select.js'
import * as stack from '../components/stack.js'
import * as toggle from '../components/switch.js'
import * as tabs from '../components/tabs.js'
import * as textarea from '../components/textarea.js'
import * as tooltip from '../components/tooltip.js'

export default {
  title: 'Checks/className',
  tags: ['!dev'],
  // These components are mangled on purpose, so their contrast and their targets mean nothing.
  parameters: { a11y: { test: 'off' } },
} satisfies Meta

/** Most of these come early in the stylesheet, and so lose to a component's classes unless they are merged. */
const OVERRIDES =
  'block m-0 size-1 max-w-1 grid-cols-1 gap-0 rounded-4xl border-0 bg-[navy] p-0 text-[11px] font-black text-[gold]'

const PROPERTIES = (
  'display margin-top margin-left width height max-width grid-template-columns row-gap column-gap ' +
  'border-top-left-radius border-bottom-width background-color padding-top padding-left font-size font-weight color'
).split(' ')

function stylesOf(part: string): Record<string, string> | undefined {
  const styles = document.querySelector(`[data-part=${part}]`)?.computedStyleMap()
  return styles && Object.fromEntries(PROPERTIES.map((property) => [property, String(styles.get(property))]))
}

const as = (part: string) => ({ className: OVERRIDES, 'data-part': part })

/** Checks each component that the module exports, but for those that have no classes of their own. */
function check(module: object, specimen: ReactNode, unstyled: readonly string[] = []): StoryObj {
  return {
    render: () => (
      <>
        <div {...as('bare')} />
        {specimen}
      </>
    ),
    play: async () => {
      const parts = Object.keys(module).filter((name) => /^[A-Z]/.test(name) && !unstyled.includes(name))
      await expect(stylesOf('bare')).toMatchObject({ color: 'rgb(255, 215, 0)' })
      await expect(parts).not.toEqual([])
      for (const part of parts) await waitFor(() => expect(stylesOf(part), part).toEqual(stylesOf('bare')))
    },
  }
}

export const Alert = check(alert, <alert.Alert tone="info" {...as('Alert')} />)
export const Avatar = check(
  avatar,
  <avatar.Avatar name="On Call" size={{ base: 'sm', md: 'xl' }} {...as('Avatar')} />,
)
export const Badge = check(badge, <badge.Badge {...as('Badge')} />)
export const Checkbox = check(checkbox, <checkbox.Checkbox defaultChecked {...as('Checkbox')} />)
export const Input = check(input, <input.Input {...as('Input')} />)
export const Stack = check(stack, <stack.Stack gap={{ base: 2, md: 8 }} {...as('Stack')} />)
export const Switch = check(toggle, <toggle.Switch defaultChecked {...as('Switch')} />)
export const Textarea = check(textarea, <textarea.Textarea {...as('Textarea')} />)

export const Button = check(
  button,
  <>
    <button.Button size={{ base: 'sm', md: 'lg' }} {...as('Button')} />
    <button.IconButton label="Add" {...as('IconButton')} />
  </>,
)

export const Card = check(
  card,
  <card.Card size={{ base: 'sm', md: 'md' }} {...as('Card')}>
    <card.CardHeader {...as('CardHeader')} />
    <card.CardTitle {...as('CardTitle')} />
    <card.CardDescription {...as('CardDescription')} />
    <card.CardBody {...as('CardBody')} />
    <card.CardFooter {...as('CardFooter')} />
  </card.Card>,
)

export const Dialog = check(
  dialog,
  <dialog.Dialog open>
    <dialog.DialogContent title="Title" {...as('DialogContent')}>
      <dialog.DialogFooter {...as('DialogFooter')} />
    </dialog.DialogContent>
  </dialog.Dialog>,
  ['Dialog', 'DialogTrigger', 'DialogClose'],
)

export const DialogOnAPhone: StoryObj = { ...Dialog, globals: { viewport: { value: 'phone' } } }

export const DropdownMenu = check(
  menu,
  <menu.DropdownMenu open>
    <menu.DropdownMenuTrigger />
    <menu.DropdownMenuContent {...as('DropdownMenuContent')}>
      <menu.DropdownMenuLabel {...as('DropdownMenuLabel')} />
      <menu.DropdownMenuItem tone="danger" {...as('DropdownMenuItem')} />
      <menu.DropdownMenuCheckboxItem {...as('DropdownMenuCheckboxItem')} />
      <menu.DropdownMenuSeparator {...as('DropdownMenuSeparator')} />
      <menu.DropdownMenuShortcut {...as('DropdownMenuShortcut')} />
    </menu.DropdownMenuContent>
  </menu.DropdownMenu>,
  ['DropdownMenu', 'DropdownMenuTrigger'],
)

export const Field = check(
  field,
  <field.Field layout="leading" label="Label" {...as('Field')}>
    <input />
  </field.Field>,
)

export const Grid = check(
  grid,
  <grid.Grid columns={{ base: 2, md: 4 }} {...as('Grid')}>
    <grid.GridItem {...as('GridItem')} />
  </grid.Grid>,
)

export const Navbar = check(
  navbar,
  <navbar.Navbar brand="Brand" {...as('Navbar')}>
    <navbar.NavbarLink {...as('NavbarLink')} />
  </navbar.Navbar>,
)

export const Select = check(
  select,
  <select.Select open value="first" {...as('Select')}>
    <select.SelectGroup label="Group" {...as('SelectGroup')}>
      <select.SelectItem value="first" />
      <select.SelectItem value="second" {...as('SelectItem')} />
    </select.SelectGroup>
  </select.Select>,
)

export const Tabs = check(
  tabs,
  <tabs.Tabs look="pill" value="first" {...as('Tabs')}>
    <tabs.TabsList {...as('TabsList')}>
      <tabs.TabsTrigger value="first" {...as('TabsTrigger')} />
    </tabs.TabsList>
    <tabs.TabsContent value="first" {...as('TabsContent')} />
  </tabs.Tabs>,
)

export const Tooltip = check(
  tooltip,
  <tooltip.Tooltip open content="Content" {...as('Tooltip')}>
    <button />
  </tooltip.Tooltip>,
)
