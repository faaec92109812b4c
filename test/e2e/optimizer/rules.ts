import fc from 'fast-check'

/** Declarations that bear on each other: shorthands, their longhands, resets and prefixed twins. */
const FAMILIES = `
  backdrop-filter: blur(4px); -webkit-backdrop-filter: blur(4px); -webkit-backdrop-filter: none; backdrop-filter: none; filter: blur(0px) brightness(100%); -webkit-filter: none
  transform: rotate(1deg); transform: none; -webkit-transform: scale(2); translate: none; translate: 9px; translate: 0 0; rotate: none; rotate: 0deg; scale: none; scale: 1; scale: 2 3; transform: translate3d(0, 0, 0); transform: var(--none); transform-origin: left top; perspective: none
  font: 12px serif; font: italic bold 1em/2 "a b", monospace; font-variant-numeric: tabular-nums; font-kerning: none; font-size: 9px; line-height: calc(1.25 / 0.875); font-weight: bold; font-feature-settings: "ss01"; font-stretch: condensed; font-variant: small-caps; font: inherit; font-family: "serif"
  transition: opacity 1s; transition: none; transition-behavior: allow-discrete; transition-delay: 150ms; transition-property: backdrop-filter, mask, top; transition-duration: 1s, 2s, 3s; -webkit-transition: top 2s; transition-timing-function: cubic-bezier(0.25, 0.1, 0.25, 1)
  animation: grow 1s; animation: none; animation-timeline: view(); animation-range: entry; animation-composition: add; animation-name: grow; animation-duration: 2s; -webkit-animation: grow 3s; animation: 1s ease grow both paused; animation-delay: -1s
  border: 1px solid; border: none; border: 0; border-image: linear-gradient(red, blue) 1; border-top: 2px dotted red; border-color: blue; border-inline-start: 3px solid; border-left-width: thick; border-block-width: var(--size); border-style: dashed solid; border-radius: 1px 2px / 3px; border-start-end-radius: 4px; -webkit-border-radius: 5px
  background: red; background: none; background: transparent; background-color: rgba(0, 0, 0, 0.123); background-clip: text; -webkit-background-clip: text; background-image: linear-gradient(to top, red 0%, blue 100%); background-position: right 1px center; background-position-x: 3px; background-size: 50% auto; background-blend-mode: multiply; background-origin: content-box; background-image: -webkit-linear-gradient(top, red, blue)
  mask: linear-gradient(red, blue); -webkit-mask: none; mask-composite: exclude; -webkit-mask-composite: xor; mask-image: none; -webkit-mask-image: radial-gradient(red, blue); mask-size: 1px; mask-mode: luminance; -webkit-mask-position: 1px 2px; clip-path: inset(1px); -webkit-clip-path: none
  margin: 1px; margin: 0 auto; margin-top: var(--size); margin-inline: 3px; margin-left: 4px; margin-block-start: 5px; -webkit-margin-start: 6px; padding: 0px 1em; padding-inline-end: 2px; padding: unset
  position: absolute; position: var(--relative); position: -webkit-sticky; inset: 1px; top: auto; inset-inline-start: 3px; left: 33.33333333%; z-index: 2147483647; direction: rtl; direction: var(--ltr); all: unset; all: revert
  width: 10; width: calc(1 / 3 * 100%); width: -webkit-fill-available; width: fit-content; inline-size: 5px; height: 100vh; height: 50dvh; height: calc(100% - 0px); min-width: min(1px, 2em); aspect-ratio: 16 / 9; box-sizing: border-box; -webkit-box-sizing: content-box
  display: flex; display: -webkit-box; display: inline flex; flex: 1; flex: 1 1 0px; flex: none; flex-basis: 0; flex-flow: column wrap; flex-direction: row; -webkit-flex: 2; -webkit-box-orient: vertical; place-items: center; align-items: start; gap: 1px 2px; grid-gap: 3px; row-gap: 0; order: 1; -webkit-order: 2
  display: grid; grid: auto-flow / 1fr; grid-template: "a b" 1px / 1fr 2fr; grid-template-areas: "c ."; grid-template-columns: repeat(2, minmax(0, 1fr)); grid-template-rows: none; grid-auto-flow: column dense; grid-auto-rows: 2px; grid-area: a; grid-row: 1 / span 2; grid-column-end: -1
  text-decoration: underline; text-decoration: none; -webkit-text-decoration: overline; text-decoration-thickness: 2px; text-decoration-color: red; text-decoration-line: line-through; white-space: nowrap; text-wrap: balance; user-select: none; -webkit-user-select: text; appearance: none; -webkit-appearance: button; hyphens: auto; text-size-adjust: none; -webkit-text-size-adjust: 100%
  outline: none; outline: 1px auto; outline-color: red; list-style: none; list-style-type: square; list-style: inside; overflow: hidden; overflow-y: auto; columns: 2; column-width: 9px; container: a / inline-size; container-type: normal; box-shadow: 0 0 0 0 red; -webkit-box-shadow: none; color: light-dark(red, blue); color-scheme: dark; color: hsl(10 33% 33.3%); opacity: 50%
  --ink: color(display-p3 0.1 0.5 0.9); --ink: oklch(70% 0.3 20); --ink: #ff0000; color: var(--ink); color: color(display-p3 1 0 0 / 0.5); color: color-mix(in oklab, var(--ink) 30%, blue); color: color-mix(in srgb, red 25%, blue); color: rgb(from red r 99 b); box-shadow: 0 0 var(--size) lab(50% 40 30); font-family: monospace, monospace; animation: 0.5s ease-out both; content: "};{"`
  .trim()
  .split('\n')
  .map((line) => line.trim().split('; '))

export const PRELUDE = `
  :root { --size: 7px; --none: none; --relative: relative; --ltr: ltr }
  @keyframes grow { from { translate: 5px; transform: scale(2); opacity: 0 } }`

/** Ways to write three blocks for one element, `@`, so that an optimiser may bring them together. */
const SHAPES = [
  '@ { 1 } .on@ { 2; 3 }',
  '@ { 1; 2; 3 }',
  '@ { 1 } @ { 2 } @ { 3 }',
  '@ { 1; @media (width > 500px) { 2 } 3 }',
  '@ { 1; &.on { 2 } & { 3 } }',
  '@layer a { @ { 1 } } @layer b { @ { 2 } } @layer a { @ { 3 } }',
  '@ { 1 } .other { 2 } @ { 2 } @supports (top: 0) { @ { 3 } }',
  '@, #none { 1; section > & { 2 } } @.on.on { 3 }',
  '@scope (section) { @ { 1; &.on { 2 } } & > @ { 3 } }',
  'section { @scope (@) { 1 } } @ { 2; @media (400px <= width < 900px) { 3 } }',
]

const blocksOf = (family: string[]) => {
  const declaration = fc
    .tuple(fc.constantFrom(...family), fc.nat(9))
    .map(([text, chance]) => (chance === 1 ? `${text} !important` : text))
  const block = fc.array(declaration, { minLength: 1, maxLength: 3 }).map((list) => list.join('; '))
  return fc.tuple(block, block, block)
}

/** CSS for the element with the given class, and the class `on`. */
export const rulesForClass = fc
  .tuple(fc.constantFrom(...SHAPES), fc.constantFrom(...FAMILIES).chain(blocksOf))
  .map(
    ([shape, blocks]) =>
      (name: string) =>
        shape.replace(/@(?![a-z])|(?<= )[123](?=[; ])/g, (mark) =>
          mark === '@' ? `.${name}` : `${blocks[+mark - 1]};`,
        ),
  )
