import { ts } from 'ts-morph'
import { parseJsonObject, propertyOf } from '../../init/syntax.js'
import type { Draft } from '../draft.js'
import type { Package } from '../project.js'

/** Tailwind's command where a command can start: first, after an operator or a quote, or behind a runner. */
const COMMAND = new RegExp(
  [
    String.raw`(?<=(?:^|[&|;("']|\b(?:npx|bunx|pnpx|pnpm|yarn|bun|exec|cross-env|\w+=\S*)\s(?:\s*-\S+\s)*|\s--\s)\s*)`,
    // `dlx` would fetch a copy of Windlass, and not run the project's.
    String.raw`(?:dlx\s+)?(?:(?:\./)?node_modules/\.bin/)?(?:@tailwindcss/cli|tailwindcss|tailwind)(?:@[\w.^~]+)?`,
    String.raw`(?=\s+(?:-|build\b)|\s*$|\s*[&|>])`,
    // Tailwind 2's `build app.css`.
    String.raw`(\s+build\s+(?=[^-\s]))?`,
  ].join(''),
  'g',
)

export const runsTailwind = (command: string): boolean => command.search(COMMAND) !== -1

export function swapScripts(pack: Package, draft: Draft): void {
  const path = pack.path('package.json')
  const manifest = parseJsonObject(draft.text(path))
  const scripts = manifest && propertyOf(manifest, 'scripts')
  const commands: readonly ts.ObjectLiteralElementLike[] =
    scripts && ts.isObjectLiteralExpression(scripts) ? scripts.properties : []
  const edits = commands.filter(ts.isPropertyAssignment).flatMap(({ initializer }) => {
    const start = initializer.getStart() + 1
    // `npm run tailwind` and `yarn tailwind` mean a script, if there is one of that name.
    const isScriptName = (match: RegExpExecArray): boolean =>
      commands.some(({ name }) => name?.getText() === `"${match[0]}"`) &&
      /\b(?:yarn|pnpm|bun)\s+$/.test(match.input.slice(0, match.index))
    return [...initializer.getText().slice(1, -1).matchAll(COMMAND)]
      .filter((match) => !isScriptName(match))
      .map(({ 0: command, 1: positional, index }) => ({
        at: start + index,
        end: start + index + command.length,
        text: positional ? 'windlass build -i ' : 'windlass',
      }))
  })
  draft.edit(path, 'run `windlass` in the scripts', edits)
}
