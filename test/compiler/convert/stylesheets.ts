import fc from 'fast-check'

// Generated stylesheets whose rules compete with each other as much as they can.

const FAMILIES = [
  `padding: 8px 16px | padding: 0 | padding-top: 3px | padding-left: 1rem | padding: 4px 4px 0 | padding: var(--pair)
   | padding-inline: 2px | padding-inline-start: 12px | padding-block: 1px 2px`,
  `color: red | color: #FFF | color: rgb(0 0 0 / 50%) | color: inherit | background: blue | background-color: black
   | background: var(--paint) | background: url(data:,a) no-repeat | background-image: none | background-size: cover`,
  `border: 1px solid red | border: none | border: 0 | border-bottom: 2px dashed | border-width: 4px | border-style: dotted
   | border-color: blue | border-top: 0 | border: var(--line) | border-left-width: 0`,
  `font-size: 14px | font-size: 3rem | font-size: 15px | line-height: 20px | line-height: 1 | font-weight: bold
   | font: italic 12px/2 serif | font: inherit | letter-spacing: 0.05em`,
  `transition: opacity 150ms | transition: none | transition-duration: 1s | transition-property: color
   | transition: color 1s linear 2s, top 2s | transition-timing-function: linear`,
  `filter: blur(8px) | filter: grayscale(1) | filter: none | translate: 4px | translate: 0 50% | scale: 1.05
   | box-shadow: 0 1px red | box-shadow: none | outline: none | outline: 2px solid | outline-width: 1px`,
  `width: 16px | height: 16px | width: 50% | flex: 1 | flex-shrink: 0 | flex: none | overflow: hidden | overflow-x: auto
   | text-overflow: ellipsis | white-space: nowrap | border-radius: 8px 8px 0 0 | border-top-left-radius: 2px`,
  `content: "a" | content: "" | content: none | display: block | display: none | inset: 0 | top: 1px | margin: 0 auto`,
].map((family) => family.split(/\s+\|\s+/))

const STATES = [
  '',
  '',
  '',
  ':hover',
  ':focus',
  ':active',
  ':hover:focus',
  ':not(:focus)',
  '::before',
  ':hover::before',
]
const QUERIES = [
  '',
  '',
  '',
  '@media (min-width: 768px)',
  '@media (min-width: 900px)',
  '@media (max-width: 768px)',
  '@media (max-width: 480px)',
  '@media screen and (min-width: 40em) and (max-width: 1023.98px)',
  '@media (prefers-color-scheme: dark), print',
  '@layer old',
]

export const VARIABLES = ':root { --pair: 1px 2px; --paint: linear-gradient(red, blue); --line: 3px double }'

/** Rules for `.NAME`, with each of `suffixes` after it. */
export function competingRules(suffixes: string[] = ['']) {
  return fc.constantFrom(...FAMILIES).chain((family) => {
    const declaration = fc
      .tuple(fc.constantFrom(...family), fc.nat(11))
      .map(([text, dice]) => (dice === 11 ? `${text} !important` : text))
    const rule = fc
      .tuple(
        fc.constantFrom(...QUERIES),
        fc.constantFrom(...suffixes),
        fc.constantFrom(...STATES),
        fc.array(declaration, { minLength: 1, maxLength: 3 }),
      )
      .map(([query, suffix, state, declarations]) => {
        const text = `.NAME${suffix}${state} { ${declarations.join('; ')} }`
        return query ? `${query} { ${text} }` : text
      })
    return fc.array(rule, { minLength: 2, maxLength: 5 }).map((rules) => rules.join('\n'))
  })
}
