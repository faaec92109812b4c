import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Tabs, TabsContent, TabsList, TabsTrigger } from './tabs.js'
import { tabs } from './tabs.recipe.js'

/** Views of one thing, of which one shows at a time. The arrow keys move between them. */
const meta = {
  title: 'Components/Tabs',
  component: Tabs,
  tags: ['autodocs'],
  argTypes: { ...argTypes(tabs), children: { table: { disable: true } } },
  args: {
    defaultValue: 'overview',
    className: 'w-xs max-w-full text-sm',
    children: (
      <>
        <TabsList aria-label="Deploy">
          <TabsTrigger value="overview">Overview</TabsTrigger>
          <TabsTrigger value="logs">Logs</TabsTrigger>
          <TabsTrigger value="traces" disabled>
            Traces
          </TabsTrigger>
          <TabsTrigger value="files">Files</TabsTrigger>
        </TabsList>
        <TabsContent value="overview">Live in three regions since 09:41.</TabsContent>
        <TabsContent value="logs">No errors in the last hour.</TabsContent>
        <TabsContent value="files">214 files, of which 9 changed.</TabsContent>
      </>
    ),
  },
} satisfies Meta<typeof Tabs>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => <VariantMatrix recipe={tabs} render={(props) => <Tabs {...args} {...props} />} />,
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab()
    // The disabled tab is passed over, and the last one leads back to the first.
    for (const name of ['Logs', 'Files', 'Overview']) {
      await userEvent.keyboard('{ArrowRight}')
      await waitFor(() => expect(canvas.getByRole('tab', { name, selected: true })).toHaveFocus())
    }
    await userEvent.tab()
    await expect(canvas.getByRole('tabpanel', { name: 'Overview' })).toHaveFocus()
  },
}
