import { describe } from 'vitest'
import { examples } from '../examples.js'

describe('transforms', () => {
  examples('moves, scales and turns each axis on its own', {
    gives: {
      '-translate-y-full': '--tw-translate-y: -100%; translate: var(--tw-translate-x) var(--tw-translate-y)',
      'scale-z-50': '--tw-scale-z: 50%; scale: var(--tw-scale-x) var(--tw-scale-y) var(--tw-scale-z)',
      '-rotate-45': 'rotate: calc(45deg * -1)',
      'skew-x-6': '--tw-skew-x: skewX(6deg); transform: …',
    },
    rejects: 'translate-z-1/2 translate-z-full scale-1.5 rotate rotate-45/2',
  })

  examples('gives an arbitrary scale or rotation to the property itself', {
    gives: {
      'scale-[1.5_2]': 'scale: 1.5 2',
      'rotate-[1_0_0_45deg]': 'rotate: 1 0 0 45deg',
    },
    rejects: 'scale-[2]/50',
  })
})

describe('transitions', () => {
  examples('lets timing classes overrule the defaults of a transition', {
    gives: {
      'transition-opacity':
        'transition-property: opacity; …; transition-duration: var(--tw-duration, var(--default-transition-duration))',
      'transition-none': 'transition-property: none',
      'duration-250': '--tw-duration: 250ms; transition-duration: 250ms',
      'ease-initial': '--tw-ease: initial',
      'animate-spin': 'animation: var(--animate-spin)',
    },
    rejects: 'duration duration-1.5 -delay-75 animate-wiggle',
  })
})

describe('interactivity', () => {
  examples('styles cursors, gestures and controls', {
    gives: {
      'cursor-grab': 'cursor: grab',
      'touch-pan-up':
        '--tw-pan-y: pan-up; touch-action: var(--tw-pan-x, ) var(--tw-pan-y, ) var(--tw-pinch-zoom, )',
      'select-none': '-webkit-user-select: none; user-select: none',
      'caret-transparent': 'caret-color: transparent',
    },
    rejects: 'cursor-hand resize-both caret-auto accent-auto/50',
  })
})

describe('scrolling', () => {
  examples('snaps, pads and colours a scroller', {
    gives: {
      'snap-x': 'scroll-snap-type: x var(--tw-scroll-snap-strictness)',
      '-scroll-mt-px': 'scroll-margin-top: -1px',
      'scrollbar-thumb-black':
        '--tw-scrollbar-thumb: var(--color-black); scrollbar-color: var(--tw-scrollbar-thumb) var(--tw-scrollbar-track)',
    },
    rejects: '-scroll-p-4 scroll-m-auto snap-z',
  })
})

describe('legacy', () => {
  examples('still accepts earlier names', {
    gives: {
      'bg-gradient-to-r':
        '--tw-gradient-position: to right in oklab; background-image: linear-gradient(var(--tw-gradient-stops))',
      'flex-shrink-0': 'flex-shrink: 0',
      'max-w-screen-lg': 'max-width: var(--breakpoint-lg)',
      '-start-4': 'inset-inline-start: calc(var(--spacing) * -4)',
      'break-words': 'overflow-wrap: break-word',
    },
    rejects: 'bg-opacity-50 bg-gradient-45 max-w-screen-[1px] start',
  })
})
