import type { ClassModifier } from '../../candidate/candidate.js'
import { atRule, declaration, registeredProperty, type CssNode } from '../../css/ast.js'
import { once } from '../../once.js'
import { isWholeNumber, negate } from '../../values/number.js'
import { percentages } from '../builders/bare.js'
import { declarations, sortAs } from '../builders/body.js'
import { arbitraryType, colorOverload, overloadedUtility, valueOverload } from '../builders/overloaded.js'
import { PERCENTAGES, range } from '../builders/scales.js'
import { staticUtility } from '../builders/static.js'
import { functionalUtility, needsValue } from '../builders/value.js'
import type { Styles, Utility } from '../utility.js'

// `bg-linear-to-r` says where a gradient runs, and `from-*`, `via-*` and `to-*` give its stops.

const POSITION = '--tw-gradient-position'
const STOPS = '--tw-gradient-stops'
const VIA_STOPS = '--tw-gradient-via-stops'

export const DIRECTIONS: ReadonlyMap<string, string> = new Map([
  ['to-t', 'to top'],
  ['to-tr', 'to top right'],
  ['to-r', 'to right'],
  ['to-br', 'to bottom right'],
  ['to-b', 'to bottom'],
  ['to-bl', 'to bottom left'],
  ['to-l', 'to left'],
  ['to-tl', 'to top left'],
])

const LISTED_ANGLES = range(0, 330, 30).map(String)
const HUE_PATHS: ReadonlySet<string> = new Set(['shorter', 'longer', 'increasing', 'decreasing'])

/** The modifier chooses how colours blend: `/srgb`, `/longer`, `/[in_hsl_longer_hue]`. */
function interpolation(modifier: ClassModifier | undefined): string {
  if (!modifier) return 'in oklab'
  if (modifier.kind === 'arbitrary') return modifier.text
  return HUE_PATHS.has(modifier.text) ? `in oklch ${modifier.text} hue` : `in ${modifier.text}`
}

function angle(text: string, negative: boolean): string | undefined {
  if (!isWholeNumber(text)) return undefined
  return negative ? negate(`${text}deg`) : `${text}deg`
}

export function gradient(shape: string, position: string): CssNode[] {
  return declarations({ [POSITION]: position, 'background-image': `${shape}-gradient(var(${STOPS}))` })
}

/** Without stop classes the value is the whole gradient: `bg-radial-[red,blue]`. */
function arbitraryGradient(shape: string, text: string, modifier: ClassModifier | undefined): Styles {
  if (modifier) return undefined
  return declarations({ [POSITION]: text, 'background-image': `${shape}-gradient(var(${STOPS},${text}))` })
}

function linear(name: string, negative: boolean): Utility {
  return functionalUtility(name, {
    listedValues: () => (negative ? LISTED_ANGLES : [...DIRECTIONS.keys(), ...LISTED_ANGLES]),
    styles({ value, modifier }) {
      if (!value) return undefined
      if (value.kind === 'arbitrary') {
        if (negative && arbitraryType(value, ['angle']) !== 'angle') return undefined
        return arbitraryGradient('linear', negative ? negate(value.text) : value.text, modifier)
      }
      const direction = (negative ? undefined : DIRECTIONS.get(value.text)) ?? angle(value.text, negative)
      if (direction === undefined) return undefined
      const blended = declaration(POSITION, `${direction} ${interpolation(modifier)}`)
      const supported = atRule('supports', '(background-image: linear-gradient(in lab, red, red))', [blended])
      return gradient('linear', direction).toSpliced(1, 0, supported)
    },
  })
}

function conic(name: string, negative: boolean): Utility {
  return functionalUtility(name, {
    listedValues: () => (negative ? LISTED_ANGLES : ['', ...LISTED_ANGLES]),
    styles({ value, modifier }) {
      if (!value) return gradient('conic', interpolation(modifier))
      if (value.kind === 'arbitrary') return arbitraryGradient('conic', value.text, modifier)
      const start = angle(value.text, negative)
      return start === undefined ? undefined : gradient('conic', `from ${start} ${interpolation(modifier)}`)
    },
  })
}

const radial = functionalUtility('bg-radial', {
  listedValues: () => [''],
  styles({ value, modifier }) {
    if (!value) return gradient('radial', interpolation(modifier))
    return value.kind === 'arbitrary' ? arbitraryGradient('radial', value.text, modifier) : undefined
  },
})

const registerStops = once((): readonly CssNode[] => [
  registeredProperty(POSITION),
  ...['from', 'via', 'to'].map((name) => registeredProperty(`--tw-gradient-${name}`, '#0000', '<color>')),
  registeredProperty(STOPS),
  registeredProperty(VIA_STOPS),
  ...Object.entries({ from: '0%', via: '50%', to: '100%' }).map(([name, position]) =>
    registeredProperty(`--tw-gradient-${name}-position`, position, '<length-percentage>'),
  ),
])

function stopList(...names: string[]): string {
  const stops = names.map((name) => `var(--tw-gradient-${name}) var(--tw-gradient-${name}-position)`)
  return [`var(${POSITION})`, ...stops].join(', ')
}

/** `lists` are the variables that gather the stops, once this one has a colour. */
function stop(name: string, lists: Readonly<Record<string, string>>): Utility {
  const variable = `--tw-gradient-${name}`
  return overloadedUtility(name, [
    colorOverload({
      namespaces: ['--background-color'],
      sets: (color) => [
        ...registerStops(),
        sortAs(variable),
        declaration(variable, color),
        ...declarations(lists),
      ],
    }),
    valueOverload(['length', 'percentage'], {
      namespaces: ['--gradient-color-stop-positions'],
      bare: percentages,
      listed: PERCENTAGES,
      alone: needsValue,
      sets: (position) => [...registerStops(), declaration(`${variable}-position`, position)],
    }),
  ])
}

const TWO_STOPS = { [STOPS]: `var(${VIA_STOPS}, ${stopList('from', 'to')})` }

export const gradients: readonly Utility[] = [
  linear('bg-linear', false),
  linear('-bg-linear', true),
  conic('bg-conic', false),
  conic('-bg-conic', true),
  radial,
  stop('from', TWO_STOPS),
  stop('via', { [VIA_STOPS]: stopList('from', 'via', 'to'), [STOPS]: `var(${VIA_STOPS})` }),
  stop('to', TWO_STOPS),
  staticUtility('via-none', { [VIA_STOPS]: 'initial' }),
]
