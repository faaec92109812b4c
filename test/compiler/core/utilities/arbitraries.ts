import fc from 'fast-check'

// Generators of utilities that are valid or one step from it, and of themes for them to read.

const words = (text: string) => fc.constantFrom(...text.trim().split(/\s+/))

/** Every namespace that a utility reads, then some that only look as if one might. */
export const NAMESPACES = `
  accent-color animate aspect backdrop-blur backdrop-brightness backdrop-contrast backdrop-grayscale
  backdrop-hue-rotate backdrop-invert backdrop-opacity backdrop-saturate backdrop-sepia background-color
  background-image blur border-color border-spacing border-width box-shadow-color breakpoint brightness
  caret-color color columns container content contrast cursor divide-color divide-width drop-shadow
  drop-shadow-color ease fill flex-basis font font-stretch font-weight gap gradient-color-stop-positions
  grayscale grid-auto-columns grid-auto-rows grid-column grid-column-end grid-column-start grid-row
  grid-row-end grid-row-start grid-template-columns grid-template-rows height hue-rotate inset inset-shadow
  invert leading line-clamp list-style-image list-style-type margin max-height max-width min-height min-width
  object-position opacity order outline-color outline-offset outline-width padding perspective
  perspective-origin placeholder-color radius ring-color ring-offset-color ring-offset-width ring-width rotate
  saturate scale scroll-margin scroll-padding sepia shadow size skew space spacing stroke stroke-width text
  text-color text-decoration-color text-decoration-thickness text-indent text-shadow text-shadow-color
  text-underline-offset tracking transform-origin transition-delay transition-duration transition-property
  translate width z-index

  background-size flex flex-grow font-feature-settings font-size inline-size inset-ring line-height
  mask-image scrollbar-color shadow-color tab-size vertical-align will-change zoom`
  .trim()
  .split(/\s+/)

export const SUB_KEYS = [
  'line-height',
  'letter-spacing',
  'font-weight',
  'font-feature-settings',
  'font-variation-settings',
]

export const SETTINGS = [
  'default-border-width',
  'default-outline-width',
  'default-ring-color',
  'default-ring-width',
  'default-transition-duration',
  'default-transition-timing-function',
]

/** Names for generated tokens. Most collide with a keyword or a bare value on purpose. */
const tokenName = words('brand brand soft-2 none auto full px inherit current initial 0 1 2 1_5 sm')

const keyword = words(`
  none auto full px inherit current transparent initial screen min max fit fr first last normal size square
  linear all colors center top-left subgrid reverse to-r to-tl xs sm md lg 2xl base tight bold sans video spin
  inner prose white red-500 red-550 constructor`)

const bareNumber = fc.oneof(
  words('0 1 2 3 4 7 12 45 50 100 150 999'),
  words('0.25 0.5 1.5 2.75 0.3 1.10 2.0 04 .5 1e3 1e21 0x10 Infinity 0% 7% 50% 100% 200% 201% 2.5% 05% 1_5'),
)

const scalar = fc.oneof(
  words(
    '0 0px 0rem 0.0em -0px 0% 1 2.5 -3 .5 550 1e2 3px -1.5rem 2Q 10dvh 4cqi 1PX 1fr 2s 50% 2.5% -10% 45deg -0.5turn',
  ),
  words('red Canvas currentColor currentcolor transparent #0af #12345678 rgb(0_0_0/0.5) oklch(70%_0.1_200)'),
  words('color-mix(in_srgb,red,blue) rgb(calc(1+2),0,0) light-dark(red,blue) --alpha(red/50%)'),
  words(
    'var(--a) var(--a,1px) var(--a_b) env(x) calc(1px+2%) min(1rem,2vw) calc(var(--a)*2) --spacing(2) --spacing(0)',
  ),
  words('url(/a_b.png) linear-gradient(red,blue) conic-gradient(at_calc(1px),red) image-set(url(a)_1x)'),
  words('auto none unset inherit inset cover contain center top left thin medium large smaller serif bold'),
  words(`Inter 'Open_Sans' "x" 16/9 to_right in_oklab foo(1)`),
)

