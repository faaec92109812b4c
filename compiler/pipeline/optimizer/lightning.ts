import { createRequire } from 'node:module'
import type * as Lightning from 'lightningcss'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'

// To `import` a CommonJS package, Node first starts a parser and searches the package for its exports.
const { Features, transform } = createRequire(import.meta.url)('lightningcss') as typeof Lightning

export interface Printed {
  readonly css: string
  /** A source map, as JSON. */
  readonly map?: string | undefined
}

export interface Lowered extends Printed {
  readonly warnings: readonly Lightning.Warning[]
}

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8)

/** The oldest browsers that the output is for. */
const BROWSERS = {
  chrome: version(111),
  firefox: version(128),
  ios_saf: version(16, 4),
  safari: version(16, 4),
}

/** Runs Lightning CSS. optimize.test.ts has a case that needs each setting. */
export function lower({ css, map }: Printed, minify: boolean): Lowered {
  try {
    const result = transform({
      filename: 'windlass.css',
      code: Buffer.from(css),
      minify,
      ...(map !== undefined && { sourceMap: true, inputSourceMap: map }),
      targets: BROWSERS,
      // A browser that cannot read `(width >= 48rem)` would lose every breakpoint.
      include: Features.MediaQueries,
      // `:dir()` would become a list of languages, and `light-dark()` would miss a `color-scheme` set elsewhere.
      exclude: Features.DirSelector | Features.LightDark,
      drafts: { customMedia: true },
      // Angular resolves `>>>` and `/deep/` after us.
      nonStandard: { deepSelectorCombinator: true },
      // A rule that a browser would skip must not fail the build.
      errorRecovery: true,
    })
    return { css: result.code.toString(), map: result.map?.toString(), warnings: result.warnings }
  } catch (error) {
    const message = `Could not optimise the CSS: ${messageOf(error)}`
    throw new WindlassError({ code: 'invalid-css', message })
  }
}
