import {
  Controls,
  Description,
  DocsContainer,
  type DocsContainerProps,
  Heading,
  Primary,
  Source,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks'
import { type PropsWithChildren, type ReactNode, useSyncExternalStore } from 'react'
import { themes } from 'storybook/theming'

const SOURCES = import.meta.glob<string>(['../stories/components/*.tsx', '!**/*.stories.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

function watchMode(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(document.documentElement, { attributeFilter: ['class'] })
  return () => observer.disconnect()
}

/** Makes Storybook's own text and tables follow the mode switch. */
export function Container(props: PropsWithChildren<DocsContainerProps>): ReactNode {
  const isDark = useSyncExternalStore(watchMode, () => document.documentElement.classList.contains('dark'))
  return <DocsContainer {...props} theme={isDark ? themes.dark : themes.light} />
}

/** A component's page: its controls, its stories, and the file to copy. */
export function Page(): ReactNode {
  const { title } = useOf('meta', ['meta']).preparedMeta
  const name = title.slice(title.lastIndexOf('/') + 1)
  const file = `${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}.tsx`
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <Controls />
      <Stories includePrimary={false} />
      <Heading>{`Copy ${file}`}</Heading>
      <Source language="tsx" code={SOURCES[`../stories/components/${file}`]} />
    </>
  )
}
