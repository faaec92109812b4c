import { declarationsOf } from '../../core/css/walk.js'
import { isInPackage } from '../../extract/store/files.js'
import type { Finding } from '../finding.js'
import type { InspectedProject } from '../inspect.js'
import { tokensOf } from '../tokens.js'

const APPLIED = /(?<=@apply\s)[^;}]+/g

/** A token of the project's own `@theme` that no class, stylesheet or script uses. */
export function findUnusedTokens({ project: { compiler }, extraction }: InspectedProject): Finding[] {
  const system = compiler.designSystem
  const { theme } = system
  const own = [...theme.tokens].flatMap(([key, { options, source }]) =>
    source && !options.default && !options.static && !isInPackage(source.file.path) ? [{ key, source }] : [],
  )
  const stylesheets = [...new Set(own.map(({ source }) => source.file.text))].join('\n')
  const classes = [
    ...extraction.classes,
    ...compiler.sources.included,
    ...(stylesheets.match(APPLIED) ?? []).flatMap((list) => list.split(/\s+/)),
  ]
  const values = declarationsOf(compiler.buildNodes(extraction.classes)).map(({ value }) => value)
  const used = new Set([
    ...classes.flatMap((name) => (name.startsWith('--') ? theme.keyOf(name) : tokensOf(name, system))),
    ...(values.join(' ').match(/--[\w-]+/g) ?? []).map((variable) => theme.keyOf(variable)),
    ...(stylesheets.match(/(?<=theme\()--[\w-]+/g) ?? []),
  ])
  const variants = new Set(
    classes
      .flatMap((name) => system.syntax.split(name)?.variants ?? [])
      .map((variant) => variant.replace(/^@?(?:m(?:ax|in)-)?|\/.*/g, '')),
  )
  // `--text-big--line-height` goes with `--text-big`, and `--default-…` with Preflight.
  const isUsed = (key: string): boolean =>
    used.has(key) ||
    used.has(key.replace(/(?<=\w)--.*/, '')) ||
    key.startsWith('--default-') ||
    variants.has(key.replace(/^--(?:breakpoint|container)-/, ''))
  return own
    .filter(({ key }) => !isUsed(key))
    .map(({ key, source }) => ({
      code: 'unused-token',
      severity: 'warning',
      message: `Nothing uses the token \`${key}\`.`,
      hint: 'Remove it, or put it in `@theme static` if it is read from elsewhere.',
      at: { text: key, file: source.file.path, offset: source.start },
    }))
}
