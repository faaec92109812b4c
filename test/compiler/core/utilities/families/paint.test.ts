import { describe } from 'vitest'
import { examples } from '../examples.js'

describe('backgrounds', () => {
  examples('chooses the property by the type of an arbitrary value', {
    gives: {
      'bg-[#0af]': 'background-color: #0af',
      'bg-[url(/a_b.png)]': 'background-image: url(/a_b.png)',
      'bg-[center_top]': 'background-position: center top',
      'bg-[auto_4rem]': 'background-size: auto 4rem',
      'bg-(image:--hero)': 'background-image: var(--hero)',
    },
    rejects: 'bg bg-4 bg-[url(a)]/50',
  })

  examples('takes an opacity as a step, a token or an arbitrary value', {
    theme: '--opacity-faint: 8%;',
    gives: {
      'bg-black/2.5': 'background-color: color-mix(in oklab, var(--color-black) 2.5%, transparent)',
      'bg-current/faint':
        'background-color: color-mix(in oklab, currentcolor var(--opacity-faint), transparent)',
      'bg-[red]/[0.5]': 'background-color: color-mix(in oklab, red 50%, transparent)',
      'bg-black/100': 'background-color: var(--color-black)',
    },
    rejects: 'bg-black/2.3 bg-black/50% bg-black/half',
  })
})

describe('gradients', () => {
  examples('points a gradient and chooses how it blends', {
    gives: {
      'bg-linear-to-r':
        '--tw-gradient-position: to right; --tw-gradient-position: to right in oklab; background-image: linear-gradient(var(--tw-gradient-stops))',
      'bg-conic-90/longer': '--tw-gradient-position: from 90deg in oklch longer hue; …',
      'bg-radial-[red,blue]': '…; background-image: radial-gradient(var(--tw-gradient-stops,red,blue))',
    },
    rejects: 'bg-linear -bg-linear-to-r -bg-linear-[red] bg-radial-45 bg-linear-[45deg]/srgb',
  })

  examples('gives a stop a colour or a position', {
    gives: {
      'from-white': '--tw-gradient-from: var(--color-white); --tw-gradient-stops: …',
      'via-30%': '--tw-gradient-via-position: 30%',
      'to-[2rem]': '--tw-gradient-to-position: 2rem',
    },
    rejects: 'from-30 from-2.5% to-50%/50',
  })
})

describe('masks', () => {
  examples('fades edges and shapes by colour or position', {
    gives: {
      'mask-b-from-50%': '…; --tw-mask-bottom-from-position: 50%',
      'mask-x-to-black':
        '…; --tw-mask-right-to-color: var(--color-black); …; --tw-mask-left-to-color: var(--color-black)',
      '-mask-linear-45': '…; --tw-mask-linear-position: calc(1deg * -45)',
      'mask-radial-at-top-left': '--tw-mask-radial-position: top left',
    },
    rejects: 'mask-b-from mask-b-from-[2.5%] mask-b-from-4/50 mask-radial-45',
  })

  examples('takes an unknown arbitrary value for an image', {
    gives: {
      'mask-(--shape)': 'mask-image: var(--shape)',
      'mask-[cover]': 'mask-size: cover',
    },
    rejects: 'mask mask-black',
  })
})

describe('borders', () => {
  examples('tells a width from a colour on any side', {
    gives: {
      border: 'border-style: var(--tw-border-style); border-width: 1px',
      'border-t-2': 'border-top-style: var(--tw-border-style); border-top-width: 2px',
      'border-x-[thin]': '…; border-inline-width: thin',
      'border-s-white': 'border-inline-start-color: var(--color-white)',
    },
    rejects: 'border-1.5 border-2/50 -border-2 border/50',
  })

  examples('rounds corners', {
    gives: {
      rounded: 'border-radius: 0.25rem',
      'rounded-t-none': 'border-top-left-radius: 0; border-top-right-radius: 0',
    },
    rejects: 'rounded-4 rounded-x-md',
  })

  examples('takes the default widths from the theme', {
    theme: '--default-border-width: 3px; --default-outline-width: 4px;',
    gives: {
      'divide-y': '…; border-bottom-width: calc(3px * calc(1 - var(--tw-divide-y-reverse)))',
      outline: 'outline-style: var(--tw-outline-style); outline-width: 4px',
    },
    rejects: 'divide divide-2 outline-offset',
  })
})

