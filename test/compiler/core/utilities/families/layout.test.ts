import { describe } from 'vitest'
import { examples } from '../examples.js'

describe('layout', () => {
  examples('sets display, visibility and overflow by keyword', {
    gives: {
      hidden: 'display: none',
      invisible: 'visibility: hidden',
      'overflow-x-clip': 'overflow-x: clip',
      'float-start': 'float: inline-start',
    },
    rejects: '-hidden block/50 overflow-[clip] float-top',
  })

  examples('takes an aspect ratio as a token or a fraction', {
    gives: {
      'aspect-video': 'aspect-ratio: var(--aspect-video)',
      'aspect-8.5/11': 'aspect-ratio: 8.5/11',
    },
    rejects: 'aspect-4 aspect-1.3/2 aspect-square/2',
  })

  examples('names a query container with its modifier', {
    gives: {
      '@container': 'container-type: inline-size',
      '@container-normal/side': 'container-type: normal; container-name: side',
    },
    rejects: '@container-wide',
  })
})

describe('position', () => {
  examples('offsets by step, fraction, keyword or arbitrary value', {
    gives: {
      'top-4': 'top: calc(var(--spacing) * 4)',
      '-inset-x-1/2': 'inset-inline: calc(calc(1 / 2 * 100%) * -1)',
      '-left-full': 'left: -100%',
      'inset-bs-(--bar)': 'inset-block-start: var(--bar)',
    },
    rejects: 'top -top-auto top-1/2.5 top-4.1 top-[1px]/2',
  })

  examples('lets a token outrank the keyword of its name', {
    theme: '--z-index-auto: 7; --z-index-modal: 100;',
    gives: {
      'z-auto': 'z-index: var(--z-index-auto)',
      '-z-modal': 'z-index: calc(var(--z-index-modal) * -1)',
      'z-999': 'z-index: 999',
    },
    rejects: 'z-1.5 z-toast z-constructor',
  })
})

describe('spacing', () => {
  examples('multiplies the spacing step', {
    gives: {
      'p-0': 'padding: 0px',
      'p-1': 'padding: var(--spacing)',
      'px-2.75': 'padding-inline: calc(var(--spacing) * 2.75)',
      '-mt-4': 'margin-top: calc(var(--spacing) * -4)',
      'gap-y-px': 'row-gap: 1px',
    },
    rejects: 'p -p-4 p-auto p-1/2 p-04 p-0.3 -gap-2',
  })

  examples('has only named steps once the scale is removed', {
    theme: '--spacing: initial; --spacing-gutter: 2rem;',
    gives: {
      'm-gutter': 'margin: var(--spacing-gutter)',
      'm-[3px]': 'margin: 3px',
    },
    rejects: 'm-4 m-0',
  })

  examples('spaces children, and skips the arithmetic for zero', {
    gives: {
      'space-x-[2px]':
        '--tw-space-x-reverse: 0; margin-inline-start: calc(2px * var(--tw-space-x-reverse)); …',
      'space-y-0': '--tw-space-y-reverse: 0; margin-block-start: 0; margin-block-end: 0',
    },
    rejects: 'space-4 space-x-auto',
  })
})

describe('sizing', () => {
  examples('sizes by step, fraction, container token or keyword', {
    gives: {
      'w-2/3': 'width: calc(2 / 3 * 100%)',
      'max-w-md': 'max-width: var(--container-md)',
      'min-h-dvh': 'min-height: 100dvh',
      'size-fit': 'width: fit-content; height: fit-content',
      'block-screen': 'block-size: 100vh',
    },
    rejects: '-w-4 h-md w-lh max-w-auto size-screen inline-dvh',
  })

  examples('caps the container at each breakpoint, narrowest first', {
    theme: '--breakpoint-*: initial; --breakpoint-wide: 100rem; --breakpoint-narrow: 30rem;',
    gives: {
      container: 'width: 100%; max-width: 30rem; max-width: 100rem',
    },
    rejects: 'container-md',
  })
})

describe('flexbox', () => {
  examples('flexes, grows and orders items', {
    gives: {
      'flex-1': 'flex: 1',
      'flex-1/3': 'flex: calc(1/3 * 100%)',
      'flex-col-reverse': 'flex-direction: column-reverse',
      grow: 'flex-grow: 1',
      'basis-xs': 'flex-basis: var(--container-xs)',
      '-order-2': 'order: calc(2 * -1)',
    },
    rejects: 'flex-1.5 -grow grow-0.5 -order-first',
  })
})

describe('grid', () => {
  examples('lays out tracks and places items on them', {
    gives: {
      'grid-cols-3': 'grid-template-columns: repeat(3, minmax(0, 1fr))',
      'grid-rows-[auto_1fr]': 'grid-template-rows: auto 1fr',
      'auto-rows-12': 'grid-auto-rows: calc(var(--spacing) * 12)',
      'col-span-2': 'grid-column: span 2 / span 2',
      'row-span-full': 'grid-row: 1 / -1',
      '-col-end-1': 'grid-column-end: calc(1 * -1)',
    },
    rejects: 'grid-cols-0 grid-cols -col-span-2 col-span-auto',
  })
})

describe('alignment', () => {
  examples('follows the flex direction, except for the place shorthands and justify-items', {
    gives: {
      'items-start': 'align-items: flex-start',
      'justify-end-safe': 'justify-content: safe flex-end',
      'place-items-start': 'place-items: start',
      'self-baseline-last': 'align-self: last baseline',
    },
    rejects: 'items-between justify-[left] self-normal',
  })
})

describe('tables', () => {
  examples('keeps the two border spacings apart', {
    gives: {
      'border-spacing-x-px':
        '--tw-border-spacing-x: 1px; border-spacing: var(--tw-border-spacing-x) var(--tw-border-spacing-y)',
      'table-fixed': 'table-layout: fixed',
    },
    rejects: '-border-spacing-2 border-spacing-1/2 caption-left',
  })
})
