import type { Draft } from '../draft.js'
import type { Package } from '../project.js'
import { runsTailwind } from './scripts.js'

/** Packages that run Tailwind themselves, and what takes their place. */
const WRAPPERS = {
  '@astrojs/tailwind':
    'Replace it with `windlass/vite` in `vite.plugins`, and import your stylesheet in a layout.',
  '@nuxtjs/tailwindcss':
    'Replace it with `windlass/vite` in `vite.plugins`, and list your stylesheet under `css`.',
  '@tailwindcss/webpack': 'Replace it with postcss-loader and `windlass/postcss`.',
  '@tailwindcss/turbopack': 'Delete its rule, and add `windlass/postcss` to the PostCSS config.',
  '@tailwindcss/browser': 'Load `windlass/browser` in its place.',
  '@tailwindcss/vite': 'Replace it with `windlass/vite`.',
  '@tailwindcss/postcss': 'Replace it with `windlass/postcss`.',
}
const CONFIG_OR_PAGE = /^(?:[^/]*|(?:\.storybook|config)\/.*)\.(?:[cm]?[jt]s|html)$/
const RUNS_COMMANDS =
  /(?:^|\/)(?:Makefile|Procfile[^/]*|Dockerfile[^/]*|[Jj]ustfile|[^/]+\.(?:sh|ya?ml|toml))$/

/** The lines outside package.json that run Tailwind's command line. */
export function tailwindCommandsIn(pack: Package, draft: Draft): { path: string; at: number }[] {
  return pack.files
    .filter((path) => RUNS_COMMANDS.test(pack.nameOf(path)))
    .flatMap((path) =>
      [...draft.text(path).matchAll(/^[ \t-]*(?:[\w-]+:|RUN)?[ \t]*(.*tailwind.* -.*)$/gm)]
        .filter(([, command = '']) => runsTailwind(command))
        .map(({ index }) => ({ path, at: index })),
    )
}

/** Lists the places that still build with Tailwind. */
export function noteLeftovers(pack: Package, draft: Draft): void {
  for (const path of pack.files.filter((file) => CONFIG_OR_PAGE.test(pack.nameOf(file)))) {
    for (const [wrapper, advice] of Object.entries(WRAPPERS)) {
      const at = draft.text(path).search(new RegExp(`["'/]${wrapper}["'@]`))
      if (at !== -1) draft.note('todo', `\`${wrapper}\` still builds with Tailwind. ${advice}`, path, at + 1)
    }
  }
  for (const { path, at } of tailwindCommandsIn(pack, draft))
    draft.note('todo', 'Run `windlass` here, with the same flags.', path, at)
  if (pack.dependsOn('react-scripts') && pack.dependsOn('tailwindcss')) {
    const message =
      'react-scripts runs Tailwind by itself. Build the CSS with `windlass` in a script, and import the result.'
    draft.note('todo', message, pack.path('package.json'))
  }
}
