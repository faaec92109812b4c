import { describe } from 'vitest'
import { examples } from '../examples.js'

describe('fonts', () => {
  examples('tells a size from a colour', {
    gives: {
      'text-red-500': 'color: var(--color-red-500)',
      'text-[2rem]': 'font-size: 2rem',
      'text-[rgb(calc(1),0,0)]': 'color: rgb(calc(1),0,0)',
      'text-(--x)': 'color: var(--x)',
      'text-(length:--x)': 'font-size: var(--x)',
    },
    rejects: 'text text-4 text-red-550',
  })

  examples('takes a line height from the modifier, or else from the token', {
    gives: {
      'text-sm': 'font-size: var(--text-sm); line-height: var(--tw-leading, var(--text-sm--line-height))',
      'text-sm/6': '…; line-height: calc(var(--spacing) * 6)',
      'text-base/none': '…; line-height: 1',
      'text-[2rem]/tight': 'font-size: 2rem; line-height: var(--leading-tight)',
    },
    rejects: 'text-sm/roomy text-sm/px',
  })

  examples('tells a family from a weight, and applies the settings of a family', {
    theme: '--font-display: Inter; --font-display--font-feature-settings: "cv11";',
    gives: {
      'font-display':
        'font-family: var(--font-display); font-feature-settings: var(--font-display--font-feature-settings)',
      'font-[Open_Sans]': 'font-family: Open Sans',
      'font-[550]': '--tw-font-weight: 550; font-weight: 550',
    },
    rejects: 'font-550 font-bold/50 font-stretch-49% font-weight-bold',
  })
})

describe('text', () => {
  examples('clamps, wraps and decorates text', {
    gives: {
      'line-clamp-3':
        'overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3',
      'line-clamp-none': 'overflow: visible; display: block; …',
      'break-keep': 'word-break: keep-all',
      'decoration-2': 'text-decoration-thickness: 2px',
      'decoration-current': 'text-decoration-color: currentcolor',
      "content-['a_b']": "--tw-content: 'a b'; content: var(--tw-content)",
    },
    rejects: 'line-clamp decoration-2/50 list-square -tab-4',
  })
})
