import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Seascape } from '../support/artwork.js'
import { Button } from './button.js'
import { Card, CardBody, CardDescription, CardFooter, CardHeader, CardTitle } from './card.js'
import { card } from './card.recipe.js'
import { Stack } from './stack.js'

/** Groups related content. Its parts are the slots of one recipe, and follow the variants given to `Card`. */
const meta = {
  title: 'Components/Card',
  component: Card,
  tags: ['autodocs'],
  argTypes: { ...argTypes(card), children: { table: { disable: true } } },
  args: {
    children: (
      <>
        <CardHeader>
          <CardTitle>Preview deploys</CardTitle>
          <CardDescription>Included in every plan</CardDescription>
        </CardHeader>
        <CardBody>Each branch gets an address of its own, and keeps it until the branch is merged.</CardBody>
        <CardFooter>
          <Button size="sm">Turn on</Button>
          <Button size="sm" tone="secondary">
            Learn more
          </Button>
        </CardFooter>
      </>
    ),
  },
} satisfies Meta<typeof Card>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = { args: { className: 'max-w-sm' } }

export const Variants: Story = {
  render: (args) => (
    <VariantMatrix
      recipe={card}
      rows="look"
      columns="size"
      render={(props) => <Card {...args} {...props} className="w-80" />}
    />
  ),
}

/** The same card twice. A container query moves the picture to the side where the card has room. */
export const ContainerQuery: Story = {
  render: (args) => (
    <Stack direction="row" align="start" gap={6} wrap>
      <Card {...args} media={<Seascape />} className="w-80" data-testid="narrow" />
      <Card {...args} media={<Seascape />} className="w-144 shrink-0" data-testid="wide" />
    </Stack>
  ),
  play: async ({ canvas }) => {
    const edge = (id: string, part: string, side: 'top' | 'right' | 'bottom' | 'left'): number =>
      canvas.getByTestId(id).querySelector(part)?.getBoundingClientRect()[side] ?? NaN
    await expect(edge('narrow', 'svg', 'bottom')).toBeLessThan(edge('narrow', 'h3', 'top'))
    await expect(edge('wide', 'svg', 'right')).toBeLessThan(edge('wide', 'h3', 'left'))
  },
}
