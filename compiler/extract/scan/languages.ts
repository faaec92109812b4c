import { createBoundaries, type Boundaries } from './candidates.js'
import { WHITESPACE } from './characters.js'
import * as masks from './masks.js'

/** Parts of a file that are written in another syntax. They are scanned both ways. */
export interface Embedding {
  readonly parts: RegExp
  readonly language: Language
}

export interface Language {
  readonly boundaries: Boundaries
  readonly masks?: readonly masks.Mask[]
  readonly embedding?: Embedding
}

/**
 * Everywhere, a class may follow a quote, a tag, an interpolation or a dot (`[class.flex]`), and may
 * precede a quote, a tag, an interpolation, an escape or an `=`. Each further character would turn
 * more code into classes, such as the `filter` of `.filter(`, so a language adds only what it needs.
 */
function boundaries({ before = '', after = '' }): Boundaries {
  return createBoundaries(`${WHITESPACE}"'\`>}.${before}`, `${WHITESPACE}"'\`<{\\=]${after}`)
}

const PLAIN: Language = { boundaries: boundaries({}) }

const HTML: Language = { ...PLAIN, masks: [masks.unquotedAttributes] }

/** `a.flex.p-2#home(href="/")` */
const PUG: Language = {
  boundaries: boundaries({ before: '(', after: '.#(' }),
  masks: [masks.numberedVariants],
}

/** `%a.flex.p-2#home{href: "/"}` in Haml, `a.flex[href="/"]` in Slim. */
const RUBY_SHORTHAND: Language = {
  boundaries: boundaries({ before: '#([{=', after: '.#([)}' }),
  masks: [masks.rubyLiterals, masks.numberedVariants],
}

const ERB: Language = {
  boundaries: boundaries({ after: '#' }),
  masks: [masks.rubyLiterals],
  embedding: { parts: /<<[~-]?['"]?(SLIM|HAML)\b[^]*?(?:\b\1\b|$)/g, language: RUBY_SHORTHAND },
}

const RUBY: Language = { ...ERB, masks: [masks.rubyComments, masks.rubyLiterals] }

const VUE: Language = {
  ...PLAIN,
  embedding: {
    parts: /<template\s[^<>]*?\blang=["']?(?:pug|jade|slim|slm|haml)\b[^]*?(?:<\/template>|$)/g,
    language: RUBY_SHORTHAND,
  },
}

const SVELTE: Language = { ...VUE, masks: [masks.classDirectives] }

/** `[text]{.flex.p-2}` */
const MARKDOWN: Language = {
  boundaries: boundaries({ before: '{' }),
  embedding: {
    parts: /\{[^{}]*\}/g,
    language: { boundaries: boundaries({ before: '{', after: '.}' }), masks: [masks.numberedVariants] },
  },
}

/** Maud's `html! { a.flex.p-2[on] {} }` */
const RUST: Language = {
  ...PLAIN,
  masks: [masks.classDirectives],
  embedding: {
    parts: /\bhtml!\s*[{([][^]*/g,
    language: { boundaries: boundaries({ after: '.#[;' }), masks: [masks.numberedVariants] },
  },
}

/** `[:a.flex.p-2 {:class [:italic]}]` */
const CLOJURE: Language = {
  boundaries: boundaries({ before: ':', after: '.#)},;' }),
  masks: [masks.clojureQuotedLists, masks.numberedVariants],
}

const ELIXIR: Language = { ...PLAIN, masks: [masks.elixirSigils] }

/** `@if($roomy)p-4@endif` */
const BLADE: Language = { boundaries: boundaries({ before: ')', after: '@' }) }

const RAZOR: Language = { ...BLADE, masks: [masks.razorEscapes] }

/** `[% IF roomy %]p-4[% END %]` */
const TEMPLATE_TOOLKIT: Language = { ...PLAIN, masks: [masks.bracketedTags] }

const BY_EXTENSION = new Map(
  Object.entries({
    'html htm': HTML,
    'pug jade': PUG,
    'haml slim slang': RUBY_SHORTHAND,
    erb: ERB,
    rb: RUBY,
    vue: VUE,
    svelte: SVELTE,
    'md mdx': MARKDOWN,
    rs: RUST,
    'clj cljs cljc': CLOJURE,
    'ex exs eex heex': ELIXIR,
    php: BLADE,
    'tt tt2 tx': TEMPLATE_TOOLKIT,
    'cshtml razor': RAZOR,
  }).flatMap(([extensions, language]) => extensions.split(' ').map((name) => [name, language] as const)),
)

/** Scripts, and most template languages, need no rules of their own. */
export function languageOf(path: string): Language {
  return BY_EXTENSION.get(path.slice(path.lastIndexOf('.') + 1)) ?? PLAIN
}
