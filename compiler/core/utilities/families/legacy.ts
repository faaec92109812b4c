import { declaration } from '../../css/ast.js'
import { isQuarterMultiple } from '../../values/number.js'
import type { BareReader } from '../builders/bare.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import {
  functionalUtility,
  needsValue,
  unmodified,
  valueUtilities,
  type ValueSpec,
} from '../builders/value.js'
import type { FunctionalUtility, Utility } from '../utility.js'
import { compactShare, flexFactor } from './flexbox.js'
import { DIRECTIONS, gradient } from './gradients.js'
import { BOX_DECORATION_BREAK } from './layout.js'

// Earlier names, which existing projects still use.

const CORNERS = {
  'left-top': 'left top',
  'right-top': 'right top',
  'left-bottom': 'left bottom',
  'right-bottom': 'right bottom',
}

/** A root that works but is left out of the class list, so that suggestions offer its successor. */
function unlisted(name: string, spec: ValueSpec): FunctionalUtility[] {
  return valueUtilities(name, spec).map((utility) => ({ ...utility, listedValues: () => [] }))
}

function multiple(steps: string, sign: string, step: string | undefined): string | undefined {
  return step && isQuarterMultiple(steps) ? `calc(${step} * ${sign}${steps})` : undefined
}

const longhandSteps: BareReader = {
  read: (text, theme) => multiple(text, '', theme.use('--spacing')),
  readNegative: (text, theme) => multiple(text, '-', theme.use('--spacing')),
}

/** Tailwind reads `start-4/[2]` as `start-4`. */
function ignoringArbitraryModifier(utility: FunctionalUtility): FunctionalUtility {
  return {
    ...utility,
    styles(args, theme) {
      const ignored = args.value?.kind === 'named' && args.modifier?.kind === 'arbitrary'
      return utility.styles(ignored ? unmodified(args) : args, theme)
    },
  }
}

/** `start-4` is now `inset-s-4`. */
function inlineOffset(edge: string): Utility[] {
  const property = `inset-inline-${edge}`
  return [
    ...keywordUtilities(edge, property, { auto: 'auto', full: '100%', px: '1px' }),
    ...keywordUtilities(`-${edge}`, property, { full: '-100%', px: '-1px' }),
    ...unlisted(edge, {
      sets: property,
      namespaces: ['--inset', '--spacing'],
      bare: longhandSteps,
      fraction: compactShare,
      alone: needsValue,
      negative: true,
    }).map(ignoringArbitraryModifier),
  ]
}

/** `max-w-screen-lg` is now `max-w-(--breakpoint-lg)`. */
const screenWidth = functionalUtility('max-w-screen', {
  namespaces: ['--breakpoint'],
  listedValues: () => [],
  styles({ value }, theme) {
    const width = value?.kind === 'named' && theme.resolve(value.text, ['--breakpoint'])
    return width ? [declaration('max-width', width)] : undefined
  },
})

export const legacy: readonly Utility[] = [
  ...[...DIRECTIONS].map(([name, direction]) =>
    staticUtility(`bg-gradient-${name}`, () => gradient('linear', `${direction} in oklab`)),
  ),
  ...keywordUtilities('bg', 'background-position', CORNERS),
  ...keywordUtilities('object', 'object-position', CORNERS),
  ...keywordUtilities('decoration', BOX_DECORATION_BREAK, 'slice clone'),
  staticUtility('overflow-ellipsis', { 'text-overflow': 'ellipsis' }),
  staticUtility('break-words', { 'overflow-wrap': 'break-word' }),
  staticUtility('order-none', { order: '0' }),
  ...unlisted('flex-grow', flexFactor('flex-grow')),
  ...unlisted('flex-shrink', flexFactor('flex-shrink')),
  screenWidth,
  ...inlineOffset('start'),
  ...inlineOffset('end'),
]
