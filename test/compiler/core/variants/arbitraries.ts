import fc from 'fast-check'

const oneOf = (words: string) => fc.constantFrom(...words.trim().split(/\s+/))
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''))

export const CUSTOM_VARIANTS = `
  @custom-variant hocus (&:hover, &:focus);
  @custom-variant night (&:where(.night, .night *));
  @custom-variant paper (@media print);
  @custom-variant either (&:checked, @supports (display: grid));
  @custom-variant touch { @media (pointer: coarse) { &:active { @slot; } } }
  @custom-variant twice { &:first-child { @slot; } &:last-child { @slot; } }
  @custom-variant deep { .shell & { &:focus { @slot; } } }
  @custom-variant tinted { &::after { color: red; @slot; } }
  @custom-variant built { @variant hocus { @variant md { @slot; } } }
  @custom-variant zone { @scope (.zone) to (.stop) { @slot; } }
  @custom-variant island (@scope (.island));
  @custom-variant lit { @scope (.lamp) { :scope > &:hover { @slot; } } }
  @custom-variant low (@layer low);
  @theme { --breakpoint-3xl: 120rem; --breakpoint-tablet-up: 50rem; --container-8xl: 90rem; }
`

const simple = oneOf(`
  hover focus first odd open inert checked disabled focus-within in-range placeholder-shown rtl ltr
  before after marker selection file placeholder backdrop first-line details-content * **
  sm md lg 2xl 3xl tablet-up dark print starting motion-safe portrait pointer-fine noscript not-a-variant
  hocus night paper either touch twice deep tinted built zone island lit low
`)

const functional = fc.oneof(
  joined(
    oneOf('aria- data-'),
    oneOf(`checked open x-y 1 [sort=up] [a=b_i] [a^=b_c] [a="b"] [a='b'_s] [a] [a~=b] [] [_] [a=b=c] [a=_b]`),
  ),
  joined(
    oneOf('nth- nth-last- nth-of-type- nth-last-of-type-'),
    oneOf('3 0 12 03 1.5 x [2n+1] [3n_of_.a] [-n+3] [odd]'),
  ),
  joined(
    fc.constant('supports-'),
    oneOf(
      'grid [display:grid] [not(display:grid)] [(a:b)_or_(c:d)] [(a:b)and(c:d)] [selector(:has(a))] [--x] [gap] [font-tech(color-COLRv1)] [not_(a:b)] [(a:b)] [(color:var(--or-else))]',
    ),
  ),
  joined(
    oneOf('min- max-'),
    oneOf(
      'sm md xl 3xl nope [300px] [20rem] [1000px] [48rem] [40em] [var(--x)] [calc(10px+2rem)] (--x) [theme(--breakpoint-lg)]',
    ),
  ),
  joined(oneOf('@ @min- @max- @-'), oneOf('sm md 3xs 8xl nope [300px] [28rem] [1000px] [var(--x)]')),
  oneOf('aria data nth supports min max @ @min group peer not has in data- group-'),
)

const arbitrary = oneOf(`
  [&>p] [&_p] [p] [.a_&] [&:hover] [&>a,&_p] [a,b] [>img] [+p] [~p] [&::before] [:checked] [&+&] [&.a.b] [&_*]
  [@media(width>=30rem)] [@media_print] [@media_not_print] [@supports(display:grid)] [@container_card_(width>1px)] [@container(width>1px)]
  [@scope_(.a)] [@scope(.a)_to_(.b)] [@scope_to_(.b)] [@scope] [@layer_a] [@layer] [@container_style(--a:1)]
  [@starting-style] [@media_&] [] [_] [&_.a\\_b] [&[data-a=b]] [&:not(.a,.b)] [html:has(&)] [&:nth-child(2n+1)] [[open]>&]
`)

const modifier = fc.oneof(
  { weight: 6, arbitrary: fc.constant('') },
  { weight: 1, arbitrary: oneOf('/a /card /[b] /1 / /a/b') },
)
const compounds = fc
  .array(oneOf('not- group- peer- has- in-'), { maxLength: 2, size: 'small' })
  .map((list) => list.join(''))

export const variant = joined(
  fc.oneof(fc.constant(''), compounds),
  fc.oneof(simple, simple, functional, arbitrary),
  modifier,
)

const utility = oneOf(`
  flex p-2 px-2 p-10 -mt-1 space-x-2 bg-red-500/50 shadow-sm container w-1/2 text-sm/6 content-['a'] [color:red]
  flex! !p-2 !flex! divide-y animate-spin nope
`)

export const stackedClass = fc
  .tuple(fc.array(variant, { minLength: 1, maxLength: 3 }), utility)
  .map(([variants, name]) => [...variants, name].join(':'))

const operand = oneOf(
  '1px 2 .5rem 50% 1e3 1e-3px -1 var(--a) var(--a-1_b) var(--a,1px_2px) (1+2) env(safe-area-inset-top) pi theme(spacing.4) --spacing(2) fit-content 100vh',
)
const expression = fc
  .letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      operand,
      joined(tie('value'), oneOf('+ - * / , _+_ _-_ ,_ _ __'), tie('value')),
      joined(oneOf('calc( min( max( clamp( round( ('), tie('value'), fc.constant(')')),
    ),
  }))
  .value
  // An intended difference: Tailwind does not see a function that touches an operator.
  .filter((value) => !/(pi|content)[-+*/]+(theme|spacing)/.test(value))

const closed = (value: string) => value + ')'.repeat(value.split('(').length - value.split(')').length)

const text = oneOf(
  `a_b a\\_b url(/a_b.png) url('a_b') 'a_b' "a_b" a_url(b_c) url(a_b),url(c_d) var(--a_b) var(--a\\_b,c_d) a;b {a:b} 'a;b' image-set(url(a_b)_1x) _ -- theme(--color-red-500) --alpha(red/50%) theme(nope)`,
)

const color = oneOf(
  'red #123 var(--a) var(--color-red-500) currentColor --alpha(red/50%) color-mix(in_oklch,var(--color-sky-500),red)',
)
const property = oneOf('[width: [--x: [-webkit-a: [A: [: [1a:')

/** Arbitrary properties, whose values go through every step of decoding and nothing else. */
export const arbitraryProperty = fc.oneof(
  joined(property, joined(oneOf('calc( minmax(0,calc( 1px_calc('), expression).map(closed), oneOf('] ]!')),
  joined(property, text, oneOf('] ]!')),
  joined(property, color, oneOf('] ]/50 ]/[0.3] ]/(--o) ]/x ]/2.3')),
)
