const words = (text) => text.trim().split(/\s+/)

export const NOUNS = words(`
  user order account project team invoice product message report event task file member plan payment
  customer comment session device channel booking ticket review document template workflow webhook
  campaign contact address coupon shipment refund metric alert schedule folder label role policy token
  region vendor contract budget survey answer lesson course article draft revision export import quota
`)
export const VERBS = words('load save update remove select toggle format parse validate sync archive share')
export const PARTS = words('Card List Panel Form Dialog Row Header Menu Table Badge Summary Settings Picker')
export const PROSE = words(`
  the to your a of and is this for you in with be can not has will all from when no new are it or more
  please again before after changes could settings access available required found created try here
`)

export const HUES = words('gray slate blue red green zinc amber indigo emerald sky rose violet teal orange')
const SHADES = words('500 100 700 200 900 600 50 400 800 300 950')
const STEPS = words('2 4 1 3 6 8 0 5 1.5 0.5 10 12 2.5 16 9 7 20 24 14 32 3.5 40 48 64 11 28 56 72 80 96')
const SPACED = words(
  'px py gap p mt mb h w size ml mr space-y pt pb top left right pl pr mx my min-h max-h -mt gap-x',
)
const COLORED = words('text bg border ring from to fill divide outline shadow')
const VARIANTS = words(`
  hover dark md sm focus-visible lg disabled focus group-hover data-[state=open] dark:hover xl first last
  aria-selected [&_svg] placeholder before after max-md peer-checked has-[:checked] 2xl @md motion-safe
`)
const KEYWORDS = words(`
  flex items-center text-sm w-full rounded-md font-medium justify-between border flex-col relative text-xs
  justify-center hidden grid absolute rounded-lg font-semibold flex-1 inline-flex shrink-0 truncate block
  overflow-hidden transition-colors bg-white text-white rounded-full shadow-sm cursor-pointer text-lg border-b
  text-center outline-none h-full opacity-50 mx-auto whitespace-nowrap grid-cols-2 text-2xl flex-wrap inset-0
  pointer-events-none sr-only underline ring-2 z-10 z-50 fixed sticky overflow-y-auto tracking-tight uppercase
  leading-6 max-w-md max-w-7xl grid-cols-3 col-span-2 duration-200 animate-spin animate-pulse object-cover
  divide-y select-none line-clamp-2 tabular-nums backdrop-blur-sm -translate-y-1/2 rotate-180 scale-95 w-1/2
  aspect-video shadow-lg ring-offset-2 bg-linear-to-r ease-in-out border-dashed italic font-mono text-balance
`)

function utility(random) {
  if (random.chance(0.5)) return random.favor(KEYWORDS)
  if (random.chance(0.55)) return `${random.favor(SPACED)}-${random.favor(STEPS)}`
  if (random.chance(0.06))
    return `${random.favor(['w', 'h', 'max-w', 'min-h'])}-[${random.between(5, 160) * 4}px]`
  const opacity = random.chance(0.05) ? `/${random.favor([50, 10, 80, 20])}` : ''
  return `${random.favor(COLORED)}-${random.favor(HUES)}-${random.favor(SHADES)}${opacity}`
}

/** An app's classes, most used first. Real apps gain classes about as the square root of their size. */
export function classesFor(random, fileCount) {
  const classes = new Set()
  while (classes.size < 55 * Math.sqrt(fileCount)) {
    const hasVariant = classes.size > 30 && random.chance(0.2)
    classes.add((hasVariant ? `${random.favor(VARIANTS)}:` : '') + utility(random))
  }
  return [...classes]
}