const shadow = fc
  .tuple(words('0_0 0_1px_2px inset_0_1px 1px 0_0_0_1px -1px__2px'), fc.array(scalar, { maxLength: 2 }))
  .map(([offsets, rest]) => [offsets, ...rest].join('_'))

const list = fc
  .tuple(fc.array(fc.oneof(scalar, scalar, shadow), { minLength: 2, maxLength: 3 }), words('_ _ , ,_'))
  .map(([items, separator]) => items.join(separator))

const hint = words(`color length percentage number integer ratio url image position bg-size size line-width
  family-name generic-name absolute-size relative-size angle vector any shadow weight`)

const arbitraryText = fc.oneof({ arbitrary: scalar, weight: 4 }, { arbitrary: list, weight: 2 }, shadow)

const value = fc.oneof(
  fc.constant(''),
  { arbitrary: fc.oneof(tokenName, keyword, bareNumber).map((text) => `-${text}`), weight: 8 },
  { arbitrary: arbitraryText.map((text) => `-[${text}]`), weight: 5 },
  fc.tuple(hint, arbitraryText).map(([type, text]) => `-[${type}:${text}]`),
  fc.option(hint, { freq: 2 }).map((type) => (type ? `-(${type}:--a)` : '-(--a)')),
)

const arbitraryProperty = fc
  .tuple(words('color margin mask-type --brand -webkit-box-orient Color 0'), arbitraryText)
  .map(([property, text]) => `[${property}:${text}]`)

const modifier = fc
  .oneof(bareNumber, tokenName, words('tight srgb longer [0.5] [.07] [1] [100%] [35%] [2rem] (--o) [in_hsl]'))
  .map((text) => `/${text}`)

const sometimes = (text: fc.Arbitrary<string>, oneIn: number) =>
  fc.oneof({ arbitrary: fc.constant(''), weight: oneIn - 1 }, text)

/** An intended difference: Tailwind cuts a shadow or a translucent colour apart at a slash. */
const STRAY_SLASH = /shadow-\[.*16\/9|16\/9.*\]\//

export interface Vocabulary {
  readonly roots: readonly string[]
  readonly wholeNames: readonly string[]
}

export function utilityClass({ roots, wholeNames }: Vocabulary) {
  const body = fc.oneof(
    { arbitrary: fc.tuple(fc.constantFrom(...roots), value).map((parts) => parts.join('')), weight: 19 },
    fc.constantFrom(...wholeNames),
    arbitraryProperty,
  )
  return fc
    .tuple(sometimes(words('- !'), 20), body, sometimes(modifier, 4), sometimes(words('!'), 20))
    .map((parts) => parts.join(''))
    .filter((name) => !STRAY_SLASH.test(name))
}

const tokenValue = fc.constantFrom(
  '3px',
  '0',
  '0.5',
  '2rem',
  'red',
  'none',
  'var(--x)',
  '0 1px red',
  '0 0 2px var(--x), inset 1px 1px',
)

const tokenKey = fc.oneof(
  {
    arbitrary: fc.tuple(fc.constantFrom(...NAMESPACES), tokenName).map((parts) => parts.join('-')),
    weight: 30,
  },
  fc.tuple(words('color spacing text font'), tokenName).map((parts) => parts.join('-')),
  fc
    .tuple(words('text font'), tokenName, fc.constantFrom(...SUB_KEYS))
    .map(([space, name, sub]) => `${space}-${name}--${sub}`),
  { arbitrary: fc.constantFrom(...NAMESPACES, ...SETTINGS), weight: 3 },
)

/** An `@theme` rule that is dense enough for a generated class to meet its tokens often. */
export const themeRule = fc
  .tuple(
    fc.constantFrom('', 'inline', 'reference'),
    fc.array(fc.tuple(tokenKey, tokenValue), { minLength: 300, maxLength: 900, size: 'max' }),
  )
  .map(
    ([option, tokens]) =>
      `@theme ${option} {\n${tokens.map(([key, text]) => `--${key}: ${text};\n`).join('')}}`,
  )
