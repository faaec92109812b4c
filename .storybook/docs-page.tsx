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
import { Fragment, type PropsWithChildren, type ReactNode, useSyncExternalStore } from 'react'
import { themes } from 'storybook/theming'

const SOURCES = import.meta.glob<string>(['../stories/components/*.{ts,tsx}', '!**/*.stories.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

const sourceOf = (file: string): string | undefined => SOURCES[`../stories/components/${file}`]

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

/** A component's page: its controls, its stories, and the files to copy. */
export function Page(): ReactNode {
  const { title } = useOf('meta', ['meta']).preparedMeta
  const name = title.slice(title.lastIndexOf('/') + 1)
  const stem = name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
  // A client component keeps its recipe apart, so that a Server Component can call it.
  const files = [`${stem}.recipe.ts`, `${stem}.tsx`].filter((file) => sourceOf(file) !== undefined)
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <Controls />
      <Stories includePrimary={false} />
      {files.map((file) => (
        <Fragment key={file}>
          <Heading>{`Copy ${file}`}</Heading>
          <Source language="tsx" code={sourceOf(file)} />
        </Fragment>
      ))}
    </>
  )
}