describe('shadows', () => {
  examples('lets a colour class tint a shadow', {
    gives: {
      'shadow-[0_1px_red]': '--tw-shadow: 0 1px var(--tw-shadow-color, red); box-shadow: …',
      'shadow-white':
        '--tw-shadow-color: color-mix(in oklab, var(--color-white) var(--tw-shadow-alpha), transparent)',
      'inset-shadow-[0_1px]': '--tw-inset-shadow: inset 0 1px var(--tw-inset-shadow-color, currentcolor); …',
    },
    rejects: 'shadow-4 inset-shadow shadow-none/50 shadow-inherit/50',
  })

  examples('replaces the alpha of a shadow, behind a feature query when a variable is involved', {
    gives: {
      'text-shadow-[0_0_red]/50':
        '--tw-text-shadow-alpha: 50%; text-shadow: 0 0 var(--tw-text-shadow-color, oklab(from red l a b / 50%))',
      'text-shadow-[0_0_var(--c)]/50':
        '…; text-shadow: 0 0 var(--tw-text-shadow-color, var(--c)); text-shadow: …oklab(from var(--c) l a b / 50%))',
    },
    rejects: 'shadow-md/half',
  })

  examples('draws rings', {
    gives: {
      ring: '--tw-ring-shadow: var(--tw-ring-inset, ) 0 0 0 calc(1px + var(--tw-ring-offset-width)) var(--tw-ring-color, currentcolor); …',
      'ring-offset-white': '--tw-ring-offset-color: var(--color-white)',
    },
    rejects: 'ring-1.5 ring-2/50 ring-offset',
  })

  examples('writes no broken colour where Tailwind does', {
    gives: {
      'shadow-[16/9]': '--tw-shadow: 16/9; …',
      'shadow-[color:inherit]': '--tw-shadow-color: inherit',
    },
  })
})

describe('blending', () => {
  examples('sets opacity in quarter steps, and blend modes', {
    gives: {
      'opacity-2.5': 'opacity: 2.5%',
      'mix-blend-plus-lighter': 'mix-blend-mode: plus-lighter',
    },
    rejects: 'opacity-2.3 -opacity-50 bg-blend-plus-lighter',
  })
})

describe('filters', () => {
  examples('fills one slot of the filter', {
    gives: {
      'blur-sm': '--tw-blur: blur(var(--blur-sm)); filter: var(--tw-blur, ) …',
      'blur-none': '--tw-blur:  ; filter: …',
      grayscale: '--tw-grayscale: grayscale(100%); …',
      '-hue-rotate-15': '--tw-hue-rotate: hue-rotate(calc(15deg * -1)); …',
      'drop-shadow-xs': '…; --tw-drop-shadow: drop-shadow(var(--drop-shadow-xs)); filter: …',
    },
    rejects: 'blur-4 brightness -sepia contrast-1.5',
  })

  examples('prefers a backdrop token to the shared one', {
    theme: '--backdrop-blur-sm: 1px;',
    gives: {
      'backdrop-blur-sm': '--tw-backdrop-blur: blur(var(--backdrop-blur-sm)); -webkit-backdrop-filter: …',
      'backdrop-blur-md': '--tw-backdrop-blur: blur(var(--blur-md)); …',
    },
    rejects: 'backdrop-drop-shadow-sm',
  })
})

describe('svg', () => {
  examples('tells a stroke width from a stroke colour', {
    gives: {
      'stroke-2': 'stroke-width: 2',
      'stroke-[1.5]': 'stroke-width: 1.5',
      'stroke-current': 'stroke: currentcolor',
      'fill-none': 'fill: none',
    },
    rejects: 'stroke-1.5 stroke-2/50 fill-2',
  })
})
