/* oxlint-disable import/default -- `?raw` gives a file's text as the default export. */
import type { Meta, StoryObj } from '@storybook/react-vite'
import badgeSource from './components/badge.tsx?raw'
import { Badge } from './components/badge.js'
import { Stack } from './components/stack.js'
import { Code, CodeBlock, Page, Section } from './support/page.js'

export default { title: 'Introduction', parameters: { layout: 'fullscreen' } } satisfies Meta

const STYLESHEET = `@import "windlass";
@import "./theme.css";`

export const Introduction: StoryObj = {
  render: () => (
    <Page
      title="The Windlass catalog"
      lead="Components to copy into an app, styled with recipes and compiled by Windlass. The toolbar switches between light and dark, and between three brands."
    >
      <Section
        title="Copy the theme"
        lead={
          <>
            Put <Code>stories/theme.css</Code> beside your stylesheet. It holds every token that the
            components use.
          </>
        }
      >
        <CodeBlock>{STYLESHEET}</CodeBlock>
      </Section>
      <Section
        title="Copy a component"
        lead={
          <>
            Each is shown at the foot of its page, with its recipe, and imports only <Code>windlass</Code>,{' '}
            <Code>react</Code> and <Code>radix-ui</Code>. Its controls in this catalog come from its recipe.
          </>
        }
      >
        <CodeBlock>{badgeSource}</CodeBlock>
      </Section>
      <Section
        title="Make it yours"
        lead={
          <>
            Every component takes <Code>className</Code>, and your classes win over its own.
          </>
        }
      >
        <CodeBlock>{`<Badge tone="success" dot className="rounded-full px-4 uppercase">`}</CodeBlock>
        <Stack direction="row">
          <Badge tone="success" dot>
            Live
          </Badge>
          <Badge tone="success" dot className="rounded-full px-4 uppercase">
            Live
          </Badge>
        </Stack>
      </Section>
    </Page>
  ),
}
