import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { installPackedPackage, npmInstall, run } from '../support/package.js'
import { removeFolder } from '../support/project.js'

const FILES = {
  'app.css': '@import "windlass"; @theme { --breakpoint-tablet: 44rem } @source inline("p-1");',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2020',
      module: 'esnext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      noEmit: true,
      types: [],
    },
  }),
  'app.tsx': `
    import { cn, createStyles, cx, recipe, type VariantProps } from 'windlass'
    import { createSlots, styled } from 'windlass/react'
    import { recipe as pruned } from './pruned.js'
    import { recipe as whole } from './whole.js'

    const variants = { size: { sm: 'p-1', lg: 'p-4' }, busy: { true: 'opacity-50' } }
    const button = recipe({
      variants,
      compoundVariants: [{ size: ['sm'], busy: true, class: 'm-1' }],
      defaultVariants: { size: 'sm' },
      responsive: ['size'],
    })
    const card = recipe({ extend: button, slots: { title: 'font-bold' }, variants: { size: { xl: { title: 'p-8' } } } })
    const Button = styled('button', button, { type: 'button' })
    const { part, Provider } = createSlots(card)
    const Title = part('h2', 'title')

    export const props: VariantProps<typeof button> = { size: { md: 'lg' }, busy: true }
    export const classes: string = cn(button(props), cx('a'), card({ size: 'xl' }).title(), createStyles().cn('b'))
    export const page = <Provider size="xl"><Title><Button as="a" href="#" size="lg" /></Title></Provider>
    whole({ variants, responsive: ['size'] })({ size: { tablet: 'lg' } })
    pruned({ variants, responsive: ['size'] })({ size: { tablet: 'lg' } })

    // @ts-expect-error
    button({ size: 'huge' })
    // @ts-expect-error
    recipe({ variants, defaultVariants: { size: 'huge' } })
    // @ts-expect-error
    recipe({ variants, compoundVariants: [{ size: 'huge', class: 'm-1' }] })
    // @ts-expect-error
    recipe({ slots: { title: '' }, variants: { size: { sm: { titel: 'p-1' } } } })
    // @ts-expect-error
    pruned({ variants, responsive: ['size'] })({ size: { phone: 'lg' } })
    // @ts-expect-error
    styled('button', button, { size: 'huge' })
    // @ts-expect-error
    export const wrong = <Button size="huge" />`,
}

it('has types that TypeScript 5.0 checks, libraries included', async () => {
  const root = await installPackedPackage(FILES)
  onTestFinished(() => removeFolder(root))
  await npmInstall(root, ['typescript@5.0.4', '@types/react@18.2.79'])
  const tool = (name: string, ...args: string[]) => run(root, join(root, 'node_modules/.bin', name), args)
  await tool('windlass', 'generate', '-i', 'app.css', '-o', 'whole.ts')
  await tool('windlass', 'generate', '-i', 'app.css', '-o', 'pruned.ts', '--prune')
  expect((await tool('tsc').catch((error) => error)).stdout).toBe('')
})
