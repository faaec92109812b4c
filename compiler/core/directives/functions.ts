import type { CssNode } from '../css/ast.js'
import { transform } from '../css/walk.js'
import { at, WindlassError } from '../diagnostics/error.js'
import { closestWord } from '../diagnostics/suggest.js'
import { LIMITS } from '../limits.js'
import { rewriteCalls } from '../text/calls.js'
import { splitTopLevel, unquote } from '../text/split.js'
import { resolveLegacyPath } from '../theme/legacy-path.js'
import type { Theme } from '../theme/theme.js'
import { withAlpha } from '../values/color.js'

interface FunctionContext {
  readonly theme: Theme
  /** An at-rule's prelude, where `var()` does not work. */
  readonly inQuery: boolean
  /** The theme paths being looked up, outermost first. */
  readonly trail: readonly string[]
}

type CssFunction = (args: readonly string[], context: FunctionContext) => string

const MENTIONS_FUNCTION = /(?:theme|--alpha|--spacing)\(/
const QUERIES = new Set(['media', 'custom-media', 'container', 'supports'])

function misuse(message: string, example: string): WindlassError {
  return new WindlassError({ code: 'invalid-function', message, hint: `Write it as \`${example}\`.` })
}

const alpha: CssFunction = ([argument = '', extra]) => {
  const [color, opacity] = splitTopLevel(argument, '/').map((part) => part.trim())
  if (color && opacity && extra === undefined) return withAlpha(color, opacity)
  throw misuse('`--alpha()` takes a colour and an opacity.', '--alpha(var(--color-sky-500) / 50%)')
}

const spacing: CssFunction = ([steps, extra], context) => {
  if (!steps || extra !== undefined) throw misuse('`--spacing()` takes one number.', '--spacing(4)')
  const unit = lookUp('--spacing', context.inQuery, context)
  if (unit === undefined) throw unknownToken('--spacing', context.theme)
  // Tailwind reads `0px` and `1px` as 0 and 1 steps.
  const count = Number(/^([+-]?\d*\.?\d+)(?:[a-z]*|%)$/i.exec(steps)?.[1])
  if (count === 0) return '0px'
  return count === 1 ? unit : `calc(${unit} * ${steps})`
}

function unknownToken(path: string, theme: Theme): WindlassError {
  const member = [`${path}.DEFAULT`, `${path}.500`].find(
    (longer) => (theme.readPath?.(longer) ?? resolveLegacyPath(longer, theme)) !== undefined,
  )
  if (member) {
    const message = `\`${path}\` is a group of values.`
    return new WindlassError({
      code: 'unknown-theme-value',
      message,
      hint: `Name one of them, such as \`${member}\`.`,
    })
  }
  const closest = closestWord(path, theme.tokens.keys())
  const hint = closest
    ? `Did you mean \`${closest}\`?`
    : `Define it in ${theme.readPath ? 'the config' : '`@theme`'}, or give a fallback as a second argument.`
  return new WindlassError({ code: 'unknown-theme-value', message: `The theme has no \`${path}\`.`, hint })
}

/** A token by key or by JS config path, with any `/ 50%` applied. */
function lookUp(request: string, inline: boolean, context: FunctionContext): string | undefined {
  const { theme, trail } = context
  const slash = request.lastIndexOf('/')
  const path = (slash === -1 ? request : request.slice(0, slash)).trim()
  if (trail.includes(path) || trail.length > LIMITS.cssNesting) {
    const message = `A theme value refers to itself: ${[...trail, path].join(' → ')}.`
    throw new WindlassError({ code: 'theme-cycle', message })
  }
  const byKey = inline ? theme.resolveValue(undefined, [path]) : theme.resolve(undefined, [path])
  const configured = path.startsWith('--') ? undefined : theme.readPath?.(request)
  const found = configured ?? (path.startsWith('--') ? byKey : resolveLegacyPath(path, theme))
  if (found === undefined) return undefined
  const value = substitute(found, { ...context, trail: [...trail, path] })
  return slash === -1 || configured !== undefined ? value : withAlpha(value, request.slice(slash + 1).trim())
}

/** `var(--a, var(--b))` with the fallback `c` is `var(--a, var(--b, c))`. */
function withFallback(value: string, fallback: string): string {
  if (value === 'initial') return fallback
  if (fallback === 'initial' || !value.startsWith('var(') || !value.endsWith(')')) return value
  const [name, ...rest] = splitTopLevel(value.slice(4, -1), ',')
  return `var(${name}, ${rest.length === 0 ? fallback : withFallback(rest.join(',').trim(), fallback)})`
}

const themeVariable: CssFunction = ([request = '', ...rest], context) => {
  if (!request.startsWith('--'))
    throw misuse('`--theme()` takes a theme variable.', '--theme(--color-sky-500)')
  const key = request.replace(/ inline$/, '')
  const value = lookUp(key, context.inQuery || key !== request, context)
  if (rest.length > 0) return withFallback(value ?? 'initial', rest.join(', '))
  if (value === undefined) throw unknownToken(key, context.theme)
  return value
}

const themeValue: CssFunction = ([request = '', ...rest], context) => {
  const path = unquote(request) ?? request.replace(/^(["'])(.*)\1(?=\s*\/)/, '$2')
  const value = lookUp(path, true, context) ?? (rest.length > 0 ? rest.join(', ') : undefined)
  if (value === undefined) throw unknownToken(path, context.theme)
  return value
}

const FUNCTIONS: ReadonlyMap<string, CssFunction> = new Map([
  ['--alpha', alpha],
  ['--spacing', spacing],
  ['--theme', themeVariable],
  ['theme', themeValue],
])

function substitute(text: string, context: FunctionContext): string {
  if (!MENTIONS_FUNCTION.test(text)) return text
  const result = rewriteCalls(text, (name, args) =>
    FUNCTIONS.get(name)?.(
      splitTopLevel(args, ',').map((argument) => argument.trim()),
      context,
    ),
  )
  if (result.length <= LIMITS.fileBytes) return result
  throw new WindlassError({
    code: 'expansion-too-large',
    message: 'This value grows past the size limit of a file.',
  })
}

/** Replaces `--alpha()`, `--spacing()`, `--theme()` and `theme()` in values and queries. */
export function substituteFunctions(nodes: readonly CssNode[], theme: Theme): readonly CssNode[] {
  const resolve = ({ source }: CssNode, text: string, inQuery: boolean): string =>
    at(source, () => substitute(text, { theme, inQuery, trail: [] }))
  return transform(nodes, (node) => {
    if (node.kind === 'declaration' && MENTIONS_FUNCTION.test(node.value)) {
      return [{ ...node, value: resolve(node, node.value, false) }]
    }
    if (node.kind === 'at-rule' && QUERIES.has(node.name) && MENTIONS_FUNCTION.test(node.params)) {
      return [
        { ...node, params: resolve(node, node.params, true), nodes: substituteFunctions(node.nodes, theme) },
      ]
    }
    return undefined
  })
}
